// The prettier-julia command: its input, output and exit codes.
import fs from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { snapshots } from "../support/snapshots.js";
import { COMMAND, ROOT, workspace } from "../support/workspace.js";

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
    /^1 file to reformat, 1 already formatted \([\d.]+ s\)\n$/,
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
    /a\.jl: .*\(1:2\)/,
    /gone\.jl: No Julia/,
    /nope: No Julia/,
    /c\.py: This is not/,
    /empty: No Julia/,
  ]) {
    assert.match(result.stderr, message);
  }
  assert.equal([space.read("a.jl"), space.read("b.jl")], ["g(\n", "b = 2\n"]);
});

test("--diff is a patch that applies", () => {
  const space = workspace({ "src/a.jl": "a = 1\nb=2" });
  const result = space.command(["--diff", "src"]);
  assert.is(result.status, 1);
  assert.match(result.stdout, "--- a/src/a.jl\n+++ b/src/a.jl\n@@ -1,2 +1,2 @@\n a = 1\n-b=2\n");
  assert.is(space.run("git", ["apply"], { input: result.stdout }).status, 0);
  assert.equal(outcome(space.command(["--diff", "src"])), [0, ""]);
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
  [["--wirte", "a.jl"], "Unknown argument"],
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

test("a write keeps the mode, follows a link, and skips an unchanged file", () => {
  const space = workspace({ "real/a.jl": "a=1\n", "b.jl": "b = 2\n" });
  fs.chmodSync(space.path("real/a.jl"), 0o775);
  fs.symlinkSync("real/a.jl", space.path("link.jl"));
  const { ino, mtimeMs } = fs.statSync(space.path("b.jl"));
  assert.is(space.command(["--write", "link.jl", "b.jl"]).status, 0);
  assert.ok(fs.lstatSync(space.path("link.jl")).isSymbolicLink());
  assert.is(space.read("real/a.jl"), "a = 1\n");
  assert.is(fs.statSync(space.path("real/a.jl")).mode & 0o777, 0o775);
  const untouched = fs.statSync(space.path("b.jl"));
  assert.equal([untouched.ino, untouched.mtimeMs], [ino, mtimeMs]);
});

const LONG = "x=1\n".repeat(5000);

test("a write that runs out of room leaves the file whole, and nothing beside it", () => {
  const space = workspace({ "a.jl": LONG });
  const result = space.run("sh", [
    "-c",
    'ulimit -f 8; exec "$@"',
    "sh",
    process.execPath,
    COMMAND,
    "--write",
    "a.jl",
  ]);
  assert.is(result.status, 2);
  assert.match(result.stderr, "left as it was");
  assert.equal([space.read("a.jl"), fs.readdirSync(space.folder)], [LONG, ["a.jl"]]);
});

test("a run that is killed in the middle of a write leaves the file whole", () => {
  const killer = `const fs = require("node:fs");
    fs.writeFileSync = (file, text) => { fs.writeSync(file, text.slice(0, 99)); process.kill(process.pid, "SIGKILL"); };`;
  const space = workspace({ "a.jl": LONG, "killer.cjs": killer });
  const result = space.run(process.execPath, [
    "--require=./killer.cjs",
    COMMAND,
    "--write",
    "a.jl",
  ]);
  assert.equal([result.signal, space.read("a.jl")], ["SIGKILL", LONG]);
});

test.run();
