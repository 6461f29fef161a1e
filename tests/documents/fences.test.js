// Code in Markdown, through the command, and in docstrings.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { format } from "../support/format.js";
import { startServer, uriOf } from "../support/language-client.js";
import { workspace } from "../support/workspace.js";

const lines = (...texts) => `${texts.join("\n")}\n`;

const fence = (code) => ["```julia", code, "```"];

const SIGNATURES = [
  "draw([rng, ]urn, n)",
  "g([T, ][io::IO,]x)",
  "g(a; [by=abs, ]rev=false)",
  "g([rng, ]::Type)",
];

const PAGES = {
  ...Object.fromEntries(
    [
      "julia",
      "jl",
      "{julia}",
      "{julia, echo=false}",
      "julia; echo=false",
      "@example plot",
      "@repl",
      "@eval",
      "Julia",
      "@setup plot",
    ].map((info) => [
      `a fence marked ${info}`,
      [lines(`\`\`\`${info}`, "x=1", "```"), lines(`\`\`\`${info}`, "x = 1", "```")],
    ]),
  ),
  "an admonition": [
    lines(
      "!!! note",
      "    ``a^2``  *  b",
      "    ~~~julia",
      "    if a",
      "    b",
      "",
      "    c",
      "    end",
      "    ~~~",
    ),
    lines(
      "!!! note",
      "    ``a^2``  *  b",
      "    ~~~julia",
      "    if a",
      "        b",
      "",
      "        c",
      "    end",
      "    ~~~",
    ),
  ],
  "a quote and a list": [
    lines("> ```julia", "> x=1", "> ```", "", "1. ```julia", "   y=2", "   ```"),
    lines("> ```julia", "> x = 1", "> ```", "", "1. ```julia", "   y = 2", "   ```"),
  ],
  "Quarto's cell options and Documenter's hide": [
    lines("```{julia}", "#| echo: false", "a=1;b=2 # hide", "```"),
    lines("```{julia}", "#| echo: false", "a = 1; b = 2 # hide", "```"),
  ],
  "a transcript": [
    lines(
      "```julia-repl",
      "julia> x=[1,2];",
      "",
      "julia> for i=x",
      "       print(i)",
      "       end",
      "a=1",
      "",
      "julia> g( )",
      "        1+1",
      "```",
    ),
    lines(
      "```julia-repl",
      "julia> x = [1, 2];",
      "",
      "julia> for i in x",
      "           print(i)",
      "       end",
      "a=1",
      "",
      "julia> g()",
      "        1+1",
      "```",
    ),
  ],
  "a doctest script": [
    lines('```jldoctest name; filter = r"x"', "(1,2)", "", "# output", "", "(1,2)", "```"),
    lines('```jldoctest name; filter = r"x"', "(1, 2)", "", "# output", "", "(1,2)", "```"),
  ],
  "CRLF and a byte-order mark": [
    "\ufeff```julia\r\nif a b end\r\n```\r\ntext\n",
    "\ufeff```julia\r\nif a\r\n    b\r\nend\r\n```\r\ntext\n",
  ],
  ...Object.fromEntries(
    [
      "pkg> test",
      "(@v1.10) pkg> up",
      "shell> ls",
      "help?> sin",
      "R> x<-1",
      "1|debug> n",
      "infil> x",
      "pkg>st",
      ";ls -l",
      "$ julia -t4",
      "julia> ;ls -l",
    ].map((line) => [`the prompt ${line}`, [lines("```julia", line, "```")]]),
  ),
  "another mode's prompt among Julia's": [
    lines("```julia", "pkg> test", "julia> x=1", "```"),
    lines("```julia", "pkg> test", "julia> x = 1", "```"),
  ],
  "comparisons and arrows, which are no prompts": [
    lines("```julia", "a>b", "x-> y", "xs|> g", "k=> v", "a.> b", "a>> 1", "```"),
    lines("```julia", "a > b", "x -> y", "xs |> g", "k => v", "a .> b", "a >> 1", "```"),
  ],
  "only CR for line ends": ["```julia\rif a b end\r```\r", "```julia\rif a\r    b\rend\r```\r"],
  "code that does not parse": [lines("```julia", "g(x=1, ...", "```")],
  "other languages": [
    lines("```python", "x=1", "```", "```@docs", "g(a,b)", "```", "```", "x=1", "```"),
  ],
  "an example of a fence": [
    lines(
      "````markdown",
      "```julia",
      "x=1",
      "```",
      "````",
      "",
      "    ```julia",
      "    x=1",
      "    ```",
    ),
  ],
  "a comment that asks to ignore it": [lines("<!-- prettier-ignore -->", "```julia", "x=1", "```")],
  "a range that asks to be ignored": ["x=1", "x = 1"].map((last) =>
    lines(
      ...["<!-- prettier-ignore-start -->", "", ...fence("x=1")],
      ...["```html", "<!-- prettier-ignore-end -->", "```", ...fence("x=1")],
      ...["<!-- prettier-ignore-end -->", ...fence(last)],
    ),
  ),
  "fences in HTML comments": ["x=1", "x = 1"].map((last) =>
    lines(
      ...["<!-- old", ...fence("x=1"), "", ...fence("x=1"), "-->", ...fence(last)],
      ...["Text <!--", "```julia", "x=1", "``` -->", "", ...fence(last)],
      ...["<!-- ```julia", "x=1", "```", "-->", ...fence(last)],
    ),
  ),
  "a comment that is closed, or only spoken of": ["x=1", "x = 1"].map((code) =>
    lines("<!-- note -->", ...fence(code), "Write `<!--` to hide text.", ...fence(code)),
  ),
  "fences that start nested items": ["x=1", "x = 1"].map((code) =>
    lines(
      ...["- - ```julia", `    ${code}`, "    ```", ""],
      ...["1. * > ```julia", `     > ${code}`, "     > ```"],
    ),
  ),
  ...Object.fromEntries(
    ["    #= none:1 =#", "    #= REPL[2]:1 =#", " [1] g() @ Main ./none:1"].map((output) => [
      `a doctest that shows ${output.trim()}`,
      [
        lines(
          ...["```jldoctest", "julia> quote a end", output, "```"],
          ...["```jldoctest", "quote a end", "# output", output, "```"],
        ),
      ],
    ]),
  ),
  "a doctest whose line numbers a later one of its name shows": ["x=1", "x = 1"].map((code) =>
    lines(
      ...["```jldoctest m", "julia> macro m() quote a end end;", "```"],
      ...["```jldoctest other", `julia> ${code}`, "```"],
      ...["```jldoctest m; setup = :(a = 1)", "julia> @macroexpand @m", "#= none:1 =#", "```"],
    ),
  ),
  ...Object.fromEntries(
    SIGNATURES.map((code) => [`the signature ${code}`, [lines(...fence(code))]]),
  ),
  "brackets that only look like an optional argument": [
    lines(...fence('g([1,2, ],r"[a,]b") # h([a, ]b)')),
    lines(...fence('g([1, 2], r"[a,]b") # h([a, ]b)')),
  ],
  "a fence that is never closed": [lines("```julia", "x=1")],
};

