/** Which paths are left alone: by Git's files, by Prettier's, and by JuliaFormatter's `ignore`. */
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { isFile } from "./config-text.js";
import { excludeFileOf, ignoresCase } from "./git.js";
import { type IgnoreFile, type IgnoreRule, loadIgnoreFile, ruleAmong } from "./ignore-files.js";
import type { JuliaFormatterFile } from "./julia-formatter.js";
import { memoized, parentOf, pathWithin } from "./paths.js";

/** All paths are absolute. */
export type IgnoreTest = (path: string, isFolder: boolean) => Promise<IgnoreRule | undefined>;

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
): IgnoreTest {
  const rulesDownTo = memoized(async (folder): Promise<IgnoreFile[] | IgnoreRule> => {
    const parent = folder === top ? undefined : parentOf(folder);
    const above = parent === undefined ? [] : await rulesDownTo(parent);
    if (!Array.isArray(above)) return above;
    return ruleAmong(above, folder, true) ?? [...above, ...(await rulesIn(folder))];
  });
  return async (path, isFolder) => {
    const rules = await rulesDownTo(dirname(path));
    return Array.isArray(rules) ? ruleAmong(rules, path, isFolder) : rules;
  };
}

/** Prettier's patterns match in any case, on every system. */
async function prettierRulesIn(folder: string): Promise<IgnoreFile[]> {
  const file = join(folder, ".prettierignore");
  return isFile(file) ? [await loadIgnoreFile(file, folder, true)] : [];
}

function givenFileTest(file: string): IgnoreTest {
  const home = dirname(file);
  return inherited(undefined, async (folder) =>
    folder === home ? [await loadIgnoreFile(file, home, true)] : [],
  );
}

/** Git's and Prettier's files, or the `ignorePaths` in their place. */
export function ignoreFilesTest(root: string, ignorePaths?: readonly string[]): IgnoreTest {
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
  const gitRulesIn = (folder: string): Promise<IgnoreFile[]> => {
    const repository = repositoryOf(folder);
    const excludes = repository === folder ? [excludeFileOf(folder)] : [];
    const files = [...excludes, join(folder, ".gitignore")].filter(isFile);
    const anyCase = files.length > 0 && repository !== undefined && ignoresCase(repository);
    return Promise.all(files.map((file) => loadIgnoreFile(file, folder, anyCase)));
  };
  const usualTests = memoized((top) => [
    inherited(top, gitRulesIn),
    inherited(top, prettierRulesIn),
  ]);
  const givenTests = ignorePaths?.map(givenFileTest);

  return async (path, isFolder) => {
    const top = topOf(dirname(path));
    for (const test of givenTests ?? (top === undefined ? [] : usualTests(top))) {
      const rule = await test(path, isFolder);
      if (rule !== undefined) return rule;
    }
    return undefined;
  };
}

/** The `ignore` of every `.JuliaFormatter.toml` above a path. */
export function juliaFormatterTest(
  configIn: (folder: string) => Promise<JuliaFormatterFile | undefined>,
): IgnoreTest {
  return inherited(undefined, async (folder) => {
    const config = await configIn(folder);
    return config === undefined ? [] : [config.ignoreRuleFor];
  });
}
