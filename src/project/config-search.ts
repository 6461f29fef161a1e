/** Finds the configuration files above a folder, and reads each once. All paths are absolute. */
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { isFile } from "./config-text.js";
import { type EditorConfig, loadEditorConfig } from "./editorconfig.js";
import { displayPath } from "./errors.js";
import { isRepository } from "./ignore-rules.js";
import { JULIA_FORMATTER_FILE, loadJuliaFormatterFile } from "./julia-formatter.js";
import { memoized, parentOf } from "./paths.js";
import { loadPrettierConfig, prettierConfigIn } from "./prettier-config.js";
import { checksIn, runicEvidenceIn } from "./runic.js";
import type { Assignment } from "./settings.js";

/** The configuration files of one folder. */
export interface ConfigFiles {
  prettier?: string;
  juliaFormatter?: string;
}

/** The answer of the nearest folder that has one. */
function nearest<Found>(
  lookIn: (folder: string) => Promise<Found | undefined>,
): (folder: string) => Promise<Found | undefined> {
  const search = memoized(async (folder): Promise<Found | undefined> => {
    const parent = parentOf(folder);
    return (await lookIn(folder)) ?? (parent === undefined ? undefined : search(parent));
  });
  return search;
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

export class ConfigSearch {
  private readonly warned: Set<string> = new Set();

  constructor(
    private readonly trusted: boolean,
    private readonly warn?: (message: string) => void,
  ) {}

  readonly prettierConfig = memoized((file) => loadPrettierConfig(file, this.trusted));
  readonly juliaFormatterConfig = memoized(loadJuliaFormatterFile);

  readonly juliaFormatterFileIn = memoized((folder) => {
    const file = join(folder, JULIA_FORMATTER_FILE);
    return isFile(file) ? file : undefined;
  });

  private readonly prettierFileIn = memoized(prettierConfigIn);

  /** The file that Prettier itself would take. */
  readonly nearestPrettierFile = nearest(this.prettierFileIn);

  /** Those of the nearest folder that has either kind. */
  readonly nearestFiles = nearest(async (folder): Promise<ConfigFiles | undefined> => {
    this.warnOfMisnamedFiles(folder);
    const prettier = await this.prettierFileIn(folder);
    const juliaFormatter = this.juliaFormatterFileIn(folder);
    return (prettier ?? juliaFormatter) ? { prettier, juliaFormatter } : undefined;
  });

  /** From the farthest. The search ends at the root of a repository. */
  readonly editorConfigsOf = memoized(async (folder): Promise<EditorConfig[]> => {
    const file = join(folder, ".editorconfig");
    const own = isFile(file) ? [await loadEditorConfig(file)] : [];
    this.warnOf(file, own[0]?.warnings ?? []);
    const parent = parentOf(folder);
    const isLast = own[0]?.isRoot || isRepository(folder) || existsSync(join(folder, ".hg"));
    return isLast || parent === undefined ? own : [...(await this.editorConfigsOf(parent)), ...own];
  });

  /** A package inside a larger repository, or one from an archive, may have checks but no `.git`. */
  readonly runicEvidenceFor = memoized((folder): Assignment | undefined => {
    const checks = checksIn(folder);
    const parent = parentOf(folder);
    const isLast = checks.length > 0 || isRepository(folder) || parent === undefined;
    return isLast ? runicEvidenceIn(checks) : this.runicEvidenceFor(parent);
  });

  /** Once for each file. */
  warnOf(file: string, warnings: readonly string[]): void {
    if (this.warned.has(file)) return;
    this.warned.add(file);
    for (const warning of warnings) this.warn?.(`${displayPath(file)}: ${warning}`);
  }

  /** macOS and Windows find a `.juliaformatter.toml`, and then a check on Linux does not. */
  private warnOfMisnamedFiles(folder: string): void {
    const names = this.warn === undefined ? [] : namesIn(folder);
    if (names.includes(JULIA_FORMATTER_FILE)) return;
    const effect = this.juliaFormatterFileIn(folder) ? "is not read on Linux" : "is not read";
    for (const name of names.filter((name) => /^\.?juliaformatter\.toml$/i.test(name))) {
      this.warnOf(join(folder, name), [
        `this file ${effect}: rename it to ${JULIA_FORMATTER_FILE}`,
      ]);
    }
  }
}
