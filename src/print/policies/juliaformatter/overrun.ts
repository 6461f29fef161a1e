/** SciML lets a list of few items pass the width, by a multiple of `juliaOverrun`. */
import type { Layout } from "./layout.js";
import { type List, ListForm } from "./list.js";
import type { Slot } from "./slot.js";

interface Overrun {
  mostItems: number;
  /** The multiple that is allowed before a line breaks between the items. */
  between: number;
  /** The same, before it breaks after the bracket. */
  opening: number;
}

/** These are the allowances that JuliaFormatter's check makes. */
const OVERRUNS: Partial<Record<ListForm, Overrun>> = {
  [ListForm.Call]: { mostItems: 4, between: 1, opening: 1 },
  [ListForm.MacroCall]: { mostItems: 11, between: 3, opening: 0 },
  [ListForm.Index]: { mostItems: 3, between: Infinity, opening: 1.5 },
  [ListForm.TypeParameters]: { mostItems: 3, between: 0.5, opening: 0 },
  [ListForm.Vector]: { mostItems: 3, between: 0.5, opening: 0 },
};

export function overrunsAtMost(times: number, list: List, layout: Layout, slot: Slot): boolean {
  if (times === 0 || times === Infinity) return times === Infinity;
  return list.width + slot.after - layout.room <= Math.floor(times * layout.options.juliaOverrun);
}

export function mayOverrun(
  place: "between" | "opening",
  list: List,
  layout: Layout,
  slot: Slot,
): boolean {
  const overrun = OVERRUNS[list.form];
  if (overrun === undefined || list.items.length > overrun.mostItems) return false;
  return overrunsAtMost(overrun[place], list, layout, slot);
}
