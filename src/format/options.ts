import type { SupportOptions } from "prettier";
import type { FormatOptions } from "../print/context.js";

/** The options that this plugin adds to Prettier's. */
export type JuliaOptions = Pick<
  FormatOptions,
  "juliaForIn" | "juliaKeywordSpacing" | "juliaWrap" | "juliaFormatDocstrings"
>;

export const DEFAULTS: Readonly<FormatOptions> = {
  printWidth: 92,
  tabWidth: 4,
  useTabs: false,
  trailingComma: "all",
  juliaForIn: "in",
  juliaKeywordSpacing: false,
  juliaWrap: "preserve",
  juliaFormatDocstrings: false,
};

export const defaultOptions = { printWidth: DEFAULTS.printWidth, tabWidth: DEFAULTS.tabWidth };

export const options: SupportOptions = {
  juliaForIn: {
    category: "Julia",
    type: "choice",
    default: DEFAULTS.juliaForIn,
    description: "The operator in for loops, comprehensions and generators.",
    choices: [
      { value: "in", description: "for x in xs" },
      { value: "∈", description: "for x ∈ xs" },
      { value: "=", description: "for x = xs" },
      { value: "preserve", description: "Keep the one that was written." },
    ],
  },
  juliaKeywordSpacing: {
    category: "Julia",
    type: "boolean",
    default: DEFAULTS.juliaKeywordSpacing,
    description: "Put spaces around the = of keyword arguments, defaults and named tuples.",
  },
  juliaWrap: {
    category: "Julia",
    type: "choice",
    default: DEFAULTS.juliaWrap,
    description: "Whether a line break after an opening bracket keeps its list open.",
    choices: [
      { value: "preserve", description: "Keep such a list open." },
      { value: "collapse", description: "Put every list that fits on one line." },
    ],
  },
  juliaFormatDocstrings: {
    category: "Julia",
    type: "boolean",
    default: DEFAULTS.juliaFormatDocstrings,
    description: "Format Julia code fences in docstrings, which changes the docstrings' text.",
  },
};

/** Ours among Prettier's many, in an object of one shape. */
export function formatOptionsOf(given: Partial<FormatOptions>): FormatOptions {
  return {
    printWidth: given.printWidth ?? DEFAULTS.printWidth,
    tabWidth: given.tabWidth ?? DEFAULTS.tabWidth,
    useTabs: given.useTabs ?? DEFAULTS.useTabs,
    trailingComma: given.trailingComma ?? DEFAULTS.trailingComma,
    juliaForIn: given.juliaForIn ?? DEFAULTS.juliaForIn,
    juliaKeywordSpacing: given.juliaKeywordSpacing ?? DEFAULTS.juliaKeywordSpacing,
    juliaWrap: given.juliaWrap ?? DEFAULTS.juliaWrap,
    juliaFormatDocstrings: given.juliaFormatDocstrings ?? DEFAULTS.juliaFormatDocstrings,
  };
}
