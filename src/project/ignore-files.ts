/** `.gitignore` and `.prettierignore`. */
import ignore, { type Ignore } from "ignore";
import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { UsageError } from "./errors.js";
import { ancestorsOf, memoized, pathWithin, readIfPresent } from "./paths.js";

const isRepositoryRoot = memoized((folder) => existsSync(join(folder, ".git")));

const rulesOf = memoized((file): Ignore | undefined => {
  const text = readIfPresent(file);
  return text === undefined ? undefined : ignore({ ignorecase: false }).add(text);
});

/** From the root of the file's repository, or else from the current folder, down to the file. */
function foldersWithRules(path: string): string[] {
  const folders = ancestorsOf(path);
  const root = folders.findIndex(isRepositoryRoot);
  return folders.slice(0, Math.max(root, folders.indexOf(process.cwd())) + 1).reverse();
}

/** As in Git, a later file overrides an earlier one. */
function isIgnoredBy(files: string[], path: string): boolean {
  let isIgnored = false;
  for (const file of files) {
    const inner = pathWithin(dirname(file), path);
    const verdict = inner === undefined ? undefined : rulesOf(file)?.test(inner);
    if (verdict?.ignored || verdict?.unignored) isIgnored = verdict.ignored;
  }
  return isIgnored;
}

/** `ignorePaths` replace the usual files. */
export function ignoreTest(ignorePaths: string[] | undefined): (path: string) => boolean {
  const missing = ignorePaths?.find((file) => !existsSync(file));
  if (missing !== undefined) throw new UsageError(`The ignore file ${missing} does not exist`);
  return (path) => {
    if (ignorePaths !== undefined) {
      return ignorePaths.some((file) => isIgnoredBy([resolve(file)], path));
    }
    const folders = foldersWithRules(path);
    return [".gitignore", ".prettierignore"].some((name) =>
      isIgnoredBy(
        folders.map((folder) => join(folder, name)),
        path,
      ),
    );
  };
}
