/** The command line. */
import { createRequire } from "node:module";
import type { Options } from "prettier";
import yargs from "yargs";
import { type JuliaOptions, options as pluginOptions } from "../format/options.js";
import { UsageError } from "../project/errors.js";

export type Settings = Options & Partial<JuliaOptions>;

/** Counted from 1, both ends included. */
export interface LineRange {
  first: number;
  last: number;
}

export interface Invocation {
  /** Empty to read standard input. */
  patterns: string[];
  stdinFilepath: string | undefined;
  action: "print" | "write" | "check" | "diff" | "ast";
  lines: LineRange[];
  markdown: boolean;
  workers: number | undefined;
  color: boolean | undefined;
  /** A path, false for none, or undefined to search. */
  config: string | false | undefined;
  editorconfig: boolean;
  ignorePaths: string[] | undefined;
  /** Only those that were given. */
  settings: Settings;
}

const FORMATTING = {
  "print-width": {
    type: "number",
    requiresArg: true,
    describe: "The width to fit lines in",
    defaultDescription: "92",
  },
  "tab-width": {
    type: "number",
    requiresArg: true,
    describe: "Columns for each level of indentation",
    defaultDescription: "4",
  },
  "use-tabs": { type: "boolean", describe: "Indent with tabs" },
  "end-of-line": {
    choices: ["lf", "crlf", "auto"],
    describe: "The line ending to write",
    defaultDescription: "lf",
  },
  "trailing-comma": {
    choices: ["all", "es5", "none"],
    describe: "A comma after the last item of an open list",
    defaultDescription: "all",
  },
  "julia-for-in": {
    choices: ["in", "∈", "=", "preserve"],
    describe: pluginOptions.juliaForIn.description,
    defaultDescription: "in",
  },
  "julia-keyword-spacing": {
    type: "boolean",
    describe: pluginOptions.juliaKeywordSpacing.description,
  },
  "julia-wrap": {
    choices: ["preserve", "collapse"],
    describe: pluginOptions.juliaWrap.description,
    defaultDescription: "preserve",
  },
  "julia-format-docstrings": {
    type: "boolean",
    describe: pluginOptions.juliaFormatDocstrings.description,
  },
  "require-pragma": { type: "boolean", describe: "Format only files that start with # @format" },
  "insert-pragma": { type: "boolean", describe: "Add # @format to the files that lack it" },
  "check-ignore-pragma": { type: "boolean", describe: "Skip files that start with # @noformat" },
} as const;

const ACTIONS = {
  write: {
    alias: "w",
    type: "boolean",
    conflicts: ["check", "diff", "print-ast"],
    describe: "Format the files in place",
  },
  check: { alias: "c", type: "boolean", describe: "List the files that are not formatted" },
  diff: { alias: "d", type: "boolean", describe: "Show what formatting would change" },
  "print-ast": {
    type: "boolean",
    conflicts: ["check", "diff", "lines"],
    describe: "Print Julia's Expr as JSON",
  },
} as const;

const INPUT = {
  "stdin-filepath": {
    type: "string",
    requiresArg: true,
    describe: "The name of standard input, to find its configuration",
  },
  lines: {
    type: "string",
    requiresArg: true,
    describe: "Format only the statements on lines A:B (repeatable)",
  },
  markdown: { type: "boolean", describe: "In folders, also take .md, .qmd and .jmd files" },
  config: {
    type: "string",
    requiresArg: true,
    describe: "A Prettier configuration file; --no-config reads none at all",
  },
  editorconfig: { type: "boolean", default: true, describe: "Read .editorconfig" },
  "ignore-path": {
    type: "string",
    requiresArg: true,
    describe: "Use this file instead of .gitignore and .prettierignore (repeatable)",
  },
  workers: {
    type: "number",
    requiresArg: true,
    describe: "Threads to format on",
    defaultDescription: "by the size of the run",
  },
  color: { type: "boolean", describe: "Colour the diff", defaultDescription: "on a terminal" },
} as const;

