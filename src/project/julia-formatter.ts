/** Reads a `.JuliaFormatter.toml`. */
import { realpathSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { readConfigText } from "./config-text.js";
import { unreadable } from "./errors.js";
import type { IgnoreRule } from "./ignore-files.js";
import { translateKeys } from "./julia-formatter-keys.js";
import { patternToRegExp } from "./julia-formatter-patterns.js";
import { type Assignment, assignmentsOf } from "./settings.js";

export const JULIA_FORMATTER_FILE = ".JuliaFormatter.toml";

export interface JuliaFormatterSettings {
  stated: Assignment[];
  implied: Assignment[];
  warnings: string[];
}

export interface JuliaFormatterFile {
  file: string;
  /** Of the path itself, and not of the folders above it. */
  ignoreRuleFor: (path: string) => IgnoreRule | undefined;
  takesMarkdown: boolean;
  /** Apart, because a file that only serves to ignore others need not be sound in the rest. */
  readSettings: () => JuliaFormatterSettings;
}

/** JuliaFormatter matches a pattern against the end of the real path. */
function ignoreRulesOf(patterns: unknown, file: string): JuliaFormatterFile["ignoreRuleFor"] {
  if (!Array.isArray(patterns) || !patterns.every((item) => typeof item === "string")) {
    throw new Error("`ignore` must be a list of strings");
  }
  const tests = patterns.map(patternToRegExp);
  const folder = dirname(file);
  const realFolder = realpathSync(folder);
  return (path) => {
    const real = join(realFolder, relative(folder, path)).replaceAll(sep, "/");
    const index = tests.findIndex((test) => test.test(real));
    return index === -1 ? undefined : { file, pattern: patterns[index] };
  };
}

function settingsOf(file: string, keys: Record<string, unknown>): JuliaFormatterSettings {
  try {
    const { stated, implied, warnings } = translateKeys(keys);
    return {
      stated: stated.flatMap(([key, settings]) => assignmentsOf(settings, file, key)),
      implied: implied.flatMap(([key, settings]) =>
        assignmentsOf(settings, file, `the default of ${key}`),
      ),
      warnings,
    };
  } catch (error) {
    throw unreadable(file, error);
  }
}

export async function loadJuliaFormatterFile(file: string): Promise<JuliaFormatterFile> {
  try {
    const { parse } = await import("smol-toml");
    const keys = parse(readConfigText(file), { integersAsBigInt: "asNeeded" });
    const { ignore = [], format_markdown: takesMarkdown = false } = keys;
    if (typeof takesMarkdown !== "boolean") {
      throw new Error("`format_markdown` must be true or false");
    }
    let settings: JuliaFormatterSettings | undefined;
    return {
      file,
      ignoreRuleFor: ignoreRulesOf(ignore, file),
      takesMarkdown,
      readSettings: () => (settings ??= settingsOf(file, keys)),
    };
  } catch (error) {
    throw unreadable(file, error);
  }
}
