import { dirname, relative, sep } from "node:path";

export function isJulia(path: string): boolean {
  return /\.jl$/i.test(path);
}

export function isMarkdown(path: string): boolean {
  return /\.[qj]?md$/i.test(path);
}

export function isNotebook(path: string): boolean {
  return /\.ipynb$/i.test(path);
}

/** A file that holds Julia code among other things. */
export function isDocument(path: string): boolean {
  return isMarkdown(path) || isNotebook(path);
}

/** Undefined at the root of the file system. */
export function parentOf(path: string): string | undefined {
  const parent = dirname(path);
  return parent === path ? undefined : parent;
}

/** With forward slashes, as patterns have them. Undefined if `path` is not in `folder`. */
export function pathWithin(folder: string, path: string): string | undefined {
  const isPrefix = path.startsWith(folder) && path[folder.length] === sep;
  const native = isPrefix ? path.slice(folder.length + 1) : relative(folder, path);
  const inner = native.replaceAll(sep, "/");
  return inner === "" || /^(?:\.\.(?:\/|$)|[a-z]:\/)/i.test(inner) ? undefined : inner;
}

/** Reads each key once. */
export function memoized<Value>(read: (key: string) => Value): (key: string) => Value {
  const known = new Map<string, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, read(key));
    return known.get(key) as Value;
  };
}
