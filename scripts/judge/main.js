// npm run judge -- [--julia PROGRAM]... [BEFORE AFTER]
// Has Julia compare the `Expr`s of two files or two folders, or else of the snapshots in every style.
import { existsSync, readFileSync, statSync } from "node:fs";
import { join, relative } from "node:path";
import { parseArgs } from "node:util";
import { format } from "../../tests/support/format.js";
import { snapshots, styleSnapshots } from "../../tests/support/snapshots.js";
import { readJuliaFiles } from "../julia-files.js";
import { compareTrees, Tally } from "./compare.js";
import { fail, JULIA_OPTION, NO_JULIA, startJulias, stopJulias } from "./julia.js";

/** The style's own width, and one at which most statements break. */
const WIDTHS = [{}, { printWidth: 40 }];

// A case is an `input`, and its `outputs` by name.
async function* snapshotCases() {
  const byInput = new Map(snapshots.map((snapshot) => [snapshot.input, snapshot]));
  for (const { input, options, outputPath } of byInput.values()) {
    const outputs = new Map();
    for (const style of styleSnapshots) {
      for (const width of WIDTHS) {
        const setting = { ...options, ...style.options, ...width };
        outputs.set(JSON.stringify(setting), await format(input, setting));
      }
    }
    yield { name: relative(".", outputPath), input, outputs };
  }
}

function read(path) {
  return existsSync(path) ? readFileSync(path, "utf8") : fail(`${path} does not exist.`);
}

function fileCases(before, after) {
  const pairs = statSync(before, { throwIfNoEntry: false })?.isDirectory()
    ? readJuliaFiles([before]).map(({ path }) => [path, join(after, relative(before, path))])
    : [[before, after]];
  return pairs.map(([name, other]) => ({
    name,
    input: read(name),
    outputs: new Map([[other, read(other)]]),
  }));
}

const { values, positionals } = parseArgs({ allowPositionals: true, options: JULIA_OPTION });
if (![0, 2].includes(positionals.length)) fail("Give two files, two folders, or nothing.");
const cases = positionals.length === 2 ? fileCases(...positionals) : snapshotCases();
const julias = startJulias(values.julia);
if (julias.length === 0) fail(NO_JULIA);

const tally = new Tally();
let judged = 0;
let failed = 0;
for await (const { name, input, outputs } of cases) {
  const readings = await compareTrees(julias, input, [...outputs.values()]);
  tally.add(readings, outputs.size);
  if (readings.some(({ tree }) => tree !== null)) judged++;
  else console.log(`not judged: ${name}: no Julia here accepts it`);
  [...outputs.keys()].forEach((label, i) => {
    for (const { faults } of readings.filter(({ faults }) => faults[i] !== undefined)) {
      console.log(`FAILED: ${name}, ${label}: ${faults[i]}`);
      failed++;
    }
  });
}
stopJulias(julias);
tally.print();
if (judged === 0) fail("Nothing was compared.");
console.log(failed === 0 ? "Every tree is the same." : `${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
