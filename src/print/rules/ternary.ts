/** `a ? b : c` */
import type { Doc } from "../../layout/box.js";
import { flat, pair } from "../../layout/doc.js";
import type { Node, Ternary } from "../../syntax/nodes.js";
import { leadBetween, leadWithOperator } from "../breaks/arrangement.js";
import { joinOperands, Joints, Operands } from "../breaks/chain.js";
import { continuing } from "../breaks/continuation.js";
import { alignLadder } from "../breaks/operator-columns.js";
import { type Context, Place } from "../context.js";
import { print, printBeforeMark } from "../print.js";

/** With the spaces that bring the `?` or `:` after it to its column. */
function padded(doc: Doc, node: Node, context: Context): Doc {
  const spaces = context.file.paddings.get(node.end);
  return spaces === undefined ? doc : pair(flat(doc), " ".repeat(spaces - 1));
}

/**
 * Nested ones make a ladder, with one case a line.
 *
 *     x < 0 ? :negative :
 *     x == 0 ? :zero :
 *     :positive
 */
export function printTernary(node: Ternary, outer: Context, place: Place): Doc {
  const { conditions, values } = node;
  const innerPlace = place === Place.Element ? place : Place.Plain;
  const isLadder = conditions.length > 1;
  const context = isLadder && alignLadder(node, outer) ? outer.withWrap("preserve") : outer;
  const all = new Operands(isLadder ? Joints.Apart : Joints.Ternary, place, context);
  const add = (
    into: Operands,
    previous: Node,
    operator: string,
    node: Node,
    isLast: boolean,
  ): void => {
    const leading = leadWithOperator(previous, operator, node, context);
    const lead = leading ?? leadBetween(previous, node, context);
    const doc = isLast
      ? print(node, context, innerPlace)
      : padded(printBeforeMark(node, context, innerPlace), node, context);
    into.add(doc, node, leading === undefined ? ` ${operator}` : "", lead);
  };
  conditions.forEach((condition, i) => {
    const leading = i > 0 ? leadWithOperator(values[i - 1], ":", condition, context) : undefined;
    const lead = leading ?? (i > 0 ? leadBetween(values[i - 1], condition, context) : undefined);
    const step = isLadder ? new Operands(Joints.Apart, Place.Plain, context) : all;
    step.add(
      padded(printBeforeMark(condition, context, innerPlace), condition, context),
      condition,
    );
    add(step, condition, "?", values[i], false);
    if (isLadder) {
      all.add(
        joinOperands(step),
        values[i],
        i === 0 ? null : leading === undefined ? " :" : "",
        lead,
      );
    }
  });
  add(all, values[conditions.length - 1], ":", values[conditions.length], true);
  return continuing(joinOperands(all), context);
}
