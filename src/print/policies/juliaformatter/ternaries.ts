/**
 * A line ends after `?` if the value would not fit, and after `:` if all the rest would not.
 *
 *     x < 0 ? :negative :
 *     x == 0 ? :zero : :positive
 */
import type { ChainPiece } from "../../pieces/chain.js";
import type { Layout } from "./layout.js";
import { keptGap } from "./list.js";
import { type Slot, slotOf } from "./slot.js";

/** ` ?` or ` :` */
const OPERATOR_WIDTH = 2;

export function writeTernary(chain: ChainPiece, layout: Layout, slot: Slot): void {
  const { operands, operators, gaps, context } = chain;
  const indent = layout.alignment;
  const inner = slotOf(slot.indent, OPERATOR_WIDTH);
  const lastSlot = slotOf(slot.indent, slot.after);
  let rest = layout.widthOf(chain) + slot.after;
  let isTooLong = !layout.fits(rest);
  layout.write(operands[0], inner);
  for (let i = 1; i < operands.length && !layout.isDone; i++) {
    rest -= layout.widthOf(operands[i - 1]) + OPERATOR_WIDTH + 1;
    const isValue = i % 2 === 1;
    const gap = keptGap(gaps?.[i], context);
    isTooLong ||= gap !== undefined;
    if (gap?.isBeforeOperator) layout.newline(indent);
    layout.write(operators[i - 1], slot);
    const width = isValue ? layout.widthOf(operands[i]) + OPERATOR_WIDTH : rest;
    if (gap?.isAfterOperator || (isTooLong && 1 + width > layout.room)) layout.breakAt(gap, indent);
    else layout.text(" ");
    if (!isValue) isTooLong = !layout.fits(rest);
    layout.write(operands[i], i < operands.length - 1 ? inner : lastSlot);
  }
}
