// The prettier-julia command: its input, output and exit codes.
import fs from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { snapshots } from "../support/snapshots.js";
import { ROOT, workspace } from "../support/workspace.js";

const outcome = ({ status, stdout }) => [status, stdout];

test("it prints files and standard input, and writes nothing", () => {
  const space = workspace({ "a.jl": "a=1\n", "b.jl": "b=2\n" });
  assert.equal(outcome(space.command(["a.jl", "b.jl"])), [0, "a = 1\nb = 2\n"]);
  assert.equal(outcome(space.command(["-"], { input: "c=3" })), [0, "c = 3\n"]);
  assert.is(space.read("a.jl"), "a=1\n");
});

test("it gives the same bytes as Prettier, on one thread or several", () => {
  const files = Object.fromEntries(snapshots.map(({ topic, input }) => [`${topic}.jl`, input]));
  const space = workspace({ ...files, "bom.jl": "\ufeffx=1\r\n" });
  const flags = [
    "--print-width=50",
    "--tab-width=3",
    "--end-of-line=crlf",
    "--trailing-comma=none",
    "--julia-for-in==",
    "--julia-keyword-spacing",
    "--julia-wrap=collapse",
    "--insert-pragma",
  ];
  for (const args of [["."], [...flags, "."]]) {
    const expected = outcome(space.prettier(args));
    assert.is(expected[0], 0);
    assert.equal(outcome(space.command(args)), expected);
    assert.equal(outcome(space.command(["--workers=3", ...args])), expected);
  }
});

test("--check keeps names and errors in order in one pipe, and loses none", () => {
  const space = workspace({
    "a.jl": "a=1",
    "b.jl": "b=1",
    "c.jl": "c(",
    "d.jl": "d=1",
    "e.jl": "e=1",
  });
  const { stdout } = space.shell('"$@" 2>&1', ["--check", "."]);
  assert.match(
    stdout,
    /^a\.jl\nb\.jl\n\[error\] c\.jl:1:2: .*\n.*\n.*\nd\.jl\ne\.jl\n4 files to reformat/,
  );
});

test("it takes folders and globs, each file once, and skips node_modules", () => {
  const space = workspace({
    "src/a.jl": "a=1",
    "src/[b]/b.jl": "b=1",
    "test/c.jl": "c=1",
    "node_modules/d.jl": "d=1",
    "e.txt": "",
  });
  assert.equal(outcome(space.command(["--check", "."])), [
    1,
    "src/[b]/b.jl\nsrc/a.jl\ntest/c.jl\n",
  ]);
  assert.equal(outcome(space.command(["--check", "src/[b]", "*/c.jl", "test"])), [
    1,
    "src/[b]/b.jl\ntest/c.jl\n",
  ]);
});

test("--check, --write and the summary", () => {
  const space = workspace({ "a.jl": "a=1\n", "b.jl": "b = 2\n" });
  assert.match(
    space.command(["--check", "."]).stderr,
    /^1 file to reformat, 1 already formatted \([\d.]+ s\)\nTo format it, run the same command with --write in place of --check\.\n$/,
  );
  assert.match(
    space.command(["--write", "--workers=2", "."]).stderr,
    /^1 file reformatted.*on 2 threads/,
  );
  assert.equal(outcome(space.command(["--check", "."])), [0, ""]);
  assert.is(space.command(["--check"], { input: "a=1" }).status, 1);
});

test("a bad file or path is an error that does not stop the rest", () => {
  const space = workspace({ "a.jl": "g(\n", "b.jl": "b=2\n", "c.py": "", "empty/.keep": "" });
  const result = space.command(["--write", "a.jl", "gone.jl", "*.nope", "c.py", "empty", "b.jl"]);
  assert.is(result.status, 2);
  for (const message of [
    /a\.jl:1:2: /,
    /gone\.jl: No Julia/,
    /nope: No Julia/,
    /c\.py: This is not/,
    /empty: No Julia/,
  ]) {
    assert.match(result.stderr, message);
  }
  assert.equal([space.read("a.jl"), space.read("b.jl")], ["g(\n", "b = 2\n"]);
});

test("--diff is a patch that git and patch apply", () => {
  const files = { "src/a.jl": "a = 1\nb=2", "a b.jl": "a=1\n", "é ü/crlf.jl": "a=1\r\n" };
  const { status, stdout } = workspace(files).command(["--diff", "."]);
  assert.is(status, 1);
  assert.match(stdout, "--- a/src/a.jl\n+++ b/src/a.jl\n@@ -1,2 +1,2 @@\n a = 1\n-b=2\n");
  for (const [tool, argument] of [
    ["git", "apply"],
    ["patch", "-p1"],
  ]) {
    const space = workspace(files);
    assert.is(space.run(tool, [argument], { input: stdout }).status, 0, tool);
    assert.equal(Object.keys(files).map(space.read), ["a = 1\nb = 2\n", "a = 1\n", "a = 1\n"]);
  }
});

test("a check that fails only on line ends says so", () => {
  const space = workspace({ "a.jl": "a = 1\r\n", "b.jl": "b=1\r\n", "c.jl": "c = 1\r\n" });
  const { status, stderr } = space.command(["--check", "."]);
  assert.is(status, 1);
  assert.match(
    stderr,
    /line ends differ in a\.jl and 1 more\. To keep them, add --end-of-line auto/,
  );
  const kept = space.command(["--check", "--end-of-line", "auto", "."]);
  assert.equal([kept.stdout, kept.stderr.includes("line ends")], ["b.jl\n", false]);
});

test("empty input is fine to check when it has a name", () => {
  assert.is(workspace().command(["--check", "--stdin-filepath=a.jl"]).status, 0);
});

