import type { Parser, Plugin, Printer, SupportLanguage } from "prettier";
import { defaultOptions, options } from "./format/options.js";
import { parser } from "./plugin/parser.js";
import { printer } from "./plugin/printer.js";

export type { Expr, Literal } from "./expr/expr.js";
export type { JuliaOptions } from "./format/options.js";
export { parseToExpr } from "./format/tree.js";
export { defaultOptions, options };

export const languages: SupportLanguage[] = [
  {
    name: "Julia",
    parsers: ["julia"],
    extensions: [".jl"],
    aliases: ["julia", "jl", "Julia"],
    interpreters: ["julia"],
    linguistLanguageId: 184,
    tmScope: "source.julia",
    vscodeLanguageIds: ["julia"],
  },
];

export const parsers: Record<"julia", Parser> = { julia: parser };
export const printers: Record<"julia", Printer> = { julia: printer };

const plugin: Plugin = { languages, parsers, printers, options, defaultOptions };
export default plugin;
