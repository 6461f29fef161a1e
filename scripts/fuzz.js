// npm run fuzz -- [--runs N] [--seed N] [--julia PROGRAM]... [--julia-only]
// The property tests at length, and then Julia's verdict on as many generated programs.
import { parseArgs } from "node:util";
import fc from "fast-check";
import { properties } from "../tests/support/properties.js";
import { sampleCases } from "../tests/support/samples.js";
import { fail, JULIA_OPTION, namesOf, NO_JULIA, startJulias, stopJulias } from "./judge/julia.js";
import { verdictOn } from "./judge/verdicts.js";

const BATCH = 2000;

const { values } = parseArgs({
  options: {
    runs: { type: "string", default: "20000" },
    seed: { type: "string" },
    "julia-only": { type: "boolean" },
    ...JULIA_OPTION,
  },
});
const settings = {
  numRuns: Number(values.runs),
  seed: Number(values.seed ?? Date.now() % 2 ** 31),
};
if (!(settings.numRuns > 0) || !Number.isInteger(settings.seed)) {
  fail("--runs takes a number above 0, and --seed a whole number.");
}
console.log(`Seed ${settings.seed}, ${settings.numRuns} runs`);

async function checkProperties() {
  for (const [name, property] of Object.entries(properties)) {
    const result = await fc.check(property, settings);
    console.log(result.failed ? fc.defaultReportMessage(result) : `holds: ${name}`);
    if (result.failed) process.exitCode = 1;
  }
}

async function askJulia(julias) {
  const tally = {};
  for (let done = 0; done < settings.numRuns; done += BATCH) {
    const cases = sampleCases(Math.min(BATCH, settings.numRuns - done), settings.seed + done);
    const verdicts = await Promise.all(cases.map((each) => verdictOn(julias, ...each)));
    verdicts.forEach(({ note = "faults", fault }, i) => {
      tally[note] = (tally[note] ?? 0) + 1;
      if (fault !== undefined) console.log(`FAULT, ${fault}: ${JSON.stringify(cases[i])}`);
    });
  }
  console.log(`Judged by Julia ${namesOf(julias)}:`, tally);
  if (tally.faults > 0) process.exitCode = 1;
}

const julias = startJulias(values.julia, { withFlisp: true });
if (julias.length === 0 && values["julia-only"]) fail(NO_JULIA);
if (!values["julia-only"]) await checkProperties();
if (julias.length > 0) await askJulia(julias);
else console.log(`${NO_JULIA} Only our own parser has compared the trees.`);
stopJulias(julias);
