/** From a path, a folder or a glob to files. */
import { type Dirent, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, delimiter, dirname, join, normalize, resolve } from "node:path";
import type { Exclusions } from "./exclusions.js";
import { describeRule } from "./ignore-files.js";
import { isRepository } from "./ignore-rules.js";
import { isDocument, isJulia, isMarkdown, isNotebook, pathWithin } from "./paths.js";
import type { Project } from "./project.js";

const NEVER_ENTERED = ["node_modules", ".git", ".hg", ".svn", ".jj", ".sl", ".ipynb_checkpoints"];
/** The parts of a Julia depot that hold other people's code. */
const INSTALLED = ["packages", "artifacts", "juliaup", "registries", "scratchspaces"];
const NAME_IT = "Name it on the command line to format it";

/** The kinds of file, besides Julia, that a folder gives. */
export interface Wanted {
  markdown: boolean;
  notebooks: boolean;
}

/** What decides that a path is left alone. */
export interface Scope {
  project: Project;
  exclusions: Exclusions;
  /** Hears of each file and folder that a walk passes over, though it might hold Julia code. */
  explain?: (path: string, reason: string) => void;
}

export interface Found {
  files: string[];
  /** Files and folders that a walk passed over. */
  ignored: string[];
  errors: [path: string, error: unknown][];
}

/** Whether a glob spells out a folder, rules it out, or leaves it to a walk. */
type Standing = "named" | "excluded" | "walked";

interface Search {
  base: string;
  judgeFolder: (path: string) => Standing;
  matches: (path: string) => boolean;
}

const NOT_JULIA =
  "This is not a Julia file. Its name must end in .jl, .md, .qmd, .jmd or .ipynb, or its #! line must say julia";

function isJuliaScript(bytes: Buffer): boolean {
  return /^#!.*\bjulia\b/.test(bytes.toString("latin1", 0, 200));
}

/** For standard input. An editor's name for a new buffer has no extension, and says nothing. */
export function refuseOtherLanguage(path: string, bytes: Buffer): void {
  if (isJulia(path) || isDocument(path) || isJuliaScript(bytes)) return;
  if (basename(path).includes(".") || bytes.toString("latin1", 0, 3) === "#!/") {
    throw new Error(`${path}: ${NOT_JULIA}`);
  }
}

export async function whyIgnored(
  path: string,
  isFolder: boolean,
  { project, exclusions }: Scope,
): Promise<string | undefined> {
  const argument = exclusions(path);
  if (argument !== undefined) return `it matches ${argument}`;
  const rule = await project.ignoreRuleFor(path, isFolder);
  return rule && `it is ${describeRule(rule)}`;
}

function isWanted(path: string, { markdown, notebooks }: Wanted): boolean {
  return isJulia(path) || (markdown && isMarkdown(path)) || (notebooks && isNotebook(path));
}

function isInstalled(folder: string): boolean {
  if (!INSTALLED.includes(basename(folder))) return false;
  const parent = dirname(resolve(folder));
  const depots = process.env.JULIA_DEPOT_PATH?.split(delimiter) ?? [];
  return (
    basename(parent) === ".julia" || depots.some((depot) => depot && resolve(depot) === parent)
  );
}

function whyForeign(folder: string): string | undefined {
  if (isRepository(folder)) return `it is a Git repository of its own. ${NAME_IT}`;
  return isInstalled(folder) ? `it is part of a Julia depot. ${NAME_IT}` : undefined;
}

/** For an entry that a walk does not take, whatever the ignore rules say. Other files are plainly not Julia. */
function whyUnwanted(entry: Dirent, path: string): string | undefined {
  try {
    const isCode = isJulia(path) || isDocument(path);
    if (entry.isSymbolicLink()) {
      const mayHoldCode = isCode || statSync(path).isDirectory();
      return mayHoldCode ? `it is a symbolic link. ${NAME_IT}` : undefined;
    }
    if (!entry.isFile()) return undefined;
    if (isMarkdown(path)) return "it is Markdown. Add --markdown to format its code";
    if (isNotebook(path)) return "it is a notebook. Add --notebooks to format its code";
    const isScript = !entry.name.includes(".") && isJuliaScript(readFileSync(path));
    return isScript ? `its name does not end in .jl. ${NAME_IT}` : undefined;
  } catch {
    // What cannot be read would not have been formatted anyway.
    return undefined;
  }
}

