// The command reads Prettier's configuration by itself. Prettier is the judge.
import * as prettier from "prettier";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { format } from "../support/format.js";
import { workspace } from "../support/workspace.js";

const SOURCE = "if a\ncall(first_argument,second_argument)\nend\n";
const PATHS = ["a.jl", "src/b.jl", "src/deep/c1.jl"];

const overriding = (files, excludeFiles) => ({
  ".prettierrc": JSON.stringify({
    tabWidth: 3,
    overrides: [{ files, excludeFiles, options: { tabWidth: 1 } }],
  }),
});
const editorconfig = (...lines) => ({ ".editorconfig": lines.join("\r\n") });

const CASES = [
  { ".prettierrc": "# YAML\ntabWidth: 1\n" },
  { ".prettierrc.json": '\ufeff{"tabWidth": 1}' },
  { ".prettierrc.yml": "tabWidth: 1", ".prettierrc.yaml": "tabWidth: 2" },
  { ".prettierrc.json5": "{tabWidth: 1, /* JSON5 */}" },
  { ".prettierrc.toml": "tabWidth = 1\n[[overrides]]\nfiles = 'b.jl'\noptions.useTabs = true" },
  { ".prettierrc.cjs": "module.exports = { tabWidth: 1 };", ".prettierrc.toml": "tabWidth = 2" },
  { "prettier.config.mjs": "export default { tabWidth: await 1 };" },
  { "package.json": '{"prettier": {"tabWidth": 1}}', ".prettierrc": "tabWidth: 2" },
  { "package.yaml": "prettier:\n  tabWidth: 1" },
  { "src/package.json": "{}", "src/deep/package.json": "{", ".prettierrc": "tabWidth: 1" },
  { "src/.prettierrc": "", ".prettierrc": "tabWidth: 1" },
  { "package.json": '{"prettier": "./shared.json"}', "shared.json": '{"tabWidth": 1}' },
  {
    ".prettierrc": '"shared"',
    "node_modules/shared/package.json": '{"exports": {"import": "./index.mjs"}}',
    "node_modules/shared/index.mjs": "export default { tabWidth: 1 };",
  },
  {
    ".prettierrc": '"compiled"',
    "node_modules/compiled/index.js":
      'Object.defineProperty(exports, "__esModule", { value: true });\nexports.default = { tabWidth: 1 };',
  },
  overriding("*.jl", "b.jl"),
  overriding(["src/*.jl", "a.*"]),
  overriding("src/**", ["src/deep/**"]),
  overriding("./src/*.jl"),
  overriding("!b.jl"),
  ...[
    "*.{jl,md}",
    "src/*.jl",
    "/a.jl",
    "src/**.jl",
    "**/deep/*",
    "deep/*",
    "c{0..12}.jl",
    "[!a].jl",
    "{**/*.jl,**/*.md}",
    "./*.jl",
    "*.(jl|md)",
    "*.@(jl|md)",
    "{src,test}/**",
    "src/../a.jl",
    "!b.jl",
    "{a.jl}",
    "c{2..1}.jl",
    "src/",
    "",
  ].map((glob) => editorconfig("[*]", "indent_size = 3", `[${glob}]`, "indent_size = 1")),
  editorconfig("[*]", "indent_style = tab", "tab_width = 8", "max_line_length = 40"),
  editorconfig("[*]", "indent_style = space", "indent_size = 1", "tab_width = 8"),
  editorconfig("[*]", "indent_size = 1", "tab_width = 8"),
  editorconfig("[*]", "indent_size = tab", "tab_width = 8"),
  editorconfig(
    "[*]",
    "Indent_Style = Tab",
    "max_line_length = 9",
    "[b.jl]",
    "max_line_length = OFF",
  ),
  editorconfig(
    "[*]",
    "indent_size = 1.0",
    "[b.jl]",
    "indent_size = 2 # two",
    "[a.jl]",
    'end_of_line = "crlf"',
  ),
  ...[
    "root = true # top",
    "root = false",
    "ROOT = True",
    "[*] # all\nindent_size = 2",
    "stray\nroot = true",
  ].map((text) => ({ ...editorconfig("[*]", "indent_size = 1"), "src/.editorconfig": text })),
  editorconfig("[*]", "indent_size = tab", "end_of_line = crlf"),
  editorconfig("[*]", "max_line_length=20", "; note", "[b.jl]", "max_line_length=off"),
  editorconfig("[*]", "indent_size = 1", "[b.jl]", "indent_size = unset"),
  editorconfig("[*.jl]", "indent_size=1", "[b.jl]", "indent_size=2", "[*.jl]", "indent_size=3"),
  { ...editorconfig("[*]", "indent_size = 1"), "src/.editorconfig": "root = true" },
  { ...editorconfig("[*]", "indent_size = 1"), "src/.editorconfig": "[*]\nend_of_line=crlf" },
  { ...editorconfig("[*]", "indent_size = 1"), "src/.git": "" },
  { ...editorconfig("[*]", "indent_size = 1", "end_of_line = crlf"), ".prettierrc": "tabWidth: 2" },
];

const space = workspace(
  Object.fromEntries(
    CASES.flatMap((files, i) =>
      [...Object.entries(files), ...PATHS.map((path) => [path, SOURCE])].map(([path, text]) => [
        `${i}/${path}`,
        text,
      ]),
    ),
  ),
);

test.before(() => {
  const paths = CASES.flatMap((_, i) => PATHS.map((path) => `${i}/${path}`));
  assert.match(space.command(["--write", ...paths]).stderr, /^\d+ files reformatted/m);
});

CASES.forEach((files, i) => {
  test(JSON.stringify(files), async () => {
    const outputs = [];
    for (const path of PATHS.map((name) => `${i}/${name}`)) {
      const options = await prettier.resolveConfig(space.path(path), { editorconfig: true });
      outputs.push(await format(SOURCE, options));
      assert.is(space.read(path), outputs.at(-1), path);
    }
    const plain = await format(SOURCE);
    assert.ok(
      outputs.some((output) => output !== plain),
      "the case sets nothing",
    );
  });
});

test("none of Prettier's options is taken for a misspelling", async () => {
  const { options } = await prettier.getSupportInfo({ showDeprecated: true });
  const config = JSON.stringify(Object.fromEntries(options.map(({ name }) => [name, null])));
  const { status, stderr } = workspace({ ".prettierrc": config, "a.jl": "" }).command(["a.jl"]);
  assert.equal([status, stderr], [0, ""]);
});

test.run();
