// The command, Prettier's command and Prettier's API give the same bytes for the same project.
import fs from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import * as prettier from "prettier";
import julia from "prettier-plugin-julia";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { PLUGIN, ROOT, workspace } from "../support/workspace.js";

const TOML = ".JuliaFormatter.toml";
const RUNIC = { ".github/workflows/a.yml": "- uses: fredrikekre/runic-action@v1\n" };
/** 89 columns at the top level, so that a width of 80 or a few columns of indentation break it. */
const WIDE = `g(${"a".repeat(42)}, ${"b".repeat(42)})\n`;
const SOURCE = `for i=xs\ng(k= 1)\n${WIDE}end\n${WIDE}`;
const fence = (code) => `\`\`\`julia\n${code}\`\`\`\n`;
const PAGE = [
  fence(SOURCE),
  fence("g(\n"),
  `- One\n\n  - Two\n\n${fence(WIDE.replace("g", "h")).replace(/^(?=.)/gm, "    ")}`,
].join("\n");
const MIXED = "a= 1\r\nb= 2\r\nc= 3\n";

/** For each, the files besides src/a.jl and src/a.md, and what src/a.jl starts with afterwards. */
const PROJECTS = {
  "no configuration": [{}, "for i in xs\n    g(k=1)\n"],
  "an empty TOML file": [{ [TOML]: "" }, "for i in xs\n    g(k = 1)\n"],
  "a style with keys": [
    { [TOML]: 'style = "yas"\nindent = 2\nmargin = 60' },
    "for i in xs\n  g(k=1)\n",
  ],
  "a .prettierrc that spells out the defaults over the keys": [
    {
      [TOML]: "indent = 2\nmargin = 60\ntrailing_comma = false",
      ".prettierrc": '{"tabWidth": 4, "printWidth": 92, "trailingComma": "all"}',
    },
    "for i in xs\n    g(k = 1)\n",
  ],
  "the keys over .editorconfig": [
    { [TOML]: "indent = 3", ".editorconfig": "[*]\nindent_style = tab\nmax_line_length = 60" },
    "for i in xs\n   g(k = 1)\n",
  ],
  ".editorconfig over the defaults of the keys": [
    { [TOML]: "", ".editorconfig": "[*]\nindent_size = 2\nend_of_line = crlf" },
    "for i in xs\r\n  g(k = 1)\r\n",
  ],
  "a TOML file below a .prettierrc": [
    {
      [`src/${TOML}`]: "",
      ".prettierrc": '{"useTabs": true, "juliaForIn": "=", "endOfLine": "crlf"}',
    },
    "for i in xs\n    g(k = 1)\n",
  ],
  "a .prettierrc below a TOML file": [
    { [TOML]: "indent = 2", "src/.prettierrc": "{}" },
    "for i in xs\n    g(k=1)\n",
  ],
  "overrides for the prose and for the code": [
    {
      [TOML]: "",
      ".prettierrc": JSON.stringify({
        overrides: [
          { files: "*.md", options: { printWidth: 40 } },
          { files: "*.jl", options: { tabWidth: 2 } },
        ],
      }),
    },
    "for i in xs\n  g(k = 1)\n",
  ],
  "line ends by the majority": [
    { [TOML]: "", "crlf.jl": MIXED, "lf.jl": "a= 1\r\nb= 2\nc= 3\n", "bom.jl": `\ufeff${MIXED}` },
    "for i in xs\n",
  ],
  "line ends by the first": [
    { [TOML]: 'style = "sciml"', ".prettierrc": "endOfLine: auto", "crlf.jl": MIXED },
    "for i in xs\n",
  ],
  "line ends for Windows": [{ [TOML]: 'normalize_line_endings = "windows"' }, "for i in xs\r\n"],
  "ignored files, whatever they hold": [
    {
      [TOML]: 'ignore = ["src"]',
      "src/.prettierrc": "endOfLine: crlf",
      "src/broken.jl": "g(  \n\n",
      "src/mixed.jl": `\ufeff${MIXED}\r`,
      "src/latin.jl": Buffer.from("x= 'é'", "latin1"),
    },
    SOURCE,
  ],
  Runic: [RUNIC, `for i in xs\n    g(k = 1)\n    ${WIDE}`],
  "Runic, but configured": [{ ...RUNIC, ".prettierrc": "{}" }, "for i in xs\n    g(k=1)\n"],
};

