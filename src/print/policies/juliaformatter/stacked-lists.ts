/**
 * The lists of the default style and of `minimal`. One that is too long gets a line for each item.
 *
 *     solve(
 *         problem,
 *         method;
 *         tolerance = 1,
 *     )
 *
 * Where the author's breaks are heeded, a list that has some keeps them, and gets another only
 * before an item that would not fit.
 *
 *     solve(problem, method;
 *         tolerance = 1)
 */
import { holds, Holds } from "../../pieces/piece.js";
import {
  canBreakBefore,
  closedPlan,
  itemIndent,
  itemWidth,
  type Plan,
  slotInList,
  writeItems,
} from "./items.js";
import type { Layout } from "./layout.js";
import { type List, ListForm, spansLines } from "./list.js";
import type { Slot } from "./slot.js";
import { mayBeVersion1, mayContinueBeyond } from "./version-1.js";

export function staysClosed(list: List, layout: Layout, { after }: Slot): boolean {
  if (list.items.length === 1 && !canBreakBefore(list, 0)) return true;
  return layout.fits(list.width + after) && !list.mustBreak && !spansLines(list, 0);
}

/**
 * Version 1 gives its level even to an item on the line of the bracket.
 *
 *     draw(circle(center,           draw(circle(center,
 *             radius),                  radius),
 *         color)                        color)
 */
function takesLevel({ items, nodes, context }: List, index: number, indent: number): boolean {
  const node = nodes.at(index);
  return (
    mayBeVersion1(context.options) &&
    node !== undefined &&
    holds(items[index], Holds.AnyBreak) &&
    mayContinueBeyond(indent, node, context)
  );
}

export function openPlan(list: List, layout: Layout, slot: Slot): Plan {
  const indent = itemIndent(list, layout, slot);
  const isFilled = spansLines(list, 0);
  const overflows = (index: number): boolean =>
    layout.room <
    (index < list.items.length ? itemWidth(list, index, layout) : list.close.length + slot.after);
  // Each item keeps room for a comma, but for a generator that has the brackets to itself.
  const after = list.form === ListForm.Comprehension && !list.context.heedsBreaks ? 0 : 1;
  return {
    indent,
    closerIndent: slot.indent,
    breaksBefore: (index) => canBreakBefore(list, index) && (!isFilled || overflows(index)),
    itemSlot: (index, startsLine) =>
      slotInList(list, startsLine || takesLevel(list, index, indent) ? indent : slot.indent, after),
    hasTrailingComma: () => true,
  };
}

export function writeStackedList(list: List, layout: Layout, slot: Slot): void {
  const plan = staysClosed(list, layout, slot) ? closedPlan : openPlan;
  writeItems(list, layout, plan(list, layout, slot));
}
