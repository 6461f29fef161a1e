import fc from "fast-check";
import { damaged, formatOptions, programs } from "./programs.js";
import { arranged, edits, treeIfValid, withComments } from "./properties.js";

const edited = (edit) =>
  fc
    .tuple(programs, edits)
    .map(([source, places]) => (treeIfValid(source) ? edit(source, places) : source));

/** Each is `[source, options, isDamaged]`. Programs come as generated, with comments, with breaks, and damaged. */
export function sampleCases(count, seed) {
  const whole = fc.oneof(programs, edited(withComments), edited(arranged));
  const cases = fc.oneof(
    { arbitrary: fc.tuple(whole, formatOptions, fc.constant(false)), weight: 3 },
    fc.tuple(damaged, formatOptions, fc.constant(true)),
  );
  return fc.sample(cases, { numRuns: count, seed });
}
