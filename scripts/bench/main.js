// npm run bench -- [--scaling] [FOLDER...]
// docs/performance.md explains the figures.
import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import * as prettier from "prettier";
import { format, withPlugin } from "../../tests/support/format.js";
import { treeIfValid } from "../../tests/support/properties.js";
import { snapshots } from "../../tests/support/snapshots.js";
import { PRETTIER, ROOT, workspace } from "../../tests/support/workspace.js";
import { readJuliaFiles } from "../julia-files.js";
import { interleaved, median, medianRatio, row } from "./measure.js";
import { reportScaling } from "./scaling.js";
import { reportStages } from "./stages.js";

const COLD_FILE_BYTES = 40_000;

async function reportThroughput(texts) {
  const javascript = readFileSync(join(ROOT, "node_modules/prettier/doc.mjs"), "utf8");
  const copies = [javascript, javascript, javascript, javascript];
  const [ours, baseline] = await interleaved(
    [
      async () => {
        for (const text of texts) await format(text);
      },
      async () => {
        for (const text of copies) await prettier.format(text, { parser: "babel" });
      },
    ],
    { warmUps: 5, rounds: 15 },
  );
  const speeds = (inputs, times) =>
    times.map((time) => Buffer.byteLength(inputs.join("")) / 1000 / time);
  console.log("Warm, through prettier.format");
  row("Julia, self-check on", `${median(speeds(texts, ours)).toFixed(2)} MB/s`);
  row("baseline: babel on doc.mjs", `${median(speeds(copies, baseline)).toFixed(2)} MB/s`);
  row("ratio", `${medianRatio(speeds(texts, ours), speeds(copies, baseline)).toFixed(2)}×`);
  row("peak memory of this process", `${(process.resourceUsage().maxRSS / 1000).toFixed(0)} MB`);
}

async function reportCursor(text) {
  const places = {
    "in the middle": text.length >> 1,
    "in the last comment": text.lastIndexOf("#") + 1,
    "on the last blank line": text.lastIndexOf("\n\n") + 1,
    "at the end": text.length,
  };
  const withCursor = Object.values(places).map(
    (cursorOffset) => () => prettier.formatWithCursor(text, withPlugin({ cursorOffset })),
  );
  const [plain, ...others] = await interleaved([() => format(text), ...withCursor], {
    warmUps: 30,
    rounds: 100,
  });
  console.log("formatWithCursor against format");
  Object.keys(places).forEach((place, i) =>
    row(place, `${medianRatio(others[i], plain).toFixed(2)}×`),
  );
}

async function reportColdStart(text) {
  const space = workspace({ "a.jl": text, "a.json": '{ "a": 1 }\n' });
  const [julia, json] = await interleaved(
    [
      () => space.prettier(["--check", "a.jl"]),
      () => space.run(process.execPath, [PRETTIER, "--check", "a.json"]),
    ],
    { warmUps: 2, rounds: 31 },
  );
  console.log("Cold, prettier --check");
  row(`${(text.length / 1000).toFixed(0)} KB of Julia`, `${median(julia).toFixed(0)} ms`);
  row("one line of JSON, no plugin", `${median(json).toFixed(0)} ms`);
  row("ratio", `${medianRatio(julia, json).toFixed(2)}×`);
}

function ownInput() {
  const inputs = snapshots.filter(({ topic }) => topic !== "directives").map(({ input }) => input);
  const file = inputs.join("\n");
  return Array.from({ length: 40 }, () => file.repeat(Math.round(COLD_FILE_BYTES / file.length)));
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { scaling: { type: "boolean" } },
});
console.log(
  `${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}, Prettier ${prettier.version}`,
);
if (values.scaling) reportScaling();
else {
  const all =
    positionals.length > 0 ? readJuliaFiles(positionals).map(({ text }) => text) : ownInput();
  const texts = all.filter((text) => treeIfValid(text) !== null);
  const distance = (text) => Math.abs(text.length - COLD_FILE_BYTES);
  const [typical] = texts.toSorted((a, b) => distance(a) - distance(b));
  console.log(`${texts.length} files, ${(Buffer.byteLength(texts.join("")) / 1e6).toFixed(2)} MB`);
  await reportThroughput(texts);
  await reportStages(texts);
  await reportCursor(typical);
  await reportColdStart(typical);
}
