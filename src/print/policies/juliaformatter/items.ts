/** The loop that every layout of a list shares. */
import type { Layout } from "./layout.js";
import { type List, ListForm } from "./list.js";
import { Position, type Slot, slotOf } from "./slot.js";

export interface Plan {
  /** Where an item that starts a line stands. */
  indent: number;
  closerIndent: number;
  /** Asked when the line has come that far. After the last item, `index` means the closer. */
  breaksBefore: (index: number) => boolean;
  itemSlot: (index: number, startsLine: boolean) => Slot;
  /** Asked after the last item, if the closer starts a line. */
  hasTrailingComma: () => boolean;
}

export function slotInList({ form }: List, indent: number, after: number): Slot {
  if (form === ListForm.Parentheses) return slotOf(indent, after);
  return slotOf(indent, after, form === ListForm.MacroCall ? Position.Condition : Position.Alone);
}

export function spaceBefore({ open, space, items }: List, index: number): string {
  if (index === items.length) return "";
  return index > 0 ? space : open.length > 1 ? " " : "";
}

/** Whether a line can break before the item at `index`, or before the closer. */
export function canBreakBefore({ items, open, mayOpen }: List, index: number): boolean {
  return index === 0 ? mayOpen || open.length > 1 : index < items.length || mayOpen;
}

/** The item at `index`, with the space before it and the separator after it. */
export function itemWidth(list: List, index: number, layout: Layout): number {
  const { length } = spaceBefore(list, index);
  return length + layout.widthOf(list.items[index]) + layout.widthOf(list.separators[index]);
}

export function writeItems(list: List, layout: Layout, plan: Plan): void {
  const { items, gaps, separators } = list;
  layout.text(list.open);
  for (let i = 0; i < items.length && !layout.isDone; i++) {
    const startsLine = gaps[i] !== undefined || plan.breaksBefore(i);
    if (startsLine) layout.breakAt(gaps[i], plan.indent);
    else layout.text(spaceBefore(list, i));
    const slot = plan.itemSlot(i, startsLine);
    layout.write(items[i], slot);
    layout.write(separators[i], slot);
  }
  const last = gaps.at(items.length);
  if (last !== undefined || (list.close !== "" && plan.breaksBefore(items.length))) {
    layout.text(list.trailingComma(plan.hasTrailingComma()));
    layout.breakAt(last, plan.indent);
    layout.newline(plan.closerIndent);
  }
  layout.text(list.close);
}

/** How far in the items of an open list stand. With no brackets, they get no level of their own. */
export function itemIndent({ open }: List, layout: Layout, { indent }: Slot): number {
  return open === "" ? indent : indent + layout.level;
}

/**
 * Adds no break of its own, though an item may.
 *
 *     push!(handlers, function (event)
 *         respond(event)
 *     end)
 */
export function closedPlan(list: List, layout: Layout, slot: Slot): Plan {
  const inner = slotInList(list, slot.indent, slot.after + list.close.length);
  return {
    indent: itemIndent(list, layout, slot),
    closerIndent: slot.indent,
    breaksBefore: () => false,
    itemSlot: () => inner,
    hasTrailingComma: () => false,
  };
}
