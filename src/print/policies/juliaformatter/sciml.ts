/**
 * SciML. Lists are balanced, or aligned under `juliaAlignArguments`. Matrices and comprehensions are
 * always aligned, and a value stays beside its `=` as in YAS.
 *
 *     function solve(problem, method;
 *             tolerance = 1)
 *         steps = [advance(problem, method)
 *                  for _ in 1:limit]
 *     end
 */
import { overflows, writeAlignedItems, writeAlignedList } from "./aligned-lists.js";
import { writeBalancedList } from "./balanced-lists.js";
import { DEFAULT_STYLE, unlessAligned } from "./default-style.js";
import { closedPlan, writeItems } from "./items.js";
import type { Layout, Variant } from "./layout.js";
import { type List, ListForm, spansLines } from "./list.js";
import { OperationKind } from "./operation.js";
import { overrunsAtMost } from "./overrun.js";
import { Position, type Slot } from "./slot.js";
import { writeStackedList } from "./stacked-lists.js";
import { mayBeVersion1 } from "./version-1.js";
import { YAS } from "./yas.js";

/** A tuple beside the `in` of a loop may overrun, and is never aligned under its bracket. */
function writeLoopTuple(list: List, layout: Layout, slot: Slot): void {
  const plan = closedPlan(list, layout, slot);
  if (layout.options.juliaAlignArguments) plan.indent = slot.indent;
  if (!overrunsAtMost(1, list, layout, slot)) {
    plan.breaksBefore = (index): boolean => index > 0 && overflows(list, index, layout, slot);
  }
  writeItems(list, layout, plan);
}

function writerOf(list: List, layout: Layout, slot: Slot): Variant["writeList"] {
  const { form } = list;
  const { options } = layout;
  if (form === ListForm.Matrix || form === ListForm.Comprehension) return writeAlignedList;
  if (form === ListForm.Tuple && slot.position === Position.Loop) {
    const isAligned = options.juliaAlignArguments;
    const mayOverrun = overrunsAtMost(1, list, layout, slot);
    // Version 1 aligns it like any other.
    if (
      isAligned && mayBeVersion1(options)
        ? mayOverrun && !spansLines(list, 0)
        : mayOverrun || isAligned
    ) {
      return writeLoopTuple;
    }
  }
  if (options.juliaAlignArguments) {
    if (form === ListForm.Vector) return writeStackedList;
    // Version 1 keeps the breaks just inside the braces after `where`.
    if (form === ListForm.Braces && mayBeVersion1(options)) return writeAlignedItems;
  }
  return unlessAligned(writeBalancedList);
}

export const SCIML: Variant = {
  ...DEFAULT_STYLE,
  writeList: (list, layout, slot) => writerOf(list, layout, slot)(list, layout, slot),
  breaksAfter: (operation) =>
    operation.kind !== OperationKind.Iteration && YAS.breaksAfter(operation),
  fillsLines: true,
  signatureLevels: 1,
  // Version 2 wants a blank line below `for i in a, j in b`, though not below one loop or three.
  alwaysSetsLoopApart: (loops, options) =>
    loops === 2 && !mayBeVersion1(options) && !options.juliaAlignArguments,
};
