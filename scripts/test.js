// npm test -- [PART OF A PATH]...
// Runs the test files on all cores, each in a process of its own. uvu's runner has only one.
import { execFile } from "node:child_process";
import { readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { OFFLINE } from "../tests/support/workspace.js";

/** These start first, so that no core is left to finish one alone. */
const SLOWEST = /limits|properties/;

/** These need more than Node. */
const APART = process.env.TEST_EXECUTABLE ? /^integration/ : /^(?:integration|executable)/;

const parts = process.argv.slice(2);
const files = readdirSync("tests", { recursive: true })
  .filter((name) => name.endsWith(".test.js") && !APART.test(name))
  .map((name) => join("tests", name))
  .filter((file) => parts.length === 0 || parts.some((part) => file.includes(part)))
  .sort((a, b) => SLOWEST.test(b) - SLOWEST.test(a) || a.localeCompare(b));
if (files.length === 0) throw new Error(`No test file matches ${parts.join(" or ")}`);

const totals = { Total: 0, Passed: 0, Skipped: 0 };
const failed = [];

async function run(file) {
  const start = performance.now();
  const { error, output } = await new Promise((resolve) =>
    execFile(process.execPath, [file], { ...OFFLINE, maxBuffer: 2 ** 28 }, (error, out, err) =>
      resolve({ error, output: out + err }),
    ),
  );
  const count = (label) =>
    Number(
      new RegExp(`^ +${label}: +(\\d+)`, "m").exec(stripVTControlCharacters(output))?.[1] ?? 0,
    );
  for (const label of Object.keys(totals)) totals[label] += count(label);
  // A file that ends early, or never calls `test.run()`, also exits with 0.
  const passed = error === null && count("Total") > 0 && count("Passed") === count("Total");
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  console.log(`${passed ? "ok  " : "FAIL"} ${file} (${count("Passed")} in ${seconds} s)`);
  if (passed) return;
  failed.push(file);
  console.log(output);
}

async function workThrough(queue) {
  for (const file of queue) await run(file);
}

const queue = files.values();
await Promise.all(Array.from({ length: availableParallelism() }, () => workThrough(queue)));

console.log();
for (const [label, count] of Object.entries(totals)) {
  console.log(`  ${`${label}:`.padEnd(11)}${count}`);
}
console.log(`  Duration:  ${process.uptime().toFixed(1)} s`);
for (const file of failed) console.log(`  Failed:    ${file}`);
process.exitCode = failed.length > 0 ? 1 : 0;
