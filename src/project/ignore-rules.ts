/** Which paths are left alone: by Git's files, by Prettier's, and by JuliaFormatter's `ignore`. */
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { isFile } from "./config-text.js";
import { excludeFileOf, type IgnoreFile, isIgnoredBy, loadIgnoreFile } from "./ignore-files.js";
import type { JuliaFormatterFile } from "./julia-formatter.js";
import { memoized, parentOf, pathWithin } from "./paths.js";

type Test = (path: string, isFolder: boolean) => Promise<boolean>;

export function isRepository(folder: string): boolean {
  return existsSync(join(folder, ".git"));
}

/**
 * Rules that hold from their folder down, starting at `top` or else at the file system's root. As
 * in Git, nothing in an ignored folder is read, so nothing there can be taken back.
 */
function inherited(
  top: string | undefined,
  rulesIn: (folder: string) => Promise<IgnoreFile[]>,
): Test {
  const rulesDownTo = memoized(async (folder): Promise<IgnoreFile[] | "ignored"> => {
    const parent = folder === top ? undefined : parentOf(folder);
    const above = parent === undefined ? [] : await rulesDownTo(parent);
    if (above === "ignored" || isIgnoredBy(above, folder, true)) return "ignored";
    return [...above, ...(await rulesIn(folder))];
  });
  return async (path, isFolder) => {
    const rules = await rulesDownTo(dirname(path));
    return rules === "ignored" || isIgnoredBy(rules, path, isFolder);
  };
}

function loadPresent(files: string[], folder: string): Promise<IgnoreFile[]> {
  return Promise.all(files.filter(isFile).map((file) => loadIgnoreFile(file, folder)));
}

function gitRulesIn(folder: string): Promise<IgnoreFile[]> {
  const excludes = isRepository(folder) ? [excludeFileOf(folder)] : [];
  return loadPresent([...excludes, join(folder, ".gitignore")], folder);
}

function prettierRulesIn(folder: string): Promise<IgnoreFile[]> {
  return loadPresent([join(folder, ".prettierignore")], folder);
}

function givenFileTest(file: string): Test {
  const home = dirname(file);
  return inherited(undefined, async (folder) =>
    folder === home ? [await loadIgnoreFile(file, home)] : [],
  );
}

/** `ignorePaths` replace Git's and Prettier's files. All paths are absolute. */
export function ignoreTest(
  root: string,
  ignorePaths: readonly string[] | undefined,
  juliaFormatterIn: (folder: string) => Promise<JuliaFormatterFile | undefined>,
): Test {
  const repositoryOf = memoized((folder): string | undefined => {
    const parent = parentOf(folder);
    return isRepository(folder) ? folder : parent && repositoryOf(parent);
  });
  /** Ignore files count from the repository's root or from `root`, whichever is farther up. */
  const topOf = memoized((folder): string | undefined => {
    const isInRoot = (path: string): boolean => path === root || !!pathWithin(root, path);
    const repository = repositoryOf(folder);
    return isInRoot(repository ?? folder) ? root : repository;
  });
  const usualTests = memoized((top) => [
    inherited(top, gitRulesIn),
    inherited(top, prettierRulesIn),
  ]);
  const givenTests = ignorePaths?.map(givenFileTest);
  const juliaFormatterTest = inherited(undefined, async (folder) => {
    const config = await juliaFormatterIn(folder);
    return config === undefined
      ? []
      : [(path): true | undefined => config.ignores(path) || undefined];
  });

  return async (path, isFolder) => {
    const top = topOf(dirname(path));
    const tests = givenTests ?? (top === undefined ? [] : usualTests(top));
    for (const test of [...tests, juliaFormatterTest]) if (await test(path, isFolder)) return true;
    return false;
  };
}
