// npm run corpus -- [--options JSON] FOLDER...
// Formats every Julia file, writing none, and checks the promises from outside the plugin.
import { parseArgs } from "node:util";
import { diffLines } from "diff";
import { util } from "prettier";
import { format, treeOf } from "../tests/support/format.js";
import { readJuliaFiles } from "./julia-files.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { options: { type: "string", default: "{}" } },
});
const options = JSON.parse(values.options);
const totals = {
  passed: 0,
  failed: 0,
  skipped: 0,
  lines: 0,
  keptLines: 0,
  codeLines: 0,
  longLines: 0,
};

async function faultOf(text, tree, output) {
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

function measure(text, output) {
  for (const { added, removed, count } of diffLines(text, output, { stripTrailingCr: true })) {
    if (!added) totals.lines += count;
    if (!added && !removed) totals.keptLines += count;
  }
  const lines = codeLinesOf(output);
  totals.codeLines += lines.length;
  totals.longLines += lines.filter(
    (line) => util.getStringWidth(line) > (options.printWidth ?? 92),
  ).length;
}

for (const { path, text } of readJuliaFiles(positionals)) {
  let tree;
  try {
    tree = treeOf(text);
    const output = await format(text, options);
    const fault = await faultOf(text, tree, output);
    if (fault !== undefined) throw new Error(fault);
    measure(text, output);
    totals.passed++;
  } catch (error) {
    const isInvalid = tree === undefined && error.loc !== undefined;
    totals[isInvalid ? "skipped" : "failed"]++;
    console.log(`${isInvalid ? "not valid" : "FAILED"}: ${path}: ${error.message.split("\n")[0]}`);
  }
}

const percent = (part, whole) => `${((100 * part) / whole).toFixed(3)}% (${part} of ${whole})`;
console.log(`Lines left as they were: ${percent(totals.keptLines, totals.lines)}`);
console.log(`Code lines over the width: ${percent(totals.longLines, totals.codeLines)}`);
console.log(`${totals.passed} passed, ${totals.failed} failed, ${totals.skipped} skipped`);
process.exitCode = totals.failed > 0 ? 1 : 0;
