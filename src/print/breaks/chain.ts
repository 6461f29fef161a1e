/** The layout of operands between operators or commas. */
import type { Doc } from "../../layout/box.js";
import { group, indent, line, packedLine, pair } from "../../layout/doc.js";
import type { BareTuple, Node } from "../../syntax/nodes.js";
import { type Context, Place } from "../context.js";
import { print, printBeforeMark } from "../print.js";
import { hugOperands } from "./chain-hugging.js";

export interface Operands {
  docs: Doc[];
  nodes: Node[];
  /** What ends each operand but the last: ` +` or `,`. */
  marks: Doc[];
  /** How far in the lines after the first stand. */
  levels: number;
  /** As many operands a line as fit, instead of one. */
  packed: boolean;
  hasComments: boolean;
  /** The statement `cond && action`. */
  endsInAction: boolean;
}

export function continuationLevels(place: Place): number {
  return place === Place.Flush ? 0 : place === Place.Condition ? 2 : 1;
}

/** Breaks after the marks, unless one operand can take all the breaks in its own brackets. */
export function joinOperands(operands: Operands): Doc {
  const { docs, marks, levels, packed, hasComments } = operands;
  const rest = new Array<Doc>(3 * marks.length);
  for (let i = 0; i < marks.length; i++) {
    rest[3 * i] = marks[i];
    rest[3 * i + 1] = packed ? packedLine : line;
    rest[3 * i + 2] = docs[i + 1];
  }
  return group(
    [docs[0], indent(rest, levels)],
    hasComments ? null : (room): Doc | undefined => hugOperands(operands, room),
  );
}

/** `a, b, c` with no brackets around it. */
export function printCommaSeparated(
  nodes: Node[],
  context: Context,
  itemPlace: Place,
  levels: number,
  packed: boolean,
): Doc {
  if (nodes.length === 1) return print(nodes[0], context, itemPlace);
  let hasComments = false;
  const docs = nodes.map((node, i) => {
    hasComments ||= i > 0 && context.comments.anyBefore(node.start);
    return (i < nodes.length - 1 ? printBeforeMark : print)(node, context, Place.Plain);
  });
  const marks = new Array<Doc>(nodes.length - 1).fill(",");
  return joinOperands({ docs, nodes, marks, levels, packed, hasComments, endsInAction: false });
}

export function printBareTuple(node: BareTuple, context: Context, place: Place): Doc {
  const doc = printCommaSeparated(
    node.items,
    context,
    Place.Plain,
    continuationLevels(place),
    true,
  );
  return node.trailingComma ? pair(doc, ",") : doc;
}
