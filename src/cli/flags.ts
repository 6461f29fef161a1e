/** The command's flags, in the groups that `--help` shows. */
import { type Descriptor, DESCRIPTORS } from "../project/settings.js";

export interface Flag extends Descriptor {
  /** The setting that it makes, if it is one. */
  setting?: string;
  short?: string;
  /** What `--help` calls its value. */
  value?: string;
}

type Flags = Readonly<Record<string, Flag>>;

const toggle = (description: string, short?: string): Flag => ({
  type: "boolean",
  description,
  short,
});
const text = (value: string, description: string): Flag => ({ type: "string", value, description });

const ACTIONS: Flags = {
  write: toggle("Format the files in place.", "w"),
  check: toggle("List the files that are not formatted.", "c"),
  diff: toggle("Show what formatting would change.", "d"),
  "print-ast": toggle("Print Julia's Expr as JSON."),
  "show-config": text("FILE", "Print each setting for a file, and where it came from."),
  lsp: toggle("Run as a language server, on standard input and output."),
  help: toggle("Show this text.", "h"),
  version: toggle("Show the version."),
};

const INPUT: Flags = {
  "stdin-filepath": text("FILE", "The name of standard input, to find its configuration."),
  lines: text("A:B", "Format only the statements on these lines. Repeatable."),
  markdown: toggle("In folders, also take .md, .qmd and .jmd files."),
  notebooks: toggle("In folders, also take .ipynb files."),
  config: text("FILE", "Use this configuration file. --no-config reads none at all."),
  editorconfig: toggle("Read .editorconfig, unless --no-editorconfig is given."),
  "ignore-path": text("FILE", "Use this file instead of Git's and Prettier's. Repeatable."),
  workers: {
    type: "int",
    least: 1,
    description: "Threads to format on. By default it depends on the run.",
  },
  color: toggle("Colour the diff. By default it is coloured on a terminal."),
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
  "What to do": ACTIONS,
  "Input and output": INPUT,
  "Formatting (--no-NAME turns a switch off)": FORMATTING,
};

/** Editors add these when they start a language server, and its library reads them. */
const FROM_EDITORS: Flags = { stdio: { type: "boolean" }, clientProcessId: { type: "int" } };

export const FLAGS: Flags = { ...ACTIONS, ...INPUT, ...FORMATTING, ...FROM_EDITORS };

/** Runic's spellings. */
export const ALIASES: Readonly<Record<string, string>> = {
  i: "write",
  inplace: "write",
  "stdin-filename": "stdin-filepath",
};
