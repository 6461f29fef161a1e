// The plugin under Prettier's own command.
import { writeFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { format } from "../support/format.js";
import { snapshots } from "../support/snapshots.js";
import { PLUGIN, PRETTIER, workspace } from "../support/workspace.js";

const MESSY = "for i=xs\ng(i)\nend\n";
const TIDY = "for i in xs\n    g(i)\nend\n";

for (const flags of [[], ["--cache"], ["--experimental-cli"]]) {
  test(`--check and --write ${flags.join(" ")}`, () => {
    const space = workspace({ "a.jl": MESSY, "package.json": "{}\n" });
    const status = (action) => space.prettier([...flags, action, "a.jl"]).status;
    assert.equal([status("--check"), status("--write"), status("--check")], [1, 0, 0]);
    assert.is(space.read("a.jl"), TIDY);
    writeFileSync(space.path("a.jl"), MESSY);
    assert.is(status("--check"), 1);
  });
}

for (const flags of [[], ["--experimental-cli"]]) {
  test(`our options in .prettierrc ${flags.join(" ")}`, () => {
    const config = JSON.stringify({ plugins: [PLUGIN], juliaForIn: "∈", tabWidth: 2 });
    const space = workspace({ "a.jl": MESSY, ".prettierrc": config });
    assert.is(space.run(process.execPath, [PRETTIER, ...flags, "--write", "a.jl"]).status, 0);
    assert.is(space.read("a.jl"), "for i ∈ xs\n  g(i)\nend\n");
  });
}

test("--debug-check", () => {
  const files = Object.fromEntries(snapshots.map(({ topic, input }) => [`${topic}.jl`, input]));
  const space = workspace({ ...files, "doc.jl": '"""\n```julia\nx=1\n```\n"""\ng() = 1\n' });
  for (const flags of [[], ["--julia-format-docstrings"]]) {
    const result = space.prettier(["--debug-check", ...flags, "."]);
    assert.equal([result.status, result.stderr], [0, ""]);
  }
});

test("--require-pragma and --insert-pragma", () => {
  const space = workspace({
    "plain.jl": "x=1\n",
    "marked.jl": "#!/usr/bin/env julia\n# @format\nx=1\n",
  });
  space.prettier(["--require-pragma", "--write", "."]);
  assert.is(space.read("plain.jl"), "x=1\n");
  assert.is(space.read("marked.jl"), "#!/usr/bin/env julia\n# @format\nx = 1\n");
  space.prettier(["--insert-pragma", "--write", "."]);
  assert.is(space.read("plain.jl"), "# @format\n\nx = 1\n");
  assert.is(space.read("marked.jl"), "#!/usr/bin/env julia\n# @format\nx = 1\n");
});

test("the pragma goes below a shebang and below Pluto's header", async () => {
  for (const top of ["#!/usr/bin/env julia\n", "### A Pluto.jl notebook ###\n# v0.20.4\n\n"]) {
    const output = await format(`${top}x=1\n`, { insertPragma: true });
    assert.is(output, `${top}# @format\n\nx = 1\n`);
    assert.is(await format(output, { insertPragma: true }), output);
  }
});

test("a pragma counts only at the top", async () => {
  assert.is(await format("x=1\n# @format\n", { requirePragma: true }), "x=1\n# @format\n");
  assert.is(await format("# @noformat\nx=1\n", { checkIgnorePragma: true }), "# @noformat\nx=1\n");
});

test("julia and jl fences in Markdown", () => {
  const fence = (info, code) => `\`\`\`${info}\n${code}\`\`\`\n`;
  const left = [
    fence("julia", "g(\n"),
    fence("julia", "julia> 1+1\n2\n"),
    fence("julia", "pkg> test\n"),
  ];
  const string = 's = """\na  \n\nb"""\n';
  const page = (code) => [fence("julia", code), fence("jl", code + string), ...left].join("\n");
  const space = workspace({ "a.md": page(MESSY) });
  assert.fixture(space.prettier(["a.md"]).stdout, page(TIDY));
});

test.run();
