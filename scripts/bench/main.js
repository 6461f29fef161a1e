// npm run bench -- [--baseline CHECKOUT] [--only PART]... [--rounds N] [--publish]
//                  [--check-with NAME=COMMAND]... [--stdin-with NAME=COMMAND]... [FOLDER...]
// npm run bench -- --scaling [--style NAME] [--only SHAPE]... [--rounds N]
// docs/performance.md explains the figures.
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import * as prettier from "prettier";
import { treeIfValid } from "../../tests/support/properties.js";
import { snapshots } from "../../tests/support/snapshots.js";
import { readJuliaFiles } from "../julia-files.js";
import {
  compareCheck,
  compareConfigurations,
  compareDiff,
  compareFormatted,
  compareStandardInput,
  compareThreads,
} from "./comparison.js";
import { BASELINE, contendersOf } from "./contenders.js";
import { reportPrettier, reportServer } from "./processes.js";
import { publish } from "./publish.js";
import { reportScaling } from "./scaling.js";
import { reportStages } from "./stages.js";
import { reportCursor, reportThroughput } from "./warm.js";

/** In characters. The package that is nearest to this is also timed alone. */
const USUAL_PACKAGE = 500_000;

/** Stands in for a package when no folder is given. */
function ownPackage() {
  const inputs = snapshots.filter(({ topic }) => topic !== "directives").map(({ input }) => input);
  const file = inputs.join("\n");
  return Array.from({ length: 64 }, (_, i) => ({
    path: `${i}.jl`,
    text: file.repeat(Math.max(1, Math.round((i % 2 === 0 ? 11_000 : 40_000) / file.length))),
  }));
}

function readPackage(folder) {
  return readJuliaFiles([folder]).filter(({ text }) => treeIfValid(text) !== null);
}

const lengthOf = (files) => files.reduce((sum, { text }) => sum + text.length, 0);

/** `compare` returns the races that `--publish` writes. */
function partsFor(packages, contenders, rounds) {
  const all = packages.flat();
  const distance = (files) => Math.abs(lengthOf(files) - USUAL_PACKAGE);
  const [usual] = packages.toSorted((a, b) => distance(a) - distance(b));
  const sets = packages.length > 1 ? [usual, all] : [all];
  const texts = all.map(({ text }) => text);
  const nearest = (bytes, count) =>
    texts
      .toSorted((a, b) => Math.abs(a.length - bytes) - Math.abs(b.length - bytes))
      .slice(0, count);
  const large = nearest(40_000, 22);
  const builds = contenders.filter(({ isOurs, name }) => isOurs && name !== BASELINE);
  return {
    async compare() {
      const races = [await compareStandardInput(contenders, nearest(11_000, 3 * rounds))];
      for (const files of sets) {
        races.push(await compareCheck(contenders, files, rounds));
        races.push(await compareFormatted(contenders, files, rounds));
      }
      return [...races, await compareDiff(contenders, usual, rounds)];
    },
    configurations: () => compareConfigurations(contenders, nearest(11_000, 31)),
    async threads() {
      for (const build of builds) {
        for (const files of sets) await compareThreads(build, files, rounds);
      }
    },
    async server() {
      for (const build of builds) await reportServer(build, large.slice(1), large[0]);
    },
    prettier: () => reportPrettier(large[0]),
    warm: () => reportThroughput(texts),
    cursor: () => reportCursor(large[0]),
    stages: () => reportStages(texts),
  };
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    scaling: { type: "boolean" },
    style: { type: "string", default: "default" },
    baseline: { type: "string" },
    "check-with": { type: "string", multiple: true, default: [] },
    "stdin-with": { type: "string", multiple: true, default: [] },
    rounds: { type: "string", default: "5" },
    only: { type: "string", multiple: true },
    publish: { type: "boolean" },
  },
});
if (!/^[1-9]\d*$/.test(values.rounds)) throw new Error("--rounds takes a whole number from 1 up");
const machine = `${cpus().length} × ${cpus()[0].model}, with Node ${process.versions.node}`;
console.log(`${machine} and Prettier ${prettier.version}`);
if (values.scaling) reportScaling(values.style, values.only, Number(values.rounds));
else {
  const packages = positionals.length > 0 ? positionals.map(readPackage) : [ownPackage()];
  const others = { check: values["check-with"], stdin: values["stdin-with"] };
  const contenders = contendersOf(values.baseline, others);
  const parts = partsFor(packages, contenders, Number(values.rounds));
  const names = values.publish ? ["compare"] : (values.only ?? Object.keys(parts));
  if (!names.every((name) => Object.hasOwn(parts, name))) {
    throw new Error(`--only takes ${Object.keys(parts).join(", ")}`);
  }
  for (const name of names) {
    const races = await parts[name]();
    if (values.publish) await publish(races, contenders, machine);
  }
}
