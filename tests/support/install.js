// What the tests that install something share. They need the npm registry.
import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import * as assert from "uvu/assert";
import { ROOT, workspace } from "./workspace.js";

/** Under `npm run`, npm's variables would point a nested npm at this project. */
export const ENVIRONMENT = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(?:package|lifecycle|config_local|execpath)/.test(name),
  ),
);

/** Runs a bash script in `space`, asserts that it succeeds, and returns its standard output. */
export function succeed(space, script, env = {}) {
  const result = space.run("bash", ["-ec", script], { env: { ...ENVIRONMENT, ...env } });
  assert.is(result.status, 0, `${script}\n${result.stdout}${result.stderr}`);
  return result.stdout;
}

/** A git repository of the working tree as it is now, with nothing installed or built. */
export function freshClone() {
  const clone = workspace();
  const files = succeed(clone, 'git -C "$ROOT" ls-files -z -co --exclude-standard', { ROOT });
  for (const file of files.split("\0")) {
    if (file !== "" && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), clone.path(file));
  }
  succeed(
    clone,
    "git init -q && git add . && git -c user.name=test -c user.email=test@example.com commit -qm test",
  );
  return clone;
}
