/**
 * The lists of YAS, and of any style with `juliaAlignArguments`. The items fill their lines and
 * continue under the first. The author's breaks between items stay, and those at the brackets go.
 *
 *     solve(problem, method;
 *           tolerance=1)
 */
import { Kind } from "../../../syntax/kinds.js";
import { itemWidth, slotInList, writeItems } from "./items.js";
import type { Layout } from "./layout.js";
import { closedAtBrackets, type List, ListForm } from "./list.js";
import type { Slot } from "./slot.js";
import { mayBeVersion1 } from "./version-1.js";

/** One of `juliaUnalignedCalls`, whose author ended the line after its bracket. */
export function isExemptCall({ target, gaps, context }: List): boolean {
  const names = context.options.juliaUnalignedCalls;
  if (names === "" || target === null || gaps[0] === undefined) return false;
  const name = context.source(target.kind === Kind.Curly ? target.target : target);
  return names.split(",").some((each) => each.trim() === name);
}

/** Whether the item at `index` is too long for the line. The last one brings its closer along. */
export function overflows(list: List, index: number, layout: Layout, { after }: Slot): boolean {
  const { items, close, mayOpen } = list;
  const closing = close.length + after;
  if (index === items.length) return mayOpen && list.precedesDo && closing > layout.room;
  const isLast = index === items.length - 1 && !(mayOpen && list.precedesDo);
  return itemWidth(list, index, layout) + (isLast ? closing : 0) > layout.room;
}

/** Keeps the author's breaks just inside the brackets too. */
export function writeAlignedItems(list: List, layout: Layout, slot: Slot): void {
  const indent = layout.alignment + Math.min(list.open.length, 1);
  const inner = slotInList(list, indent, 1);
  const mayBreakFirst = list.open.length > 1 || (list.mayOpen && list.precedesDo);
  writeItems(list, layout, {
    indent,
    closerIndent: indent,
    breaksBefore: (index) => (index > 0 || mayBreakFirst) && overflows(list, index, layout, slot),
    itemSlot: () => inner,
    hasTrailingComma: () => list.form === ListForm.Call,
  });
}

/** Version 2 lets the call before a `do` break just inside its brackets, and no other. */
export function writeAlignedList(list: List, layout: Layout, slot: Slot): void {
  const mayOpen = list.precedesDo && !mayBeVersion1(layout.options);
  writeAlignedItems(mayOpen ? list : closedAtBrackets(list), layout, slot);
}
