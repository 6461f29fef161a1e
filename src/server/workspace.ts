/** What an editor's document is to the formatter, and whose settings it gets. */
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { isJulia, isMarkdown, isNotebook, pathWithin } from "../project/paths.js";
import { Project, type ProjectOptions } from "../project/project.js";

export type DocumentKind = "julia" | "markdown" | "notebook" | "cell";

export interface Located {
  kind: DocumentKind;
  /** Where settings and ignore rules are looked up. No file need be there. */
  path: string;
  /** New for each request, so that no configuration is ever out of date. */
  project: Project;
}

/** An editor names a cell by its notebook: with more after that, or under a scheme of its own. */
const CELL_URI = /^vscode-notebook-cell:|\.ipynb[#?]|^(?!file:).*\.ipynb(?:\/|$)/i;
/** A whole notebook, opened as text. */
const NOTEBOOK_LANGUAGES = ["json", "jsonc", "jupyter", "ipynb"];
const MARKDOWN_LANGUAGES = ["markdown", "juliamarkdown", "quarto"];

/** `untitled:Untitled-1` has none. */
function pathOf(uri: string): string | undefined {
  try {
    const url = new URL(uri);
    if (url.protocol === "file:") return fileURLToPath(url);
    return url.pathname.startsWith("/") ? fileURLToPath(`file://${url.pathname}`) : undefined;
  } catch {
    return undefined;
  }
}

function kindOf({ uri, languageId }: TextDocument, path: string): DocumentKind | undefined {
  if (CELL_URI.test(uri) && !NOTEBOOK_LANGUAGES.includes(languageId)) {
    return languageId === "julia" ? "cell" : undefined;
  }
  if (isNotebook(path)) return "notebook";
  if (isMarkdown(path) || MARKDOWN_LANGUAGES.includes(languageId)) return "markdown";
  return isJulia(path) || languageId === "julia" ? "julia" : undefined;
}

export class Workspace {
  /** Whether JavaScript configuration may run. */
  isTrusted: boolean = true;
  private folders: string[] = [];

  constructor(private readonly options: ProjectOptions) {}

  changeFolders(added: readonly { uri: string }[], removed: readonly { uri: string }[]): void {
    const gone = removed.map(({ uri }) => pathOf(uri));
    this.folders = [
      ...this.folders.filter((folder) => !gone.includes(folder)),
      ...added.flatMap(({ uri }) => pathOf(uri) ?? []),
    ];
  }

  /** Undefined for a document in another language. */
  locate(document: TextDocument): Located | undefined {
    // Neovim calls a buffer with no name `file://`.
    const ownPath = document.uri.endsWith("/") ? undefined : pathOf(document.uri);
    const kind = kindOf(document, ownPath ?? "");
    if (kind === undefined) return undefined;
    const name = kind === "markdown" ? "untitled.md" : "untitled.jl";
    const path = ownPath ?? join(this.folders[0] ?? process.cwd(), name);
    const project = new Project({
      ...this.options,
      root: this.rootOf(path),
      trusted: this.isTrusted,
    });
    return { kind, path, project };
  }

  /** The innermost folder that holds `path`. */
  private rootOf(path: string): string {
    const holders = this.folders.filter((folder) => pathWithin(folder, path) !== undefined);
    return holders.sort((a, b) => b.length - a.length)[0] ?? dirname(path);
  }
}
