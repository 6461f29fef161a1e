// Bun's runtime is inside the executable. A user should meet none of its habits.
import { execFile } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { PROGRAM, ROOT, workspace } from "../support/workspace.js";

const SOURCE = "if a b end\n";
const INDENTED_BY_TWO = "if a\n  b\nend\n";

test("it runs no bunfig.toml, and reads no .env", () => {
  const space = workspace({
    "a.jl": SOURCE,
    "bunfig.toml": 'preload = ["./preload.js"]\n',
    "preload.js": 'console.log("preloaded");',
    ".env": "INDENT=7\n",
    ".prettierrc.cjs": "module.exports = { tabWidth: Number(process.env.INDENT ?? 2) };",
  });
  assert.is(space.command(["a.jl"]).stdout, INDENTED_BY_TWO);
});

test("a configuration can be TypeScript", () => {
  const config = "const tabWidth: number = 2;\nexport default { tabWidth };\n";
  const space = workspace({ "a.jl": SOURCE, "prettier.config.ts": config });
  assert.is(space.command(["a.jl"]).stdout, INDENTED_BY_TWO);
});

test("a configuration can use the standard library, in any locale", () => {
  const config = `import "node:child_process"; import "node:crypto"; import "node:https";
    import { runInNewContext } from "node:vm";
    new Intl.Segmenter();
    export default { tabWidth: runInNewContext("1") + "b".localeCompare("a") };`;
  const space = workspace({ "a.jl": SOURCE, "prettier.config.mjs": config });
  const env = { LANG: "de_DE.UTF-8", LC_ALL: "de_DE.UTF-8" };
  assert.is(space.command(["a.jl"], { env }).stdout, INDENTED_BY_TWO);
});

test("a package that a configuration lacks is an error, and is not fetched", async () => {
  const requests = [];
  const registry = createServer(({ url }, response) => {
    requests.push(url);
    response.writeHead(404).end();
  });
  await once(registry.listen(0, "127.0.0.1"), "listening");
  const address = `http://127.0.0.1:${registry.address().port}/`;
  const { folder } = workspace({ "a.jl": SOURCE, "prettier.config.mjs": 'import "absent";' });
  const env = { HOME: folder, BUN_CONFIG_REGISTRY: address, NPM_CONFIG_REGISTRY: address };
  const run = promisify(execFile)(PROGRAM, ["a.jl"], { cwd: folder, env });
  const { code, stderr } = await run.catch((error) => error);
  registry.close();
  assert.equal([code, requests], [2, []]);
  assert.match(stderr, /prettier\.config\.mjs cannot be read.*absent/);
});

test("the licences beside it name Bun and each library of the command", () => {
  const lines = readFileSync(join(dirname(PROGRAM), "LICENSES.txt"), "utf8").split(/\r?\n/);
  for (const name of ["prettier-plugin-julia", "prettier", "yargs", "yaml", "vscode-jsonrpc"]) {
    assert.ok(lines.includes(name), name);
  }
  // Prettier measures wide characters with this.
  assert.ok(lines.some((line) => line.startsWith("## get-east-asian-width")));
  const manifest = JSON.parse(readFileSync(join(ROOT, "scripts/executable/package.json"), "utf8"));
  assert.ok(lines.includes(`Bun ${manifest.devDependencies.bun}`));
});

test.run();
