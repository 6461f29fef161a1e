/** Operands between operators or commas, which break after those. */
import { type Doc, fitsIn, has, type Room, Trait, widthOf } from "../../layout/box.js";
import {
  anchored,
  concat,
  flat,
  group,
  line,
  loose,
  offset,
  packedLine,
  pair,
} from "../../layout/doc.js";
import { Pieces, withItem } from "../../layout/pieces.js";
import type { BareTuple, Node } from "../../syntax/nodes.js";
import { type Context, Place } from "../context.js";
import { print, printBeforeMark } from "../print.js";
import { leadBetween } from "./arrangement.js";
import { hugOpened, hugOperand, isInMacro, opensBracket, STRANDED_WIDTH } from "./chain-hugging.js";
import { hugRow, isForced, joinRow, type Row, rowsOf, someInRow, widthOfRow } from "./rows.js";
import { isOperatorChain, valueOf } from "./shapes.js";
import { tolerant } from "./tolerance.js";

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
  /** `Filled`, for the items of a tuple without parentheses. */
  Commas,
  /** `Filled` if the operands are short, and else `Stacked`. */
  Sum,
  /** One operand a line, always: clauses and cases. */
  Apart,
  /** A generator in JuliaFormatter's styles: filled, and no operand opens to avoid that. */
  Clauses,
  /** The same, for its last clause and the `if` after that. */
  Filter,
  /** The three parts of `a ? b : c`. */
  Ternary,
}

export class Operands extends Pieces {
  /** The node that each doc ends in. */
  nodes: Node[] = [];

  constructor(
    readonly joints: Joints,
    readonly place: Place,
    readonly context: Context,
  ) {
    super(" ");
  }

  /** `mark` and then `lead` stand between the previous operand and this one. */
  add(doc: Doc, node: Node, mark: Doc = "", lead?: Doc): void {
    if (this.docs.length > 0) this.addMark(mark);
    this.addDoc(doc, lead);
    this.nodes = withItem(this.nodes, node);
  }

  /** For an operand that no break may separate from the previous one. */
  extend(doc: Doc, node: Node): void {
    this.replaceLast(pair(this.docs[this.docs.length - 1], doc), node);
  }

  replaceLast(doc: Doc, node: Node): void {
    this.docs[this.docs.length - 1] = doc;
    this.nodes[this.nodes.length - 1] = node;
  }
}

/**
 * How many columns in the lines after the first stand.
 *
 *     return a +        total =        if a &&          return a +
 *         b                 a +                b               b
 *                           b              body
 */
function stepOf(operands: Operands, room: Room): number {
  const {
    place,
    joints,
    context: { options },
  } = operands;
  const { tabWidth, startsLine } = room;
  if (joints === Joints.Filter) return 0;
  if (!options.indentsFromLine) return room.isContinued ? 0 : tabWidth;
  if (place === Place.Condition && !startsLine && options.conditionLevels > 0) {
    return options.conditionLevels * tabWidth;
  }
  if (options.chains === "indented") return place === Place.Flush && startsLine ? 0 : tabWidth;
  const isGuard =
    place === Place.Statement &&
    startsLine &&
    (joints === Joints.Guard || joints === Joints.Logical);
  if (options.conditionLevels === 1 && isInMacro(operands, room)) return tabWidth;
  if (joints === Joints.Commas && !options.juliaAlignArguments) return 0;
  return isGuard ? tabWidth : Math.max(room.fresh - room.here, 0);
}

/** Operands up to this share of the width are short: a sum of them is filled. */
const SHORT_SHARE = 1 / 4;

function isShort(doc: Doc, { options }: Context): boolean {
  return fitsIn(doc, options.printWidth * SHORT_SHARE);
}

/** An operand with a line to itself. */
function alone(operands: Operands, index: number): Doc {
  const { docs, context } = operands;
  return anchored(
    context.heedsBreaks && opensBracket(operands, index)
      ? tolerant(docs[index], context)
      : docs[index],
  );
}

function stacked(operands: Operands, row: Row, step: number): Doc {
  return loose(joinRow(operands, row, offset([line], step), anchored));
}

function filled(operands: Operands, row: Row, step: number): Doc {
  const isArranged = operands.leads !== null || operands.docs.some(isForced);
  const overrun = isArranged ? operands.context.options.juliaOverrun : 0;
  const parts = joinRow(operands, row, packedLine(step, " ", overrun), anchored);
  // A tiny last operand takes the one before it along: `… *` and `a^2 / b`, not a lone `b`.
  const lastTwo = concat(parts.slice(-4));
  const { docs, context } = operands;
  const isOrphan =
    context.options.tidies &&
    !isArranged &&
    row.to - row.from > 2 &&
    widthOf(docs[row.to - 1]) <= STRANDED_WIDTH / 2 &&
    isShort(lastTwo, context);
  return loose(isOrphan ? [...parts.slice(0, -4), lastTwo] : parts);
}

/** All of the row but its last operand on one line, if that fits, and the last one below. */
function lastBelow(
  operands: Operands,
  { from, to }: Row,
  step: number,
  room: Room,
): Doc | undefined {
  const above = { from, to: to - 1 };
  const mark = operands.marks[to - 2];
  if (widthOfRow(operands, above) + widthOf(mark) > room.here) return undefined;
  return loose([
    flat(concat(joinRow(operands, above, " "))),
    mark,
    offset([line], step),
    anchored(operands.docs[to - 1]),
  ]);
}

/**
 * A guard breaks after its last operator if the action then fits, and else inside the action.
 *
 *     n <= limit ||                            n <= limit || error(
 *         throw(ArgumentError("too long"))         "…",
 *                                              )
 */
