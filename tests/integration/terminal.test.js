// The command on a terminal, which util-linux's `script` provides.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { COMMAND, workspace } from "../support/workspace.js";

test("a terminal gets colour and a progress line, and a pipe gets neither", () => {
  const space = workspace({ "a.jl": "a=1\n", "b.jl": "b=2\n" });
  const env = { PATH: process.env.PATH, TERM: "xterm-256color" };
  const { stdout } = space.run("script", ["-qec", `"${COMMAND}" --diff .`, "/dev/null"], { env });
  assert.match(stdout, "\x1b[32m+a = 1");
  assert.match(stdout, "Formatting 1/2");
  const piped = space.command(["--diff", "."], { env });
  assert.not.match(piped.stdout + piped.stderr, "\x1b");
});

test.run();
