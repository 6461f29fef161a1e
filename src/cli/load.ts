/**
 * Loads the command's bundles with V8's compiled form of them, since compiling takes longer than
 * formatting a file. That form is kept beside each bundle, for each version of V8 that runs it.
 */
import fs from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";
import type * as Command from "./main.js";

/** How a bundle imports another one. `scripts/build.js` lists them. */
const PART = "part:";

/** A bundle is one such function. Code from a cache cannot call `import()` by itself. */
type Bundle = (
  module: { exports?: object },
  requireModule: NodeJS.Require,
  importModule: (name: string) => Promise<unknown>,
  folder: string,
) => void;

/** Reads on in pieces, since fresh memory for all of it takes longer than the comparison. */
function continuesWith(descriptor: number, expected: Buffer): boolean {
  const piece = Buffer.allocUnsafe(1 << 17);
  for (let at = 0; at < expected.length; at += piece.length) {
    const part = expected.subarray(at, at + piece.length);
    const length = fs.readSync(descriptor, piece, 0, part.length, null);
    if (!part.equals(piece.subarray(0, length))) return false;
  }
  return true;
}

/**
 * The file holds the source, and then the compiled form twice. V8 would accept a cache for any
 * source of the same length, and it crashes on a damaged one. Comparing two copies is quicker than
 * loading Node's module for checksums.
 */
function readCache(cache: string, source: Buffer): Buffer | undefined {
  let descriptor: number | undefined;
  try {
    descriptor = fs.openSync(cache, "r");
    if (!continuesWith(descriptor, source)) return undefined;
    const compiled = Buffer.allocUnsafe((fs.fstatSync(descriptor).size - source.length) >> 1);
    fs.readSync(descriptor, compiled);
    return continuesWith(descriptor, compiled) ? compiled : undefined;
  } catch {
    return undefined;
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}

/** Where the package's folder cannot be written to, the command just starts more slowly. */
function writeCache(cache: string, source: Buffer): void {
  const temporary = `${cache}.${Math.random().toString(36).slice(2)}`;
  try {
    // Fails before the work is done, if it is going to.
    fs.writeFileSync(temporary, "");
    const { setFlagsFromString } = process.getBuiltinModule("node:v8");
    setFlagsFromString("--no-lazy");
    // Under a name of its own, or V8 hands back the script that it compiled lazily.
    const script = new Script(source.toString("latin1"), { filename: cache });
    setFlagsFromString("--lazy");
    const compiled = script.createCachedData();
    fs.writeFileSync(temporary, Buffer.concat([source, compiled, compiled]), { flush: true });
    fs.renameSync(temporary, cache);
  } catch {
    if (fs.existsSync(temporary)) fs.rmSync(temporary);
  }
}

const parts = new Map<string, object>();

async function importModule(name: string): Promise<unknown> {
  if (!name.startsWith(PART)) return import(name);
  if (!parts.has(name)) {
    const exports = loadBundle(name.slice(PART.length));
    parts.set(name, { default: exports, ...exports });
  }
  return parts.get(name);
}

function loadBundle(name: string): object {
  const bundle = join(import.meta.dirname, `${name}.cjs`);
  const cache = join(import.meta.dirname, `${name}.${process.arch}-${process.versions.v8}.cache`);
  const source = fs.readFileSync(bundle);
  const script = new Script(source.toString("latin1"), {
    filename: bundle,
    cachedData: readCache(cache, source),
  });
  if (script.cachedDataRejected !== false) writeCache(cache, source);
  const module: Parameters<Bundle>[0] = {};
  (script.runInThisContext() as Bundle)(module, require, importModule, import.meta.dirname);
  return module.exports!;
}

export function loadCommand(): typeof Command {
  return loadBundle("main") as typeof Command;
}
