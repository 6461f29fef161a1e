/** The options, and how they combine with a style. */
import type { SupportOptions } from "prettier";
import {
  type Choices,
  type FormatOptions,
  NO_WIDTH,
  type StyleName,
  STYLES,
} from "../print/styles.js";

/** What a user has set. */
export type GivenOptions = Partial<Choices> & {
  juliaStyle?: StyleName;
  juliaProjectConfig?: boolean;
};

type FirstOptions = "juliaForIn" | "juliaKeywordSpacing" | "juliaWrap" | "juliaFormatDocstrings";

/** The options that this plugin adds to Prettier's. */
export type JuliaOptions = Pick<Choices, FirstOptions> &
  Pick<GivenOptions, Extract<keyof GivenOptions, `julia${string}`>>;

export const DEFAULTS: Readonly<FormatOptions> = { ...STYLES.default, juliaStyle: "default" };

export const defaultOptions = { printWidth: DEFAULTS.printWidth, tabWidth: DEFAULTS.tabWidth };

type Descriptor = SupportOptions[string];

/**
 * Prettier must not fill in a default, which would override the style. It skips one that is not
 * enumerable, and a program can still read it there.
 */
function withHiddenDefault(descriptor: object, value: unknown): Descriptor {
  return Object.defineProperty({ category: "Julia", ...descriptor }, "default", {
    value,
  }) as Descriptor;
}

function choice(
  description: string,
  choices: Record<string, string>,
  fallback?: string,
): Descriptor {
  const described = Object.entries(choices).map(([value, meaning]) => ({
    value,
    description: meaning,
  }));
  return withHiddenDefault({ type: "choice", description, choices: described }, fallback);
}

function flag(description: string, fallback?: boolean): Descriptor {
  return withHiddenDefault({ type: "boolean", description }, fallback);
}

/** An option that is not set takes its value from the style. */
export const options: SupportOptions = {
  juliaStyle: choice(
    "The style, which sets every option that you do not.",
    {
      default: "This plugin's own.",
      juliaformatter: "JuliaFormatter's default.",
      blue: "Blue.",
      yas: "YAS.",
      sciml: "SciML, as JuliaFormatter writes it.",
      minimal: "JuliaFormatter's minimal: no width, and your line breaks.",
      runic: "Runic.",
    } satisfies Record<StyleName, string>,
    DEFAULTS.juliaStyle,
  ),
  juliaForIn: choice(
    "The operator in for loops, comprehensions and generators.",
    {
      in: "for x in xs",
      "∈": "for x ∈ xs",
      "=": "for x = xs",
      ranges: "for i = 1:n, but for x in xs",
      preserve: "Keep the one that was written.",
    },
    DEFAULTS.juliaForIn,
  ),
  juliaKeywordSpacing: flag(
    "Put spaces around the = of keyword arguments, defaults and named tuples.",
    DEFAULTS.juliaKeywordSpacing,
  ),
  juliaWrap: choice(
    "What becomes of the line breaks that you made.",
    {
      preserve: "Keep them while they fit.",
      join: "Join whatever fits on one line, and keep them in chains that do not.",
      collapse: "Heed none: one layout for one program.",
    },
    DEFAULTS.juliaWrap,
  ),
  juliaFormatDocstrings: flag(
    "Format Julia code fences in docstrings, which changes the docstrings' text.",
    DEFAULTS.juliaFormatDocstrings,
  ),
  juliaTypeSpacing: choice("Spaces in the braces of types.", {
    commas: "Pair{A<:Real, B}",
    none: "Pair{A<:Real,B}",
    all: "Pair{A <: Real, B}",
  }),
  juliaIndexSpacing: flag("Put spaces around operators in indices: v[i + 1]."),
  juliaWhereBraces: flag("Put braces around the type variables after where."),
  juliaTrailingZero: flag("Write 1. as 1.0."),
  juliaKeepTrailingComma: flag("Leave the comma after the last item of an open list as written."),
  juliaKeepBlankLines: flag(
    "Keep several blank lines in a row, and those at the edges of a block.",
  ),
  juliaIndentSubmodule: flag("Indent a module inside another."),
  juliaAlignArguments: flag("Continue a list under its first item."),
  juliaUnalignedCalls: {
    category: "Julia",
    type: "string",
    description: "Functions, separated by commas, whose calls stay open in spite of that.",
  },
  juliaBreakLoneArgument: flag("Let a list of one item break at its brackets."),
  juliaOverrun: {
    category: "Julia",
    type: "int",
    range: { start: 0, end: Infinity, step: 1 },
    description:
      "How many columns a line of a list or a chain that you broke may pass the width by.",
  },
  juliaAlignAssignments: flag("Keep columns of =."),
  juliaAlignPairs: flag("Keep columns of =>."),
  juliaAlignFields: flag("Keep columns of ::, and of = in a struct."),
  juliaAlignConditionals: flag("Keep columns of ? and : in a ladder."),
  juliaAlignMatrices: flag("Keep the columns of a matrix."),
  juliaProjectConfig: flag("Follow the project's .JuliaFormatter.toml, or its use of Runic.", true),
};

const CHOICES = [
  "printWidth",
  "tabWidth",
  "useTabs",
  "trailingComma",
  ...Object.keys(options),
] as (keyof GivenOptions)[];

/** Copies of one object share its shape, which every rule that reads an option gains from. */
const OF_STYLE: ReadonlyMap<string, FormatOptions> = new Map(
  Object.entries(STYLES).map(([name, style]) => [name, Object.assign({ ...DEFAULTS }, style)]),
);

/** The style's choices, with those that are given in their place. The `unset` do not count as given. */
export function formatOptionsOf(given: GivenOptions, unset: readonly string[] = []): FormatOptions {
  // Most are missing, and reading those from Prettier's object is slow.
  const isGiven = (name: keyof GivenOptions): boolean =>
    Object.hasOwn(given, name) && given[name] !== undefined && !unset.includes(name);
  const resolved: FormatOptions = { ...OF_STYLE.get(given.juliaStyle ?? "default")! };
  for (const name of CHOICES) {
    if (isGiven(name)) {
      (resolved as Partial<Record<keyof GivenOptions, unknown>>)[name] = given[name];
    }
  }
  resolved.printWidth = Math.min(resolved.printWidth, NO_WIDTH);
  // A style's habit of leaving commas alone gives way to a wish for or against them.
  if (isGiven("trailingComma")) {
    resolved.juliaKeepTrailingComma = given.juliaKeepTrailingComma ?? false;
  }
  return resolved;
}
