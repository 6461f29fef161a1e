/** Prettier configuration that is code, or that comes from a package. */
import { statSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { isRecord } from "./config-text.js";

/** Node keeps a module for good, so a changed file is imported under a new name. */
export async function runScript(file: string): Promise<unknown> {
  const { cache, resolve } = createRequire(file);
  delete cache[resolve(file)];
  const url = `${pathToFileURL(file).href}?${statSync(file).mtimeMs}`;
  return ((await import(url)) as { default: unknown }).default;
}

/** TypeScript and Babel compile `export default` to a CommonJS module with these two keys. */
export function defaultExportOf(shared: unknown): unknown {
  return isRecord(shared) && shared.__esModule ? shared.default : shared;
}

export async function resolveShared(name: string, from: string): Promise<string> {
  try {
    return createRequire(from).resolve(name);
  } catch {
    const { resolve } = await import("import-meta-resolve");
    try {
      return fileURLToPath(resolve(name, pathToFileURL(from).href));
    } catch (cause) {
      throw new Error(`It holds only the string "${name}", and no package has that name`, {
        cause,
      });
    }
  }
}