const isCode = (name) => /\.(?:jl|md)$/.test(name);
const filesOf = (files) => ({ ".git/HEAD": "", "src/a.jl": SOURCE, "src/a.md": PAGE, ...files });
const ALL = Object.fromEntries(
  Object.values(PROJECTS).flatMap(([files], i) =>
    Object.entries(filesOf(files)).map(([name, text]) => [`${i}/${name}`, text]),
  ),
);

/** Of a page, only the code: Prettier also sets its line ends and the indentation of its lists. */
function comparable(name, text) {
  if (!name.endsWith(".md")) return text;
  const fences = [...text.replaceAll("\r", "").matchAll(/^([ \t]*)```julia\n[^]*?```/gm)];
  assert.is(fences.length, 3);
  return fences.map(([whole, margin]) => whole.replaceAll(`\n${margin}`, "\n").trim()).join("\n");
}

function written(route, files, flags = []) {
  const space = workspace(files);
  const names = Object.keys(files).filter(isCode);
  const { status, stderr } = space[route](["--write", ...flags, ...names]);
  assert.is(status, 0, stderr);
  const bytesOf = (name) => fs.readFileSync(space.path(name), "latin1");
  return Object.fromEntries(names.map((name) => [name, comparable(name, bytesOf(name))]));
}

const untouched = workspace(ALL);
const formatAt = (filepath, text, options) =>
  prettier.format(text, { ...options, filepath, plugins: [julia] });
let byCommand, byPrettier;
test.before(() => {
  byCommand = written("command", ALL);
  byPrettier = written("prettier", ALL);
});

Object.entries(PROJECTS).forEach(([title, [, start]], i) => {
  test(`the same bytes with ${title}`, async () => {
    assert.is(byCommand[`${i}/src/a.jl`].slice(0, start.length), start);
    for (const name of Object.keys(byCommand).filter((name) => name.startsWith(`${i}/`))) {
      assert.fixture(byPrettier[name], byCommand[name], `Prettier's command, on ${name}`);
      const path = untouched.path(name);
      const options = await prettier.resolveConfig(path, { editorconfig: true });
      const expected = Buffer.from(byCommand[name], "latin1").toString();
      for (const cursor of [{}, { cursorOffset: 3 }]) {
        const output = await formatAt(path, untouched.read(name), { ...options, ...cursor });
        assert.fixture(comparable(name, output), expected, `the API, on ${name}`);
      }
    }
  });
});

const FLAGGED = filesOf({
  [TOML]: 'indent = 2\nmargin = 60\nignore = ["gen"]',
  ".editorconfig": "[*]\nend_of_line = crlf",
  "other.json": '{"tabWidth": 3}',
  "other-ignore": "a.jl",
  "src/.gitignore": "built.jl",
  "src/built.jl": SOURCE,
  "gen/b.jl": SOURCE,
});

for (const flags of [
  ["--tab-width", "4", "--print-width=92", "--end-of-line=lf"],
  ["--julia-style=blue", "--use-tabs"],
  ["--no-config"],
  ["--no-editorconfig"],
  ["--config", "other.json"],
  ["--ignore-path", "other-ignore"],
]) {
  test(`the same bytes with ${flags.join(" ")}`, () => {
    const expected = written("command", FLAGGED, flags);
    assert.not.equal(expected, written("command", FLAGGED));
    assert.equal(written("prettier", FLAGGED, flags), expected);
  });
}

test("Prettier's experimental command follows the TOML file too", () => {
  const files = {
    [TOML]: 'style = "yas"\nindent = 2\nfor_in_replacement = "="\nignore = ["b.jl"]',
    "a.jl": SOURCE,
    "b.jl": SOURCE,
  };
  assert.equal(written("prettier", files, ["--experimental-cli"]), written("command", files));
});

