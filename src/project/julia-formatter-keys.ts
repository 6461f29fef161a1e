/** JuliaFormatter's keys: what each may be, and which of our settings it makes. */
import type { Settings } from "../format/text.js";
import { closestTo } from "./spelling.js";

/** Settings, with the key that they came from. */
type Keyed = readonly [key: string, settings: Settings];

export interface Translation {
  /** What the file says. Of two that make one setting, the later wins. */
  stated: Keyed[];
  /** JuliaFormatter's defaults for what it leaves out, which `.editorconfig` may still set. */
  implied: Keyed[];
  warnings: string[];
}

interface Key {
  expected: string;
  accepts: (value: unknown) => boolean;
  /** `given` is the whole file. */
  settingsFor: (value: never, given: Record<string, unknown>) => Settings;
}

function oneOf<const Value>(
  choices: Value[],
  settingsFor: (value: Value, given: Record<string, unknown>) => Settings,
): Key {
  const expected = choices.map((choice) => JSON.stringify(choice)).join(" or ");
  return { expected, accepts: (value) => choices.includes(value as Value), settingsFor };
}

function count(settingsFor: (value: number) => Settings): Key {
  const accepts = (value: unknown): boolean => Number.isInteger(value) && Number(value) >= 0;
  return { expected: "a whole number", accepts, settingsFor };
}

function flag(settingsFor: (value: boolean) => Settings): Key {
  return oneOf([true, false], settingsFor);
}

/** The styles that set `always_for_in`. */
const FOR_IN_STYLES: unknown[] = ["blue", "yas", "sciml"];
const LINE_ENDS = { auto: "commonest", unix: "lf", windows: "crlf" } as const;

/** TOML has no null, so JuliaFormatter spells it "nothing". Of two that make one setting, the later wins. */
export const KEYS: Readonly<Record<string, Key>> = {
  style: oneOf(["default", "blue", "yas", "sciml", "minimal"], (name) => ({
    juliaStyle: name === "default" ? "juliaformatter" : name,
  })),
  indent: count((tabWidth) => ({ tabWidth, useTabs: false })),
  margin: {
    expected: "a whole number",
    accepts: (value) => Number.isInteger(value) || typeof value === "bigint",
    // `typemax(Int)` is a way to say that there is none. Nothing fits in 0, nor in less.
    settingsFor: (margin: number | bigint) => ({
      printWidth: margin > Number.MAX_SAFE_INTEGER ? Infinity : Math.max(Number(margin), 0),
    }),
  },
  always_for_in: oneOf([true, false, "nothing"], (value) => ({
    juliaForIn: value === "nothing" ? "preserve" : value ? "in" : "ranges",
  })),
  for_in_replacement: oneOf(["in", "∈", "="], (juliaForIn, given) =>
    (given.always_for_in ?? FOR_IN_STYLES.includes(given.style)) === true ? { juliaForIn } : {},
  ),
  whitespace_in_kwargs: flag((juliaKeywordSpacing) => ({ juliaKeywordSpacing })),
  whitespace_typedefs: flag((value) => ({ juliaTypeSpacing: value ? "all" : "none" })),
  whitespace_ops_in_indices: flag((juliaIndexSpacing) => ({ juliaIndexSpacing })),
  remove_extra_newlines: flag((value) => ({ juliaKeepBlankLines: !value })),
  indent_submodule: flag((juliaIndentSubmodule) => ({ juliaIndentSubmodule })),
  trailing_zero: flag((juliaTrailingZero) => ({ juliaTrailingZero })),
  surround_whereop_typeparameters: flag((juliaWhereBraces) => ({ juliaWhereBraces })),
  trailing_comma: oneOf([true, false, "nothing"], (value) =>
    value === "nothing"
      ? { juliaKeepTrailingComma: true }
      : { trailingComma: value ? "all" : "none" },
  ),
  join_lines_based_on_source: flag((value) => ({ juliaWrap: value ? "preserve" : "join" })),
  yas_style_nesting: oneOf([true, false], (juliaAlignArguments, { style }) =>
    style === "sciml" ? { juliaAlignArguments } : {},
  ),
  variable_call_indent: {
    expected: "a list of strings",
    accepts: (value) => Array.isArray(value) && value.every((item) => typeof item === "string"),
    settingsFor: (names: string[]) => ({ juliaUnalignedCalls: names.join(",") }),
  },
  disallow_single_arg_nesting: flag((value) => ({ juliaBreakLoneArgument: !value })),
  sciml_margin_overrun: count((juliaOverrun) => ({ juliaOverrun })),
  align_assignment: flag((juliaAlignAssignments) => ({ juliaAlignAssignments })),
  align_pair_arrow: flag((juliaAlignPairs) => ({ juliaAlignPairs })),
  align_struct_field: flag((juliaAlignFields) => ({ juliaAlignFields })),
  align_conditional: flag((juliaAlignConditionals) => ({ juliaAlignConditionals })),
  align_matrix: flag((juliaAlignMatrices) => ({ juliaAlignMatrices })),
  format_docstrings: flag((juliaFormatDocstrings) => ({ juliaFormatDocstrings })),
  normalize_line_endings: oneOf(["auto", "unix", "windows"], (value) => ({
    endOfLine: LINE_ENDS[value],
  })),
};

/** When true, these ask for another tree. */
const REWRITES = `always_use_return annotate_untyped_fields_with_any conditional_to_if
  enforce_triplequoted_docstrings force_long_function_def import_to_using long_to_short_function_def
  pipe_to_function_call separate_kwargs_with_semicolon short_circuit_to_if short_to_long_function_def
  transform_syntax_in_macros`.split(/\s+/);

/** These choose files, which julia-formatter.ts does, or concern only how JuliaFormatter runs. */
const OTHER_KEYS = `ignore format_markdown overwrite verbose throw_on_error config_applied
  max_iterations v2_stable_multiline_strings`.split(/\s+/);

function warningsFor(given: Record<string, unknown>): string[] {
  const known = [...Object.keys(KEYS), ...REWRITES, ...OTHER_KEYS];
  const warnings = Object.keys(given)
    .filter((key) => !known.includes(key))
    .map((key) => {
      const meant = closestTo(key, known);
      return `\`${key}\` is not a key${meant === undefined ? "" : `: did you mean \`${meant}\`?`}`;
    });
  const rewrites = Object.keys(given).filter(
    (key) => REWRITES.includes(key) && given[key] !== false,
  );
  if (rewrites.length > 0) {
    warnings.push(
      `these settings would change the syntax tree, so they have no effect here: ${rewrites.join(", ")}`,
    );
  }
  return warnings;
}

/** Throws for a value that its key cannot have. */
export function translateKeys(given: Record<string, unknown>): Translation {
  const translate = (values: Record<string, unknown>): Keyed[] =>
    Object.entries(KEYS)
      .filter(([name]) => name in values)
      .map(([name, { expected, accepts, settingsFor }]) => {
        if (!accepts(values[name])) throw new Error(`\`${name}\` must be ${expected}`);
        return [name, settingsFor(values[name] as never, given)];
      });
  const defaults = {
    style: "default",
    normalize_line_endings: given.style === "sciml" ? "unix" : "auto",
  };
  return {
    stated: translate(given),
    implied: translate(defaults).filter(([name]) => !(name in given)),
    warnings: warningsFor(given),
  };
}