function breakGuard(operands: Operands, row: Row, step: number, room: Room): Doc | undefined {
  const last = row.to - 1;
  const action = operands.docs[last];
  if (fitsIn(action, room.fresh - step - room.trailing)) {
    return lastBelow(operands, row, step, room);
  }
  const opened = opensBracket(operands, last) ? hugRow(operands, row, room, last) : undefined;
  return opened ?? lastBelow(operands, row, step, room);
}

/** A row with an operand that spans lines stays as it is, as far as it fits. */
function breakAroundForced(operands: Operands, row: Row, step: number, room: Room): Doc {
  const { joints, context } = operands;
  // In `) || (b) || (` the operators get lost.
  const isLongLogical =
    context.options.tidies &&
    (joints === Joints.Logical || joints === Joints.Guard) &&
    row.to - row.from > 2;
  const hidesOperators =
    isLongLogical &&
    someInRow(
      operands,
      { from: row.from, to: row.to - 1 },
      (doc) => isForced(doc) && !has(doc, Trait.Hard),
    );
  const isApart = (joints === Joints.Apart || joints === Joints.Ternary) && !context.heedsBreaks;
  if (hidesOperators || isApart) return stacked(operands, row, step);
  if (context.options.longLists === "filled") return filled(operands, row, step);
  // Where such an operand ends is not known until it is laid out.
  const endsUnknown =
    context.heedsBreaks &&
    someInRow(
      operands,
      { from: row.from, to: row.to - 1 },
      (doc, i) => isForced(doc) && isOperatorChain(valueOf(operands.nodes[i])),
    );
  const hugged = endsUnknown ? undefined : hugRow(operands, row, room);
  return hugged ?? (isLongLogical || !context.heedsBreaks ? stacked : filled)(operands, row, step);
}

/** From this many short clauses on, a condition is filled as a sum is. */
const MANY_CLAUSES = 4;

function isFilled(operands: Operands, row: Row): boolean {
  const { joints, context } = operands;
  const isOurs = context.options.chains === "indented";
  const areShort = (): boolean => !someInRow(operands, row, (doc) => !isShort(doc, context));
  switch (joints) {
    case Joints.Filled:
      return true;
    case Joints.Commas:
      return isOurs;
    case Joints.Sum:
      return !isOurs || areShort();
    case Joints.Logical:
      return isOurs && row.to - row.from >= MANY_CLAUSES && areShort();
    default:
      return false;
  }
}

/** For a row that does not fit on its line. */
function breakRow(operands: Operands, row: Row, step: number, room: Room): Doc {
  const { joints, docs, context } = operands;
  if (someInRow(operands, row, isForced)) return breakAroundForced(operands, row, step, room);
  if (joints === Joints.Apart) return stacked(operands, row, step);
  if (context.options.longLists === "filled") return filled(operands, row, step);
  if (joints === Joints.Clauses || joints === Joints.Filter) {
    return hugOpened(operands, row, room) ?? filled(operands, row, step);
  }
  if (joints === Joints.Ternary) {
    // `cache === nothing ? nothing :` keeps a short branch with its condition.
    const keepsBranch = row.to - row.from === 3 && isShort(docs[1], context);
    return (
      (keepsBranch ? lastBelow(operands, row, step, room) : undefined) ??
      stacked(operands, row, step)
    );
  }
  const opened = hugOpened(operands, row, room);
  if (opened !== undefined) return opened;
  const isGuard =
    joints === Joints.Guard &&
    row.to === docs.length &&
    (context.options.tidies || row.to - row.from === 2);
  if (joints === Joints.Guard && !isGuard && row.to === docs.length) {
    return stacked(operands, row, step);
  }
  const chosen =
    (isGuard ? breakGuard(operands, row, step, room) : undefined) ??
    hugOperand(operands, row, step, room);
  if (chosen !== undefined) return chosen;
  if (isFilled(operands, row)) return filled(operands, row, step);
  if (!isInMacro(operands, room)) return stacked(operands, row, step);
  return loose(joinRow(operands, row, offset([line], step), (_, i) => alone(operands, i)));
}

function breakRows(operands: Operands, room: Room): Doc {
  const { docs, marks, leads, context } = operands;
  const step = stepOf(operands, room);
  if (leads === null) return breakRow(operands, { from: 0, to: docs.length }, step, room);
  // Where only comments divide the rows, they are no guide.
  const isStacked =
    context.wrap === "collapse" &&
    operands.joints !== Joints.Filled &&
    operands.joints !== Joints.Commas;
  const parts: Doc[] = [];
  for (const row of rowsOf(isStacked ? { docs, leads: docs.map(() => line) } : operands)) {
    const { from, to } = row;
    const ownStep = from > 0 && context.options.indentsFromLine ? 0 : step;
    if (from > 0) parts.push(marks[from - 1], offset([leads[from] ?? line], step));
    parts.push(
      to - from === 1
        ? alone(operands, from)
        : group(joinRow(operands, row, line), (own) => {
            const whole = concat(joinRow(operands, row, " "));
            const isTolerated = fitsIn(
              whole,
              own.here - own.trailing + context.options.juliaOverrun,
            );
            return isTolerated ? flat(whole) : breakRow(operands, row, ownStep, own);
          }),
    );
  }
  return loose(parts);
}

export function joinOperands(operands: Operands): Doc {
  const { docs } = operands;
  return docs.length === 1 ? docs[0] : operands.chained((room) => breakRows(operands, room));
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
  const doc = printCommaSeparated(node.items, context, place, Joints.Commas);
  return node.trailingComma ? pair(doc, ",") : doc;
}
