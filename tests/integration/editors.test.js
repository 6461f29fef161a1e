// It needs Neovim.
import { symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { fenceUnder } from "../support/docs.js";
import { PLUGIN, PROGRAM, ROOT, workspace } from "../support/workspace.js";

/** Debian 12 has Neovim 0.7, where two functions of the recipe go by their older names. */
const OLD_NAMES = `
if vim.fn.has("nvim-0.8") == 0 then
  vim.lsp.start = function(config) vim.lsp.buf_attach_client(0, vim.lsp.start_client(config)) end
  vim.lsp.buf.format = function() vim.lsp.buf.formatting_sync({}, 60000) end
end
`;

/** Opens src/a.jl, appends a line, marks the first, saves, and tells what Neovim then knows. */
const TYPING = `
vim.wait(60000, vim.lsp.buf.server_ready or function() return #vim.lsp.get_clients() > 0 end)
vim.fn.append("$", "y=2")
vim.fn.search("last")
vim.cmd("write")
vim.wait(60000, function() return vim.env.BROKEN == nil or #vim.diagnostic.get(0) > 0 end)
local report = { line = vim.fn.getline("."), diagnostics = vim.diagnostic.get(0) }
vim.fn.writefile({ vim.json.encode(report) }, "report.json")
`;

function saveInNeovim(source, variables) {
  const space = workspace({
    "src/a.jl": source,
    "src/.JuliaFormatter.toml": "indent = 2\n",
    "init.lua": OLD_NAMES + fenceUnder("docs/editors.md", "Neovim"),
    "typing.lua": TYPING,
    "bin/.keep": "",
  });
  symlinkSync(PROGRAM, space.path("bin/prettier-julia"));
  const env = {
    ...variables,
    HOME: space.folder,
    PATH: space.path("bin") + delimiter + process.env.PATH,
  };
  const args = "--headless -n -i NONE -u init.lua src/a.jl -S typing.lua +quit!".split(" ");
  const result = space.run("nvim", args, { env, timeout: 200_000 });
  assert.is(result.error, undefined, "Neovim (nvim) must be installed");
  return { saved: space.read("src/a.jl"), ...JSON.parse(space.read("report.json")) };
}

test("Neovim formats on save with the recipe in the docs, and the cursor keeps to its line", () => {
  const { saved, line } = saveInNeovim('if 𝐱 "😀"*b end\nlast=1\n');
  assert.is(saved, 'if 𝐱\n  "😀" * b\nend\nlast = 1\ny = 2\n');
  assert.is(line, "last = 1");
});

test("Neovim saves invalid code as it is, and marks the error", () => {
  const { saved, diagnostics } = saveInNeovim("a=1\n𝐱=g(\n", { BROKEN: "yes" });
  assert.is(saved, "a=1\n𝐱=g(\ny=2\n");
  const [{ lnum, col, message }] = diagnostics;
  assert.equal([lnum, col], [1, Buffer.byteLength("𝐱=g")]);
  assert.match(message, "never closed");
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
