// Installs the package as a user would. NPM_VERSIONS="10 11 12" runs the README's commands on each.
import { writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { fenceUnder } from "../support/docs.js";
import { freshClone, succeed } from "../support/install.js";
import { startServer, uriOf } from "../support/language-client.js";
import { ROOT, workspace } from "../support/workspace.js";

const NPM_VERSIONS = (process.env.NPM_VERSIONS ?? "12").split(" ");
const clone = freshClone();

/** An environment whose `PATH` starts with the commands of this package manager. */
function withManager(name) {
  const tools = workspace({ "package.json": "{}" });
  succeed(tools, `npm install --ignore-scripts ${name}`);
  const folders = [tools.path("node_modules/.bin"), tools.path("global/bin")];
  // `npm run` puts this project's own Prettier on the path.
  const others = process.env.PATH.split(delimiter).filter((folder) => !folder.startsWith(ROOT));
  return {
    PATH: [...folders, ...others].join(delimiter),
    npm_config_prefix: tools.path("global"),
  };
}

for (const version of NPM_VERSIONS) {
  let env;
  for (const heading of ["On the command line", "With Prettier"]) {
    test(`the README's two steps "${heading}" format a file on npm ${version}`, () => {
      env ??= withManager(`npm@${version}`);
      const project = workspace({ "src/a.jl": "a=1\n" });
      assert.is(succeed(project, "npm --version", env).split(".")[0], version);
      const steps = fenceUnder("README.md", heading);
      succeed(project, steps.replace("REPOSITORY_URL", `file://${clone.folder}`), env);
      assert.is(project.read("src/a.jl"), "a = 1\n");
    });
  }
}

/** The configuration and the wide character each need a library. */
async function assertServes(space, ...args) {
  writeFileSync(space.path(".prettierrc"), "tabWidth: 2\n");
  const server = await startServer({ launch: [process.execPath, ...args] });
  const formatted = await server.open(uriOf(space.path("a.jl")), "if 角 b end").formatted();
  await server.stop();
  assert.is(formatted, "if 角\n  b\nend\n");
}

test("the README's first step for VS Code makes a .vsix whose server needs nothing else", async () => {
  const [build, install] = fenceUnder("README.md", "In VS Code").split("\n");
  succeed(clone, build);
  const unpacked = workspace();
  succeed(unpacked, `unzip -q ${clone.path(install.split(" ").at(-1))}`);
  const versionIn = (json) => JSON.parse(json).version;
  assert.is(
    versionIn(unpacked.read("extension/package.json")),
    versionIn(clone.read("package.json")),
  );
  await assertServes(unpacked, unpacked.path("extension/server.cjs"));
});

let packed;

function tarball() {
  packed ??= clone.path(
    succeed(clone, "test -d node_modules || npm ci >&2; npm pack --silent").trim(),
  );
  return packed;
}

const FILES = {
  "package.json": "{}",
  // Under Yarn's Plug'n'Play, Prettier finds no plugin by its name alone.
  ".prettierrc.cjs":
    'module.exports = { plugins: [require.resolve("prettier-plugin-julia")], tabWidth: 2 };',
  "a.jl": "if a b end\n",
  "b.jl": "if a b end\n",
};
const FORMATTED = "if a\n  b\nend\n";

for (const [manager, add, run] of [
  ["npm@12", "npm install", "npx"],
  ["pnpm@10", "pnpm add", "pnpm exec"],
  ["yarn@1", "yarn add", "yarn --silent"],
  ["@yarnpkg/cli-dist@4", "yarn add", "yarn"],
]) {
  test(`the plugin and the command work from the tarball with ${manager}`, () => {
    const project = workspace(FILES);
    // Yarn has a registry of its own, and refuses to write a lockfile in CI.
    const registry = succeed(project, "npm config get registry").trim();
    const yarn = manager === "yarn@1" ? "YARN_REGISTRY" : "YARN_NPM_REGISTRY_SERVER";
    const env = { ...withManager(manager), [yarn]: registry, YARN_ENABLE_TELEMETRY: "0", CI: "" };
    succeed(project, `${add} prettier@3 prettier-plugin-julia@file:${tarball()}`, env);
    assert.is(succeed(project, `${run} prettier a.jl`, env), FORMATTED);
    succeed(project, `${run} prettier-julia --write --workers=2 .`, env);
    assert.is(project.read("b.jl"), FORMATTED);
  });
}

test("the tarball has types, and an entry that `require.resolve` finds", () => {
  const project = workspace({
    "package.json": "{}",
    "use.mts":
      'import { type Expr, parseToExpr } from "prettier-plugin-julia";\nexport const tree: Expr = parseToExpr("x");\n',
  });
  succeed(project, `npm install prettier@3 ${tarball()}`);
  succeed(
    project,
    `${join(ROOT, "node_modules/.bin/tsc")} --noEmit --strict --module nodenext use.mts`,
  );
  // Prettier's VS Code extension finds plugins this way.
  assert.match(succeed(project, `node -p 'require.resolve("prettier-plugin-julia")'`), "index.js");
});

test("a global install from the tarball needs nothing in the project", async () => {
  const project = workspace({ "a.jl": "a=1\n" });
  succeed(project, `npm install --global --prefix global ${tarball()}`);
  assert.is(succeed(project, "global/bin/prettier-julia a.jl"), "a = 1\n");
  await assertServes(project, project.path("global/bin/prettier-julia"), "--lsp");
});

test.run();
