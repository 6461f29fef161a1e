import fc from "fast-check";
import { damaged, formatOptions, programs } from "./programs.js";
import { arranged, edits, treeIfValid, withComments } from "./properties.js";

const edited = (edit) =>
  fc
    .tuple(programs, edits)
    .map(([source, places]) => (treeIfValid(source) ? edit(source, places) : source));

/** Pairs of a source and options: programs as generated, with comments, with breaks, and damaged. */
export function sampleCases(count, seed) {
  const cases = fc.tuple(
    fc.oneof(programs, edited(withComments), edited(arranged), damaged),
    formatOptions,
  );
  return fc.sample(cases, { numRuns: count, seed });
}
