/** The command line. */
import { existsSync } from "node:fs";
import { parseArgs } from "node:util";
import type { Settings } from "../format/text.js";
import type { Wanted } from "../project/discovery.js";
import type { ProjectOptions } from "../project/project.js";
import { closestTo } from "../project/spelling.js";
import { ALIASES, type Flag, FLAGS } from "./flags.js";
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
  /** The name of standard input, or the file of `--show-config`. */
  filepath: string | undefined;
  /** False when standard input is read only for lack of a path. */
  namesInput: boolean;
  lines: LineRange[];
  wanted: Wanted;
  workers: number | undefined;
  color: boolean | undefined;
  project: ProjectOptions;
}

type Value = string | number | boolean;

const CONFLICTS = {
  write: ["check", "diff", "print-ast"],
  "print-ast": ["check", "diff", "lines"],
  lsp: ["write", "check", "diff", "print-ast", "show-config"],
  "show-config": ["write", "check", "diff", "print-ast"],
};

function misuse(problem: string): Error {
  return new Error(`${problem}\nRun prettier-julia --help for the options.`);
}

function flagNamed(name: string): [name: string, flag: Flag] | undefined {
  const meant = Object.hasOwn(ALIASES, name) ? ALIASES[name] : name;
  return Object.entries(FLAGS).find(([long, { short }]) => meant === long || meant === short);
}

function valueOf(
  name: string,
  { type, choices, least = 0 }: Flag,
  text: string | undefined,
): Value {
  if (type === "boolean") {
    if (text === undefined || text === "true" || text === "false") return text !== "false";
    throw misuse(`--${name} takes no value but true or false`);
  }
  if (text === undefined) throw misuse(`--${name} needs a value`);
  if (type === "int") {
    if (text !== "" && Number.isInteger(Number(text)) && Number(text) >= least) return Number(text);
    throw new Error(`--${name} takes a whole number from ${least} up`);
  }
  if (choices === undefined) return text;
  const chosen = choices.find(({ value }) => String(value) === text);
  if (chosen !== undefined) return chosen.value as Value;
  const allowed = choices.map(({ value }) => String(value)).join(", ");
  throw misuse(`Invalid values: --${name} takes one of ${allowed}, not "${text}"`);
}

/** The paths, and every value of each flag. */
function readTokens(argv: string[]): { paths: string[]; given: Map<string, Value[]> } {
  const { tokens } = parseArgs({ args: argv, strict: false, tokens: true });
  const paths: string[] = [];
  const given = new Map<string, Value[]>();
  for (let i = 0; i < tokens.length; i++) {
    const token = tokens[i];
    if (token.kind === "positional") paths.push(token.value);
    if (token.kind !== "option") continue;
    const isNegated = token.name.startsWith("no-");
    const [name, flag] = flagNamed(token.name.slice(isNegated ? 3 : 0)) ?? [];
    if (!name || !flag || (isNegated && flag.type !== "boolean" && name !== "config")) {
      const meant = closestTo(token.name, Object.keys(FLAGS));
      throw misuse(`Unknown argument: ${token.name}${meant ? `. Did you mean --${meant}?` : ""}`);
    }
    let text = token.value;
    const next = tokens.at(i + 1);
    if (!isNegated && text === undefined && next?.kind === "positional") {
      const isItsValue = flag.type !== "boolean" || /^(?:true|false)$/.test(next.value);
      if (isItsValue) {
        text = next.value;
        i++;
      }
    }
    given.set(name, [...(given.get(name) ?? []), !isNegated && valueOf(name, flag, text)]);
  }
  return { paths, given };
}

function parseLines(text: string): LineRange {
  const [first, last = first] = text.split(":").map(Number);
  if (!/^\d+(?::\d+)?$/.test(text) || first < 1 || last < first) {
    throw new Error(`--lines takes A:B with 1 ≤ A ≤ B, not "${text}"`);
  }
  return { first, last };
}

function refuseBadInput(
  { action, patterns, filepath, project }: Invocation,
  paths: string[],
): void {
  if (action === "show-config" && paths.length > 0) throw misuse("--show-config takes one file");
  if (patterns.length > 0 && (patterns.length < paths.length || filepath !== undefined)) {
    throw new Error("Give paths or standard input, not both");
  }
  if (patterns.length === 0 && action === "write") {
    throw new Error("--write needs paths: try prettier-julia --write .");
  }
  if (paths.length === 0 && action !== "show-config" && isTerminal(STDIN)) {
    throw new Error("Give files, folders or globs to format, or see prettier-julia --help");
  }
  const missing = project.ignorePaths?.find((file) => !existsSync(file));
  if (missing !== undefined) throw new Error(`The ignore file ${missing} does not exist`);
}

export function parseArguments(argv: string[]): Invocation {
  const { paths, given } = readTokens(argv);
  // The last of a repeated flag holds.
  const last = <Type extends Value>(name: string): Type | undefined =>
    given.get(name)?.at(-1) as Type | undefined;
  for (const [name, others] of Object.entries(CONFLICTS)) {
    const other = last(name) && others.find((flag) => last(flag));
    if (other) throw misuse(`Arguments ${name} and ${other} are mutually exclusive`);
  }
  const flags: Settings = Object.fromEntries(
    [...given.keys()].flatMap((name) => {
      const { setting } = FLAGS[name];
      return setting === undefined ? [] : [[setting, last(name)]];
    }),
  );
  const invocation: Invocation = {
    action: ACTIONS.find((name) => last(name)) ?? "print",
    patterns: paths.filter((path) => path !== "-"),
    filepath: last<string>("show-config") ?? last<string>("stdin-filepath"),
    namesInput: paths.length > 0 || given.has("stdin-filepath"),
    lines: given.get("lines")?.map(String).map(parseLines) ?? [],
    wanted: {
      markdown: last<boolean>("markdown") ?? false,
      notebooks: last<boolean>("notebooks") ?? false,
    },
    workers: last<number>("workers"),
    color: last<boolean>("color"),
    project: {
      flags,
      config: last<string | false>("config"),
      editorconfig: last<boolean>("editorconfig"),
      ignorePaths: given.get("ignore-path")?.map(String),
    },
  };
  if (!["help", "version", "lsp"].includes(invocation.action)) refuseBadInput(invocation, paths);
  return invocation;
}
