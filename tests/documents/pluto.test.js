import * as prettier from "prettier";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { errorOf, format, withPlugin } from "../support/format.js";
import { workspace } from "../support/workspace.js";

const HEADER = "### A Pluto.jl notebook ###\n# v0.20.4\n\nusing Markdown\n\n";
const notebook = (...cells) =>
  `${HEADER}${cells.map((cell, i) => `# ╔═╡ ${i}\n${cell}\n\n`).join("")}# ╔═╡ Cell order:\n# ╠═0\n`;

const [MESSY, TIDY] = ["for i=a g(i) end;", "for i in a\n    g(i)\nend;"];
const BROKEN = ["(", "a=1+", "begin  \n\n\n\tb=2  \n\n", 'b="\ue000', "#= open", "end", "g( #src"];

test("Prettier formats the cells around one that does not parse, which keeps its bytes", async () => {
  for (const broken of BROKEN) {
    const expected = notebook(TIDY, broken, TIDY, "]");
    assert.fixture(await format(notebook(MESSY, broken, MESSY, "]")), expected);
    assert.fixture(await format(expected), expected);
  }
});

test("a broken cell is not completed by the next", async () => {
  assert.fixture(await format(notebook("a=1+", MESSY)), notebook("a=1+", TIDY));
});

test("what lies in a string when the notebook is run as a script stays", async () => {
  assert.fixture(
    await format(notebook('a="', MESSY, '"', MESSY)),
    notebook('a="', MESSY, '"', TIDY),
  );
});

test("CRLF, a range and the cursor work after a broken cell", async () => {
  const source = notebook("g(", "a=1", "b=2");
  const crlf = (text) => text.replaceAll("\n", "\r\n");
  const tidy = notebook("g(", "a = 1", "b = 2");
  assert.is(await format(crlf(source), { endOfLine: "auto" }), crlf(tidy));
  const at = source.indexOf("b=2");
  assert.is(
    await format(source, { rangeStart: at, rangeEnd: at + 3 }),
    notebook("g(", "a=1", "b = 2"),
  );
  const placed = await prettier.formatWithCursor(source, withPlugin({ cursorOffset: at }));
  assert.equal([placed.formatted, placed.cursorOffset], [tidy, tidy.indexOf("b = 2")]);
});

test("an error outside the cells, or in a file that is no notebook, is still an error", async () => {
  await errorOf(format(notebook("a=1").replace("using Markdown", "g(")));
  await errorOf(format(notebook("g(").slice(HEADER.length)));
});

test("the command formats the other cells, warns with the position, and succeeds", () => {
  const space = workspace({ "a.jl": notebook(MESSY, "a=g(") });
  const { status, stderr } = space.command(["--write", "a.jl"]);
  assert.is(status, 0);
  assert.match(stderr, /^\[warn\] a\.jl:10:4: This cell is skipped.*never closed/m);
  assert.fixture(space.read("a.jl"), notebook(TIDY, "a=g("));
});

test("the header stays as Pluto wrote it, in every style", async () => {
  const bind =
    "macro bind(a, b)\n    quote\n        local v = try f() catch; x->0; end\n    end\nend\n\n";
  const withBind = (cell) => notebook(cell).replace(HEADER, HEADER + bind);
  for (const options of [{}, { useTabs: true }, { juliaStyle: "blue" }, { juliaStyle: "runic" }]) {
    assert.fixture(await format(withBind("a=1"), options), withBind("a = 1"));
  }
  assert.match(await format(bind), "x -> 0");
});

test.run();
