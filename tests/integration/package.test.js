// Installs the package as a user would. It needs the npm registry.
import { cpSync } from "node:fs";
import { basename } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { ROOT, workspace } from "../support/workspace.js";

// Under `npm run`, these would point a nested npm at this project.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(?:package|lifecycle|config_local)/.test(name),
  ),
);

function succeed(space, command, ...args) {
  const result = space.run(command, args, { env });
  assert.is(result.status, 0, `${command} ${args.join(" ")}\n${result.stdout}${result.stderr}`);
  return result.stdout;
}

const repository = workspace();

test.before(() => {
  const filter = (path) => !["node_modules", "dist", ".git"].includes(basename(path));
  cpSync(ROOT, repository.folder, { recursive: true, filter });
  succeed(repository, "git", "init", "--quiet");
  succeed(repository, "git", "add", ".");
  succeed(
    repository,
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.com",
    "commit",
    "-qm",
    "test",
  );
});

let tarball;

function pack() {
  if (tarball !== undefined) return tarball;
  succeed(repository, "npm", "ci");
  tarball = repository.path(
    succeed(repository, "npm", "pack", "--silent").trim().split("\n").at(-1),
  );
  return tarball;
}

for (const [name, source] of [
  ["a git URL", () => `git+file://${repository.folder}`],
  ["the packed tarball", pack],
]) {
  test(`the plugin, its types and the command work from ${name}`, () => {
    const project = workspace({
      "package.json": "{}",
      ".prettierrc": '{"plugins": ["prettier-plugin-julia"]}',
      "a.jl": "a=1\n",
      "b.jl": "b=2\n",
      "use.mts":
        'import { type Expr, parseToExpr } from "prettier-plugin-julia";\nexport const tree: Expr = parseToExpr("x");\n',
    });
    succeed(project, "npm", "install", "prettier@3", source());
    assert.is(succeed(project, "node_modules/.bin/prettier", "a.jl"), "a = 1\n");
    succeed(project, "node_modules/.bin/prettier-julia", "--write", "--workers=2", ".");
    assert.is(project.read("b.jl"), "b = 2\n");
    succeed(
      project,
      `${ROOT}node_modules/.bin/tsc`,
      "--noEmit",
      "--strict",
      "--module",
      "nodenext",
      "use.mts",
    );
    // The VS Code extension finds plugins this way.
    assert.match(
      succeed(project, process.execPath, "-p", 'require.resolve("prettier-plugin-julia")'),
      "index.js",
    );
  });
}

test("a global install from the tarball needs nothing in the project", () => {
  const project = workspace({ "a.jl": "a=1\n" });
  succeed(project, "npm", "install", "--global", "--prefix", project.path("global"), pack());
  assert.is(succeed(project, "global/bin/prettier-julia", "a.jl"), "a = 1\n");
});

test.run();