function parseLines(text: string): LineRange {
  const [first, last = first] = text.split(":").map(Number);
  if (!/^\d+(?::\d+)?$/.test(text) || first < 1 || last < first) {
    throw new UsageError(`--lines takes A:B with 1 ≤ A ≤ B, not "${text}"`);
  }
  return { first, last };
}

function repeated(value: string | string[] | undefined): string[] | undefined {
  return value === undefined ? undefined : [value].flat();
}

function settingsOf(flags: Record<string, unknown>): Settings {
  const given = Object.keys(FORMATTING).filter((flag) => flags[flag] !== undefined);
  const toCamelCase = (flag: string): string =>
    flag.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  // The last of a repeated flag holds.
  return Object.fromEntries(given.map((flag) => [toCamelCase(flag), [flags[flag]].flat().at(-1)]));
}

function refuseBadCounts(flags: Record<string, unknown>): void {
  for (const [flag, least] of [
    ["print-width", 0],
    ["tab-width", 0],
    ["workers", 1],
  ] as const) {
    const values = [flags[flag] ?? least].flat();
    if (!values.every((value) => Number.isInteger(value) && Number(value) >= least)) {
      throw new UsageError(`--${flag} takes a whole number from ${least} up`);
    }
  }
}

/** Returns null when it has printed the help or the version, and nothing is left to do. */
export function parseArguments(argv: string[]): Invocation | null {
  const { version } = createRequire(import.meta.url)("../../package.json") as { version: string };
  const flags = yargs(argv)
    .scriptName("prettier-julia")
    .usage(
      "$0 [options] [files, folders or globs]\n\nFormats Julia code without changing its AST, and prints it to standard output. With no path, or with -, it reads standard input.",
    )
    .parserConfiguration({ "parse-positional-numbers": false, "camel-case-expansion": false })
    .options(ACTIONS)
    .group(Object.keys(ACTIONS), "What to do:")
    .options(INPUT)
    .group(Object.keys(INPUT), "Input and output:")
    .options(FORMATTING)
    .group(Object.keys(FORMATTING), "Formatting:")
    .example("$0 --write .", "Format a project")
    .example("$0 --check src test", "Fail if anything is not formatted")
    .example("$0 --diff --markdown docs", "Preview changes to Documenter pages")
    .example("$0 --write --lines 10:24 src/A.jl", "Format some lines")
    .example("$0 --stdin-filepath src/A.jl < src/A.jl", "Format for an editor")
    .epilogue(
      "Exit code: 0 when all is well, 1 when --check or --diff finds a change, 2 on an error.",
    )
    .alias("help", "h")
    .version(version)
    .strictOptions()
    .locale("en")
    .wrap(Math.min(process.stdout.columns ?? 100, 100))
    .exitProcess(false)
    .fail((message) => {
      throw new UsageError(`${message}\nRun prettier-julia --help for the options.`);
    })
    .parseSync();
  if (flags.help || flags.version) return null;
  refuseBadCounts(flags);

  const paths = flags._.map(String);
  const patterns = paths.filter((path) => path !== "-");
  if (
    patterns.length > 0 &&
    (patterns.length < paths.length || flags["stdin-filepath"] !== undefined)
  ) {
    throw new UsageError("Give paths or standard input, not both");
  }
  if (patterns.length === 0 && flags.write) {
    throw new UsageError("--write needs paths: try prettier-julia --write .");
  }
  if (paths.length === 0 && process.stdin.isTTY) {
    throw new UsageError("Give files, folders or globs to format, or see prettier-julia --help");
  }
  const action = (["write", "diff", "check"] as const).find((name) => flags[name]);
  return {
    patterns,
    stdinFilepath: flags["stdin-filepath"],
    action: action ?? (flags["print-ast"] ? "ast" : "print"),
    lines: repeated(flags.lines)?.map(parseLines) ?? [],
    markdown: flags.markdown ?? false,
    workers: flags.workers,
    color: flags.color,
    config: flags.config,
    editorconfig: flags.editorconfig,
    ignorePaths: repeated(flags["ignore-path"]),
    settings: settingsOf(flags),
  };
}
