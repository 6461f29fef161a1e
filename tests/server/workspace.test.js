import { existsSync, rmSync, writeFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { folderOf, startServer, uriOf } from "../support/language-client.js";
import { LAUNCH, workspace } from "../support/workspace.js";

const SOURCE = "if a b end\n";
const indented = (indentation) => `if a\n${indentation}b\nend\n`;
const PAGE = `\`\`\`julia\n${SOURCE}\`\`\`\n`;
/** It leaves a trace, and prints where the protocol runs. */
const SCRIPT = `require("node:fs").writeFileSync(__dirname + "/ran", "");
console.log("noise");
module.exports = { tabWidth: 6 };`;

const first = workspace({ ".prettierrc": "tabWidth: 2\n" });
const FILES = {
  "plain.jl": SOURCE,
  "page.md": PAGE,
  "crlf/a é.jl": SOURCE,
  "tabs/a.jl": SOURCE,
  "toml/a.jl": SOURCE,
  "toml/page.md": PAGE,
  "toml/skipped/a.jl": SOURCE,
  "generated/a.jl": SOURCE,
  "build/a.jl": SOURCE,
};
const second = workspace({
  ...FILES,
  ".prettierignore": "generated/\n",
  ".gitignore": "build/\n",
  "crlf/.prettierrc": '{ "endOfLine": "crlf" }',
  "tabs/.editorconfig": "[*.jl]\nindent_style = tab\n",
  "toml/.JuliaFormatter.toml": 'indent = 3\nignore = ["skipped"]\n',
});
let server;

const openIn = (space, name, text = SOURCE, client = server) =>
  client.open(uriOf(space.path(name)), text, name.endsWith(".md") ? "markdown" : "julia");

test.before(async () => {
  server = await startServer({ workspaceFolders: [first.folder, second.folder].map(folderOf) });
});
test.before.each(() => server.messages.splice(0));
test.after(() => server.stop());

test("each folder's files get the bytes that the command writes there", async () => {
  assert.is(second.command(["--write", "--markdown", "."]).status, 0);
  for (const [name, text] of Object.entries(FILES)) {
    assert.is(await openIn(second, name, text).formatted(), second.read(name), name);
  }
  assert.is(new Set(Object.keys(FILES).map(second.read)).size, 7);
  assert.is(await openIn(first, "generated/a.jl").formatted(), indented("  "));
});

test("an untitled buffer gets the first folder's settings, and a cell its notebook's", async () => {
  assert.is(await server.open("untitled:Untitled-1", SOURCE).formatted(), indented("  "));
  const page = server.open("untitled:Untitled-2", PAGE, "markdown");
  assert.match(await page.formatted(), indented("  "));
  const cellIn = (name) => server.open(`vscode-notebook-cell://host${second.path(name)}#1`, SOURCE);
  assert.is(await cellIn("toml/a.ipynb").formatted(), indented("   ").trimEnd());
  assert.is(await cellIn("generated/a.ipynb").formatted(), SOURCE);
});

test("a folder that is added brings its ignore rules", async () => {
  const space = workspace({ ".prettierignore": "src/\n" });
  const change = (added, removed) =>
    server.notify("workspace/didChangeWorkspaceFolders", { event: { added, removed } });
  const document = openIn(space, "src/a.jl");
  change([folderOf(space.folder)], []);
  assert.is(await document.formatted(), SOURCE);
  change([], [folderOf(space.folder)]);
  assert.is(await document.formatted(), indented("    "));
});

test("a configuration takes effect as it is made, changed and removed", async () => {
  const space = workspace();
  const document = openIn(space, "a.jl");
  for (const [name, content, expected] of [
    [".JuliaFormatter.toml", "indent = 2", indented("  ")],
    [".JuliaFormatter.toml", "indent = 3", indented("   ")],
    [".prettierrc.cjs", SCRIPT, indented("      ")],
    [".prettierrc.cjs", "module.exports = { tabWidth: 1 };", indented(" ")],
    [".prettierignore", "a.jl", SOURCE],
  ]) {
    writeFileSync(space.path(name), content);
    assert.is(await document.formatted(), expected, content);
  }
  rmSync(space.folder, { recursive: true });
  assert.is(await document.formatted(), indented("    "));
});

test("a broken configuration gives no edit and is shown once, until it breaks again", async () => {
  const space = workspace();
  const document = openIn(space, "a.jl");
  for (const [content, expected, shown] of [
    ["indent = ", SOURCE, 1],
    ["indent = ", SOURCE, 1],
    ["indent = 2", indented("  "), 1],
    ["indent = ", SOURCE, 2],
  ]) {
    writeFileSync(space.path(".JuliaFormatter.toml"), content);
    assert.equal([await document.formatted(), server.messages.length], [expected, shown]);
  }
  assert.match(server.messages[0], ".JuliaFormatter.toml");
});

test("a misspelt key is logged once, and shows no message", async () => {
  const document = openIn(workspace({ ".prettierrc": '{ "juliaWarp": "collapse" }' }), "a.jl");
  await document.edits();
  await document.edits();
  assert.is(server.logs.filter((line) => line.includes("juliaWarp")).length, 1);
  assert.equal(server.messages, []);
});

test("an untrusted workspace runs no JavaScript, and reads other configuration", async () => {
  const space = workspace({
    "script/.prettierrc.cjs": SCRIPT,
    "shared/.prettierrc": '"../script/.prettierrc.cjs"',
    ".JuliaFormatter.toml": "indent = 2",
  });
  const wary = await startServer({ initializationOptions: { trusted: false } });
  try {
    for (const name of ["script/a.jl", "shared/a.jl"]) {
      assert.equal(await openIn(space, name, SOURCE, wary).edits(), []);
      assert.match(wary.messages.pop(), "not trusted");
    }
    assert.not(existsSync(space.path("script/ran")));
    assert.is(await openIn(space, "a.jl", SOURCE, wary).formatted(), indented("  "));
  } finally {
    await wary.stop();
  }
});

test("Neovim's buffer with no name gets the first folder's settings", async () => {
  assert.is(await server.open("file://", SOURCE).formatted(), indented("  "));
});

test("a cell is known under any editor's scheme", async () => {
  const notebook = second.path("toml/b.ipynb");
  for (const uri of [
    `notebook-cell://${notebook}#3`,
    `cell://${notebook}/3`,
    `jupyter://${notebook}`,
    `file://${notebook}#cell3`,
  ]) {
    assert.is(await server.open(uri, SOURCE).formatted(), indented("   ").trimEnd(), uri);
  }
  assert.equal(await server.open(`cell://${notebook}#4`, PAGE, "markdown").edits(), []);
  assert.equal(server.messages, []);
});

test("flags given with --lsp count as they do for the command", async () => {
  for (const [flag, name, indentation] of [
    ["--tab-width=2", "toml/a.jl", "  "],
    ["--no-config", "toml/skipped/a.jl", "    "],
    [`--config=${first.path(".prettierrc")}`, "toml/a.jl", "  "],
  ]) {
    const client = await startServer({ launch: [...LAUNCH, "--lsp", flag] });
    const formatted = await openIn(second, name, SOURCE, client).formatted();
    await client.stop();
    assert.is(formatted, indented(indentation), flag);
  }
});

test.run();
