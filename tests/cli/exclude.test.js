// --exclude, and paths that start with !.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { workspace } from "../support/workspace.js";

const FILES = ["a", "gen/b", "src/a", "src/gen/c", "test/d"];
const space = workspace(Object.fromEntries(FILES.map((name) => [`${name}.jl`, "x=1\n"])));

for (const [args, leftOut] of [
  [["--exclude", "gen"], "gen/b src/gen/c"],
  [["--exclude", "gen/"], "gen/b src/gen/c"],
  [["--exclude", "./gen"], "gen/b"],
  [["--exclude", "a.*"], "a src/a"],
  [["--exclude=src/*.jl", "--exclude=test"], "src/a test/d"],
  [["--exclude", "test,{b,c}.jl"], "gen/b src/gen/c test/d"],
  [["!gen"], "gen/b"],
  [["!./src/"], "src/a src/gen/c"],
  [["!**/gen/**", "!a.jl"], "a gen/b src/gen/c"],
]) {
  test(`${args.join(" ")} leaves out ${leftOut}`, () => {
    const listed = space.command(["-l", ...args, "."]).stdout.match(/.+(?=\.jl)/g);
    assert.is(FILES.filter((name) => !listed.includes(name)).join(" "), leftOut);
  });
}

test("it holds for named files, absolute paths, paths above and standard input", () => {
  const named = ["src/gen/c.jl", space.path("gen/b.jl"), `!${space.path("test")}`, "test"];
  assert.is(space.command(["-l", "--exclude=gen", ...named]).status, 0);
  const above = space.command(["-l", "../src", "!**/gen/*"], { cwd: space.path("test") });
  assert.is(above.stdout, "../src/a.jl\n");
  const piped = space.command(["--exclude=gen", "--stdin-filepath=gen/e.jl"], { input: "y=2" });
  assert.is(piped.stdout, "y=2");
});

test("a ! alone is an error, unless a file has that name", () => {
  assert.match(space.command(["-l", "!gen"]).stderr, "only leaves files out");
  assert.is(workspace({ "!a.jl": "x=1" }).command(["!a.jl"]).stdout, "x = 1\n");
});

test.run();
