/** Operands between operators or commas, which break after those. */
import { type Doc, fitsIn, type Room, widthOf } from "../../layout/box.js";
import {
  anchored,
  concat,
  flat,
  group,
  indent,
  line,
  loose,
  packedLine,
  pair,
} from "../../layout/doc.js";
import type { BareTuple, Node } from "../../syntax/nodes.js";
import { type Context, Place } from "../context.js";
import { print, printBeforeMark } from "../print.js";
import { leadBetween } from "./arrangement.js";
import { hugOperand, opensBracket } from "./chain-hugging.js";
import {
  hugRow,
  isForced,
  joinRow,
  type Pieces,
  type Row,
  rowsOf,
  someInRow,
  widthOfRow,
} from "./rows.js";

/** How a row of operands breaks when it is too long. */
export const enum Joints {
  /** One operand a line, unless one of them can take the breaks into its brackets. */
  Stacked,
  /** The same, for `&&` and `||`, which must stay easy to find. */
  Logical,
  /** The statement `condition && action`. */
  Guard,
  /** As many operands a line as fit. */
  Filled,
  /** `Filled` if the operands are short, and else `Stacked`. */
  Sum,
  /** One operand a line, always: clauses and cases. */
  Apart,
  /** The three parts of `a ? b : c`. */
  Ternary,
}

export class Operands implements Pieces {
  readonly docs: Doc[] = [];
  readonly marks: Doc[] = [];
  leads: (Doc | undefined)[] | null = null;
  /** The node that each doc ends in. */
  readonly nodes: Node[] = [];

  constructor(
    readonly joints: Joints,
    readonly place: Place,
    readonly context: Context,
  ) {}

  /** `mark` and then `lead` stand between the previous operand and this one. */
  add(doc: Doc, node: Node, mark: Doc = "", lead?: Doc): void {
    if (this.docs.length > 0) this.marks.push(mark);
    if (lead !== undefined) (this.leads ??= [])[this.docs.length] = lead;
    this.docs.push(doc);
    this.nodes.push(node);
  }

  /** For an operand that no break may separate from the previous one. */
  extend(doc: Doc, node: Node): void {
    const last = this.docs.length - 1;
    this.docs[last] = pair(this.docs[last], doc);
    this.nodes[last] = node;
  }
}

/**
 * How far in the lines after the first stand.
 *
 *     return a +        total =        if a &&
 *         b                 a +                b
 *                           b              body
 */
function continuationLevels(place: Place, { startsLine }: Room): number {
  if (place === Place.Flush) return startsLine ? 0 : 1;
  return place === Place.Condition && !startsLine ? 2 : 1;
}

/** Operands up to this share of the width are short: a sum of them is filled. */
const SHORT_SHARE = 1 / 4;

function isShort(doc: Doc, { options }: Context): boolean {
  return fitsIn(doc, options.printWidth * SHORT_SHARE);
}

function stacked(operands: Operands, { from, to }: Row, levels: number): Doc {
  const rest = joinRow(operands, { from: from + 1, to }, line);
  return loose([operands.docs[from], operands.marks[from], indent([line, ...rest], levels)]);
}

function filled(operands: Operands, row: Row, levels: number): Doc {
  return loose(joinRow(operands, row, packedLine(levels), anchored));
}

/** All of the row but its last operand on one line, if that fits, and the last one below. */
function lastBelow(
  operands: Operands,
  { from, to }: Row,
  levels: number,
  room: Room,
): Doc | undefined {
  const above = { from, to: to - 1 };
  const mark = operands.marks[to - 2];
  if (widthOfRow(operands, above) + widthOf(mark) > room.here) return undefined;
  return loose([
    flat(concat(joinRow(operands, above, " "))),
    mark,
    indent([line, operands.docs[to - 1]], levels),
  ]);
}

/**
 * A guard breaks after its last operator if the action then fits, and else inside the action.
 *
 *     n <= limit ||                            n <= limit || error(
 *         throw(ArgumentError("too long"))         "…",
 *                                              )
 */
