/**
 * Loads the command's bundle with V8's compiled form of it, since compiling takes longer than
 * formatting a file. That form is kept beside the bundle, for each version of V8 that runs it.
 */
import fs from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";
import type * as Command from "./main.js";

const BUNDLE = join(import.meta.dirname, "main.cjs");
const CACHE = join(import.meta.dirname, `main.${process.arch}-${process.versions.v8}.cache`);

/** The bundle is one such function. Code from a cache cannot call `import()` by itself. */
type Bundle = (
  module: { exports?: typeof Command },
  requireModule: NodeJS.Require,
  importModule: (name: string) => Promise<unknown>,
  folder: string,
) => void;

/** V8 would accept a cache for any source of the same length, so the file starts with its source. */
function readCache(source: Buffer): Buffer | undefined {
  try {
    const cache = fs.readFileSync(CACHE);
    return cache.subarray(0, source.length).equals(source)
      ? cache.subarray(source.length)
      : undefined;
  } catch {
    return undefined;
  }
}

/** Where the package's folder cannot be written to, the command just starts more slowly. */
function writeCache(source: Buffer): void {
  const temporary = `${CACHE}.${Math.random().toString(36).slice(2)}`;
  try {
    // Fails before the work is done, if it is going to.
    fs.writeFileSync(temporary, "");
    const { setFlagsFromString } = process.getBuiltinModule("node:v8");
    setFlagsFromString("--no-lazy");
    // Under a name of its own, or V8 hands back the script that it compiled lazily.
    const script = new Script(source.toString("latin1"), { filename: "prettier-julia" });
    setFlagsFromString("--lazy");
    fs.writeFileSync(temporary, Buffer.concat([source, script.createCachedData()]), {
      flush: true,
    });
    fs.renameSync(temporary, CACHE);
  } catch {
    if (fs.existsSync(temporary)) fs.rmSync(temporary);
  }
}

export function loadCommand(): typeof Command {
  const source = fs.readFileSync(BUNDLE);
  const script = new Script(source.toString("latin1"), {
    filename: BUNDLE,
    cachedData: readCache(source),
  });
  if (script.cachedDataRejected !== false) writeCache(source);
  const module: Parameters<Bundle>[0] = {};
  (script.runInThisContext() as Bundle)(
    module,
    require,
    (name) => import(name),
    import.meta.dirname,
  );
  return module.exports!;
}
