// The code cache beside the command's bundle.
import fs from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { OFFLINE, ROOT, workspace } from "../support/workspace.js";

function installed() {
  const space = workspace();
  for (const folder of ["bin", "dist/cli"]) {
    fs.cpSync(join(ROOT, folder), space.path(folder), { recursive: true });
  }
  const cache = fs
    .readdirSync(space.path("dist/cli"))
    .find((name) => name.startsWith("main.") && name.includes(process.versions.v8));
  const run = (...args) =>
    space.run(process.execPath, ["bin/prettier-julia.js", ...args], { ...OFFLINE, input: "x=1" })
      .stdout;
  return { space, run, cache: space.path(`dist/cli/${cache}`) };
}

test("a sound cache is used as it is, and a damaged one is replaced", () => {
  const { run, cache } = installed();
  const { ino, size } = fs.statSync(cache);
  assert.equal([run(), fs.statSync(cache).ino], ["x = 1\n", ino]);
  fs.truncateSync(cache, size - 1000);
  assert.is(run(), "x = 1\n");
  assert.is.not(fs.statSync(cache).ino, ino);
});

test("a cache with a hole anywhere in it is noticed and made anew", () => {
  const { run, cache } = installed();
  for (const place of [0.05, 0.3, 0.5, 0.55, 0.9]) {
    const bytes = fs.readFileSync(cache);
    const start = Math.floor(bytes.length * place);
    fs.writeFileSync(cache, bytes.fill(0, start, start + 160_000));
    assert.is(run(), "x = 1\n");
    assert.not.ok(fs.readFileSync(cache).equals(bytes));
  }
});

test("a bundle that has changed is not run from the old cache, even at the same length", () => {
  const { space, run } = installed();
  const bundle = space.read("dist/cli/command-line.cjs");
  const patched = bundle.replace("Format a project", "Patched!: a text");
  fs.writeFileSync(space.path("dist/cli/command-line.cjs"), patched);
  assert.match(run("--help"), "Patched!:");
});

test("a cache that cannot be written leaves nothing behind", () => {
  const { space, run, cache } = installed();
  fs.rmSync(cache);
  fs.mkdirSync(cache);
  const before = fs.readdirSync(space.path("dist/cli"));
  assert.equal([run(), fs.readdirSync(space.path("dist/cli"))], ["x = 1\n", before]);
});

test.run();
