// Where the command finds its settings.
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
  "JuliaFormatter's defaults": [{ [TOML]: "" }, shaped("    ", "in", " = ")],
  "JuliaFormatter's keys": [
    {
      [TOML]:
        'indent = 3\nalways_for_in = true\nfor_in_replacement = "∈"\nwhitespace_in_kwargs = false\n',
    },
    shaped("   ", "∈", "="),
  ],
  "the blue style": [{ [TOML]: 'style = "blue"' }, shaped("    ", "in", "=")],
  "a margin": [
    { [TOML]: 'style = "default"\nmargin = 11' },
    "for i in xs\n    g(\n        k = 1,\n    )\nend\n",
  ],
  "the nearest of two": [
    { [TOML]: "indent = 1", [`src/${TOML}`]: 'style = "yas"\nindent = 2' },
    shaped("  ", "in", "="),
  ],
  "both in one folder, key by key": [
    { ".prettierrc": '{"tabWidth": 3}', [TOML]: "indent = 2" },
    shaped("   ", "in", " = "),
  ],
  "a nearer JuliaFormatter's over Prettier's": [
    { ".prettierrc": '{"tabWidth": 3}', [`src/${TOML}`]: "" },
    shaped("    ", "in", " = "),
  ],
  "a nearer Prettier's over JuliaFormatter's": [
    { "src/.prettierrc": "{}", [TOML]: "indent = 2" },
    shaped("    ", "in", "="),
  ],
  "JuliaFormatter's over .editorconfig": [
    { ".editorconfig": "[*]\nindent_size = 8\n", [TOML]: 'style = "yas"\nindent = 2' },
    shaped("  ", "in", "="),
  ],
};

// One run takes all the cases, each in a folder of its own.
const cases = workspace(
  Object.fromEntries(
    Object.values(CASES).flatMap(([files], i) =>
      Object.entries({ ...files, "src/a.jl": SOURCE }).map(([path, text]) => [
        `${i}/${path}`,
        text,
      ]),
    ),
  ),
);
test.before(() => assert.is(cases.command(["--write", "."]).status, 0));

Object.entries(CASES).forEach(([name, [, expected]], i) => {
  test(name, () => {
    assert.fixture(cases.read(`${i}/src/a.jl`), expected);
    const piped = cases.command(["--stdin-filepath", `${i}/src/new.jl`], { input: SOURCE });
    assert.fixture(piped.stdout, expected);
  });
});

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
    `[warn] ${TOML}: these settings would change the syntax tree, so they have no effect here: always_use_return`,
  ]);
});

for (const [file, text, message] of [
  [TOML, 'indent = "two"', "`indent` must be a whole number"],
  [TOML, "indent =", `${TOML} cannot be read`],
  [".prettierrc", "tabWidth=2", 'only the string "tabWidth=2"'],
  [".prettierrc", '{"juliaWrap": "never"}', "juliaWrap"],
]) {
  test(`a bad ${file}: ${text}`, () => {
    const space = workspace({ [file]: text, "a.jl": SOURCE });
    const { status, stderr } = space.command(["--write", "."]);
    assert.match(stderr, message);
    assert.equal([status, space.read("a.jl")], [2, SOURCE]);
  });
}

test("a bad value is reported once, and other folders are still formatted", () => {
  const files = { "bad/a.jl": SOURCE, "bad/sub/b.jl": SOURCE, "good/c.jl": "c=1\n" };
  for (const [file, text] of [
    [".prettierrc", '{"printWidth": "wide"}'],
    [TOML, 'margin = "wide"'],
    [TOML, "margin ="],
  ]) {
    const { status, stdout, stderr } = workspace({ ...files, [`bad/${file}`]: text }).command([
      "-c",
      ".",
    ]);
    assert.equal(
      [status, stdout, stderr.match(/\[error\] \S+/g)],
      [2, "good/c.jl\n", [`[error] bad/${file}`]],
    );
  }
});

