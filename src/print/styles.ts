/** A style is a row of independent choices. The rules consult those, and never a style's name. */

/** The choices that a user can make. `format/options.ts` describes each. */
export interface Choices {
  printWidth: number;
  tabWidth: number;
  useTabs: boolean;
  trailingComma: "all" | "es5" | "none";
  juliaForIn: "in" | "∈" | "=" | "ranges" | "preserve";
  juliaKeywordSpacing: boolean;
  juliaWrap: "preserve" | "join" | "collapse";
  juliaFormatDocstrings: boolean;
  juliaTypeSpacing: "commas" | "none" | "all";
  juliaIndexSpacing: boolean;
  juliaWhereBraces: boolean;
  juliaTrailingZero: boolean;
  juliaKeepTrailingComma: boolean;
  juliaKeepBlankLines: boolean;
  juliaIndentSubmodule: boolean;
  juliaAlignArguments: boolean;
  juliaUnalignedCalls: string;
  juliaBreakLoneArgument: boolean;
  juliaOverrun: number;
  juliaAlignAssignments: boolean;
  juliaAlignPairs: boolean;
  juliaAlignFields: boolean;
  juliaAlignConditionals: boolean;
  juliaAlignMatrices: boolean;
}

/** The choices that come only with a style. */
interface Habits {
  /** The folder in `policies/` that decides where lines break. */
  policy: "default" | "juliaformatter" | "runic";
  /**
   * A list that is too long. `compact` tries hugging, then one indented line, and packs atoms.
   * `line` tries one indented line, without a trailing comma. `filled` continues where it is.
   */
  longLists: "compact" | "line" | "stacked" | "filled";
  /** A list whose items span lines though its first one follows the bracket. */
  hangingLists: "joined" | "opened" | "kept";
  /** An array or braces that were left open stay so, even where lists continue under their first item. */
  keepsArraysOpen: boolean;
  /**
   * A chain that is too long. `compact` fills products and short terms, and avoids stranded and
   * hidden operators. `stacked` gives each clause of a condition a line. `filled` continues where it is.
   */
  longChains: "compact" | "stacked" | "filled";
  /** An operator that its author put at the start of a line stays there. */
  keepsLeadingOperators: boolean;
  /** A line may pass the width a little where a break would read worse: `breaks/tolerance.ts`. */
  toleratesOverflow: boolean;
  /** The lines of a chain stand one level in, or under its first operand. */
  chains: "indented" | "aligned";
  /** How many levels in a condition continues. With 0, it is aligned as any chain is. */
  conditionLevels: 0 | 1 | 2;
  /** How many levels in the arguments after `function` stand. */
  signatureLevels: 1 | 2;
  /**
   * What moves below its `=` when it is too long. `compact`: chains, and what cannot open a bracket.
   * `below`: whatever then fits. `opening`: the same, but for brackets. `bodies`: only a function's body. `beside`: nothing.
   */
  values: "compact" | "below" | "opening" | "bodies" | "beside";
  /** Off, it gives Runic's indentation: `breaks/continuation.ts`. */
  indentsFromLine: boolean;
  /** `//` has spaces, and so has `=` among a macro's arguments. */
  spacesAllOperators: boolean;
  /** Where a generator breaks at its `for`. Unless the style `tidies`, the author's choice holds. */
  generators: "before" | "after";
  /** `1.` is always `1.0`. `pointed` also makes `1f0` `1.0f0`, and `canonical` is Runic's form. */
  numbers: "plain" | "pointed" | "canonical";
  /** In a block, `a; b` becomes two lines. */
  splitsStatements: boolean;
  /** A block that was written on one line inside an expression stays there while it fits. */
  keepsOneLineBlocks: boolean;
  /** A module is indented unless it is all that its file holds. */
  indentsModuleAmongCode: boolean;
  /** Spacing, parentheses, commas and blank lines that say nothing are ours, or stay as written. */
  tidies: boolean;
  /** Spaces at the end of a comment stay, and so does a blank line at the start of a file. */
  keepsStraySpace: boolean;
  /** Spaces stay as written in a matrix, a macro call and a generator, and around `&&`. */
  keepsSpaces: boolean;
  /** The code in a string's `$(…)` is formatted, and its lines are indented as code is. */
  formatsStrings: boolean;
  /** How many blank lines in a row `juliaKeepBlankLines` keeps. */
  mostBlankLines: number;
  /** Comments keep their columns, and their place beside `else`. */
  alignsComments: boolean;
}

export type Style = Choices & Habits;

/** More than any line or file has, and still a small integer. */
export const NO_WIDTH = 2 ** 29;

