import type { Parser, Plugin, Printer, SupportLanguage } from "prettier";
import { toExpr } from "./expr/expand.js";
import type { Expr } from "./expr/expr.js";
import { defaultOptions, options } from "./format/options.js";
import { parser } from "./plugin/parser.js";
import { printer } from "./plugin/printer.js";
import { withinStack } from "./syntax/limits.js";
import { parse } from "./syntax/parse.js";

export type { Expr, Literal } from "./expr/expr.js";
export type { JuliaOptions } from "./format/options.js";
export { defaultOptions, options };

export const languages: SupportLanguage[] = [
  {
    name: "Julia",
    parsers: ["julia"],
    extensions: [".jl"],
    aliases: ["julia", "jl"],
    interpreters: ["julia"],
    linguistLanguageId: 184,
    tmScope: "source.julia",
    vscodeLanguageIds: ["julia"],
  },
];

export const parsers: Record<"julia", Parser> = { julia: parser };
export const printers: Record<"julia", Printer> = { julia: printer };

/** Julia's `Expr` of a whole file, without line numbers. Throws a `SyntaxError` with a `loc`. */
export function parseToExpr(text: string): Expr {
  return withinStack(text, () => toExpr(parse(text)));
}

const plugin: Plugin = { languages, parsers, printers, options, defaultOptions };
export default plugin;
