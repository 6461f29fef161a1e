// Ignore rules mean what they mean to the tool whose file they are in.
import fs from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { workspace } from "../support/workspace.js";

const TOML = ".JuliaFormatter.toml";
const messy = (names) => Object.fromEntries(names.map((name) => [name, "x=1\n"]));
const listed = (space, options) =>
  space.command(["--check", "."], options).stdout.match(/.+/g) ?? [];

/** A pattern, the files that it ignores, and those that it does not. */
const PATTERNS = [
  ["v[!1].jl", ["v2.jl"], ["v1.jl"]],
  ["v[^1].jl", ["v1.jl", "v^.jl"], ["v2.jl"]],
  ["v[2-4x].jl", ["v3.jl", "vx.jl"], ["v5.jl", "v-.jl"]],
  ["v[[:digit:]].jl", ["v7.jl"], ["vd.jl"]],
  ["v[]].jl", ["v].jl"], ["v.jl"]],
  ["v[1.jl", ["v[1.jl"], ["v1.jl"]],
  ["v\\[1].jl", ["v[1].jl"], ["v1.jl"]],
  ["{a,b}.jl", ["{a,b}.jl"], ["a.jl"]],
  ["old(2).jl", ["old(2).jl"], ["old2.jl"]],
  ["+(a|b).jl", ["+(a|b).jl"], ["a.jl"]],
  ["src?a.jl", ["src/a.jl", "src𝐱a.jl"], ["srca.jl"]],
  ["src/*.jl", ["src/a.jl", "src/deep/b.jl"], ["a.jl"]],
  ["src/**/a.jl", ["src/deep/a.jl"], ["src/a.jl"]],
  ["gen", ["gen/a.jl", "src/codegen/b.jl"], ["general/a.jl", "Gen/a.jl"]],
  ["./gen/", ["gen/a.jl"], ["codegen/a.jl"]],
];

for (const [pattern, ignored, taken] of PATTERNS) {
  test(`JuliaFormatter's pattern ${pattern}`, () => {
    const space = workspace({
      ...messy([...ignored, ...taken]),
      [TOML]: `ignore = ['${pattern}']`,
    });
    assert.equal(listed(space).sort(), taken.toSorted());
  });
}

test("JuliaFormatter's patterns see the real path, also through a link", () => {
  const space = workspace({
    ...messy(["Tool/a.jl", "Tool/gen/b.jl", "Tool/src/gen/c.jl"]),
    [`Tool/${TOML}`]: 'ignore = ["project*", "Tool/gen"]',
  });
  assert.equal(listed(space, { cwd: space.path("Tool") }), ["a.jl", "src/gen/c.jl"]);
  fs.symlinkSync(space.path("Tool"), space.path("link"));
  assert.is(space.command(["--check", "link/a.jl", "link/gen/b.jl"]).stdout, "link/a.jl\n");
});

test("core.ignorecase counts as it does for Git", () => {
  const space = workspace({ ...messy(["Out/a.jl", "b.jl"]), ".gitignore": "out/\n" });
  space.run("git", ["init"]);
  for (const [value, expected] of [
    ["true", ["b.jl"]],
    ["false", ["Out/a.jl", "b.jl"]],
    ["Yes", ["b.jl"]],
  ]) {
    space.run("git", ["config", "core.ignoreCase", value]);
    const untracked = space.run("git", ["ls-files", "--others", "--exclude-standard", "*.jl"]);
    assert.equal([listed(space), untracked.stdout.match(/.+/g)], [expected, expected], value);
  }
});

test(".prettierignore matches in any case, as it does for Prettier", () => {
  const space = workspace({ ...messy(["Out/a.jl", "b.jl"]), ".prettierignore": "out/\n" });
  assert.equal([listed(space), space.prettier(["-l", "."]).stdout], [["b.jl"], "b.jl\n"]);
});

const littleEndian = (text) => Buffer.from(text, "utf16le");
const bigEndian = (text) => littleEndian(text).swap16();

for (const [name, encode] of Object.entries({
  "UTF-16BE": (text) => bigEndian(`\ufeff${text}`),
  "UTF-16BE with no mark": bigEndian,
  "UTF-16LE with no mark": littleEndian,
})) {
  test(`ignore and configuration files in ${name} are read`, () => {
    const space = workspace({
      ...messy(["é.jl", "b.jl"]),
      "c.jl": "if a b end",
      ".gitignore": encode("é.jl\r\n"),
      [TOML]: encode('ignore = ["b.jl"]\r\n'),
      ".editorconfig": encode("[*]\r\nindent_size = 1\r\n"),
    });
    assert.equal(listed(space), ["c.jl"]);
    assert.is(space.command(["c.jl"]).stdout, "if a\n b\nend\n");
  });
}

test("an ignore file in UTF-32 is refused by name, and nothing is written", () => {
  const wide = Buffer.from(Uint32Array.from("\ufeffa.jl\n", (unit) => unit.charCodeAt(0)).buffer);
  const space = workspace({ ...messy(["a.jl"]), ".gitignore": wide });
  const { status, stderr } = space.command(["--write", "."]);
  assert.match(stderr, ".gitignore cannot be read: It is not text in UTF-8 or UTF-16");
  assert.equal([status, space.read("a.jl")], [2, "x=1\n"]);
});

test("--show-config names the file and the pattern that ignore a path", () => {
  const space = workspace({ ".gitignore": "*.log\nout/\n", [TOML]: 'ignore = ["x", "gen"]' });
  const lastLine = (path) => space.command(["--show-config", path]).stdout.split("\n").at(-2);
  assert.is(lastLine("out/deep/a.jl"), "out/deep/a.jl is ignored by `out/` in .gitignore");
  assert.is(lastLine("gen/a.jl"), `gen/a.jl is ignored by \`gen\` in ${TOML}`);
});

test.run();