const OURS: Style = {
  printWidth: 92,
  tabWidth: 4,
  useTabs: false,
  trailingComma: "all",
  juliaForIn: "in",
  juliaKeywordSpacing: false,
  juliaWrap: "preserve",
  juliaFormatDocstrings: false,
  juliaTypeSpacing: "commas",
  juliaIndexSpacing: false,
  juliaWhereBraces: true,
  juliaTrailingZero: true,
  juliaKeepTrailingComma: false,
  juliaKeepBlankLines: false,
  juliaIndentSubmodule: true,
  juliaAlignArguments: false,
  juliaUnalignedCalls: "",
  juliaBreakLoneArgument: true,
  juliaOverrun: 0,
  juliaAlignAssignments: true,
  juliaAlignPairs: true,
  juliaAlignFields: true,
  juliaAlignConditionals: true,
  juliaAlignMatrices: true,
  policy: "default",
  longLists: "compact",
  hangingLists: "joined",
  keepsArraysOpen: false,
  longChains: "compact",
  keepsLeadingOperators: false,
  toleratesOverflow: true,
  chains: "indented",
  conditionLevels: 2,
  signatureLevels: 1,
  values: "compact",
  indentsFromLine: true,
  spacesAllOperators: false,
  generators: "before",
  numbers: "plain",
  splitsStatements: true,
  keepsOneLineBlocks: true,
  indentsModuleAmongCode: false,
  tidies: true,
  keepsStraySpace: false,
  keepsSpaces: false,
  formatsStrings: false,
  mostBlankLines: NO_WIDTH,
  alignsComments: true,
};

const JULIA_FORMATTER: Style = {
  ...OURS,
  juliaForIn: "ranges",
  juliaKeywordSpacing: true,
  juliaWrap: "join",
  juliaTypeSpacing: "none",
  juliaKeepBlankLines: true,
  juliaIndentSubmodule: false,
  juliaAlignAssignments: false,
  juliaAlignPairs: false,
  juliaAlignFields: false,
  juliaAlignConditionals: false,
  keepsOneLineBlocks: false,
  juliaAlignMatrices: false,
  policy: "juliaformatter",
  longLists: "stacked",
  hangingLists: "kept",
  longChains: "stacked",
  keepsLeadingOperators: true,
  toleratesOverflow: false,
  chains: "aligned",
  conditionLevels: 0,
  values: "below",
  generators: "after",
  numbers: "pointed",
  tidies: false,
  keepsStraySpace: true,
  alignsComments: false,
};

/** What Blue, YAS and SciML agree on. */
const GUIDE: Style = {
  ...JULIA_FORMATTER,
  juliaForIn: "in",
  juliaKeywordSpacing: false,
  juliaIndexSpacing: true,
  juliaKeepBlankLines: false,
};

export const STYLES = {
  default: OURS,
  juliaformatter: JULIA_FORMATTER,
  blue: {
    ...GUIDE,
    juliaIndentSubmodule: true,
    longLists: "line",
    values: "opening",
    conditionLevels: 1,
  },
  yas: {
    ...GUIDE,
    juliaWrap: "preserve",
    juliaAlignArguments: true,
    longLists: "filled",
    longChains: "filled",
    generators: "before",
    values: "beside",
  },
  sciml: {
    ...GUIDE,
    trailingComma: "none",
    juliaKeywordSpacing: true,
    juliaWrap: "preserve",
    juliaTypeSpacing: "all",
    juliaBreakLoneArgument: false,
    juliaOverrun: 20,
    keepsArraysOpen: true,
    longLists: "filled",
    longChains: "filled",
    generators: "before",
    signatureLevels: 2,
    values: "bodies",
  },
  minimal: {
    ...JULIA_FORMATTER,
    printWidth: NO_WIDTH,
    juliaForIn: "preserve",
    juliaKeywordSpacing: false,
    juliaWrap: "preserve",
    juliaWhereBraces: false,
    juliaTrailingZero: false,
    juliaKeepTrailingComma: true,
  },
  runic: {
    ...JULIA_FORMATTER,
    printWidth: NO_WIDTH,
    juliaForIn: "in",
    juliaWrap: "preserve",
    juliaTypeSpacing: "all",
    juliaIndexSpacing: true,
    juliaKeepTrailingComma: true,
    juliaIndentSubmodule: true,
    juliaAlignMatrices: true,
    policy: "runic",
    hangingLists: "opened",
    numbers: "canonical",
    splitsStatements: false,
    indentsModuleAmongCode: true,
    spacesAllOperators: true,
    keepsStraySpace: false,
    keepsSpaces: true,
    formatsStrings: true,
    mostBlankLines: 2,
  },
} as const satisfies Record<string, Style>;

export type StyleName = keyof typeof STYLES;

/** What every rule is given: a style, with the user's choices in place of its own. */
export interface FormatOptions extends Style {
  juliaStyle: StyleName;
}
