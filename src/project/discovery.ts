/** From a path, a folder or a glob to files. */
import { type Dirent, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, delimiter, dirname, join, normalize, resolve } from "node:path";
import { isRepository } from "./ignore-rules.js";
import { isDocument, isJulia, isMarkdown, isNotebook, pathWithin } from "./paths.js";
import type { Project } from "./project.js";

const NEVER_ENTERED = ["node_modules", ".git", ".hg", ".svn", ".jj", ".sl", ".ipynb_checkpoints"];
/** The parts of a Julia depot that hold other people's code. */
const INSTALLED = ["packages", "artifacts", "juliaup", "registries", "scratchspaces"];

/** The kinds of file, besides Julia, that a folder gives. */
export interface Wanted {
  markdown: boolean;
  notebooks: boolean;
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

function isJuliaScript(path: string): boolean {
  return /^#!.*\bjulia\b/.test(readFileSync(path, "latin1").slice(0, 200));
}

function isWanted(path: string, { markdown, notebooks }: Wanted): boolean {
  return isJulia(path) || (markdown && isMarkdown(path)) || (notebooks && isNotebook(path));
}

function belongsToOthers(folder: string): boolean {
  if (isRepository(folder)) return true;
  if (!INSTALLED.includes(basename(folder))) return false;
  const parent = dirname(resolve(folder));
  const depots = process.env.JULIA_DEPOT_PATH?.split(delimiter) ?? [];
  return (
    basename(parent) === ".julia" || depots.some((depot) => depot && resolve(depot) === parent)
  );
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

/** Without a project, nothing is ignored but what belongs to others. */
async function walk(search: Search, wanted: Wanted, project?: Project): Promise<Found> {
  const found: Found = { files: [], ignored: [], errors: [] };

  async function visit(entry: Dirent, path: string): Promise<void> {
    if (entry.isFile()) {
      if (!(isJulia(path) || isDocument(path)) || !search.matches(path)) return;
      const isTaken =
        isWanted(path, wanted) ||
        (isMarkdown(path) && (await project?.takesMarkdown(dirname(path))));
      if (isTaken) ((await project?.isIgnored(path)) ? found.ignored : found.files).push(path);
    } else if (entry.isDirectory() && !NEVER_ENTERED.includes(entry.name)) {
      const standing = search.judgeFolder(path);
      if (standing === "excluded") return;
      const isForeign = standing === "walked" && belongsToOthers(path);
      if (isForeign || (await project?.isIgnored(path, true))) found.ignored.push(path);
      else await enter(path);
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
export async function findFiles(pattern: string, asked: Wanted, project: Project): Promise<Found> {
  const stats = statSync(pattern, { throwIfNoEntry: false });
  if (stats?.isFile()) {
    if (isJulia(pattern) || isDocument(pattern) || isJuliaScript(pattern)) {
      return { files: [normalize(pattern)], ignored: [], errors: [] };
    }
    throw new Error(
      "This is not a .jl, .md, .qmd, .jmd or .ipynb file, nor a script that starts with #! and julia",
    );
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
  const found = await walk(search, wanted, project);
  if (found.files.length + found.errors.length === 0) {
    await explainNothing(search, isFolder, wanted);
  }
  return found;
}
