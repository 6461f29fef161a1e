/** The settings for each file: flags, then Prettier's configuration or JuliaFormatter's. */
import { join, relative } from "node:path";
import { resolveConfig } from "prettier";
import type { Invocation } from "../cli/arguments.js";
import type { Settings } from "../cli/arguments.js";
import type { JuliaFormatterConfig } from "./julia-formatter.js";
import { ancestorsOf, isMarkdown, memoized, readIfPresent } from "./paths.js";

type Warn = (message: string) => void;

async function loadJuliaFormatter(
  folder: string,
  warn: Warn,
): Promise<JuliaFormatterConfig | undefined> {
  const file = join(folder, ".JuliaFormatter.toml");
  const text = readIfPresent(file);
  if (text === undefined) return undefined;
  const { parseJuliaFormatterConfig } = await import("./julia-formatter.js");
  const config = parseJuliaFormatterConfig(file, text);
  if (config.unhonoured.length > 0) {
    warn(
      `${relative(".", file)}: these settings have no effect here: ${config.unhonoured.join(", ")}`,
    );
  }
  return config;
}

/** The function that this returns gives null for a file that its configuration ignores. */
export function settingsFinder(
  invocation: Invocation,
  warn: Warn,
): (path: string) => Promise<Settings | null> {
  const { config, editorconfig, settings: flags } = invocation;
  const juliaFormatterIn = memoized((folder) => loadJuliaFormatter(folder, warn));

  async function nearestJuliaFormatter(path: string): Promise<JuliaFormatterConfig | undefined> {
    if (config !== undefined || (await resolveConfig(path, { editorconfig: false })) !== null) {
      return undefined;
    }
    for (const folder of ancestorsOf(path)) {
      const found = await juliaFormatterIn(folder);
      if (found !== undefined) return found;
    }
    return undefined;
  }

  return async (path) => {
    if (config === false) return flags;
    const juliaFormatter = await nearestJuliaFormatter(path);
    if (juliaFormatter?.ignores(path)) return null;
    // A page's code is set like the Julia files beside it, and not like its prose.
    const prettier = await resolveConfig(isMarkdown(path) ? `${path}.jl` : path, {
      config,
      editorconfig,
    });
    // The user's plugins may not be installed, and cannot be sent to a worker.
    return { ...prettier, ...juliaFormatter?.settings, ...flags, plugins: [] };
  };
}
