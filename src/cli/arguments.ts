/** What a command line asks for. */
import { existsSync } from "node:fs";
import type { Settings } from "../format/text.js";
import type { Wanted } from "../project/discovery.js";
import type { ProjectOptions } from "../project/project.js";
import type { CommandLine, Value } from "./command-line.js";
import { FLAGS, type LogLevel } from "./flags.js";
import { isTerminal, STDIN } from "./streams.js";

/** Counted from 1, both ends included. */
export interface LineRange {
  first: number;
  last: number;
}

/** Of those given, the first counts. */
const ACTIONS = [
  "help",
  "version",
  "lsp",
  "show-config",
  "write",
  "diff",
  "check",
  "print-ast",
] as const;
export type Action = (typeof ACTIONS)[number] | "print";

export interface Invocation {
  action: Action;
  /** Empty to read standard input. */
  patterns: string[];
  /** The values of `--exclude`. */
  excluded: string[];
  /** The paths that start with `!`, without it. */
  negated: string[];
  /** The name of standard input, or the file of `--show-config`. */
  filepath: string | undefined;
  /** False when standard input is read only for lack of a path. */
  namesInput: boolean;
  lines: LineRange[];
  wanted: Wanted;
  workers: number | undefined;
  color: boolean | undefined;
  logLevel: LogLevel;
  /** `-l`: the names of the files, and no summary. */
  listsOnly: boolean;
  project: ProjectOptions;
}

function parseLines(text: string): LineRange {
  const [first, last = first] = text.split(":").map(Number);
  if (!/^\d+(?::\d+)?$/.test(text) || first < 1 || last < first) {
    throw new Error(`--lines takes a first and a last line as A:B, such as 10:24, not "${text}"`);
  }
  return { first, last };
}

function isNegation(path: string): boolean {
  return path.startsWith("!") && !existsSync(path);
}

function refuseBadInput(invocation: Invocation, paths: string[]): void {
  const { action, patterns, negated, filepath, project } = invocation;
  if (action === "show-config" && paths.length > 0) throw new Error("--show-config takes one file");
  if (patterns.length > 0 && (paths.includes("-") || filepath !== undefined)) {
    throw new Error("Give paths or standard input, not both");
  }
  if (negated.length > 0 && negated.length === paths.length && filepath === undefined) {
    throw new Error(`A path with ! only leaves files out. Also say what to format, such as .`);
  }
  if (patterns.length === 0 && action === "write") {
    throw new Error("--write needs paths. To format this folder, run prettier-julia --write .");
  }
  if (paths.length === 0 && action !== "show-config" && isTerminal(STDIN)) {
    throw new Error("Give the files or folders to format, or run prettier-julia --help");
  }
  const missing = project.ignorePaths?.find((file) => !existsSync(file));
  if (missing !== undefined) throw new Error(`The ignore file ${missing} does not exist`);
}

function invocationOf({ paths, given }: CommandLine): Invocation {
  const one = <Type extends Value>(name: string): Type | undefined =>
    given.get(name)?.[0] as Type | undefined;
  const all = (name: string): string[] | undefined => given.get(name)?.map(String);
  const flags: Settings = Object.fromEntries(
    [...given.keys()].flatMap((name) => {
      const { setting } = FLAGS[name];
      return setting === undefined ? [] : [[setting, one(name)]];
    }),
  );
  const listsOnly = one<boolean>("list-different") ?? false;
  const impliedLevel = one("verbose") ? "debug" : one("quiet") ? "error" : "log";
  return {
    action: ACTIONS.find((name) => one(name)) ?? (listsOnly ? "check" : "print"),
    patterns: paths.filter((path) => path !== "-" && !isNegation(path)),
    excluded: all("exclude") ?? [],
    negated: paths.filter(isNegation).map((path) => path.slice(1)),
    filepath: one<string>("show-config") ?? one<string>("stdin-filepath"),
    namesInput: paths.length > 0 || given.has("stdin-filepath"),
    lines: all("lines")?.map(parseLines) ?? [],
    wanted: {
      markdown: one<boolean>("markdown") ?? false,
      notebooks: one<boolean>("notebooks") ?? false,
    },
    workers: one<number>("workers"),
    color: one<boolean>("color"),
    logLevel: one<LogLevel>("log-level") ?? impliedLevel,
    listsOnly,
    project: {
      flags,
      config: one<string | false>("config"),
      editorconfig: one<boolean>("editorconfig"),
      ignorePaths: all("ignore-path"),
    },
  };
}

/** An editor makes this call at every save, and yargs would slow it by more than a tenth. */
function readEditorsCall(argv: string[]): CommandLine | undefined {
  const file = /^--stdin-filepath[=\0]([^-"'\0][^\0]*)$/.exec(argv.join("\0"))?.[1];
  if (file === undefined) return undefined;
  return { paths: [], given: new Map([["stdin-filepath", [file]]]) };
}

export async function parseArguments(argv: string[]): Promise<Invocation> {
  const commandLine =
    readEditorsCall(argv) ?? (await import("./command-line.js")).readCommandLine(argv);
  const invocation = invocationOf(commandLine);
  if (!["help", "version", "lsp"].includes(invocation.action)) {
    refuseBadInput(invocation, commandLine.paths);
  }
  return invocation;
}
