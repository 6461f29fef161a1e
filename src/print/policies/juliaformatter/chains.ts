/**
 * Three or more operands with one operator. If they are too long, each gets a line under the first.
 * Where the author's breaks are heeded, those stay and the lines are filled.
 *
 *     total = base_price +             total = base_price + shipping +
 *             shipping +                       tax
 *             tax
 */
import type { ChainPiece } from "../../pieces/chain.js";
import { holds, Holds, type Piece } from "../../pieces/piece.js";
import type { Layout } from "./layout.js";
import { keptGap } from "./list.js";
import { isInIndex, kindOfChain, OperationKind } from "./operation.js";
import { Position, type Slot, slotOf } from "./slot.js";

/** An operation in two steps, so that `a + b - c + d …` can be written without deep recursion. */
export interface Steps {
  first: Piece;
  slot: Slot;
  writeRest: () => void;
}

export function continuationIndent(layout: Layout, { indent, position }: Slot): number {
  const isIndented = position === Position.Condition && layout.variant.indentsConditions;
  return isIndented ? indent + layout.level : layout.alignment;
}

function hasKeptBreak({ operands, gaps, context }: ChainPiece): boolean {
  const isInner = (i: number): boolean => i > 0 && i < operands.length - 1;
  return operands.some(
    (operand, i) =>
      keptGap(gaps?.[i], context) !== undefined ||
      (context.heedsBreaks && isInner(i) && holds(operand, Holds.AnyBreak)),
  );
}

/** `indent` is that of the later lines. */
export function runSteps(chain: ChainPiece, indent: number, layout: Layout, slot: Slot): Steps {
  const { operands, operators, gaps, isJoined, context } = chain;
  const mayBreak = !isJoined && !isInIndex(context);
  const isBroken =
    mayBreak && (hasKeptBreak(chain) || !layout.fits(layout.widthOf(chain) + slot.after));
  const operatorAfter = (i: number): number =>
    i < operators.length ? layout.widthOf(operators[i]) : 0;
  const slotAt = (i: number): Slot =>
    isBroken ? slotOf(indent, operatorAfter(i)) : slotOf(slot.indent, slot.after);
  const overflows = (i: number): boolean => {
    if (keptGap(gaps?.[i + 1], context)?.isBeforeOperator) {
      return 1 + layout.widthOf(operands[i]) > layout.room;
    }
    const after = i < operators.length ? operatorAfter(i) : slot.after;
    return 1 + layout.widthOf(operands[i]) + after > layout.room;
  };
  const writeRest = (): void => {
    for (let i = 1; i < operands.length && !layout.isDone; i++) {
      const gap = mayBreak || gaps?.[i]?.comments ? keptGap(gaps?.[i], context) : undefined;
      if (gap?.isBeforeOperator) layout.newline(indent);
      layout.operator(operators[i - 1], slot);
      if (gap?.isAfterOperator || (isBroken && (!context.heedsBreaks || overflows(i)))) {
        layout.breakAt(gap, indent);
      } else if (!isJoined) layout.text(" ");
      layout.write(operands[i], slotAt(i));
    }
  };
  return { first: operands[0], slot: slotAt(0), writeRest };
}

export function chainSteps(chain: ChainPiece, layout: Layout, slot: Slot): Steps {
  const isGuard = kindOfChain(chain) === OperationKind.Logical && slot.position === Position.Alone;
  const indent = continuationIndent(layout, slot) + (isGuard ? layout.level : 0);
  return runSteps(chain, indent, layout, slot);
}
