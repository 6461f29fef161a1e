/** JuliaFormatter's default style. `minimal` is the same with other options. */
import { isExemptCall, writeAlignedList } from "./aligned-lists.js";
import type { Variant } from "./layout.js";
import { writeStackedList } from "./stacked-lists.js";

/** Lists are aligned if `juliaAlignArguments` says so, and otherwise up to `writeList`. */
export function unlessAligned(writeList: Variant["writeList"]): Variant["writeList"] {
  return (list, layout, slot) => {
    if (!layout.options.juliaAlignArguments) writeList(list, layout, slot);
    else (isExemptCall(list) ? writeStackedList : writeAlignedList)(list, layout, slot);
  };
}

export const DEFAULT_STYLE: Variant = {
  writeList: unlessAligned(writeStackedList),
  breaksAfter: () => true,
  keepsBeside: () => false,
  breaksLeftSide: true,
  realigns: false,
  indentsConditions: false,
  fillsLines: false,
  signatureLevels: 0,
  alwaysSetsLoopApart: () => false,
};
