// npm run fuzz -- [--runs N] [--seed N] [--reference MODULE]
// The property tests at length, or with MODULE the verdict of Julia's own parsers. MODULE exports
// `referenceParse(sources)`, which returns `{ tree }` or `{ error }` for each source, or `parsers`,
// with such a function under "reference" and under each version, as "1.12".
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import fc from "fast-check";
import { properties } from "../tests/support/properties.js";
import { sampleCases } from "../tests/support/samples.js";
import { verdictsOn } from "./verdicts.js";

const BATCH = 2000;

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
console.log(`Seed ${settings.seed}, ${settings.numRuns} runs`);

async function checkProperties() {
  for (const [name, property] of Object.entries(properties)) {
    const result = await fc.check(property, settings);
    console.log(result.failed ? fc.defaultReportMessage(result) : `holds: ${name}`);
    if (result.failed) process.exitCode = 1;
  }
}

async function judge(module) {
  const { referenceParse, parsers = { reference: referenceParse } } = await import(
    pathToFileURL(resolve(module))
  );
  const tally = {};
  for (let done = 0; done < settings.numRuns; done += BATCH) {
    const cases = sampleCases(Math.min(BATCH, settings.numRuns - done), settings.seed + done);
    (await verdictsOn(parsers, cases)).forEach(({ note, fault }, i) => {
      tally[note ?? "faults"] = (tally[note ?? "faults"] ?? 0) + 1;
      if (fault !== undefined) console.log(`FAULT, ${fault}: ${JSON.stringify(cases[i])}`);
    });
  }
  console.log(tally);
  if (tally.faults > 0) process.exitCode = 1;
}

await (values.reference === undefined ? checkProperties() : judge(values.reference));
