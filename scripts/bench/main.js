// npm run bench -- [--baseline CHECKOUT] [--only PART]... [FOLDER...]
// npm run bench -- --scaling [--style NAME] [--only SHAPE]...
// docs/performance.md explains the figures.
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import * as prettier from "prettier";
import { treeIfValid } from "../../tests/support/properties.js";
import { snapshots } from "../../tests/support/snapshots.js";
import { readJuliaFiles } from "../julia-files.js";
import { reportChecks, reportPrettier, reportServer, reportStandardInput } from "./processes.js";
import { reportScaling } from "./scaling.js";
import { reportStages } from "./stages.js";
import { reportCursor, reportThroughput } from "./warm.js";

/** Stands in for a package when no folder is given. */
function ownPackage() {
  const inputs = snapshots.filter(({ topic }) => topic !== "directives").map(({ input }) => input);
  const file = inputs.join("\n");
  const files = Array.from({ length: 64 }, (_, i) => ({
    path: `${i}.jl`,
    text: file.repeat(Math.max(1, Math.round((i % 2 === 0 ? 11_000 : 40_000) / file.length))),
  }));
  return { folder: "snapshots", files };
}

function readPackage(folder) {
  const files = readJuliaFiles([folder]).filter(({ text }) => treeIfValid(text) !== null);
  return { folder, files };
}

function partsFor(packages, baseline) {
  const texts = packages.flatMap(({ files }) => files.map(({ text }) => text));
  const nearest = (bytes, count) =>
    texts
      .toSorted((a, b) => Math.abs(a.length - bytes) - Math.abs(b.length - bytes))
      .slice(0, count);
  const large = nearest(40_000, 22);
  return {
    check: () => reportChecks(packages, baseline),
    stdin: () => reportStandardInput(nearest(11_000, 31)),
    server: () => reportServer(large.slice(1), large[0]),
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
    only: { type: "string", multiple: true },
  },
});
console.log(
  `${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}, Prettier ${prettier.version}`,
);
if (values.scaling) reportScaling(values.style, values.only);
else {
  const packages = positionals.length > 0 ? positionals.map(readPackage) : [ownPackage()];
  const parts = partsFor(packages, values.baseline);
  for (const name of values.only ?? Object.keys(parts)) {
    if (!Object.hasOwn(parts, name)) {
      throw new Error(`--only takes ${Object.keys(parts).join(", ")}`);
    }
    await parts[name]();
  }
}
