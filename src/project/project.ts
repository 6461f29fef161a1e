/** The settings and the ignore rules for any path. Each file is read once, so a change needs a new one. */
import { basename, dirname, join, resolve } from "node:path";
import type { Settings } from "../format/text.js";
import { type ConfigFiles, ConfigSearch } from "./config-search.js";
import { editorConfigAssignments } from "./editorconfig.js";
import { ConfigError } from "./errors.js";
import type { IgnoreRule } from "./ignore-files.js";
import { ignoreFilesTest, type IgnoreTest, juliaFormatterTest } from "./ignore-rules.js";
import {
  JULIA_FORMATTER_FILE,
  type JuliaFormatterFile,
  type JuliaFormatterSettings,
} from "./julia-formatter.js";
import { isDocument, parentOf } from "./paths.js";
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

/** A document's code is set like the Julia files beside it, and not like its prose. */
function codePathOf(given: string): string {
  return resolve(isDocument(given) ? `${given}.jl` : given);
}

export class Project {
  private readonly search: ConfigSearch;
  private readonly ignoreFileRule: IgnoreTest;
  private readonly juliaFormatterRule: IgnoreTest;

  constructor(private readonly options: ProjectOptions = {}) {
    const ignorePaths = options.ignorePaths?.map((file) => resolve(file));
    this.search = new ConfigSearch(options.trusted ?? true, options.warn);
    this.ignoreFileRule = ignoreFilesTest(resolve(options.root ?? "."), ignorePaths);
    this.juliaFormatterRule = juliaFormatterTest((folder) => this.juliaFormatterIn(folder));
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

  async settingsOf(path: string, flags?: Settings): Promise<Settings> {
    return settingsFrom(await this.assignmentsOf(path, flags));
  }

  /** For each setting that is made, the assignment that wins. */
  async assignmentsOf(
    given: string,
    flags: Settings = this.options.flags ?? {},
  ): Promise<Assignment[]> {
    const path = codePathOf(given);
    const files = await this.configFilesOf(path);
    const { stated = [], implied = [] } = await this.juliaFormatterSettingsIn(files.juliaFormatter);
    const runic = await this.runicStyleOf(path, files);
    const weakestFirst = [
      ...(runic === undefined ? implied : [runic]),
      ...(await this.editorConfigAssignmentsOf(path)),
      ...stated,
      ...(await this.prettierAssignmentsIn(files.prettier, path)),
      ...assignmentsOf(flags),
    ];
    const winners = [...new Map(weakestFirst.map((made) => [made.name, made])).values()];
    return winners.filter(isValid);
  }

  /** What Prettier by itself finds for `given`, which may be more or less than counts here. */
  async prettierSettingsOf(given: string): Promise<Settings> {
    const path = resolve(given);
    const fromEditorConfig = await this.editorConfigAssignmentsOf(path);
    return settingsFrom([...fromEditorConfig, ...(await this.seenByPrettier(path))]);
  }

  /** Whether a `.JuliaFormatter.toml` or the use of Runic has a say in the settings of `given`. */
  async followsAnotherFormatter(given: string): Promise<boolean> {
    const path = codePathOf(given);
    const files = await this.configFilesOf(path);
    return (files.juliaFormatter ?? (await this.runicStyleOf(path, files))) !== undefined;
  }

  /** The place where the repository of `given` uses Runic, whether or not that sets the style. */
  runicEvidenceFor(given: string): Assignment | undefined {
    return this.search.runicEvidenceFor(dirname(resolve(given)));
  }

  private async configFilesOf(path: string): Promise<ConfigFiles> {
    const { config } = this.options;
    if (config === false) return {};
    if (config !== undefined) {
      const isJuliaFormatters = basename(config) === JULIA_FORMATTER_FILE;
      return { [isJuliaFormatters ? "juliaFormatter" : "prettier"]: resolve(config) };
    }
    const files = (await this.search.nearestFiles(dirname(path))) ?? {};
    if (files.juliaFormatter === undefined) return files;
    if (await this.readsOtherFormatters(dirname(files.juliaFormatter))) return files;
    return { prettier: await this.search.nearestPrettierFile(dirname(path)) };
  }

  /** `juliaProjectConfig`, which holds for a folder as a whole. */
  private async readsOtherFormatters(folder: string): Promise<boolean> {
    const { config, flags } = this.options;
    if (config === false) return false;
    const { juliaProjectConfig } = settingsFrom(await this.seenByPrettier(join(folder, "*.jl")));
    return (flags?.juliaProjectConfig ?? juliaProjectConfig) !== false;
  }

  /** From Prettier's nearest configuration, even if a `.JuliaFormatter.toml` is nearer. */
  private async seenByPrettier(path: string): Promise<Assignment[]> {
    const { config } = this.options;
    const file =
      config === undefined
        ? await this.search.nearestPrettierFile(dirname(path))
        : (await this.configFilesOf(path)).prettier;
    if (file === undefined) return [];
    // A fault in it is reported where it supplies the settings.
    const found = await this.search.prettierConfig(file).catch(() => undefined);
    return found?.assignmentsFor(path) ?? [];
  }

  private async juliaFormatterIn(folder: string): Promise<JuliaFormatterFile | undefined> {
    const file = this.search.juliaFormatterFileIn(folder);
    const counts = file !== undefined && (await this.readsOtherFormatters(folder));
    return counts ? this.search.juliaFormatterConfig(file) : undefined;
  }

  /** Only where no configuration of any kind applies. */
  private async runicStyleOf(path: string, files: ConfigFiles): Promise<Assignment | undefined> {
    const isConfigured =
      (files.prettier ?? files.juliaFormatter) !== undefined ||
      (await this.editorConfigAssignmentsOf(path)).length > 0;
    const evidence = isConfigured ? undefined : this.runicEvidenceFor(path);
    return evidence && (await this.readsOtherFormatters(dirname(path))) ? evidence : undefined;
  }

  private async editorConfigAssignmentsOf(path: string): Promise<Assignment[]> {
    const { config, editorconfig = true } = this.options;
    if (config === false || !editorconfig) return [];
    return editorConfigAssignments(await this.search.editorConfigsOf(dirname(path)), path);
  }

  /** Only a file that supplies settings gets its warnings. */
  private async prettierAssignmentsIn(
    file: string | undefined,
    path: string,
  ): Promise<Assignment[]> {
    if (file === undefined) return [];
    const config = await this.search.prettierConfig(file);
    this.search.warnOf(file, config.warnings);
    return config.assignmentsFor(path);
  }

  private async juliaFormatterSettingsIn(
    file: string | undefined,
  ): Promise<Partial<JuliaFormatterSettings>> {
    if (file === undefined) return {};
    const settings = (await this.search.juliaFormatterConfig(file)).readSettings();
    this.search.warnOf(file, settings.warnings);
    return settings;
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
