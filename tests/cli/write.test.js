// --write, and output that cannot be delivered.
import fs from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { COMMAND, SHARED_GROUP, workspace } from "../support/workspace.js";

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
  const result = space.shell('ulimit -f 8; exec "$@"', ["--write", "a.jl"]);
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

test("an edit that is saved during the run is left, and reported", () => {
  const editor = `const fs = require("node:fs");
    fs.fsyncSync = () => fs.writeFileSync("a.jl", "a=2\\n");`;
  const space = workspace({ "a.jl": "a=1\n", "b.jl": "b=1\n", "editor.cjs": editor });
  const result = space.run(process.execPath, ["--require=./editor.cjs", COMMAND, "--write", "."]);
  assert.match(result.stderr, /a\.jl: It was changed by another program.*left as it was/);
  assert.equal(
    [result.status, space.read("a.jl"), space.read("b.jl"), fs.readdirSync(space.folder).length],
    [2, "a=2\n", "b = 1\n", 3],
  );
});

// Only root can make a file that belongs to someone else.
(process.getuid() === 0 ? test : test.skip)("another user's file keeps its group", () => {
  const space = workspace({ "a.jl": "a=1\n" });
  fs.chownSync(space.path("a.jl"), 1234, SHARED_GROUP);
  fs.chmodSync(space.path("a.jl"), 0o664);
  assert.is(space.commandAsUser(["--write", "a.jl"]).status, 0);
  const { gid, mode } = fs.statSync(space.path("a.jl"));
  assert.equal([space.read("a.jl"), gid, mode & 0o777], ["a = 1\n", SHARED_GROUP, 0o664]);
});

test("with nobody reading its output or its errors, it still writes every file", () => {
  const space = workspace({ "a.jl": "g(\n", "b.jl": "b=1\n", "c.jl": "g(\n", "d.jl": "d=1\n" });
  // Descriptor 4 is a pipe whose only reader has gone.
  const line = 'mkfifo pipe; exec 3<>pipe 4>pipe 3<&-; "$@" >&4 2>&4';
  assert.is(space.shell(line, ["--write", "."]).status, 2);
  assert.equal([space.read("b.jl"), space.read("d.jl")], ["b = 1\n", "d = 1\n"]);
  assert.is(space.shell(line, ["b.jl"]).status, 0);
});

test("output that is cut short by a full disk is an error", () => {
  const result = workspace({ "a.jl": LONG }).shell('ulimit -f 8; "$@" > out', ["a.jl"]);
  assert.is(result.status, 2);
  assert.match(result.stderr, "Standard output: The file would be larger");
});

test.run();
