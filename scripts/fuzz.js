// npm run fuzz -- [--runs N] [--seed N] [--reference MODULE]
// The property tests at length. MODULE exports `referenceParse(sources)`, which asks Julia's own
// parser and returns `{ tree }` or `{ error }` for each source.
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import fc from "fast-check";
import { format } from "../tests/support/format.js";
import { damaged, formatOptions, programs } from "../tests/support/programs.js";
import { edits, properties, treeIfValid, withComments } from "../tests/support/properties.js";

const { values } = parseArgs({
  options: {
    runs: { type: "string", default: "20000" },
    seed: { type: "string" },
    reference: { type: "string" },
  },
});
const settings = {
  numRuns: Number(values.runs),
  seed: Number(values.seed ?? Date.now() % 2 ** 31),
};
console.log(`Seed ${settings.seed}, ${settings.numRuns} runs of each`);

for (const [name, property] of Object.entries(properties)) {
  const result = await fc.check(property, settings);
  console.log(result.failed ? fc.defaultReportMessage(result) : `holds: ${name}`);
  if (result.failed) process.exitCode = 1;
}

const tally = {};

function count(verdict, isFault, source) {
  tally[verdict] = (tally[verdict] ?? 0) + 1;
  if (isFault) process.exitCode = 1;
  if (source !== undefined && tally[verdict] <= 5) {
    console.log(`${verdict}: ${JSON.stringify(source)}`);
  }
}

/** Where the two disagree on a source, docs/guarantees.md says why; on an output, they never may. */
async function compare(referenceParse, cases) {
  const treesOf = (sources) =>
    referenceParse(sources).map(({ tree }) => JSON.stringify(tree) ?? null);
  const agreed = [];
  for (const [i, theirs] of treesOf(cases.map(([source]) => source)).entries()) {
    const [source, options] = cases[i];
    const ours = treeIfValid(source);
    if (ours === null && theirs === null) count("both refuse");
    else if (ours === null) count("only the reference accepts", false, source);
    else if (theirs === null) count("only we accept");
    else if (ours !== theirs) count("other tree", false, source);
    else {
      agreed.push({ source, tree: ours, output: await format(source, options).catch(() => "(") });
    }
  }
  treesOf(agreed.map(({ output }) => output)).forEach((tree, i) => {
    if (tree === agreed[i].tree) count("same tree before and after");
    else count("FAULT, the reference reads the output differently", true, agreed[i].source);
  });
}

if (values.reference !== undefined) {
  const { referenceParse } = await import(pathToFileURL(resolve(values.reference)));
  const commented = fc
    .tuple(programs, edits)
    .map(([source, places]) => (treeIfValid(source) ? withComments(source, places) : source));
  const cases = [programs, commented, damaged].flatMap((sources) =>
    fc.sample(fc.tuple(sources, formatOptions), settings),
  );
  for (let i = 0; i < cases.length; i += 2000) {
    await compare(referenceParse, cases.slice(i, i + 2000));
  }
  console.log(tally);
}
