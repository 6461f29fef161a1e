// --diff, on texts where a line's partner is hard to find.
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { workspace } from "../support/workspace.js";

const repeated = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join("");
const diffOf = (text) => workspace({ "a.jl": text }).command(["--diff", "a.jl"]).stdout;

test("the patch gives what --write gives, for any mix of repeated and changed lines", () => {
  const statement = fc.oneof(
    fc.constantFrom("a=1", "a = 1", "", "\n\n", "if a b end", "if a\n    b\nend", "b = 2\r"),
    fc.nat(300).map((n) => `u${n} = 1`),
  );
  const texts = fc.sample(fc.array(statement, { maxLength: 200, size: "max" }), {
    numRuns: 100,
    seed: 1,
  });
  const files = Object.fromEntries(texts.map((lines, i) => [`${i}.jl`, lines.join("\n")]));
  const [patched, written] = [workspace({ ...files, "z.jl": "\n" }), workspace(files)];
  const input = patched.command(["--diff", "."]).stdout;
  assert.is(patched.run("git", ["apply"], { input }).status, 0);
  written.command(["--write", "."]);
  assert.equal(Object.keys(files).map(patched.read), Object.keys(files).map(written.read));
  assert.is(patched.read("z.jl"), "");
});

test("a long file gets only its changed lines, whether they are all different or all alike", () => {
  for (const line of [
    (i) => `x${i}=1\n`,
    () => "if a\n  b\nend\n",
    (i) => `x${i}=1\ny${i} = 1\n`,
  ]) {
    assert.is(diffOf(repeated(8000, line)).match(/^[-+](?![-+])/gm).length, 16000);
  }
});

test("changes share a hunk only if their context touches", () => {
  const headers = (gap) => diffOf(`a=1\n${repeated(gap, (i) => `x${i}\n`)}b=1\n`).match(/^@@.*/gm);
  assert.equal(headers(6), ["@@ -1,8 +1,8 @@"]);
  assert.equal(headers(7), ["@@ -1,4 +1,4 @@", "@@ -6,4 +6,4 @@"]);
});

test.run();
