import { test } from "uvu";
import * as assert from "uvu/assert";
import { folderOf, range, startServer, uriOf } from "../support/language-client.js";
import { workspace } from "../support/workspace.js";

const space = workspace({ ".prettierignore": "fixtures/\n" });
let server;

const open = (name, text, language) => server.open(uriOf(space.path(name)), text, language);
const rangesIn = async (document) => (await document.diagnostics()).map((found) => found.range);

test.before(
  async () => (server = await startServer({ workspaceFolders: [folderOf(space.folder)] })),
);
test.after(() => server.stop());

test("an error comes and goes as one types, and goes when the document closes", async () => {
  const document = open("typed.jl", "a = 1\n");
  assert.equal(await document.diagnostics(), []);
  document.change(range(1, 0), "b = g(");
  const [{ message, severity, range: where }] = await document.diagnostics();
  assert.match(message, /never closed/);
  assert.not.match(message, /\d:\d/);
  assert.equal([severity, where], [1, range(1, 5, 1, 6)]);
  document.change(range(1, 6), ")");
  assert.equal(await document.diagnostics(), []);
  document.change(range(1, 7), ")");
  assert.is((await document.diagnostics()).length, 1);
  document.close();
  assert.equal(await document.diagnostics(), []);
});

test("the range covers the token, after astral characters, a BOM, CRLF or a lone CR", async () => {
  const cases = [
    ["a = 1\nfunction g()\n", range(1, 0, 1, 8)],
    ['a = 1\r\nb = 2\r\n𝐱 = "😀" * g(\r\n', range(2, 13, 2, 14)],
    ["\ufeffg(", range(0, 2, 0, 3)],
    ['a = "\r"\ng(', range(2, 1, 2, 2)],
  ];
  const found = await Promise.all(cases.map(([text], i) => rangesIn(open(`${i}.jl`, text))));
  assert.equal(
    found,
    cases.map(([, where]) => [where]),
  );
});

test("each broken cell of a Pluto notebook has its own, and the others are formatted", async () => {
  const notebook = (good) =>
    `### A Pluto.jl notebook ###\n# v0.20.4\n\n# ╔═╡ 1\ng(\n\n# ╔═╡ 2\n${good}\n\n# ╔═╡ 3\nh[\n\n# ╔═╡ Cell order:\n`;
  const document = open("pluto.jl", notebook("a=1"));
  assert.equal(await rangesIn(document), [range(4, 1, 4, 2), range(10, 1, 10, 2)]);
  assert.is(await document.formatted(), notebook("a = 1"));
  assert.is(await document.formatted(range(7, 0, 7, 1)), notebook("a = 1"));
});

test("a notebook's cell has them, but a REPL mode, Markdown and an ignored file have none", async () => {
  const documents = [
    server.open("vscode-notebook-cell:Untitled-1.ipynb#1", "g("),
    server.open("vscode-notebook-cell:Untitled-1.ipynb#2", "]add A"),
    open("a.md", "It's (prose\n\n```julia\ng(\n```\n", "markdown"),
    open("fixtures/broken.jl", "g("),
  ];
  assert.equal(await Promise.all(documents.map(rangesIn)), [[range(0, 1, 0, 2)], [], [], []]);
});

test.run();
