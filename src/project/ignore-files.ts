/** Files in the syntax of `.gitignore`. */
import { readConfigText } from "./config-text.js";
import { displayPath } from "./errors.js";
import { memoized, pathWithin } from "./paths.js";

/** The reason that a path is left alone. */
export interface IgnoreRule {
  /** The ignore file, or the `.JuliaFormatter.toml`. */
  file: string;
  /** As it is written there. It matches the path, or a folder above it. */
  pattern: string;
}

/** The rule that ignores the path, false for a `!` pattern, and undefined if no pattern matches. */
export type IgnoreFile = (path: string, isFolder: boolean) => IgnoreRule | false | undefined;

/** Such as: ignored by `out/` in .gitignore */
export function describeRule({ file, pattern }: IgnoreRule): string {
  return `ignored by \`${pattern}\` in ${displayPath(file)}`;
}

/** Its verdict is on the path itself. Whether a folder above is ignored depends on other files too. */
export async function loadIgnoreFile(
  file: string,
  folder: string,
  ignorecase: boolean,
): Promise<IgnoreFile> {
  const { default: ignore } = await import("ignore");
  const text = readConfigText(file);
  // The library would judge the folders above as well, so the last patterns let those through.
  const rulesBelow = memoized((stars) => {
    const rules = ignore({ ignorecase, allowRelativePaths: true }).add(text);
    for (let end = 2; end <= stars.length; end += 2) rules.add(`!/${stars.slice(0, end)}`);
    return rules;
  });
  return (path, isFolder) => {
    const inner = pathWithin(folder, path);
    if (inner === undefined) return undefined;
    const rules = rulesBelow("*/".repeat(inner.split("/").length - 1));
    const { ignored, unignored, rule } = rules.test(isFolder ? `${inner}/` : inner);
    if (ignored) return { file, pattern: rule!.pattern.trim() };
    return unignored ? false : undefined;
  };
}

/** As in Git, a later file overrides an earlier one. */
export function ruleAmong(
  files: readonly IgnoreFile[],
  path: string,
  isFolder: boolean,
): IgnoreRule | undefined {
  for (let i = files.length - 1; i >= 0; i--) {
    const verdict = files[i](path, isFolder);
    if (verdict !== undefined) return verdict || undefined;
  }
  return undefined;
}
