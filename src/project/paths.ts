import { readFileSync } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";

export function isJulia(path: string): boolean {
  return /\.jl$/i.test(path);
}

export function isMarkdown(path: string): boolean {
  return /\.[qj]?md$/i.test(path);
}

/** The folders above `path`, the nearest first. */
export function ancestorsOf(path: string): string[] {
  const folders = [dirname(resolve(path))];
  for (let parent; (parent = dirname(folders.at(-1)!)) !== folders.at(-1);) folders.push(parent);
  return folders;
}

/** With forward slashes, as ignore patterns have them. Undefined if `path` is not in `folder`. */
export function pathWithin(folder: string, path: string): string | undefined {
  const inner = relative(folder, path).split(sep).join("/");
  return inner === "" || /^(?:\.\.(?:\/|$)|[a-z]:\/)/i.test(inner) ? undefined : inner;
}

export function readIfPresent(path: string): string | undefined {
  try {
    return readFileSync(path, "utf8");
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "ENOENT" || code === "ENOTDIR") return undefined;
    throw error;
  }
}

/** Reads each key once. */
export function memoized<Value>(read: (key: string) => Value): (key: string) => Value {
  const known = new Map<string, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, read(key));
    return known.get(key) as Value;
  };
}
