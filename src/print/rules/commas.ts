/** Items with commas between them and no brackets around them. */
import type { Doc } from "../../layout/box.js";
import { pair } from "../../layout/doc.js";
import type { BareTuple, Node } from "../../syntax/nodes.js";
import { leadBetween } from "../breaks/arrangement.js";
import { joinOperands, Joints, Operands } from "../breaks/chain.js";
import { type Context, Place } from "../context.js";
import { print, printBeforeMark } from "../print.js";

/** `a, b, c` with no brackets around it. */
export function printCommaSeparated(
  nodes: Node[],
  context: Context,
  place: Place,
  joints: Joints,
): Doc {
  if (nodes.length === 1) {
    return print(nodes[0], context, place === Place.Condition ? place : Place.Plain);
  }
  const operands = new Operands(joints, place, context);
  nodes.forEach((node, i) => {
    const lead = i > 0 ? leadBetween(nodes[i - 1], node, context) : undefined;
    operands.add(
      (i < nodes.length - 1 ? printBeforeMark : print)(
        node,
        context,
        place === Place.Element ? place : Place.Plain,
      ),
      node,
      i > 0 ? "," : null,
      lead,
    );
  });
  return joinOperands(operands);
}

export function printBareTuple(node: BareTuple, context: Context, place: Place): Doc {
  const doc = printCommaSeparated(node.items, context, place, Joints.Commas);
  return node.trailingComma ? pair(doc, ",") : doc;
}
