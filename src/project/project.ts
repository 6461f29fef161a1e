/** The settings and the ignore rules for any path. Each file is read once, so a change needs a new one. */
import { existsSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import type { Settings } from "../format/text.js";
import { isFile } from "./config-text.js";
import { type EditorConfig, editorConfigAssignments, loadEditorConfig } from "./editorconfig.js";
import { ConfigError, displayPath } from "./errors.js";
import type { IgnoreRule } from "./ignore-files.js";
import {
  ignoreFilesTest,
  type IgnoreTest,
  isRepository,
  juliaFormatterTest,
} from "./ignore-rules.js";
import {
  JULIA_FORMATTER_FILE,
  type JuliaFormatterFile,
  loadJuliaFormatterFile,
} from "./julia-formatter.js";
import { isDocument, memoized, parentOf } from "./paths.js";
import { loadPrettierConfig, type PrettierConfig, prettierConfigIn } from "./prettier-config.js";
import { type Assignment, assignmentsOf, settingsFrom, unmetExpectation } from "./settings.js";

export interface ProjectOptions {
  /** Where ignore files start to count outside a repository. By default the current folder. */
  root?: string;
  /** These win over every file. */
  flags?: Settings;
  /** A file to use in place of the nearest, or false to read none. */
  config?: string | false;
  editorconfig?: boolean;
  /** In place of Git's and Prettier's ignore files. */
  ignorePaths?: readonly string[];
  /** If false, a configuration that would run JavaScript is an error. */
  trusted?: boolean;
  warn?: (message: string) => void;
}

/** The configuration files of one folder. */
interface Configs {
  prettier?: PrettierConfig;
  juliaFormatter?: JuliaFormatterFile;
}

export class Project {
  private readonly ignoreFileRule: IgnoreTest;
  private readonly juliaFormatterRule: IgnoreTest;

  constructor(private readonly options: ProjectOptions = {}) {
    const ignorePaths = options.ignorePaths?.map((file) => resolve(file));
    this.ignoreFileRule = ignoreFilesTest(resolve(options.root ?? "."), ignorePaths);
    this.juliaFormatterRule = juliaFormatterTest(this.juliaFormatterIn);
  }

  async isIgnored(path: string, isFolder: boolean = false): Promise<boolean> {
    return (await this.ignoreRuleFor(path, isFolder)) !== undefined;
  }

  /** The file and the pattern that ignore `given`, if any do. `describeRule` puts them in words. */
  async ignoreRuleFor(given: string, isFolder: boolean = false): Promise<IgnoreRule | undefined> {
    const path = resolve(given);
    return (await this.ignoreFileRule(path, isFolder)) ?? this.juliaFormatterRule(path, isFolder);
  }

  /** Whether JuliaFormatter's `format_markdown` is on for the files in `folder`. */
  async takesMarkdown(folder: string): Promise<boolean> {
    for (let at: string | undefined = resolve(folder); at !== undefined; at = parentOf(at)) {
      const config = await this.juliaFormatterIn(at);
      if (config !== undefined) return config.takesMarkdown;
    }
    return false;
  }

  async settingsOf(path: string): Promise<Settings> {
    return settingsFrom(await this.assignmentsOf(path));
  }

  /** For each setting that is made, the assignment that wins. */
  async assignmentsOf(given: string): Promise<Assignment[]> {
    const { config, editorconfig = true, flags = {} } = this.options;
    if (config === false) return assignmentsOf(flags);
    // A document's code is set like the Julia files beside it, and not like its prose.
    const path = resolve(isDocument(given) ? `${given}.jl` : given);
    const { prettier, juliaFormatter } = await (config === undefined
      ? this.nearestConfigs(dirname(path))
      : this.givenConfig(resolve(config)));
    const { stated = [], implied = [] } = juliaFormatter?.readSettings() ?? {};
    const editorConfigs = editorconfig ? await this.editorConfigsOf(dirname(path)) : [];
    const weakestFirst = [
      ...implied,
      ...editorConfigAssignments(editorConfigs, path),
      ...stated,
      ...(prettier?.assignmentsFor(path) ?? []),
      ...assignmentsOf(flags),
    ];
    const winners = [...new Map(weakestFirst.map((made) => [made.name, made])).values()];
    return winners.filter(isValid);
  }

  private readonly juliaFormatterIn = memoized(async (folder) => {
    const file = join(folder, JULIA_FORMATTER_FILE);
    return this.options.config !== false && isFile(file) ? loadJuliaFormatterFile(file) : undefined;
  });

  private readonly nearestConfigs = memoized(async (folder): Promise<Configs> => {
    const prettierFile = await prettierConfigIn(folder);
    const juliaFormatter = await this.juliaFormatterIn(folder);
    if (prettierFile !== undefined || juliaFormatter !== undefined) {
      return this.adopt(prettierFile, juliaFormatter);
    }
    const parent = parentOf(folder);
    return parent === undefined ? {} : this.nearestConfigs(parent);
  });

  private readonly givenConfig = memoized(async (file) =>
    basename(file) === JULIA_FORMATTER_FILE
      ? this.adopt(undefined, await loadJuliaFormatterFile(file))
      : this.adopt(file, undefined),
  );

  /** From the farthest. The search ends at the root of a repository. */
  private readonly editorConfigsOf = memoized(async (folder): Promise<EditorConfig[]> => {
    const file = join(folder, ".editorconfig");
    const own = isFile(file) ? [await loadEditorConfig(file)] : [];
    const parent = parentOf(folder);
    const isLast = own[0]?.isRoot || isRepository(folder) || existsSync(join(folder, ".hg"));
    return isLast || parent === undefined ? own : [...(await this.editorConfigsOf(parent)), ...own];
  });

  /** Only a file that supplies settings gets its warnings. */
  private async adopt(
    prettierFile: string | undefined,
    juliaFormatter: JuliaFormatterFile | undefined,
  ): Promise<Configs> {
    const { trusted = true, warn } = this.options;
    const prettier =
      prettierFile === undefined ? undefined : await loadPrettierConfig(prettierFile, trusted);
    for (const [file = "", warnings = []] of [
      [prettierFile, prettier?.warnings],
      [juliaFormatter?.file, juliaFormatter?.readSettings().warnings],
    ] as const) {
      for (const warning of warnings) warn?.(`${displayPath(file)}: ${warning}`);
    }
    return { prettier, juliaFormatter };
  }
}

/** Null unsets, as in Prettier, and a bad value throws. What a `key` made is our own translation. */
function isValid({ name, value, file, key }: Assignment): boolean {
  if (value === null) return false;
  const expected = key === undefined ? unmetExpectation(name, value) : undefined;
  if (expected === undefined || file === undefined) return true;
  const problem = `\`${name}\` must be ${expected}, not ${JSON.stringify(value)}`;
  throw new ConfigError(file, `cannot be used: ${problem}`);
}
