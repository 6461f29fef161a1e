/** Where one row of operands breaks when it does not fit. */
import type { Context } from "../../context.js";
import { isOperatorChain, valueOf } from "../../shapes.js";
import {
  hugForced,
  hugOpened,
  hugOperand,
  isInMacro,
  isTooWide,
  opensBracket,
  STRANDED_WIDTH,
} from "./chain-hugging.js";
import { Joints, type Operands } from "./chain.js";
import { type Doc, fitsIn, has, type Room, Trait, widthOf } from "./doc/box.js";
import { anchored, concat, flat, line, loose, offset, packedLine } from "./doc/doc.js";
import { hugRow, isForced, joinRow, type Row, someInRow, widthOfRow } from "./rows.js";
import { overrunOfRows, tolerant } from "./tolerance.js";

/** Operands up to this share of the width are short: a sum of them is filled. */
const SHORT_SHARE = 1 / 4;

function isShort(doc: Doc, { options }: Context): boolean {
  return fitsIn(doc, options.printWidth * SHORT_SHARE);
}

/** An operand with a line to itself. `room` is that of the whole chain. */
export function alone(operands: Operands, index: number, room: Room): Doc {
  const { docs, context } = operands;
  const isTolerated = isInMacro(operands, room) && opensBracket(operands, index);
  return anchored(isTolerated ? tolerant(docs[index], context) : docs[index]);
}

/** One operand a line. */
function stacked(operands: Operands, row: Row, step: number, room: Room): Doc {
  return loose(joinRow(operands, row, offset([line], step), (_, i) => alone(operands, i, room)));
}

/** `1` or `eps`, which looks lost on a line of its own. */
const TINY_TERM_WIDTH = 3;

/** One term a line, but a tiny first or last one stays with its neighbour. */
function stackedSum(operands: Operands, row: Row, step: number, room: Room): Doc {
  const isTiny = (i: number): boolean => widthOf(operands.docs[i]) <= TINY_TERM_WIDTH;
  const jointBefore = (i: number): Doc =>
    (i === row.to - 1 && isTiny(i)) || (i === row.from + 1 && isTiny(row.from))
      ? packedLine(step)
      : offset([line], step);
  return loose(joinRow(operands, row, jointBefore, (_, i) => alone(operands, i, room)));
}

/** `rho / 2 * area *` and `speed^2 / mass`: as many operands a line as fit. */
function filled(operands: Operands, row: Row, step: number, room: Room): Doc {
  const isArranged = operands.leads !== null || operands.docs.some(isForced);
  // A second pass would hug a row that spans lines, and know of no overrun.
  const mayHug =
    operands.context.options.longChains !== "filled" && someInRow(operands, row, isForced);
  const overrun = isArranged && !mayHug ? overrunOfRows(operands.context) : 0;
  const parts = joinRow(operands, row, packedLine(step, " ", overrun), (_, i) =>
    alone(operands, i, room),
  );
  // A tiny last operand takes the one before it along: `… *` and `a^2 / b`, not a lone `b`.
  const lastTwo = concat(parts.slice(-4));
  const { docs, context } = operands;
  const isOrphan =
    context.options.longChains === "compact" &&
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
  const opened = opensBracket(operands, last) ? hugRow(operands, row, room, [last]) : undefined;
  return opened ?? lastBelow(operands, row, step, room);
}

/** A row with an operand that spans lines stays as it is, as far as it fits. */
function breakAroundForced(operands: Operands, row: Row, step: number, room: Room): Doc {
  const { joints, context } = operands;
  // In `) || (b) || (` the operators get lost.
  const isLongLogical =
    context.options.longChains === "compact" &&
    (joints === Joints.Logical || joints === Joints.Guard) &&
    row.to - row.from > 2;
  const beforeLast = { from: row.from, to: row.to - 1 };
  const hidesOperators =
    isLongLogical &&
    someInRow(operands, beforeLast, (doc) => isForced(doc) && !has(doc, Trait.Hard));
  const isApart = (joints === Joints.Apart || joints === Joints.Ternary) && !context.heedsBreaks;
  if (hidesOperators || isApart) return stacked(operands, row, step, room);
  if (context.options.longChains === "filled") return filled(operands, row, step, room);
  // Where such an operand ends is not known until it is laid out.
  const endsUnknown =
    context.heedsBreaks &&
    someInRow(
      operands,
      { from: row.from, to: row.to - 1 },
      (doc, i) => isForced(doc) && isOperatorChain(valueOf(operands.tags[i])),
    );
  const hugged = endsUnknown
    ? undefined
    : (hugForced(operands, row, step, room) ?? hugOpened(operands, row, room));
  // Stacking around a block or a long string would break a first line that was taken to fit.
  const isStacked = isLongLogical && !someInRow(operands, beforeLast, isForced);
  return (
    hugged ?? (isStacked || !context.heedsBreaks ? stacked : filled)(operands, row, step, room)
  );
}

/** From this many short clauses on, a condition is filled as a sum is. */
const MANY_CLAUSES = 4;

function isFilled(operands: Operands, row: Row, room: Room): boolean {
  const { joints, context } = operands;
  const isCompact = context.options.longChains === "compact";
  const areShort = (): boolean => !someInRow(operands, row, (doc) => !isShort(doc, context));
  switch (joints) {
    case Joints.Filled:
      return true;
    case Joints.Commas:
      return isCompact;
    case Joints.Sum:
      return !isCompact || areShort();
    case Joints.Logical:
      return isCompact && row.to - row.from >= MANY_CLAUSES && areShort();
    case Joints.Stacked:
      // A right side follows the last line of a left side that breaks.
      return isCompact && row.to - row.from === 2 && isTooWide(operands, row, row.from, 0, room);
    default:
      return false;
  }
}

/** For a row that does not fit on its line. */
export function breakOperands(operands: Operands, row: Row, step: number, room: Room): Doc {
  const { joints, docs, context } = operands;
  if (someInRow(operands, row, isForced)) return breakAroundForced(operands, row, step, room);
  if (joints === Joints.Apart) return stacked(operands, row, step, room);
  if (context.options.longChains === "filled") return filled(operands, row, step, room);
  if (joints === Joints.Clauses || joints === Joints.Filter) {
    return hugOpened(operands, row, room) ?? filled(operands, row, step, room);
  }
  if (joints === Joints.Ternary) {
    // `cache === nothing ? nothing :` keeps a short branch with its condition.
    const keepsBranch = row.to - row.from === 3 && isShort(docs[1], context);
    return (
      (keepsBranch ? lastBelow(operands, row, step, room) : undefined) ??
      stacked(operands, row, step, room)
    );
  }
  const opened = hugOpened(operands, row, room);
  if (opened !== undefined) return opened;
  const isGuard =
    joints === Joints.Guard &&
    row.to === docs.length &&
    (context.options.longChains === "compact" || row.to - row.from === 2);
  if (joints === Joints.Guard && !isGuard && row.to === docs.length) {
    return stacked(operands, row, step, room);
  }
  const chosen =
    (isGuard ? breakGuard(operands, row, step, room) : undefined) ??
    hugOperand(operands, row, step, room);
  if (chosen !== undefined) return chosen;
  if (isFilled(operands, row, room)) return filled(operands, row, step, room);
  return (joints === Joints.Sum ? stackedSum : stacked)(operands, row, step, room);
}
