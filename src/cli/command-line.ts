/** The flags, as yargs reads them and describes them in `--help`. */
import yargs, { type Argv } from "yargs";
import { effectiveValue } from "../project/settings.js";
import { closestTo } from "../project/spelling.js";
import { type Flag, FLAGS, FROM_EDITORS, GROUPS, NAMES_ELSEWHERE } from "./flags.js";

declare module "yargs" {
  /** Its published types lack this. */
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  interface Argv<T> {
    usageConfiguration(configuration: { "hide-types": boolean }): this;
  }
}

export type Value = string | number | boolean;

export interface CommandLine {
  paths: string[];
  /** By each flag's long name. Only a repeatable flag has more than one value. */
  given: ReadonlyMap<string, Value[]>;
}

const HELP_WIDTH = 100;

const USAGE = `Usage: $0 [options] [files, folders or globs]

Formats Julia code. It prints the result, and changes no file unless you give --write.
With no path, or with -, it reads standard input. A path that starts with ! is left out.
To turn a switch off, put no- before its name, as in --no-editorconfig.`;

const EXAMPLES: [command: string, meaning: string][] = [
  ["$0 --write .", "Format a project"],
  ["$0 --check src test", "Fail if a file is not formatted"],
  ["$0 --write . --exclude generated", "Leave out a folder"],
  ["$0 --diff --markdown docs", "Preview changes to Documenter pages"],
  ["$0 --check --verbose .", "Find out why a file is skipped"],
];

const EXIT_CODES = `The exit code is 0 on success, 1 if --check, -l or --diff finds a file to format,
and 2 after an error.`;

const CONFLICTS = {
  write: ["check", "diff", "print-ast"],
  "print-ast": ["check", "list-different", "diff", "lines"],
  "list-different": ["diff"],
  lsp: ["write", "check", "list-different", "diff", "print-ast", "show-config"],
  "show-config": ["write", "check", "list-different", "diff", "print-ast"],
  quiet: ["verbose"],
};

function misuse(problem: string): Error {
  return new Error(`${problem}\nRun prettier-julia --help to see the options.`);
}

function flagCalled(name: string): Flag | undefined {
  return Object.entries(FLAGS).find(
    ([long, { aliases }]) => long === name || aliases?.includes(name),
  )?.[1];
}

/** Numbers are read as text, so that an error can quote what was typed. */
function parserOf(argv: readonly string[]): Argv {
  const names = Object.keys(FLAGS);
  const withValue = names.filter((name) => FLAGS[name].type !== "boolean");
  const aliased = names.filter((name) => FLAGS[name].aliases?.length);
  return yargs(argv)
    .help(false)
    .version(false)
    .boolean(names.filter((name) => FLAGS[name].type === "boolean"))
    .string(withValue)
    .requiresArg(withValue)
    .alias(Object.fromEntries(aliased.map((name) => [name, FLAGS[name].aliases!])))
    .detectLocale(false)
    .parserConfiguration({
      "camel-case-expansion": false,
      "dot-notation": false,
      "parse-numbers": false,
      "parse-positional-numbers": false,
    });
}

function suggestionFor(unknown: string): string {
  const meanings = new Map<string, string>();
  for (const [name, { aliases = [] }] of Object.entries(FLAGS)) {
    const spellings = [name, name.replace(/^julia-/, ""), ...aliases];
    for (const spelling of [...spellings, ...(NAMES_ELSEWHERE[name] ?? [])]) {
      if (spelling.length > 1 && !meanings.has(spelling)) meanings.set(spelling, name);
    }
  }
  const closest = closestTo(unknown, [...meanings.keys()]);
  return closest === undefined ? "" : `. Did you mean --${meanings.get(closest)}?`;
}

