// Which files a run takes.
import fs from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { workspace } from "../support/workspace.js";

const TOML = ".JuliaFormatter.toml";
const messy = (...names) => Object.fromEntries(names.map((name) => [`${name}.jl`, "x=1\n"]));
const listed = (space, args, options) =>
  space.command(["--check", ...args], options).stdout.match(/.+(?=\.\w+$)/gm) ?? [];

test("ignore files, at any level of a repository", () => {
  const space = workspace({
    ...messy("built/a", "b.gen", "src/keep.gen", "src/c", "src/d", "vendor/deep/e", "test/old_f"),
    ".git/HEAD": "",
    ".gitignore": "built/\n*.gen.jl\n",
    "src/.gitignore": "!keep.gen.jl\n",
    ".prettierignore": Buffer.from("\ufeffsrc/c.jl\r\n", "utf16le"),
    [TOML]: 'ignore = ["vendor", "test/old_*.jl"]',
    "only-this": "src\nvendor\n",
  });
  assert.equal(listed(space, ["."]), ["src/d", "src/keep.gen"]);
  assert.equal(listed(space, ["."], { cwd: space.path("src") }), ["d", "keep.gen"]);
  assert.equal(listed(space, ["--ignore-path=only-this", "."]), ["b.gen", "built/a"]);
  assert.is(space.command(["--check", "src/c.jl", "built"]).status, 0);
  assert.is(space.command(["--stdin-filepath=src/c.jl"], { input: "y=2" }).stdout, "y=2");
  assert.is(space.command(["src/d.jl", "src/c.jl"]).stdout, "x = 1\nx=1\n");
});

test("it ignores what Git does, in a repository and in a linked work tree", () => {
  const files = {
    ...messy("a", "local", "kept", "out/a", "out/b", "src/out/c", "src/local", "gen/d", "gen/e"),
    ...messy("gen/sub/e", "[x]/f", "[x]/g"),
    ".gitignore": "out/\n!out/a.jl\n!kept.jl\ngen/*\n!gen/e.jl\n",
    "out/.gitignore": "!b.jl\n",
    "src/.gitignore": "!out/\n",
    "[x]/.gitignore": "/f.jl\n",
  };
  const inTree = Object.entries(files).map(([path, text]) => [`tree/${path}`, text]);
  const space = workspace(files);
  const git = (...args) => space.run("git", ["-c", "user.name=a", "-c", "user.email=a@b", ...args]);
  git("init");
  git("commit", "--allow-empty", "--message=empty");
  git("worktree", "add", "tree");
  fs.cpSync(workspace(Object.fromEntries(inTree)).folder, space.folder, { recursive: true });
  fs.mkdirSync(space.path(".git/info"), { recursive: true });
  fs.writeFileSync(space.path(".git/info/exclude"), "/local.jl\nkept.jl\n");
  const expected = ["[x]/g", "a", "gen/e", "kept", "src/local", "src/out/c"];
  for (const folder of [".", "tree"]) {
    const untracked = git("-C", folder, "ls-files", "--others", "--exclude-standard").stdout;
    assert.equal(untracked.match(/.+(?=\.jl$)/gm), expected);
    assert.equal(listed(space, ["."], { cwd: space.path(folder) }), expected);
  }
});

test("JuliaFormatter's ignore holds over any other configuration", () => {
  const space = workspace({
    ...messy("a", "vendor/b", "vendor/own/c", "src/old", "src/d"),
    ".prettierrc": "{}",
    [TOML]: 'ignore = ["vendor", "old.jl"]',
    "vendor/.prettierrc": "{}",
    [`vendor/own/${TOML}`]: "not even TOML",
    [`src/${TOML}`]: "",
  });
  assert.equal(listed(space, ["."]), ["a", "src/d"]);
  assert.equal(listed(space, ["--config=.prettierrc", "."]), ["a", "src/d"]);
  assert.is(space.command(["--check", "vendor/b.jl", "vendor/own", "src/old.jl"]).status, 0);
});

test("other repositories and installed packages are taken only when named", () => {
  const space = workspace({
    ...messy(
      "packages/a",
      "clone/b",
      "deps/submodule/c",
      ".julia/packages/P/d",
      "depot/packages/e",
    ),
    "clone/.git/HEAD": "",
    "deps/submodule/.git": "gitdir: ../../.git/modules/submodule",
  });
  const env = { JULIA_DEPOT_PATH: space.path("depot") };
  assert.equal(listed(space, [".", "**/*.jl"], { env }), ["packages/a"]);
  assert.equal(listed(space, ["clone", "deps/*/*.jl", ".julia/packages/P"]), [
    "clone/b",
    "deps/submodule/c",
    ".julia/packages/P/d",
  ]);
  const { status, stderr } = space.command(["--check", "deps"]);
  assert.is(status, 2);
  assert.match(stderr, "outside deps/submodule, which is taken only when named");
});

test("globs", () => {
  const space = workspace(messy("a", "src/b", "src/deep/c", "test/d", "test/x/y/e"));
  for (const [glob, expected] of [
    ["*.jl", ["a"]],
    ["./src/**", ["src/b", "src/deep/c"]],
    ["{src/deep,test}/*.jl", ["src/deep/c", "test/d"]],
    ["t*/**/[!d].jl", ["test/x/y/e"]],
    [space.path("src/*.jl"), [space.path("src/b")]],
  ]) {
    assert.equal(listed(space, [glob]), expected, glob);
  }
});

test("a folder that cannot be read is an error, unless it is ignored or out of reach", () => {
  const space = workspace({ ...messy("a", "locked/b", "data/c"), ".gitignore": "data" });
  const setModes = (mode) =>
    ["locked", "data"].forEach((name) => fs.chmodSync(space.path(name), mode));
  setModes(0);
  const [walked, globbed] = [".", "*.jl"].map((path) => space.commandAsUser(["--check", path]));
  setModes(0o755);
  assert.equal(
    [walked.status, walked.stdout, walked.stderr.match(/\[error.*/g), globbed.status],
    [2, "a.jl\n", ["[error] locked: Permission denied (EACCES)"], 1],
  );
});

test("format_markdown makes a folder give its Markdown", () => {
  const page = "```julia\nx=1\n```\n";
  const space = workspace({
    "a.md": page,
    [`pkg/${TOML}`]: "format_markdown = true",
    "pkg/b.md": page,
    "pkg/docs/c.qmd": page,
  });
  assert.equal(listed(space, ["."]), ["pkg/b", "pkg/docs/c"]);
});

test.run();
