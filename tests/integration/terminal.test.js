// The command on a terminal, which util-linux's `script` provides.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { PROGRAM, workspace } from "../support/workspace.js";

test("a terminal gets colour and a progress line, and a pipe gets neither", () => {
  const space = workspace({ "a.jl": "a=1\n", "b.jl": "b=2\n" });
  const env = { PATH: process.env.PATH, TERM: "xterm-256color" };
  const { stdout } = space.run("script", ["-qec", `"${PROGRAM}" --diff .`, "/dev/null"], { env });
  assert.match(stdout, "\x1b[32m+a = 1");
  assert.match(stdout, "Formatting 1/2");
  const piped = space.command(["--diff", "."], { env });
  assert.not.match(piped.stdout + piped.stderr, "\x1b");
});

const onTerminal = (space, args) =>
  space.run("script", ["-qec", `"${PROGRAM}" ${args}`, "/dev/null"], {
    env: { PATH: process.env.PATH, TERM: "dumb" },
  }).stdout;

test("a terminal is told that --write was not given, and a pipe is not", () => {
  const space = workspace({ "a.jl": "a=1\n" });
  assert.match(
    onTerminal(space, "."),
    /a = 1\s+No file was changed, because --write was not given/,
  );
  assert.is(space.command(["."]).stderr, "");
});

test("a terminal gets a notebook's diff as code, also without colour", () => {
  const cells = [{ cell_type: "code", source: ["a=1"] }];
  const metadata = { kernelspec: { language: "julia" } };
  const space = workspace({ "a.ipynb": JSON.stringify({ cells, metadata }) });
  assert.match(onTerminal(space, "--diff a.ipynb"), /cell 1\s+@@.*\s+-a=1\s+\+a = 1\s/);
});

test.run();
