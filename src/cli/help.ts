/** `--help`. */
import { effectiveValue } from "../project/settings.js";
import { ALIASES, type Flag, GROUPS } from "./flags.js";

const WIDTH = 100;
const MARGIN = 36;

const INTRODUCTION = `prettier-julia [options] [files, folders or globs]

Formats Julia code without changing its AST, and prints it to standard output. With no path, or
with -, it reads standard input.`;

const EXAMPLES = `Examples:
  prettier-julia --write .                              Format a project
  prettier-julia --check src test                       Fail if anything is not formatted
  prettier-julia --diff --markdown docs                 Preview changes to Documenter pages
  prettier-julia --write --lines 10:24 src/A.jl         Format some lines
  prettier-julia --stdin-filepath src/A.jl < src/A.jl   Format for an editor

Exit code: 0 when all is well, 1 when --check or --diff finds a change, 2 on an error.`;

function entry(name: string, { type, short, value, description, choices, setting }: Flag): string {
  const placeholder = value ?? { int: "N", choice: "CHOICE", string: "TEXT" }[type] ?? "";
  const usage = `  ${short === undefined ? "   " : `-${short},`} --${name} ${placeholder}`;
  const aliases = Object.keys(ALIASES).filter((alias) => ALIASES[alias] === name);
  const usual = setting === undefined ? undefined : effectiveValue(setting, {});
  const sentences = [
    description,
    choices && `One of: ${choices.map((choice) => String(choice.value)).join(", ")}.`,
    usual === true ? "On by default." : usual && `Default: ${usual}.`,
    aliases.length > 0 &&
      `Also ${aliases.map((alias) => (alias.length > 1 ? "--" : "-") + alias).join(", ")}.`,
  ];
  const text = sentences.filter(Boolean).join(" ");
  const lines = text.match(new RegExp(`\\S.{0,${WIDTH - MARGIN - 1}}(?= |$)`, "g")) ?? [];
  const newLine = `\n${" ".repeat(MARGIN)}`;
  return (
    (usage.length < MARGIN ? usage.padEnd(MARGIN) : usage.trimEnd() + newLine) + lines.join(newLine)
  );
}

export function helpText(): string {
  const groups = Object.entries(GROUPS).map(([title, flags]) =>
    [`${title}:`, ...Object.entries(flags).map(([name, flag]) => entry(name, flag))].join("\n"),
  );
  return `${[INTRODUCTION, ...groups, EXAMPLES].join("\n\n")}\n`;
}