async function globSearch(pattern: string): Promise<Search> {
  const { default: picomatch } = await import("picomatch");
  const options = { dot: true, nonegate: true, posix: true };
  const { base: prefix, glob } = picomatch.scan(pattern, { ...options, unescape: true });
  const base = normalize(prefix);
  if (glob === "") return { base, judgeFolder: () => "excluded", matches: () => false };
  // Folders can be judged one by one, up to a `**` or a group with a slash in it.
  const openEnd = glob.search(/[^/]*(?:\*\*|[{(][^})]*\/)/);
  const levels = (openEnd === -1 ? glob : glob.slice(0, openEnd)).split("/").slice(0, -1);
  const matches = picomatch(glob, options);
  return {
    base,
    judgeFolder(path): Standing {
      const level = levels.at(pathWithin(base, path)!.split("/").length - 1);
      if (level === undefined) return openEnd === -1 ? "excluded" : "walked";
      return picomatch.isMatch(basename(path), level, options) ? "named" : "excluded";
    },
    matches: (path) => matches(pathWithin(base, path)!),
  };
}

/** Without a scope, nothing is ignored but what belongs to others. */
async function walk(search: Search, wanted: Wanted, scope?: Scope): Promise<Found> {
  const found: Found = { files: [], ignored: [], errors: [] };

  function ignore(path: string, reason: string): void {
    found.ignored.push(path);
    scope?.explain?.(path, reason);
  }

  async function visitFolder(name: string, path: string): Promise<void> {
    const standing = search.judgeFolder(path);
    if (standing === "excluded") return;
    if (NEVER_ENTERED.includes(name)) {
      return scope?.explain?.(path, "folders of this name belong to other tools");
    }
    const reason =
      (standing === "walked" ? whyForeign(path) : undefined) ??
      (scope && (await whyIgnored(path, true, scope)));
    return reason === undefined ? enter(path) : ignore(path, reason);
  }

  async function visit(entry: Dirent, path: string): Promise<void> {
    if (entry.isDirectory()) return visitFolder(entry.name, path);
    if (!search.matches(path)) return;
    const isTaken =
      entry.isFile() &&
      (isWanted(path, wanted) ||
        (isMarkdown(path) && (await scope?.project.takesMarkdown(dirname(path)))));
    if (isTaken) {
      const reason = scope && (await whyIgnored(path, false, scope));
      if (reason === undefined) found.files.push(path);
      else ignore(path, reason);
    } else if (scope?.explain !== undefined) {
      const reason = whyUnwanted(entry, path);
      if (reason !== undefined) scope.explain(path, reason);
    }
  }

  async function enter(folder: string): Promise<void> {
    try {
      for (const entry of readdirSync(folder, { withFileTypes: true })) {
        await visit(entry, join(folder, entry.name));
      }
    } catch (error) {
      found.errors.push([folder, error]);
    }
  }

  if (statSync(search.base, { throwIfNoEntry: false })?.isDirectory()) await enter(search.base);
  found.files.sort();
  return found;
}

/** Throws unless ignore rules are the reason that a search gave no file. */
async function explainNothing(search: Search, isFolder: boolean, wanted: Wanted): Promise<void> {
  const { files, ignored } = await walk(search, { markdown: true, notebooks: true });
  if (files.some((path) => isWanted(path, wanted))) return;
  let hint = "";
  if (files.some(isNotebook)) hint = ": add --notebooks to format the cells of notebooks";
  else if (files.length > 0) hint = ": add --markdown to format the code in Markdown files";
  else if (ignored.length > 0) hint = `, outside ${ignored[0]}, which is taken only when named`;
  throw new Error(`No Julia files ${isFolder ? "are in this folder" : "match this path"}${hint}`);
}

/** A file that is named is given even if ignored. Throws if `pattern` matches nothing to format. */
export async function findFiles(pattern: string, asked: Wanted, scope: Scope): Promise<Found> {
  const stats = statSync(pattern, { throwIfNoEntry: false });
  if (stats?.isFile()) {
    if (isJulia(pattern) || isDocument(pattern) || isJuliaScript(readFileSync(pattern))) {
      return { files: [normalize(pattern)], ignored: [], errors: [] };
    }
    throw new Error(NOT_JULIA);
  }
  const isFolder = stats?.isDirectory() ?? false;
  const search: Search = isFolder
    ? { base: pattern, judgeFolder: () => "walked", matches: () => true }
    : await globSearch(pattern);
  // A glob that spells out an extension asks for those files.
  const spelled = isFolder ? "" : basename(pattern);
  const wanted = {
    markdown: asked.markdown || /[.{,][qj]?md\b/i.test(spelled),
    notebooks: asked.notebooks || /[.{,]ipynb\b/i.test(spelled),
  };
  const found = await walk(search, wanted, scope);
  if (found.files.length + found.errors.length === 0) {
    await explainNothing(search, isFolder, wanted);
  }
  return found;
}
