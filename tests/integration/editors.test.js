// It needs Neovim.
import { readFileSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { COMMAND, PLUGIN, ROOT, workspace } from "../support/workspace.js";

const RECIPE = /## Neovim[^]*?```lua\n([^]*?)```/.exec(
  readFileSync(join(ROOT, "docs/recipes.md"), "utf8"),
)[1];

function saveInNeovim(source) {
  const space = workspace({ "a.jl": source, "init.lua": RECIPE, "bin/.keep": "" });
  symlinkSync(COMMAND, space.path("bin/prettier-julia"));
  const env = { ...process.env, PATH: space.path("bin") + delimiter + process.env.PATH };
  const args = [
    "--headless",
    "-n",
    "-i",
    "NONE",
    "-u",
    "init.lua",
    "a.jl",
    "+call append('$', 'y=2')",
    "+write",
    "+quit!",
  ];
  const result = space.run("nvim", args, { env, timeout: 60_000 });
  assert.is(result.error, undefined, "Neovim (nvim) must be installed");
  return { saved: space.read("a.jl"), messages: result.stderr };
}

test("Neovim formats on save with the recipe in the docs", () => {
  assert.is(saveInNeovim("if a b end\n").saved, "if a\n    b\nend\ny = 2\n");
});

test("Neovim saves invalid code as it is, and shows why", () => {
  const { saved, messages } = saveInNeovim("if a\n");
  assert.is(saved, "if a\ny=2\n");
  assert.match(messages, "never closed");
});

test("prettierd formats through the plugin", () => {
  const space = workspace({ ".prettierrc": JSON.stringify({ plugins: [PLUGIN] }) });
  const env = { ...process.env, XDG_RUNTIME_DIR: space.folder };
  const prettierd = (args, input) =>
    space.run(join(ROOT, "node_modules/.bin/prettierd"), args, { env, input });
  try {
    assert.is(prettierd(["a.jl"], "for i=xs g(i) end").stdout, "for i in xs\n    g(i)\nend\n");
    assert.match(
      prettierd(["a.jl"], "g(").stdout + prettierd(["a.jl"], "g(").stderr,
      "never closed",
    );
  } finally {
    prettierd(["stop"]);
  }
});

test.run();
