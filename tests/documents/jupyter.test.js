import { stripVTControlCharacters } from "node:util";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { workspace } from "../support/workspace.js";

const JULIA = { kernelspec: { language: "julia", name: "julia-1.11" } };
const lines = (text) => text.split(/(?<=\n)/);
const code = (text, metadata = {}) => ({ cell_type: "code", metadata, source: lines(text) });
const notebook = (cells, metadata = JULIA, indent = 1) =>
  JSON.stringify({ cells, metadata, nbformat: 4, nbformat_minor: 5 }, null, indent);
/** JSON that `JSON.stringify` would not write, around the source of one cell. */
const spelt = (source) =>
  `{"cells":[ {"outputs" : [{"source": ["a=1"], "n": 1.0e0, "t": "\\u00e9\\/"}],\r\n\t"source": ${source}, "cell_type": "code"}],"metadata":{"language_info":{"name":"Julia"}}}`;

const [MESSY, TIDY] = ["if a b end", "if a\n    b\nend"];
const LEFT_ALONE = [
  { cell_type: "markdown", source: ["a=1"] },
  { cell_type: "raw", source: "a=1" },
  { cell_type: "code", source: [] },
  { cell_type: "code", source: [1] },
  { cell_type: "code" },
  code(" \n"),
  code("a=1", { vscode: { languageId: "python" } }),
  code("a=1", { kernel: "R" }),
  ...[";ls -l", "# list\n\n;ls -l", "]add A", "?sum", "%%bash\na=1", "julia> a=1", "pkg> test"].map(
    (text) => code(text),
  ),
  code("a=1 # comment\rb=2"),
];

/** Each is a notebook before and after. One run of the command takes them all. */
const CASES = {
  "Jupyter's layout stays": [MESSY, TIDY].map((text) => `${notebook([code(text), code(text)])}\n`),
  "compact JSON stays compact": [MESSY, TIDY].map((text) => notebook([code(text)], JULIA, 0)),
  "a BOM, tabs and CRLF stay": [MESSY, TIDY].map(
    (text) => `\ufeff${notebook([code(text)], JULIA, "\t").replaceAll("\n", "\r\n")}`,
  ),
  "outputs, numbers and escapes stay": ['["if a b end"]', '["if a\\n", "    b\\n", "end"]'].map(
    spelt,
  ),
  "a source that is one string stays one": [MESSY, TIDY].map((text) => spelt(JSON.stringify(text))),
  "a cell keeps the escapes that it has": [
    spelt('["\\u03B1=\\ud835\\udc31\\u003c1\\/β*\\"\\\\u0041\\""]'),
    spelt('["\\u03B1 = \\ud835\\udc31 \\u003c 1 \\/ β * \\"\\\\u0041\\""]'),
  ],
  "a cell keeps its CRLF": ["a=1\r\nb=2", "a = 1\r\nb = 2"].map((text) => notebook([code(text)])),
  "a final semicolon stays": [
    ["a=1;", "g( a ); # quiet", "for i=a g(i) end;\n", "a=1;b=2"],
    ["a = 1;", "g(a); # quiet", "for i in a\n    g(i)\nend;", "a = 1; b = 2"],
  ].map((texts) => notebook(texts.map((text) => code(text)))),
  "other languages and REPL modes are left alone": [MESSY, TIDY].map((text) =>
    notebook([...LEFT_ALONE, code(text)]),
  ),
  "a cell that does not parse is left alone": [MESSY, TIDY].map((text) =>
    notebook([code(text), code("a=1\ng(")]),
  ),
  "a Python notebook is left alone": Array(2).fill(
    notebook([code("a=1")], { kernelspec: { language: "python", name: "julia-and-python" } }),
  ),
  "a notebook of no language is left alone": Array(2).fill(notebook([code("a=1")], {})),
};

const space = workspace(
  Object.fromEntries(Object.entries(CASES).map(([name, [before]]) => [`${name}.ipynb`, before])),
);
let result;

test.before(() => (result = space.command(["--write", "--notebooks", "."])));

for (const [name, [, after]] of Object.entries(CASES)) {
  test(name, () => assert.is(space.read(`${name}.ipynb`), after));
}

test("a skipped notebook and a cell that does not parse get a warning, and a second run finds nothing", () => {
  const warnings = result.stderr.split("\n").filter((line) => line.startsWith("["));
  assert.is(warnings.length, 3, result.stderr);
  assert.match(warnings[0], /^\[warn\] a Python notebook.*skipped, because its language is python/);
  assert.match(warnings[1], /^\[warn\] a cell that does not parse.*Cell 2 .*line 2, column 2/);
  assert.match(warnings[2], /^\[warn\] a notebook of no language.*because it names no language/);
  assert.match(result.stderr, "0 already formatted, 2 skipped");
  assert.equal([result.status, space.command(["--check", "--notebooks", "."]).status], [0, 0]);
});

test("a folder's notebooks are taken only on request, and a named one always, with its settings", () => {
  const before = notebook([code(MESSY)]);
  const project = workspace({
    "a.ipynb": before,
    "b.ipynb": before,
    "a.jl": "",
    ".prettierrc": '{ "tabWidth": 2 }',
  });
  project.command(["--write", ".", "b.ipynb"]);
  assert.is(project.read("a.ipynb"), before);
  assert.is(project.read("b.ipynb"), notebook([code("if a\n  b\nend")]));
});

test("a file that is no notebook is an error, and stays", () => {
  const files = {
    "cut.ipynb": notebook([code("a=1")]).slice(0, -9),
    "old.ipynb": '{"worksheets":[]}',
  };
  const project = workspace(files);
  const { status, stderr } = project.command(["--write", ...Object.keys(files)]);
  assert.is(status, 2);
  assert.match(stderr, /cut\.ipynb:\d+:\d+: This notebook is not valid JSON/);
  assert.match(stderr, "old.ipynb:1:1: This is not a notebook of format 4");
  assert.is(project.read("cut.ipynb"), files["cut.ipynb"]);
});

test("a diff is a patch in a pipe, and shows the cells' code when it is coloured for reading", () => {
  const [before, after] = [MESSY, TIDY].map((text) => notebook([code("a = 1"), code(text)]));
  const project = workspace({ "a.ipynb": before });
  assert.is(
    stripVTControlCharacters(project.command(["--diff", "--color", "a.ipynb"]).stdout),
    "--- a/a.ipynb\tcell 2\n+++ b/a.ipynb\tcell 2\n@@ -1,1 +1,3 @@\n-if a b end\n+if a\n+    b\n+end\n",
  );
  const input = project.command(["--diff", "a.ipynb"]).stdout;
  assert.is(project.run("git", ["apply"], { input }).status, 0);
  assert.is(project.read("a.ipynb"), after);
});

test.run();
