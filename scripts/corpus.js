// npm run corpus -- [--options JSON]... [--julia PROGRAM]... FOLDER...
// Formats every Julia file under each set of options, writing none, and checks the promises from
// outside the plugin. Julia compares the trees too, if there is one.
import { setImmediate } from "node:timers/promises";
import { parseArgs } from "node:util";
import { diffArrays } from "diff";
import { util } from "prettier";
import { format, treeOf } from "../tests/support/format.js";
import { formatOptionsOf, parse, printOnce } from "../tests/support/internals.js";
import { treeIfValid } from "../tests/support/properties.js";
import { compareTrees, Tally } from "./judge/compare.js";
import { JULIA_OPTION, namesOf, NO_JULIA, startJulias, stopJulias } from "./judge/julia.js";
import { readJuliaFiles } from "./julia-files.js";

/** How many files Julia may be behind, so that it parses while the next ones are formatted. */
const FILES_AHEAD = 16;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { options: { type: "string", multiple: true, default: ["{}"] }, ...JULIA_OPTION },
});
const runs = values.options.map((label) => ({
  label,
  options: JSON.parse(label),
  passed: 0,
  failed: 0,
  lines: 0,
  keptLines: 0,
  codeLines: 0,
  longLines: 0,
  secondPasses: 0,
}));
const files = readJuliaFiles(positionals);
const julias = startJulias(values.julia);
if (julias.length === 0) console.log(`${NO_JULIA} Only our own parser compares the trees.`);
const tally = new Tally();
let skipped = 0;

async function faultOf(text, tree, output, options) {
  if (output === text) return undefined;
  const hashes = (code) => code.split("#").length;
  if (treeOf(output) !== tree) return "the tree changed";
  if (hashes(output) !== hashes(text)) return "a comment was lost";
  return (await format(output, options)) === output ? undefined : "a second pass changed it";
}

/** Roughly: it takes every `"""`, and every `#=` or `=#`, to open or close a stretch of prose. */
function codeLinesOf(output) {
  const code = output.replace(/#=[^]*?=#|"""[^]*?"""|```[^]*?```/g, '"');
  return code.split(/\r?\n/).filter((line) => line.trim() !== "" && !/["#`@]/.test(line));
}

/** A diff takes time by the square of the changes, so it gets only the lines that both texts have. */
function keptLineCount(before, after) {
  const shared = (lines, others) => lines.filter((line) => others.has(line));
  return diffArrays(shared(before, new Set(after)), shared(after, new Set(before)))
    .filter(({ added, removed }) => !added && !removed)
    .reduce((sum, { count }) => sum + count, 0);
}

/** Whether the first pass fell short, so that the check of stability had to step in. */
function neededSecondPass(text, output, options) {
  if (output === text || /^\uFEFF|\r/.test(text)) return false;
  return printOnce(parse(text), formatOptionsOf(options)).text !== output;
}

function measure(text, output, run) {
  run.secondPasses += Number(neededSecondPass(text, output, run.options));
  const [before, after] = [text, output].map((code) => code.trimEnd().split(/\r?\n/));
  run.lines += before.length;
  run.keptLines += keptLineCount(before, after);
  const lines = codeLinesOf(output);
  const width = run.options.printWidth ?? 92;
  run.codeLines += lines.length;
  run.longLines += lines.filter((line) => util.getStringWidth(line) > width).length;
}

async function tryFormat(text, tree, run) {
  try {
    const output = await format(text, run.options);
    measure(text, output, run);
    return { output, fault: await faultOf(text, tree, output, run.options) };
  } catch (error) {
    return { output: text, fault: error.message.split("\n")[0] };
  }
}

async function judge(path, text, results) {
  const outputs = results.map(({ output }) => output);
  const changedCount = outputs.filter((output) => output !== text).length;
  const readings = changedCount > 0 ? await compareTrees(julias, text, outputs) : [];
  tally.add(readings, changedCount);
  runs.forEach((run, i) => {
    const faults = [results[i].fault, ...readings.map(({ faults }) => faults[i])].filter(Boolean);
    for (const fault of faults) console.log(`FAILED: ${path}, ${run.label}: ${fault}`);
    run[faults.length > 0 ? "failed" : "passed"]++;
  });
}

/** A file that we refuse is skipped only if Julia refuses it too. */
async function judgeRefusal(path, text) {
  const accepting = (await compareTrees(julias, text, [])).filter(({ tree }) => tree !== null);
  if (accepting.length === 0) {
    console.log(`not valid: ${path}`);
    skipped++;
  } else {
    console.log(`FAILED: ${path}: refused, though Julia ${namesOf(accepting)} accepts it`);
    for (const run of runs) run.failed++;
  }
}

const pending = [];
for (const { path, text } of files) {
  const tree = treeIfValid(text);
  const results = [];
  if (tree !== null) for (const run of runs) results.push(await tryFormat(text, tree, run));
  pending.push(tree === null ? judgeRefusal(path, text) : judge(path, text, results));
  // Formatting never waits, so the pipes to Julia move only here.
  await setImmediate();
  if (pending.length > FILES_AHEAD) await pending.shift();
}
await Promise.all(pending);
stopJulias(julias);

const percent = (part, whole) => `${((100 * part) / whole).toFixed(3)}% (${part} of ${whole})`;
tally.print();
for (const run of runs) {
  const { label, passed, failed, lines, keptLines, codeLines, longLines, secondPasses } = run;
  console.log(`${label}: ${passed} passed, ${failed} failed, ${skipped} skipped`);
  console.log(`  Lines left as they were: ${percent(keptLines, lines)}`);
  console.log(`  Code lines over the width: ${percent(longLines, codeLines)}`);
  console.log(`  Files that needed a second pass: ${secondPasses}`);
}
process.exitCode = runs.some(({ failed }) => failed > 0) ? 1 : 0;