test("a misspelt key gets one warning, and another plugin's key gets none", () => {
  const space = workspace({
    ".prettierrc":
      '{"printwidth": 1, "semi": false, "overrides": [{"files": "*.jl", "options": {"indent": 2}}]}',
    "web/.prettierrc": '{"plugins": ["tailwind"], "tailwindConfig": "", "juliaColour": 1}',
    [`old/${TOML}`]: "margn = 80",
    ...Object.fromEntries(["a", "b", "web/c", "old/d"].map((name) => [`${name}.jl`, ""])),
  });
  const { status, stderr } = space.command(["--check", "."]);
  assert.is(status, 0);
  const warnings = stderr.match(/(?<=\[warn\] ).*/g);
  assert.equal(warnings.toSpliced(2, 1), [
    ".prettierrc: `printwidth` is not an option: did you mean `printWidth`?",
    ".prettierrc: `indent` is not an option",
    "web/.prettierrc: `juliaColour` is not an option",
  ]);
  assert.match(warnings[2], /`margn`.*`margin`/);
});

test("--show-config names the source of each setting", () => {
  const space = workspace({
    ".editorconfig": "[*]\nend_of_line = crlf\n",
    ".prettierrc": '{"tabWidth": 3}',
    [TOML]: 'indent = 2\nmargin = 70\nignore = ["b.jl"]',
  });
  const { status, stdout } = space.command(["--show-config", "src/a.jl", "--insert-pragma"]);
  assert.is(status, 0);
  for (const row of [
    /^printWidth +70 +\.JuliaFormatter\.toml \(margin\)$/m,
    /^tabWidth +3 +\.prettierrc$/m,
    /^endOfLine +"crlf" +\.editorconfig \(end_of_line\)$/m,
    /^insertPragma +true +--insert-pragma$/m,
    /^juliaKeywordSpacing +true +the juliaformatter style$/m,
    /^requirePragma +false +default$/m,
  ]) {
    assert.match(stdout, row);
  }
  assert.not.match(stdout, "ignored");
  assert.match(space.command(["--show-config", "b.jl"]).stdout, "b.jl is ignored");
});

test("JuliaFormatter's line ends: by default the commonest in the file", () => {
  const [mostlyCrlf, mostlyLf] = ["a\nb\r\nc\r\n", "a\r\nb\nc\n"];
  const [crlf, lf] = ["a\r\nb\r\nc\r\n", "a\nb\nc\n"];
  const cases = [
    ["", mostlyCrlf, crlf],
    ["", mostlyLf, lf],
    ['style = "sciml"', crlf, lf],
    ['style = "sciml"\nnormalize_line_endings = "auto"', crlf, crlf],
    ['normalize_line_endings = "unix"', crlf, lf],
    ['normalize_line_endings = "windows"', lf, crlf],
  ];
  const space = workspace(
    Object.fromEntries(
      cases.flatMap(([toml, text], i) => [
        [`${i}/${TOML}`, toml],
        [`${i}/a.jl`, text],
      ]),
    ),
  );
  space.command(["--write", "."]);
  assert.equal(
    cases.map((_, i) => space.read(`${i}/a.jl`)),
    cases.map((row) => row[2]),
  );
});

test("margin may be as large as Julia's Int, or negative", () => {
  const formatted = (margin, input) =>
    workspace({ [TOML]: `margin = ${margin}` }).command(["--stdin-filepath=a.jl"], { input })
      .stdout;
  const long = `g(${"a".repeat(200)}, b)\n`;
  assert.is(formatted("9223372036854775807", long), long);
  assert.is(formatted(-1, "g(a, b)\n"), "g(\n    a,\n    b,\n)\n");
});

test("a .JuliaFormatter.toml under a wrong name gets one warning", () => {
  const space = workspace({ ".juliaformatter.toml": "indent = 2", "a.jl": "", "src/b.jl": "" });
  const { status, stderr } = space.command(["--check", "."]);
  assert.is(status, 0);
  assert.is(stderr.match(/\[warn\]/g).length, 1);
  assert.match(
    stderr,
    /\.juliaformatter\.toml: this file is not read.*rename it to \.JuliaFormatter\.toml/,
  );
});

test("an .editorconfig that Prettier cannot read gets a warning", () => {
  const space = workspace({ ".editorconfig": "\n[*] # all\nindent_size = 2", "a.jl": "" });
  assert.match(space.command(["a.jl"]).stderr, "[warn] .editorconfig: line 2 is no [section]");
});

test.run();
