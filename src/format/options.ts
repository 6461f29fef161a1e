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
    "The style to write. It gives every other option its default.",
    {
      default: "This formatter's own style.",
      juliaformatter: "JuliaFormatter's default style.",
      blue: "The Blue style, as JuliaFormatter writes it.",
      yas: "The YAS style, as JuliaFormatter writes it.",
      sciml: "The SciML style, as JuliaFormatter writes it.",
      minimal: "JuliaFormatter's minimal style, which has no width and keeps your line breaks.",
      runic: "What Runic writes.",
    } satisfies Record<StyleName, string>,
    DEFAULTS.juliaStyle,
  ),
  juliaFormatterVersion: choice(
    "Which version of JuliaFormatter to match. If it is unset, code that versions 1 and 2 format differently stays as you wrote it.",
    { "2": "JuliaFormatter 2.12." },
  ),
  juliaForIn: choice(
    "The operator to write in `for` loops, comprehensions and generators.",
    {
      in: "Always `for x in xs`.",
      "∈": "Always `for x ∈ xs`.",
      "=": "Always `for x = xs`.",
      ranges: "`for i = 1:n` over a range, and otherwise `for x in xs`.",
      preserve: "Keep the one that you wrote.",
    },
    DEFAULTS.juliaForIn,
  ),
  juliaKeywordSpacing: flag(
    "Put spaces around the `=` of keyword arguments, default values and named tuples.",
    DEFAULTS.juliaKeywordSpacing,
  ),
  juliaWrap: choice(
    "Whether to keep the line breaks that you made inside a statement.",
    {
      preserve: "Keep them, and add more where a line is too long.",
      join: "Join what fits on one line. An expression that does not fit keeps your breaks at its operators.",
      collapse:
        "Ignore them, and choose every break anew. Comments, blank lines and the rows of a matrix still stay.",
    },
    DEFAULTS.juliaWrap,
  ),
  juliaFormatDocstrings: flag(
    "Format the Julia code blocks in docstrings. This changes the text of the docstrings.",
    DEFAULTS.juliaFormatDocstrings,
  ),
  juliaTypeSpacing: choice("Where to put spaces between the braces of a type.", {
    commas: "After commas: `Pair{A<:Real, B}`.",
    none: "Nowhere: `Pair{A<:Real,B}`.",
    all: "After commas and around operators: `Pair{A <: Real, B}`.",
  }),
  juliaIndexSpacing: flag("Put spaces around the operators in an index, as in `v[i + 1]`."),
  juliaWhereBraces: flag("Put braces around the type variables after `where`."),
  juliaTrailingZero: flag("Write `1.` as `1.0`, and `.5` as `0.5`."),
  juliaKeepTrailingComma: flag(
    "Neither add nor remove the comma after the last item of a list that spans lines.",
  ),
  juliaKeepBlankLines: flag(
    "Keep several blank lines in a row, and those at the start and end of a block.",
  ),
  juliaIndentSubmodule: flag("Indent the body of a module that is inside another module."),
  juliaAlignArguments: flag("When a list is too long, continue it under its first item."),
  juliaUnalignedCalls: {
    category: "Julia",
    type: "string",
    description:
      "A comma-separated list of functions whose arguments `juliaAlignArguments` does not align. A line break after the `(` of a call to one of them stays.",
  },
  juliaBreakLoneArgument: flag("Let the only argument of a call move to a line of its own."),
  juliaOverrun: {
    category: "Julia",
    type: "int",
    range: { start: 0, end: Infinity, step: 1 },
    description:
      "By how many columns a line may pass the width. In the SciML style this is for a list of few items, and in the default style for code that you have already broken into lines.",
  },
  juliaAlignAssignments: flag("Keep the `=` of neighbouring lines aligned, if you aligned them."),
  juliaAlignPairs: flag("Keep the `=>` of neighbouring lines aligned, if you aligned them."),
  juliaAlignFields: flag(
    "Keep the `::` and `=` of a struct's fields aligned, if you aligned them.",
  ),
  juliaAlignConditionals: flag(
    "Keep the `?` and `:` of a series of conditions aligned, if you aligned them.",
  ),
  juliaAlignMatrices: flag("Keep the columns of a matrix aligned, if you aligned them."),
  juliaProjectConfig: flag(
    "Follow the project's `.JuliaFormatter.toml`, and choose Runic's style if the project's checks run Runic.",
    true,
  ),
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
  if (resolved.policy !== "juliaformatter") resolved.juliaFormatterVersion = undefined;
  // A style's habit of leaving commas alone gives way to a wish for or against them.
  if (isGiven("trailingComma")) {
    resolved.juliaKeepTrailingComma = given.juliaKeepTrailingComma ?? false;
  }
  return resolved;
}
