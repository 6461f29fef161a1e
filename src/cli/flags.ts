/** The command's flags, in the groups that `--help` shows. */
import { type Descriptor, DESCRIPTORS } from "../project/settings.js";

export interface Flag extends Descriptor {
  /** The setting that it makes, if it is one. */
  setting?: string;
  aliases?: string[];
  /** Each value counts. Of any other flag that is given twice, the last holds. */
  isRepeatable?: boolean;
}

type Flags = Readonly<Record<string, Flag>>;

/** Prettier's names. Each level shows what those before it do. */
export const LOG_LEVELS = ["silent", "error", "warn", "log", "debug"] as const;
export type LogLevel = (typeof LOG_LEVELS)[number];

const toggle = (description: string, ...aliases: string[]): Flag => ({
  type: "boolean",
  description,
  aliases,
});
const text = (description: string, ...aliases: string[]): Flag => ({
  type: "string",
  description,
  aliases,
});
const list = (description: string): Flag => ({ type: "string", description, isRepeatable: true });

// -i, --inplace and --stdin-filename are Runic's spellings.
const ACTIONS: Flags = {
  write: toggle("Format the files in place.", "w", "i", "inplace"),
  check: toggle("List the files that are not formatted, and fail if there are any.", "c"),
  "list-different": toggle("Like --check, but print only the names.", "l"),
  diff: toggle("Show what formatting would change, and fail if it would.", "d"),
  "show-config": text("Show each setting for this file, and where it was set."),
  "print-ast": toggle("Print the code's syntax tree (Julia's Expr) as JSON."),
  lsp: toggle("Run as a language server for an editor."),
  help: toggle("Show this help.", "h"),
  version: toggle("Show the version."),
};

const INPUT: Flags = {
  exclude: list("Skip the files and folders that match this name or glob."),
  markdown: toggle("In folders, also format the code in .md, .qmd and .jmd files."),
  notebooks: toggle("In folders, also format Jupyter notebooks."),
  lines: list("Format only the statements on these lines, such as 10:24."),
  "stdin-filepath": text("Format standard input as if it were this file.", "stdin-filename"),
  "ignore-path": list("Read this ignore file instead of .gitignore and .prettierignore."),
  config: text("Read the settings from this file. With --no-config, read no settings from files."),
  editorconfig: toggle("Read .editorconfig files. On by default."),
  workers: {
    type: "int",
    least: 1,
    description: "How many threads to use. By default this depends on the amount of code.",
  },
};

const MESSAGES: Flags = {
  verbose: toggle("Also say why each skipped file is skipped.", "v"),
  quiet: toggle("Print only results and errors.", "q"),
  "log-level": {
    type: "choice",
    description: "How much to say. --quiet means error, --verbose debug, and the default is log.",
    choices: LOG_LEVELS.map((value) => ({ value })),
  },
  color: toggle("Colour the diff. On by default on a terminal."),
};

export function flagFor(setting: string): string {
  return setting.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

const FORMATTING: Flags = Object.fromEntries(
  Object.entries(DESCRIPTORS).map(([setting, descriptor]) => [
    flagFor(setting),
    { ...descriptor, setting },
  ]),
);

export const GROUPS: Readonly<Record<string, Flags>> = {
  "What to do:": ACTIONS,
  "What to read:": INPUT,
  "What to say:": MESSAGES,
  "How to format (these win over configuration files):": FORMATTING,
};

/** Editors add these when they start a language server, and its library reads them. */
export const FROM_EDITORS: Flags = { stdio: { type: "boolean" }, clientProcessId: { type: "int" } };

export const FLAGS: Flags = { ...ACTIONS, ...INPUT, ...MESSAGES, ...FORMATTING, ...FROM_EDITORS };

/** For some flags, what users of JuliaFormatter, Ruff and Black would type. */
export const NAMES_ELSEWHERE: Readonly<Record<string, readonly string[]>> = {
  "print-width": ["margin", "line-length", "line-width", "max-line-length", "width"],
  "tab-width": ["indent", "indent-width", "indent-size"],
  "end-of-line": ["line-ending", "normalize-line-endings"],
  write: ["fix", "overwrite"],
  exclude: ["ignore", "extend-exclude", "force-exclude"],
  markdown: ["format-markdown"],
  "log-level": ["silent"],
};