function breakGuard(operands: Operands, row: Row, levels: number, room: Room): Doc | undefined {
  const last = row.to - 1;
  const action = operands.docs[last];
  if (fitsIn(action, room.fresh - levels * room.tabWidth - room.trailing)) {
    return lastBelow(operands, row, levels, room);
  }
  const opened = opensBracket(operands, last) ? hugRow(operands, row, room, last) : undefined;
  return opened ?? lastBelow(operands, row, levels, room);
}

/** A row with an operand that spans lines stays as it is, as far as it fits. */
function breakAroundForced(operands: Operands, row: Row, levels: number, room: Room): Doc {
  const { joints, context } = operands;
  // In `) || (b) || (` the operators get lost.
  const isLongLogical =
    (joints === Joints.Logical || joints === Joints.Guard) && row.to - row.from > 2;
  const hidesOperators =
    isLongLogical && someInRow(operands, { from: row.from, to: row.to - 1 }, isForced);
  const isApart = (joints === Joints.Apart || joints === Joints.Ternary) && !context.heedsBreaks;
  if (hidesOperators || isApart) return stacked(operands, row, levels);
  const hugged = hugRow(operands, row, room);
  return (
    hugged ?? (isLongLogical || !context.heedsBreaks ? stacked : filled)(operands, row, levels)
  );
}

/** For a row that does not fit on its line. */
function breakRow(operands: Operands, row: Row, levels: number, room: Room): Doc {
  const { joints, docs, context } = operands;
  if (someInRow(operands, row, isForced)) return breakAroundForced(operands, row, levels, room);
  if (joints === Joints.Apart) return stacked(operands, row, levels);
  if (joints === Joints.Ternary) {
    // `cache === nothing ? nothing :` keeps a short branch with its condition.
    const keepsBranch = row.to - row.from === 3 && isShort(docs[1], context);
    return (
      (keepsBranch ? lastBelow(operands, row, levels, room) : undefined) ??
      stacked(operands, row, levels)
    );
  }
  const isGuard = joints === Joints.Guard && row.to === docs.length;
  const chosen =
    (isGuard ? breakGuard(operands, row, levels, room) : undefined) ??
    hugOperand(operands, row, levels, room);
  if (chosen !== undefined) return chosen;
  const fills =
    joints === Joints.Filled ||
    (joints === Joints.Sum && !someInRow(operands, row, (doc) => !isShort(doc, context)));
  return (fills ? filled : stacked)(operands, row, levels);
}

function breakRows(operands: Operands, room: Room): Doc {
  const { docs, marks, leads, place, context } = operands;
  const levels = continuationLevels(place, room);
  if (leads === null) return breakRow(operands, { from: 0, to: docs.length }, levels, room);
  // Where only comments divide the rows, they are no guide.
  const isStacked = !context.heedsBreaks && operands.joints !== Joints.Filled;
  const rows = rowsOf(isStacked ? { docs, marks, leads: docs.map(() => line) } : operands);
  const [first, ...rest] = rows.map((row) => {
    const { from, to } = row;
    const inner = (own: Room): Doc => breakRow(operands, row, from === 0 ? levels : 0, own);
    const doc = to - from === 1 ? docs[from] : group(joinRow(operands, row, line), inner);
    return from === 0 ? doc : concat([marks[from - 1], leads[from] ?? line, doc]);
  });
  return loose([first, indent(rest, levels)]);
}

export function joinOperands(operands: Operands): Doc {
  const { docs, marks, leads } = operands;
  if (docs.length === 1) return docs[0];
  const parts = [docs[0]];
  for (let i = 1; i < docs.length; i++) parts.push(marks[i - 1], leads?.[i] ?? line, docs[i]);
  return group(parts, (room) => breakRows(operands, room));
}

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
    operands.add((i < nodes.length - 1 ? printBeforeMark : print)(node, context), node, ",", lead);
  });
  return joinOperands(operands);
}

export function printBareTuple(node: BareTuple, context: Context, place: Place): Doc {
  const doc = printCommaSeparated(node.items, context, place, Joints.Filled);
  return node.trailingComma ? pair(doc, ",") : doc;
}
