/**
 * The lists of SciML. A long one is split into lines of about equal length, one level in. The first
 * stays beside the bracket if it fits there, and the closer follows the last item.
 *
 *     path = solve(problem, method;        path = solve_with_restarts(
 *         tolerance = 1, steps = 9)            problem, method; tolerance = 1)
 */
import { balancedStarts } from "./balance.js";
import {
  canBreakBefore,
  closedPlan,
  itemIndent,
  itemWidth,
  type Plan,
  slotInList,
  spaceBefore,
  writeItems,
} from "./items.js";
import type { Layout } from "./layout.js";
import { closedAtBrackets, type List, ListForm, spansLines } from "./list.js";
import { mayOverrun } from "./overrun.js";
import type { Slot } from "./slot.js";
import { mayBeVersion1 } from "./version-1.js";

/** Version 2 gives each item of so long a list its own line. */
const TOO_MANY_PLACES = 500;

/** The items that start a new line. `places` are those that could, and the closer. */
function balancedBreaks(list: List, places: number[], layout: Layout, slot: Slot): number[] {
  if (places.length === 1) return places;
  if (places.length >= TOO_MANY_PLACES && !mayBeVersion1(layout.options)) return places;
  if (mayOverrun("between", list, layout, slot)) return [];
  const room = layout.roomAt(itemIndent(list, layout, slot));
  const final = places[places.length - 1];
  const breaks: number[] = [];
  // Each of the author's lines is split by itself. The item that starts one is not counted.
  let line: number[] = [];
  for (const place of places) {
    if (list.gaps[place] === undefined && place !== final) {
      line.push(place);
      continue;
    }
    const widths = line.map((index) => itemWidth(list, index, layout));
    if (place === final && widths.length > 0) {
      const rest = place < list.items.length ? itemWidth(list, place, layout) : 0;
      widths[widths.length - 1] += rest + list.close.length + slot.after;
    }
    for (const start of balancedStarts(widths, room)) breaks.push(line[start]);
    line = [];
  }
  return breaks;
}

/** Whether an item before the last would break, which would open the list in a second pass. */
function hasEarlyBreak(list: List, layout: Layout, slot: Slot): boolean {
  const inner = closedPlan(list, layout, slot).itemSlot(0, false);
  let start = layout.alignment + list.open.length;
  return list.items.slice(0, -1).some((item, i) => {
    const { breaks } = layout.tryAt(start + spaceBefore(list, i).length, item, inner);
    start += itemWidth(list, i, layout);
    return breaks;
  });
}

/** The first place to break, and the last one between items, break if what follows is too long. */
function openPlan(
  list: List,
  places: number[],
  breaks: Set<number>,
  layout: Layout,
  slot: Slot,
): Plan {
  const { items, gaps, space, close } = list;
  const last = list.mayOpen ? -1 : places[places.length - 1];
  const widthFrom = (from: number): number => {
    let width = 0;
    for (let i = from; i < items.length; i++) {
      if (i > from && i === last) return width;
      if (i > from && (breaks.has(i) || gaps[i] !== undefined)) return width + space.length;
      width += itemWidth(list, i, layout);
    }
    return width + (gaps[items.length] === undefined ? close.length + slot.after : 0);
  };
  const isTooLong = !layout.fits(list.width + slot.after);
  const indent = itemIndent(list, layout, slot);
  // With one place to break, the items keep the level of the list.
  const inner = slotInList(list, places.length === 1 ? slot.indent : indent, 1);
  return {
    indent,
    closerIndent: slot.indent,
    breaksBefore: (index) =>
      breaks.has(index) ||
      (isTooLong && (index === places[0] || index === last) && widthFrom(index) > layout.room),
    itemSlot: () => inner,
    hasTrailingComma: () => true,
  };
}

function planOf(list: List, layout: Layout, slot: Slot): Plan {
  const places = [...list.items.keys(), list.items.length].filter((i) => canBreakBefore(list, i));
  if (places.length === 0) return closedPlan(list, layout, slot);
  const fits = layout.fits(list.width + slot.after);
  const breaks = new Set(fits ? [] : balancedBreaks(list, places, layout, slot));
  const staysClosed =
    breaks.size === 0 &&
    !list.mustBreak &&
    !spansLines(list, 0) &&
    (fits || (mayOverrun("opening", list, layout, slot) && !hasEarlyBreak(list, layout, slot)));
  return staysClosed
    ? closedPlan(list, layout, slot)
    : openPlan(list, places, breaks, layout, slot);
}

export function writeBalancedList(given: List, layout: Layout, slot: Slot): void {
  const list = given.form === ListForm.MacroCall ? closedAtBrackets(given) : given;
  const plan = planOf(list, layout, slot);
  // The arguments of a signature stand two levels in, but its closer stands under `function`.
  if (list.isSignature) plan.closerIndent -= layout.level;
  writeItems(list, layout, plan);
}
