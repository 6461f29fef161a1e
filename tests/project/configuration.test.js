// Where the command finds its settings, and what it ignores.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { workspace } from "../support/workspace.js";

const SOURCE = "for i=xs\ng(k=1)\nend\n";
const shaped = (indent, operator, equals) => `for i ${operator} xs\n${indent}g(k${equals}1)\nend\n`;
const TOML = ".JuliaFormatter.toml";

const CASES = {
  nothing: [{}, shaped("    ", "in", "=")],
  ".prettierrc, with overrides and a plugin that is not installed": [
    {
      ".prettierrc":
        '{"plugins": ["absent"], "tabWidth": 8, "overrides": [{"files": "*.jl", "options": {"tabWidth": 2}}]}',
    },
    shaped("  ", "in", "="),
  ],
  ".editorconfig": [{ ".editorconfig": "[*.jl]\nindent_style = tab\n" }, shaped("\t", "in", "=")],
  "JuliaFormatter's defaults": [{ [TOML]: "" }, shaped("    ", "=", " = ")],
  "JuliaFormatter's keys": [
    {
      [TOML]:
        'indent = 3\nalways_for_in = true\nfor_in_replacement = "∈"\nwhitespace_in_kwargs = false\n',
    },
    shaped("   ", "∈", "="),
  ],
  "the blue style": [{ [TOML]: 'style = "blue"' }, shaped("    ", "in", "=")],
  "the sciml style and a margin": [
    { [TOML]: 'style = "sciml"\nmargin = 11' },
    "for i in xs\n    g(\n        k = 1\n    )\nend\n",
  ],
  "the nearest of two": [
    { [TOML]: "indent = 1", [`src/${TOML}`]: 'style = "yas"\nindent = 2' },
    shaped("  ", "in", "="),
  ],
  "Prettier's configuration over JuliaFormatter's": [
    { ".prettierrc": '{"tabWidth": 3}', [TOML]: "indent = 2" },
    shaped("   ", "=", " = "),
  ],
  "JuliaFormatter's over .editorconfig": [
    { ".editorconfig": "[*]\nindent_size = 8\n", [TOML]: 'style = "yas"\nindent = 2' },
    shaped("  ", "in", "="),
  ],
};

for (const [name, [files, expected]] of Object.entries(CASES)) {
  test(name, () => {
    const space = workspace({ ...files, "src/a.jl": SOURCE });
    assert.fixture(space.command(["src/a.jl"]).stdout, expected);
    assert.fixture(
      space.command(["--stdin-filepath", "src/new.jl"], { input: SOURCE }).stdout,
      expected,
    );
  });
}

test("flags, --config and --no-config", () => {
  const space = workspace({
    ".prettierrc": '{"tabWidth": 2}',
    "other.json": '{"tabWidth": 1}',
    "a.jl": SOURCE,
  });
  assert.is(space.command(["--tab-width=3", "a.jl"]).stdout, shaped("   ", "in", "="));
  assert.is(space.command(["--config=other.json", "a.jl"]).stdout, shaped(" ", "in", "="));
  assert.is(space.command(["--no-config", "a.jl"]).stdout, shaped("    ", "in", "="));
});

test("keys that cannot be honoured are named once", () => {
  const space = workspace({
    [TOML]: "margin = 80\nalways_use_return = true\nalign_matrix = true",
    "a.jl": "",
    "src/b.jl": "",
  });
  const { status, stderr } = space.command(["--check", "."]);
  assert.is(status, 0);
  assert.equal(stderr.match(/\[warn\].*/g), [
    `[warn] ${TOML}: these settings have no effect here: always_use_return, align_matrix`,
  ]);
});

for (const [file, text, message] of [
  [TOML, 'indent = "two"', "`indent` must be a whole number"],
  [TOML, "indent =", `${TOML} cannot be read`],
  [".prettierrc", '{"juliaWrap": "never"}', "juliaWrap"],
]) {
  test(`a bad ${file}: ${text}`, () => {
    const space = workspace({ [file]: text, "a.jl": SOURCE });
    const { status, stderr } = space.command(["--write", "."]);
    assert.match(stderr, message);
    assert.equal([status, space.read("a.jl")], [2, SOURCE]);
  });
}

test("ignore files, at any level of a repository", () => {
  const names = [
    "built/a",
    "b.gen",
    "src/keep.gen",
    "src/c",
    "src/d",
    "vendor/deep/e",
    "test/old_f",
  ];
  const space = workspace({
    ...Object.fromEntries(names.map((name) => [`${name}.jl`, SOURCE])),
    ".git/HEAD": "",
    ".gitignore": "built/\n*.gen.jl\n",
    "src/.gitignore": "!keep.gen.jl\n",
    ".prettierignore": "src/c.jl\n",
    [TOML]: 'ignore = ["vendor", "test/old_*.jl"]',
    "only-this": "src\nvendor\n",
  });
  assert.is(space.command(["--check", "."]).stdout, "src/d.jl\nsrc/keep.gen.jl\n");
  assert.is(
    space.command(["--check", "."], { cwd: space.path("src") }).stdout,
    "d.jl\nkeep.gen.jl\n",
  );
  assert.is(
    space.command(["--check", "--ignore-path=only-this", "."]).stdout,
    "b.gen.jl\nbuilt/a.jl\n",
  );
  assert.is(space.command(["--check", "src/c.jl"]).status, 0);
  assert.is(space.command(["--stdin-filepath=src/c.jl"], { input: SOURCE }).stdout, SOURCE);
});

test.run();
