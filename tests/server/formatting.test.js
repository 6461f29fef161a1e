import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { format } from "../support/format.js";
import { applied, range, startServer, uriOf } from "../support/language-client.js";
import { ROOT, workspace } from "../support/workspace.js";

const space = workspace();
let server;
let count = 0;

const open = (text, extension = "jl", language = "julia") =>
  server.open(uriOf(space.path(`${count++}.${extension}`)), text, language);
const openCell = (text, language = "julia") =>
  server.open(`vscode-notebook-cell:${space.path("a.ipynb")}#${count++}`, text, language);
const edit = (where, newText) => ({ range: where, newText });

test.before(async () => (server = await startServer()));
test.after(() => server.stop());

test("it offers to format documents and ranges", () => {
  assert.is(server.capabilities.documentFormattingProvider, true);
  assert.ok(server.capabilities.documentRangeFormattingProvider);
});

test("edits touch only what changes", async () => {
  assert.equal(await open("for i=items\n  g(i ,1.)\nend\n").edits(), [
    edit(range(0, 5, 0, 6), " in "),
    edit(range(1, 2), "  "),
    edit(range(1, 5, 1, 6), ""),
    edit(range(1, 7), " "),
    edit(range(1, 9), "0"),
  ]);
  assert.equal(await open("x = 1\n").edits(), []);
});

test("columns count UTF-16 units", async () => {
  assert.equal(await open('𝐱 = "😀"*𝐲\n').edits(), [
    edit(range(0, 9), " "),
    edit(range(0, 10), " "),
  ]);
});

test("no edit ends inside a CRLF", async () => {
  assert.equal(await open("a = 1\r\nb = 2\r\n").edits(), [
    edit(range(0, 5, 1, 0), "\n"),
    edit(range(1, 5, 2, 0), "\n"),
  ]);
});

test("the snapshots' inputs get Prettier's bytes, by edits of a few tokens each", async () => {
  const names = readdirSync(join(ROOT, "snapshots"), { recursive: true });
  const inputs = names.filter((name) => name.endsWith(".input.jl"));
  assert.ok(inputs.length > 5);
  for (const name of inputs) {
    const text = readFileSync(join(ROOT, "snapshots", name), "utf8");
    const edits = await open(text).edits();
    assert.fixture(applied(text, edits), await format(text), name);
    for (const { newText } of edits) assert.ok(newText.replace(/\s/g, "").length < 40, newText);
  }
});

test("it formats the buffer as edited, and not the file", async () => {
  const document = open("a=1\n");
  document.change(range(1, 0), "𝐱=2\n");
  document.change(range(1, 3, 1, 4), "g( 3 )");
  assert.is(await document.formatted(), "a = 1\n𝐱 = g(3)\n");
});

test("a request is about the text as it was then, whatever is typed meanwhile", async () => {
  const document = open("a=1\n");
  const edits = document.edits();
  document.change(range(0, 0), "# comment\n");
  assert.is(applied("a=1\n", await edits), "a = 1\n");
});

test("ranges format the statements that they touch, and keep the line ends", async () => {
  const document = open('a="😀"\r\nb="😀";c=3\r\nd=4\r\ne=5\r\n');
  assert.is(
    await document.formatted(range(2, 0, 2, 1)),
    'a="😀"\r\nb="😀";c=3\r\nd = 4\r\ne=5\r\n',
  );
  assert.is(
    await document.formatted(range(0, 0, 1, 0), range(3, 1, 3, 2)),
    'a = "😀"\r\nb="😀";c=3\r\nd=4\r\ne = 5\r\n',
  );
});

test("a selection with wrong indentation gets that of its block", async () => {
  const document = open("function g()\n    a=1\n if b\nc=2\n         end\n    d=3\nend\n");
  assert.is(
    await document.formatted(range(2, 0, 5, 0)),
    "function g()\n    a=1\n    if b\n        c = 2\n    end\n    d=3\nend\n",
  );
});

test("code that does not parse gets no edit and no message", async () => {
  for (const document of [open("a=g(\n"), open("\ufeffa=1\r\nb=g(\r\n"), openCell("a=g(")]) {
    assert.equal(await document.edits(), []);
    assert.equal(await document.edits(range(0, 0, 0, 3)), []);
  }
  assert.equal(server.messages, []);
});

test("in Markdown only the fences change, or those in the range", async () => {
  const page = (first, second) =>
    `*  a=1\n\n\`\`\`julia\n${first}\n\`\`\`\n\n> \`\`\`julia\n> ${second}\n> \`\`\`\n`;
  const document = open(page("a=1", "if a b end"), "md", "markdown");
  assert.is(await document.formatted(), page("a = 1", "if a\n>     b\n> end"));
  assert.is(await document.formatted(range(3, 0, 3, 2)), page("a = 1", "if a b end"));
});

test("a script is Julia if the editor says so, and another language is left alone", async () => {
  assert.is(await open("a=1\n", "script").formatted(), "a = 1\n");
  assert.equal(await open("a=1\n", "py", "python").edits(), []);
});

test("a cell keeps its final semicolon, and gains no line break", async () => {
  assert.is(await openCell("a=1\nplot( a );").formatted(), "a = 1\nplot(a);");
  assert.is(await openCell("a=1\nb=2").formatted(range(1, 0, 1, 3)), "a=1\nb = 2");
});

test("a cell in a REPL mode or another language is left alone", async () => {
  for (const cell of [openCell(";ls -l"), openCell("]add A"), openCell("a=1", "python")]) {
    assert.equal(await cell.edits(), []);
    assert.equal(await cell.edits(range(0, 0, 0, 6)), []);
  }
});

test("a notebook that is open as JSON has its cells formatted", async () => {
  const notebook = (source) =>
    JSON.stringify(
      { cells: [{ cell_type: "code", source }], metadata: { language_info: { name: "julia" } } },
      null,
      1,
    );
  const document = open(notebook(["if a b end"]), "ipynb", "json");
  assert.is(await document.formatted(), notebook(["if a\n", "    b\n", "end"]));
});

test("warming up leaves no trace in the log or in the first answer", async () => {
  const fresh = await startServer();
  const document = fresh.open(uriOf(space.path("warm.jl")), "a=1\n");
  assert.equal(await document.diagnostics(), []);
  await setTimeout(1000);
  assert.is(await document.formatted(), "a = 1\n");
  assert.equal([...fresh.logs, ...fresh.messages], []);
  await fresh.stop();
});

test.run();
