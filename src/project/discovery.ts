/** From the paths and globs on the command line to files. */
import { readFileSync, statSync } from "node:fs";
import { isAbsolute, join, normalize } from "node:path";
import { isJulia, isMarkdown } from "./paths.js";

const NEVER_ENTERED = ["**/node_modules/**", "**/.{git,hg,svn,jj,sl}/**"];

function isJuliaScript(path: string): boolean {
  return /^#!.*\bjulia\b/.test(readFileSync(path, "latin1").slice(0, 200));
}

async function search(pattern: string, cwd: string): Promise<string[]> {
  const { globSync } = await import("tinyglobby");
  const options = {
    cwd,
    dot: true,
    expandDirectories: false,
    followSymbolicLinks: false,
    ignore: NEVER_ENTERED,
  };
  return globSync(pattern, { ...options, absolute: isAbsolute(pattern) }).sort();
}

/** Throws if `pattern` matches nothing to format. */
export async function findFiles(pattern: string, takesMarkdown: boolean): Promise<string[]> {
  const stats = statSync(pattern, { throwIfNoEntry: false });
  if (stats?.isFile()) {
    if (isJulia(pattern) || isMarkdown(pattern) || isJuliaScript(pattern)) {
      return [normalize(pattern)];
    }
    throw new Error(
      "This is not a .jl, .md, .qmd or .jmd file, nor a script that starts with #! and julia",
    );
  }
  const isFolder = stats?.isDirectory() ?? false;
  const found = isFolder
    ? (await search("**/*", pattern)).map((path) => join(pattern, path))
    : await search(pattern, ".");
  // A glob that spells out a Markdown extension asks for those files.
  const wantsMarkdown = takesMarkdown || (!isFolder && /[.{,][qj]?md\b[^/]*$/i.test(pattern));
  const files = found.filter((path) => isJulia(path) || (wantsMarkdown && isMarkdown(path)));
  if (files.length > 0) return files;
  const hint = found.some(isMarkdown)
    ? ": add --markdown to format the code in Markdown files"
    : "";
  throw new Error(
    isFolder ? `No Julia files are in this folder${hint}` : `No Julia files match this path${hint}`,
  );
}