const space = workspace(
  Object.fromEntries(Object.values(PAGES).map(([page], i) => [`${i}.md`, page])),
);
test.before(() => assert.is(space.command(["--write", "--markdown", "."]).status, 0));

Object.entries(PAGES).forEach(([name, [page, expected = page]], i) => {
  test(`a page with ${name}`, () => assert.fixture(space.read(`${i}.md`), expected));
});

test("a second pass changes no page", () =>
  assert.is(space.command(["--check", "--markdown", "."]).status, 0));

test("pages in a folder are taken only on request", () => {
  const page = lines("```julia", "x=1", "```");
  const project = workspace({ "a.jl": "x = 1\n", "b.md": page, "c.qmd": page, "d.jmd": page });
  assert.is(project.command(["--check", "."]).status, 0);
  assert.is(project.command(["--check", "--markdown", "."]).stdout, "b.md\nc.qmd\nd.jmd\n");
  assert.is(project.command(["--check", "*.qmd", "d.jmd"]).stdout, "c.qmd\nd.jmd\n");
});

test("code that is skipped is reported at its place, and its page is not called formatted", () => {
  const page = lines(
    ...["- ```julia", "  a = 1", "  g(", "  ```"],
    ...["```julia-repl", "julia> a = 1", "julia> g(]", "julia> g(]", "ERROR: ParseError", "```"],
    ...[...fence(SIGNATURES[0]), "```julia", "x=1"],
  );
  const project = workspace({ "a.md": page });
  const { status, stderr } = project.command(["--check", "a.md"]);
  assert.is(status, 0);
  assert.equal(stderr.match(/^\[.*? because [\w ]+/gm), [
    "[warn] a.md:3:4: This code is skipped, because it does not parse",
    "[warn] a.md:7:10: This code is skipped, because it does not parse",
    "[warn] a.md:14:1: This code block is skipped, because it is never closed",
  ]);
  assert.match(stderr, "0 already formatted, 1 with skipped code");
  assert.match(project.command(["-cv", "a.md"]).stderr, /a\.md:12:1: .* an optional argument/);
});

test("a line that a warning speaks of is counted on the page", () => {
  const project = workspace({ "a.md": lines("Text", "", ...fence("g(a,\nb c)")) });
  assert.match(project.command(["a.md"]).stderr, /a\.md:5:3: .* on line 4/);
});

test("the server gives every page what the command does", async () => {
  const server = await startServer();
  try {
    for (const [name, [page, expected = page]] of Object.entries(PAGES)) {
      const opened = server.open(
        uriOf(space.path(`${name.replace(/\W/g, "_")}.md`)),
        page,
        "markdown",
      );
      assert.fixture(await opened.formatted(), expected, name);
    }
  } finally {
    await server.stop();
  }
});

test("Prettier too takes a Julia fence, and leaves a signature", async () => {
  const page = (code) =>
    lines(...SIGNATURES.flatMap((one) => [...fence(one), ""]), "```Julia", code, "```");
  assert.fixture(await format(page("x=1"), { parser: "markdown" }), page("x = 1"));
});

const documented = (...body) => lines('"""', ...body, '"""', "g() = 1");

const DOCSTRINGS = {
  "a doctest": [
    documented("x=1 in prose", "```jldoctest", "julia> g(1,2)", "(1,2)", "```"),
    documented("x=1 in prose", "```jldoctest", "julia> g(1, 2)", "(1,2)", "```"),
  ],
  "a signature with an optional argument": [documented(...fence('draw([rng, ]urn, \\"a\\")'))],
  "a doctest that shows line numbers": [
    documented("```jldoctest", "julia> quote a end", "quote", "    #= none:1 =#", "```"),
  ],
  "an ignored range, a comment and a nested item": ["x=1", "x = 1"].map((code) =>
    documented(
      ...["<!-- prettier-ignore-start -->", ...fence("x=1"), "<!-- prettier-ignore-end -->"],
      ...["<!--", ...fence("x=1"), "-->", "- - ```Julia", `    ${code}`, "    ```"],
    ),
  ),
  escapes: [
    documented("Made by $(author).", "```julia", 's=r"\\\\d"*\\"\\$x\\"', "```"),
    documented("Made by $(author).", "```julia", 's = r"\\\\d" * \\"\\$x\\"', "```"),
  ],
  "an interpolation in the code": [documented("```julia", "x=$(1+1)", "```")],
  "an escape that hides a line break": [documented("```julia", "x=1\\ny=2", "```")],
  "raw text": [
    lines('@doc raw"""', "```julia", 'x="$y\\n"', "```", '"""', "g() = 1"),
    lines('@doc raw"""', "```julia", 'x = "$y\\n"', "```", '"""', "g() = 1"),
  ],
  indentation: [
    lines("begin", '"""', "```julia", "if a b end", "```", '"""', "g", "end"),
    lines(
      "begin",
      '    """',
      "    ```julia",
      "    if a",
      "        b",
      "    end",
      "    ```",
      '    """',
      "    g",
      "end",
    ),
  ],
  "no statement to document": [lines('s = """', "```julia", "x=1", "```", '"""')],
  "a directive above it": [`# prettier-ignore\n${documented("```julia", "x=1", "```")}`],
};

for (const [name, [source, expected = source]] of Object.entries(DOCSTRINGS)) {
  test(`a docstring with ${name}`, async () => {
    assert.fixture(await format(source, { juliaFormatDocstrings: true }), expected);
    assert.fixture(await format(expected, { juliaFormatDocstrings: true }), expected);
  });
}

test("docstrings are left alone unless the option is on", async () => {
  const [source, expected] = DOCSTRINGS["a doctest"];
  assert.is(await format(source), source);
  assert.is(workspace().command(["--julia-format-docstrings"], { input: source }).stdout, expected);
});

test("in a range, only the docstrings of that range change", async () => {
  const [source, expected] = DOCSTRINGS["a doctest"];
  assert.is(
    await format(source + source, { juliaFormatDocstrings: true, rangeStart: source.length }),
    source + expected,
  );
});

test.run();