/** Rewords what yargs says. */
function explain(message: string): string {
  const lacking = /^Not enough arguments following: (.*)/.exec(message)?.[1];
  if (lacking !== undefined) return `--${lacking} needs a value`;
  const unknown = /^Unknown arguments?: ([^,]*)/.exec(message)?.[1];
  return unknown === undefined ? message : `Unknown argument: ${unknown}${suggestionFor(unknown)}`;
}

/** yargs takes `--use-tabs=yes` for false. */
function refuseValuesOfSwitches(argv: readonly string[]): void {
  for (const argument of argv) {
    if (argument === "--") return;
    const [, typed, negation, name, value] = /^(--?(no-)?([^=]+))=(.*)/s.exec(argument) ?? [];
    if (typed === undefined || flagCalled(name)?.type !== "boolean") continue;
    if (negation !== undefined) throw misuse(`${typed} takes no value`);
    if (value !== "true" && value !== "false") {
      throw misuse(`${typed} takes true, false or no value, not "${value}"`);
    }
  }
}

function checkedValue(name: string, value: string | boolean): Value {
  const { type, choices, least = 0 } = FLAGS[name];
  if (typeof value === "boolean") {
    if (type === "boolean" || name === "config") return value;
    throw misuse(`There is no --no-${name}: --${name} needs a value`);
  }
  if (type === "int") {
    const number = value.trim() === "" ? NaN : Number(value);
    if (Number.isInteger(number) && number >= least) return number;
    throw misuse(`--${name} takes a whole number from ${least} up, not "${value}"`);
  }
  if (choices === undefined) return value;
  const chosen = choices.find((choice) => String(choice.value) === value);
  if (chosen !== undefined) return chosen.value as Value;
  const allowed = choices.map((choice) => String(choice.value)).join(", ");
  throw misuse(`Invalid values: --${name} takes one of ${allowed}, not "${value}"`);
}

/** The `conflicts` of yargs would also refuse `--no-write --check`. */
function refuseConflicts(given: CommandLine["given"]): void {
  const isOn = (name: string): boolean => Boolean(given.get(name)?.[0]);
  for (const [name, others] of Object.entries(CONFLICTS)) {
    const other = isOn(name) && others.find(isOn);
    if (other) throw misuse(`--${name} and --${other} are mutually exclusive: give one of them`);
  }
}

export function readCommandLine(argv: readonly string[]): CommandLine {
  refuseValuesOfSwitches(argv);
  const parsed = parserOf(argv)
    .strictOptions()
    .fail((message) => {
      throw misuse(explain(message));
    })
    .parseSync();
  const given = new Map<string, Value[]>();
  for (const [name, { isRepeatable }] of Object.entries(FLAGS)) {
    if (parsed[name] === undefined) continue;
    const typed = [parsed[name]].flat() as (string | boolean)[];
    const values = typed.map((value) => checkedValue(name, value));
    given.set(name, isRepeatable ? values : values.slice(-1));
  }
  refuseConflicts(given);
  return { paths: parsed._.map(String), given };
}

function describe({ description, choices, setting, isRepeatable }: Flag): string {
  const usual = setting === undefined ? undefined : effectiveValue(setting, {});
  const sentences = [
    description,
    choices && `One of: ${choices.map((choice) => String(choice.value)).join(", ")}.`,
    usual === true ? "On by default." : usual && `Default: ${usual}.`,
    isRepeatable && "Can be repeated.",
  ];
  return sentences.filter(Boolean).join(" ");
}

export async function helpText(): Promise<string> {
  const parser = parserOf([])
    .scriptName("prettier-julia")
    .usage(USAGE)
    .usageConfiguration({ "hide-types": true })
    .example(EXAMPLES)
    .epilogue(EXIT_CODES)
    .wrap(HELP_WIDTH);
  for (const name of Object.keys(FROM_EDITORS)) parser.hide(name);
  for (const [group, flags] of Object.entries(GROUPS)) {
    for (const [name, flag] of Object.entries(flags)) {
      parser.option(name, { group, description: describe(flag) });
    }
  }
  return `${await parser.getHelp()}\n`;
}
