/** Reads a `.JuliaFormatter.toml`. */
import { dirname } from "node:path";
import { readConfigText } from "./config-text.js";
import { unreadable } from "./errors.js";
import { translateKeys } from "./julia-formatter-keys.js";
import { pathWithin } from "./paths.js";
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
  ignores: (path: string) => boolean;
  takesMarkdown: boolean;
  /** Apart, because a file that only serves to ignore others need not be sound in the rest. */
  readSettings: () => JuliaFormatterSettings;
}

/** JuliaFormatter matches a pattern against the end of a path, and `*` crosses folders. */
async function patternMatcher(
  patterns: unknown,
  folder: string,
): Promise<(path: string) => boolean> {
  if (!Array.isArray(patterns) || !patterns.every((item) => typeof item === "string")) {
    throw new Error("`ignore` must be a list of strings");
  }
  if (patterns.length === 0) return () => false;
  const { default: picomatch } = await import("picomatch");
  const globs = patterns.map((pattern) => `*${pattern.replace(/^\.\//, "/").replace(/\/$/, "")}`);
  const matches = picomatch(globs, { bash: true, dot: true });
  return (path) => matches(`project/${pathWithin(folder, path)}`);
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
    const keys = (await import("smol-toml")).parse(readConfigText(file));
    const { ignore = [], format_markdown: takesMarkdown = false } = keys;
    if (typeof takesMarkdown !== "boolean") {
      throw new Error("`format_markdown` must be true or false");
    }
    let settings: JuliaFormatterSettings | undefined;
    return {
      file,
      ignores: await patternMatcher(ignore, dirname(file)),
      takesMarkdown,
      readSettings: () => (settings ??= settingsOf(file, keys)),
    };
  } catch (error) {
    throw unreadable(file, error);
  }
}
