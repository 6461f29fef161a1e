/**
 * Blue. The items of a long list first try one line of their own, and a value that has a bracket
 * to open stays beside its `=`.
 *
 *     path = solve(
 *         problem, method; tolerance=1
 *     )
 */
import { Kind } from "../../../syntax/kinds.js";
import { DEFAULT_STYLE, unlessAligned } from "./default-style.js";
import {
  canBreakBefore,
  closedPlan,
  itemWidth,
  type Plan,
  slotInList,
  spaceBefore,
  writeItems,
} from "./items.js";
import type { Layout, Variant } from "./layout.js";
import { type List, ListForm, spansLines } from "./list.js";
import { type Operation, OperationKind } from "./operation.js";
import { isBlock, opensBracket } from "./shapes.js";
import type { Slot } from "./slot.js";
import { openPlan, staysClosed, writeStackedList } from "./stacked-lists.js";
import { isOpenedBody, mayBeVersion1, staysBelow } from "./version-1.js";

/** Breaks at the first and the last place where the list can, if what lies between then fits. */
function oneLinePlan(list: List, open: Plan, layout: Layout, slot: Slot): Plan | null {
  const { length } = list.items;
  const first = canBreakBefore(list, 0) ? 0 : 1;
  const last = canBreakBefore(list, length) ? length : length - 1;
  let width = -spaceBefore(list, first).length;
  for (let i = first; i < last; i++) width += itemWidth(list, i, layout);
  if (width > layout.roomAt(slot.indent + layout.level)) return null;
  return {
    ...open,
    breaksBefore: (index) => index === first || index === last,
    itemSlot: (index) => slotInList(list, open.indent, index < length - 1 ? 1 : 0),
    hasTrailingComma: () => false,
  };
}

/** Where the author's breaks are heeded, only items that span lines get a trailing comma. */
function withCommaIfTall(plan: Plan, { items, gaps }: List, layout: Layout): Plan {
  let before = layout.lineBreaks;
  let isTall = false;
  return {
    ...plan,
    breaksBefore: (index): boolean => {
      // The breaks inside the first of several items do not count.
      if (index === 1 && items.length > 1) before = layout.lineBreaks;
      return plan.breaksBefore(index);
    },
    itemSlot: (index, startsLine): Slot => {
      if (index === 0) before = layout.lineBreaks;
      else isTall ||= gaps[index] !== undefined || layout.lineBreaks > before;
      return plan.itemSlot(index, startsLine);
    },
    hasTrailingComma: () => (items.length === 1 ? layout.lineBreaks > before : isTall),
  };
}

function planOf(list: List, layout: Layout, slot: Slot): Plan {
  if (staysClosed(list, layout, slot)) return closedPlan(list, layout, slot);
  const stacked = openPlan(list, layout, slot);
  const inner = slotInList(list, stacked.indent, 1);
  const open = { ...stacked, itemSlot: (): Slot => inner };
  const mayBeOneLine = !list.mustBreak && !spansLines(list, 0);
  const plan = (mayBeOneLine ? oneLinePlan(list, open, layout, slot) : null) ?? open;
  return list.context.heedsBreaks ? withCommaIfTall(plan, list, layout) : plan;
}

function writeList(list: List, layout: Layout, slot: Slot): void {
  const { form, nodes, context } = list;
  if (form === ListForm.Matrix || (form === ListForm.Comprehension && !context.heedsBreaks)) {
    return writeStackedList(list, layout, slot);
  }
  // Only version 1 counts a `quote` as a block.
  const countsQuote = mayBeVersion1(layout.options) && list.wasOpen;
  const holdsBlock = nodes.some((node) =>
    node.kind === Kind.QuoteBlock ? countsQuote : isBlock(node) || node.kind === Kind.Do,
  );
  const own = holdsBlock ? { ...list, mustBreak: true } : list;
  writeItems(own, layout, planOf(own, layout, slot));
}

function breaksAfter(operation: Operation): boolean {
  const { kind, rightNode, gap, context } = operation;
  if (kind !== OperationKind.Assignment) return true;
  // Only version 1 moves `f(x)'` below.
  if (rightNode.kind === Kind.Adjoint) return gap !== undefined && mayBeVersion1(context.options);
  return !opensBracket(rightNode) || staysBelow(operation);
}

export const BLUE: Variant = {
  ...DEFAULT_STYLE,
  writeList: unlessAligned(writeList),
  breaksAfter,
  keepsBeside: isOpenedBody,
  breaksLeftSide: false,
  indentsConditions: true,
};
