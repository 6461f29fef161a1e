// What the command says, and how much.
import fs from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { workspace } from "../support/workspace.js";

const outcome = ({ status, stdout, stderr }) => [status, stdout, stderr];
const frameOf = (input) => workspace().command([], { input }).stderr.split("\n").slice(1, -1);

test("a syntax error shows its path, line and column, the source and a caret", () => {
  const { stderr } = workspace({ "src/a.jl": "a = 1\nb = g(1,\n" }).command(["src"]);
  assert.match(
    stderr,
    /^\[error\] src\/a\.jl:2:6: .*never closed.*\n 2 \| b = g\(1,\n {3}\| {6}\^\n$/,
  );
});

test("the caret stays under its place after a BOM, CRLF, a tab and wide characters", () => {
  assert.equal(frameOf("\ufeffg(\r\n"), [" 1 | g(", "   |  ^"]);
  assert.equal(frameOf('a\r\n\t"日本" * g(\r\n'), [
    ' 2 |     "日本" * g(',
    `   | ${" ".repeat(14)}^`,
  ]);
});

test("a frame shows only the near part of a long line, and no control character", () => {
  const [source, caret] = frameOf(`${"a + ".repeat(500)}"\x1b" * g(${"1, ".repeat(500)}`);
  assert.ok(source.length < 200);
  assert.not.match(source, "\x1b");
  assert.is(source[caret.indexOf("^")], "(");
});

test("-l prints only names, alone or with --write", () => {
  const space = workspace({ "a.jl": "a=1\n", "b.jl": "b = 1\n" });
  assert.equal(outcome(space.command(["-l", "."])), [1, "a.jl\n", ""]);
  assert.equal(outcome(space.command(["--list-different", "--write", "."])), [0, "a.jl\n", ""]);
  assert.equal(outcome(space.command(["-l", "."])), [0, "", ""]);
});

test("each log level adds to the one before, and none changes the exit code", () => {
  const space = workspace({
    "a.jl": "a=1",
    "b.jl": "(",
    "c.md": "```julia\n(\n```",
    "d.ipynb": "",
  });
  const kinds = ["a.jl\n", "[error] b.jl", "[warn] c.md", "to reformat", "[debug] d.ipynb"];
  for (const [flag, count] of [
    ["--log-level=silent", 0],
    ["--log-level=error", 2],
    ["--quiet", 2],
    ["--log-level=warn", 3],
    ["--log-level=log", 4],
    ["--log-level=debug", 5],
    ["--verbose", 5],
  ]) {
    const { status, stdout, stderr } = space.command(["--check", "--markdown", flag, "."]);
    const shown = kinds.filter((kind) => (stdout + stderr).includes(kind));
    assert.equal([status, shown], [2, kinds.slice(0, count)], flag);
  }
});

test("a silent run still prints the formatted text, and a quiet --write prints nothing", () => {
  const space = workspace({ "a.jl": "a=1" });
  assert.equal(outcome(space.command(["--log-level=silent", "a.jl"])), [0, "a = 1\n", ""]);
  assert.equal(outcome(space.command(["-wq", "a.jl"])), [0, "", ""]);
  assert.is(space.read("a.jl"), "a = 1\n");
});

test("--verbose gives the reason for each file and folder that is skipped", () => {
  const reasons = {
    "out/a.jl": ["out", "ignored by `out/` in .gitignore"],
    "old.jl": ["old.jl", "ignored by `old.jl` in .JuliaFormatter.toml"],
    "gen/a.jl": ["gen", "matches --exclude gen"],
    "big.jl": ["big.jl", "matches !big.jl"],
    "clone/.git/HEAD": ["clone", "a Git repository of its own"],
    ".julia/packages/a.jl": [".julia/packages", "part of a Julia depot"],
    "node_modules/a.jl": ["node_modules", "belong to other tools"],
    "a.md": ["a.md", "Add --markdown"],
    "a.ipynb": ["a.ipynb", "Add --notebooks"],
    "no.jl": ["no.jl", "starts with # @noformat"],
    script: ["script", "does not end in .jl"],
    "real.jl": ["link.jl", "a symbolic link"],
  };
  const space = workspace({
    ...Object.fromEntries(Object.keys(reasons).map((path) => [path, "a = 1\n"])),
    "no.jl": "# @noformat\na=1\n",
    script: "#!/usr/bin/env julia\n",
    LICENSE: "",
    ".gitignore": "out/",
    ".JuliaFormatter.toml": 'ignore = ["old.jl"]',
  });
  fs.symlinkSync("real.jl", space.path("link.jl"));
  const args = ["--check", "--check-ignore-pragma", "--exclude=gen", ".", "!big.jl"];
  const { stderr } = space.command(["--verbose", ...args]);
  const said = new Map(Array.from(stderr.matchAll(/^\[debug\] (.*?): (.*)/gm), (m) => m.slice(1)));
  for (const [path, reason] of Object.values(reasons)) assert.match(said.get(path), reason, path);
  assert.is(said.size, Object.keys(reasons).length);
  assert.match(space.command(args).stderr, /^0 files to reformat, 1 already formatted, 1 skipped/);
  assert.match(space.command(["-cv", "out/a.jl"]).stderr, /out\/a\.jl: .*`out\/` in \.gitignore/);
  assert.match(
    space.command(["-cv", "--require-pragma", "real.jl"]).stderr,
    "not start with # @format",
  );
});

test("standard input under another language's name is refused", () => {
  const piped = (name, input) => workspace().command(["--stdin-filepath", name], { input });
  for (const [name, input] of [
    ["fit.R", "y<-2"],
    [".Rprofile", "y<-2"],
    ["run", "#!/bin/sh\ny=2"],
  ]) {
    const { status, stdout, stderr } = piped(name, input);
    assert.equal([status, stdout], [2, ""]);
    assert.match(stderr, `${name}: This is not a Julia file`);
  }
  assert.is(piped("Untitled-1", "y=2").stdout, "y = 2\n");
  assert.is(piped("run.cgi", "#!/usr/bin/julia\ny=2").stdout, "#!/usr/bin/julia\ny = 2\n");
});

test.run();
