/** Files in the syntax of `.gitignore`. */
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { isFile, readConfigText } from "./config-text.js";
import { memoized, pathWithin } from "./paths.js";

/** True to ignore the path, false for a `!` pattern, and undefined if no pattern matches. */
export type IgnoreFile = (path: string, isFolder: boolean) => boolean | undefined;

/** Its verdict is on the path itself. Whether a folder above is ignored depends on other files too. */
export async function loadIgnoreFile(file: string, folder: string): Promise<IgnoreFile> {
  const { default: ignore } = await import("ignore");
  const text = readConfigText(file);
  // The library would judge the folders above as well, so the last patterns let those through.
  const rulesBelow = memoized((stars) => {
    const rules = ignore({ ignorecase: false, allowRelativePaths: true }).add(text);
    for (let end = 2; end <= stars.length; end += 2) rules.add(`!/${stars.slice(0, end)}`);
    return rules;
  });
  return (path, isFolder) => {
    const inner = pathWithin(folder, path);
    if (inner === undefined) return undefined;
    const rules = rulesBelow("*/".repeat(inner.split("/").length - 1));
    const { ignored, unignored } = rules.test(isFolder ? `${inner}/` : inner);
    return ignored || (unignored ? false : undefined);
  };
}

/** As in Git, a later file overrides an earlier one. */
export function isIgnoredBy(
  files: readonly IgnoreFile[],
  path: string,
  isFolder: boolean,
): boolean {
  for (let i = files.length - 1; i >= 0; i--) {
    const verdict = files[i](path, isFolder);
    if (verdict !== undefined) return verdict;
  }
  return false;
}

/** In a submodule or a linked work tree, `.git` is a file that leads to the repository's data. */
export function excludeFileOf(repository: string): string {
  let data = join(repository, ".git");
  if (isFile(data)) {
    data = resolve(
      repository,
      readConfigText(data)
        .replace(/^gitdir:/, "")
        .trim(),
    );
  }
  const common = join(data, "commondir");
  if (existsSync(common)) data = resolve(data, readConfigText(common).trim());
  return join(data, "info", "exclude");
}