test("Runic's flags, and the ways to spell a value", () => {
  const space = workspace({ "a.jl": "a=1\n", "b.jl": "b=1\n", "sub/.prettierrc": "useTabs: true" });
  space.command(["-i", "a.jl"]);
  space.command(["--inplace", "--insert-pragma", "false", "--", "b.jl"]);
  assert.equal([space.read("a.jl"), space.read("b.jl")], ["a = 1\n", "b = 1\n"]);
  const indented = (...args) =>
    space.command(["--stdin-filename", "sub/c.jl", ...args], { input: "if a b end" }).stdout;
  assert.is(indented(), "if a\n\tb\nend\n");
  assert.is(indented("--no-use-tabs", "--tab-width", "1", "--tab-width=2"), "if a\n  b\nend\n");
});

test("a switch that is turned off conflicts with nothing, and a path may look like a number", () => {
  const space = workspace({ "1e3/a.jl": "a=1\n", "help/b.jl": "b=1\n", "-c.jl": "c=1\n" });
  assert.equal(outcome(space.command(["--no-write", "-c", "1e3", "help"])), [
    1,
    "1e3/a.jl\nhelp/b.jl\n",
  ]);
  assert.equal(outcome(space.command(["--", "-c.jl"])), [0, "c = 1\n"]);
});

test("an editor's plain call gives what the same call with other flags does", () => {
  const space = workspace({ "a b/.prettierrc": "useTabs: true" });
  for (const args of [["--stdin-filepath", "a b/c.jl"], ["--stdin-filepath=a b/c.jl"]]) {
    for (const more of [[], ["--no-color"]]) {
      const { stdout } = space.command([...args, ...more], { input: "if a b end" });
      assert.is(stdout, "if a\n\tb\nend\n");
    }
  }
});

test("--lines obeys the pragmas", () => {
  const lines = (flag, input) => workspace().command(["--lines=2:2", flag], { input }).stdout;
  assert.is(lines("--require-pragma", "a=1\nb=2\n"), "a=1\nb=2\n");
  assert.is(lines("--require-pragma", "# @format\nb=2\n"), "# @format\nb = 2\n");
  assert.is(lines("--check-ignore-pragma", "# @noformat\nb=2\n"), "# @noformat\nb=2\n");
});

test("--lines in Markdown takes the fences on those lines", () => {
  const fence = (code) => `\`\`\`julia\n${code}\n\`\`\`\n`;
  const space = workspace({ "a.md": fence("a=1") + fence("b=2") + fence("c=3") });
  assert.is(
    space.command(["--lines=4:7", "a.md"]).stdout,
    fence("a=1") + fence("b = 2") + fence("c=3"),
  );
});

test("--lines formats those statements and keeps every other byte", () => {
  const space = workspace({ "a.jl": "\ufeffa=1\r\nif b c end\r\nd=4\ne=5\r\nf=6" });
  const result = space.command(["--lines", "2:2", "--lines=4:4", "a.jl"]);
  assert.is(result.stdout, "\ufeffa=1\r\nif b\r\n    c\r\nend\r\nd=4\ne = 5\r\nf=6");
  const overlapping = space.command(["--lines=1:2", "--lines=2:3"], {
    input: "a=1\nb=2\nc=3\nd=4\n",
  });
  assert.is(overlapping.stdout, "a = 1\nb = 2\nc = 3\nd=4\n");
});

test("--print-ast", () => {
  const result = workspace().command(["--print-ast"], { input: "x+1" });
  assert.equal(JSON.parse(result.stdout), ["toplevel", ["call", "+", "x", { Int64: "1" }]]);
});

test("--help and --version", () => {
  const space = workspace();
  assert.match(space.command(["--help"]).stdout, /--julia-for-in[^]*Examples:/);
  const { version } = JSON.parse(fs.readFileSync(join(ROOT, "package.json"), "utf8"));
  assert.equal(outcome(space.command(["--version"])), [0, `${version}\n`]);
});

const MISUSES = [
  [["--wirte", "a.jl"], "Unknown argument: wirte. Did you mean --write?"],
  [["--style", "blue"], "Did you mean --julia-style?"],
  [["--margin=80"], "Did you mean --print-width?"],
  [["--line-length", "80"], "Did you mean --print-width?"],
  [["--printWidth=80"], "Did you mean --print-width?"],
  [["--no-use-tabs=banana"], "--no-use-tabs takes no value"],
  [["--use-tabs=banana"], 'takes true, false or no value, not "banana"'],
  [["--print-width", "-1"], 'whole number from 0 up, not "-1"'],
  [["--no-print-width"], "needs a value"],
  [["--stdin-filepath", "--check"], "needs a value"],
  [["--check"], "nothing to check"],
  [["--config", "--check", "a.jl"], "needs a value"],
  [["--config=gone.json", "a.jl"], "gone.json cannot be read"],
  [["--write", "--check", "a.jl"], "mutually exclusive"],
  [["--write"], "needs paths"],
  [["--lines=3:1", "a.jl"], "A:B"],
  [["--lines=9:9", "a.jl"], "the last line is 1"],
  [["--lines=1:1", "."], "one file"],
  [["--print-width=wide", "a.jl"], "whole number"],
  [["--julia-for-in=of", "a.jl"], "Invalid values"],
  [["--ignore-path=gone", "a.jl"], "does not exist"],
];

for (const [args, message] of MISUSES) {
  test(`misuse: ${args.join(" ")}`, () => {
    const result = workspace({ "a.jl": "a=1\n", "b.jl": "b=1\n" }).command(args);
    assert.equal(outcome(result), [2, ""]);
    assert.match(result.stderr, message);
  });
}

test.run();
