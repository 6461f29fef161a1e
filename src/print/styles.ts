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
  juliaFormatterVersion: "2" | undefined;
}

/** The choices that come only with a style. */
interface Habits {
  /** The folder in `policies/` that decides where lines break. */
  policy: "default" | "juliaformatter" | "runic";
  /**
   * What decides the spaces around an operator.
   * - `binding`: how tightly it binds beside its neighbours, as in `v[i+1] + a//b`.
   * - `always`: nearly all have spaces, even `//` and the `=` among a macro's arguments.
   * - `operation`: each operation by itself, often as it was written. See `rules/operations.ts`.
   */
  operatorSpacing: "binding" | "always" | "operation";
  /** Under `juliaWrap: "join"`, the author's breaks in brackets and after `=` have no say at all. */
  joinForgetsLists: boolean;
  /** `for x ∈ xs` stays where `juliaForIn` is `ranges`. */
  keepsElementSign: boolean;
  /** A string of several lines moves with its opening quote, and not with the line of that. */
  stringsFollowQuote: boolean;
  /** `@Base.time` becomes `Base.@time`. */
  putsAtSignLast: boolean;
  /** The `juliaAlign…` options make columns of adjacent lines: `author/adjacent-columns.ts`. */
  pullsIntoColumns: boolean;
  /** A line can break after each `;` of a matrix. */
  breaksAtSemicolons: boolean;
  /** The rows of a matrix stand under its first, even without `juliaAlignArguments`. */
  alignsRows: boolean;
  /** A macro call with several `key=value` has no spaces around its operators. */
  tightensMacroKeywords: boolean;
  /** The lists that `juliaKeepTrailingComma` is about. An open one has its closer on a new line. */
  keptTrailingCommas: "all" | "open" | "openCalls";
  /** `1.` is always `1.0`. `pointed` also makes `1f0` `1.0f0`, and `canonical` is Runic's form. */
  numbers: "plain" | "pointed" | "canonical";
  /** In a block, `a; b` becomes two lines. */
  splitsStatements: boolean;
  /** A block that was written on one line inside an expression stays there while it fits. */
  keepsOneLineBlocks: boolean;
  /** A module is indented unless it is all that its file holds. */
  indentsModuleAmongCode: boolean;
  /** Parentheses that say nothing are dropped: `if (ready)`, `((a))`. */
  dropsParens: boolean;
  /** No blank line starts or ends a block, and an empty declaration has one line. */
  trimsBlocks: boolean;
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
  juliaFormatterVersion: undefined,
  policy: "default",
  operatorSpacing: "binding",
  joinForgetsLists: true,
  keepsElementSign: false,
  breaksAtSemicolons: false,
  alignsRows: false,
  stringsFollowQuote: false,
  putsAtSignLast: false,
  pullsIntoColumns: false,
  tightensMacroKeywords: false,
  keptTrailingCommas: "open",
  numbers: "plain",
  splitsStatements: true,
  keepsOneLineBlocks: true,
  indentsModuleAmongCode: false,
  dropsParens: true,
  trimsBlocks: true,
  keepsStraySpace: false,
  keepsSpaces: false,
  formatsStrings: false,
  mostBlankLines: NO_WIDTH,
  alignsComments: true,
};

/** What JuliaFormatter and Runic agree on. Both change less of what was written than we do. */
const OTHERS: Style = {
  ...OURS,
  juliaKeywordSpacing: true,
  juliaKeepBlankLines: true,
  juliaAlignAssignments: false,
  juliaAlignPairs: false,
  juliaAlignFields: false,
  juliaAlignConditionals: false,
  keepsOneLineBlocks: false,
  dropsParens: false,
  trimsBlocks: false,
  alignsComments: false,
  joinForgetsLists: false,
};

const JULIA_FORMATTER: Style = {
  ...OTHERS,
  juliaForIn: "ranges",
  juliaWrap: "join",
  juliaTypeSpacing: "none",
  juliaIndentSubmodule: false,
  juliaAlignMatrices: false,
  policy: "juliaformatter",
  operatorSpacing: "operation",
  keepsElementSign: true,
  keptTrailingCommas: "all",
  breaksAtSemicolons: true,
  stringsFollowQuote: true,
  putsAtSignLast: true,
  pullsIntoColumns: true,
  numbers: "pointed",
  keepsStraySpace: true,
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
  },
  yas: {
    ...GUIDE,
    juliaWrap: "preserve",
    juliaAlignArguments: true,
  },
  sciml: {
    ...GUIDE,
    trailingComma: "none",
    juliaKeywordSpacing: true,
    juliaWrap: "preserve",
    juliaTypeSpacing: "all",
    juliaBreakLoneArgument: false,
    juliaOverrun: 20,
    alignsRows: true,
    tightensMacroKeywords: true,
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
    ...OTHERS,
    printWidth: NO_WIDTH,
    juliaTypeSpacing: "all",
    juliaIndexSpacing: true,
    juliaKeepTrailingComma: true,
    policy: "runic",
    keptTrailingCommas: "openCalls",
    numbers: "canonical",
    splitsStatements: false,
    indentsModuleAmongCode: true,
    operatorSpacing: "always",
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