test("--config-precedence ranks the TOML file with Prettier's own", () => {
  const space = workspace({ [TOML]: "indent = 2", "a.jl": "for i=xs b end" });
  const flags = ["--tab-width=3", "--julia-for-in=∈", "a.jl"];
  const output = (way) => space.prettier([`--config-precedence=${way}`, ...flags]).stdout;
  assert.is(output("file-override"), "for i ∈ xs\n  b\nend\n");
  assert.is(output("prefer-file"), "for i in xs\n  b\nend\n");
});

test("juliaProjectConfig: false leaves the TOML file and Runic out, by both routes", async () => {
  const sources = { "src/a.jl": SOURCE, "src/gen/b.jl": SOURCE };
  const plain = written("command", sources);
  const toml = { ...sources, [`src/${TOML}`]: 'indent = 2\nignore = ["gen"]' };
  for (const route of ["command", "prettier"]) {
    assert.equal(written(route, { ...toml, ".prettierrc": "juliaProjectConfig: false" }), plain);
    assert.equal(written(route, toml, ["--no-julia-project-config"]), plain);
    assert.equal(written(route, { ...sources, ...RUNIC }, ["--no-julia-project-config"]), plain);
  }
  const path = workspace(toml).path("src/gen/b.jl");
  assert.is(await formatAt(path, SOURCE, { juliaProjectConfig: false }), plain["src/gen/b.jl"]);
});

test("a program's own option wins, even if it is the default, and a changed file counts", async () => {
  const space = workspace({ [TOML]: "indent = 2" });
  const indentation = async (options) =>
    /\s*(?=b)/.exec(await formatAt(space.path("new.jl"), "if a b end", options))[0];
  assert.is(await indentation({}), "\n  ");
  assert.is(await indentation({ tabWidth: 4 }), "\n    ");
  fs.writeFileSync(space.path(TOML), "indent = 3");
  assert.is(await indentation({}), "\n   ");
});

test("it stays a program's choice whether Prettier's own files count", async () => {
  const space = workspace({ ".prettierrc": "tabWidth: 2", ".gitignore": "a.jl", ".git/HEAD": "" });
  assert.is(await formatAt(space.path("a.jl"), "if a b end"), "if a\n    b\nend\n");
});

test("a range gets the project's settings, and none in an ignored file", async () => {
  const text = "a=1\r\nif a g(k=1) end\r\nb=2\r\n";
  const space = workspace({ [TOML]: 'indent = 2\nignore = ["b.jl"]', "a.jl": text, "b.jl": text });
  const range = { rangeStart: 5, rangeEnd: 20 };
  const expected = "a=1\r\nif a\r\n  g(k = 1)\r\nend\r\nb=2\r\n";
  assert.is(space.command(["--lines=2", "a.jl"]).stdout, expected);
  assert.is(space.prettier(["--range-start=5", "--range-end=20", "a.jl"]).stdout, expected);
  assert.is(await formatAt(space.path("a.jl"), text, range), expected);
  assert.is(await formatAt(space.path("b.jl"), text, range), text);
});

test("a broken TOML file stops Prettier, by name", () => {
  const space = workspace({ [TOML]: 'indent = "two"', "a.jl": SOURCE });
  const { status, stderr } = space.prettier(["--write", "a.jl"]);
  assert.match(stderr, `${TOML} cannot be read: \`indent\` must be a whole number`);
  assert.equal([status, space.read("a.jl")], [2, SOURCE]);
});

test("a bundle for Node follows the project, and one for a browser needs nothing of Node", async () => {
  const space = workspace({ [TOML]: "indent = 2" });
  const contents = `import { format } from "prettier";
    import julia from ${JSON.stringify(PLUGIN)};
    format("if a b end", { filepath: "a.jl", parser: "julia", plugins: [julia] }).then(console.log);`;
  for (const [platform, format, indentation] of [
    ["node", "cjs", "  "],
    ["browser", "esm", "    "],
  ]) {
    const outfile = space.path(format === "cjs" ? "bundle.cjs" : "bundle.mjs");
    const alias = { prettier: join(ROOT, "node_modules/prettier/standalone.mjs") };
    const stdin = { contents, resolveDir: ROOT };
    await build({ stdin, bundle: true, platform, format, outfile, alias });
    assert.is(space.run(process.execPath, [outfile]).stdout, `if a\n${indentation}b\nend\n\n`);
  }
});

test.run();
