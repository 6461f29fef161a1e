/** The settings that concern Julia. Flags, checks, warnings and `--show-config` follow this table. */
import { formatOptionsOf, options as juliaOptions } from "../format/options.js";
import type { Settings } from "../format/text.js";
import { closestTo } from "./spelling.js";

export interface Descriptor {
  type: string;
  description?: string;
  /** The smallest value of an `int`, by default 0. */
  least?: number;
  choices?: readonly { value: unknown }[];
  /** For those that `formatOptionsOf` does not resolve. */
  default?: unknown;
}

/** One setting, and where it was made. */
export interface Assignment {
  name: string;
  value: unknown;
  /** A file's path, or undefined for a flag. */
  file?: string;
  /** The key in that file, where it has a name of its own. */
  key?: string;
}

const choice = (description: string, ...values: string[]): Descriptor => ({
  type: "choice",
  description,
  choices: values.map((value) => ({ value })),
  default: values[0],
});
const flag = (description: string): Descriptor => ({
  type: "boolean",
  description,
  default: false,
});

export const DESCRIPTORS: Readonly<Record<string, Descriptor>> = {
  printWidth: { type: "int", description: "The line width, in columns, that code should fit in." },
  tabWidth: { type: "int", description: "The number of columns for each level of indentation." },
  useTabs: flag("Indent with tabs. Alignment still uses spaces."),
  endOfLine: choice("The line ending to write.", "lf", "crlf", "auto"),
  trailingComma: choice(
    "Whether a list that spans lines gets a comma after its last item.",
    "all",
    "es5",
    "none",
  ),
  ...(juliaOptions as Record<string, Descriptor>),
  requirePragma: flag("Format only files that start with the comment `# @format`."),
  insertPragma: flag("Add the comment `# @format` to the files that lack it."),
  checkIgnorePragma: flag("Skip files that start with the comment `# @noformat`."),
};

/** A file can set a range too, though it has no flag. */
const IN_FILES: Readonly<Record<string, Descriptor>> = {
  ...DESCRIPTORS,
  rangeStart: { type: "int", least: -1 },
  rangeEnd: { type: "int", least: -1 },
};

/** Prettier's keys that have no bearing on Julia. */
const OTHER_KEYS = `$schema arrowParens bracketSameLine bracketSpacing cursorOffset
  embeddedLanguageFormatting experimentalOperatorPosition experimentalTernaries filepath
  htmlWhitespaceSensitivity jsxBracketSameLine jsxSingleQuote objectWrap overrides parser plugins
  proseWrap quoteProps semi singleAttributePerLine singleQuote vueIndentScriptAndStyle`.split(
  /\s+/,
);

function isSetting(name: string): boolean {
  return Object.hasOwn(IN_FILES, name);
}

/** What `name` must be, if `value` is not that. */
export function unmetExpectation(name: string, value: unknown): string | undefined {
  const { type, choices = [], least = 0 } = IN_FILES[name];
  if (type === "boolean") return typeof value === "boolean" ? undefined : "true or false";
  if (type === "string") return typeof value === "string" ? undefined : "a string";
  if (type === "int") {
    // Infinity passes, as it does in Prettier.
    const isCount = typeof value === "number" && value >= least && value === Math.floor(value);
    return isCount ? undefined : `a whole number from ${least} up`;
  }
  if (choices.some((allowed) => allowed.value === value)) return undefined;
  return choices.map((allowed) => JSON.stringify(allowed.value)).join(" or ");
}

export function assignmentsOf(settings: object, file?: string, key?: string): Assignment[] {
  return Object.entries(settings)
    .filter(([name, value]) => isSetting(name) && value !== undefined)
    .map(([name, value]: [string, unknown]) => ({ name, value, file, key }));
}

/** The assignments must have been checked. */
export function settingsFrom(assignments: readonly Assignment[]): Settings {
  return Object.fromEntries(assignments.map(({ name, value }) => [name, value]));
}

type Value = string | number | boolean | undefined;

/** What the formatter works with, be it set or not. */
export function effectiveValue(name: string, settings: Settings): Value {
  const values: Record<string, unknown> = { ...formatOptionsOf(settings), ...settings };
  return (values[name] ?? IN_FILES[name].default) as Value;
}

/** The warning for a key of Prettier's configuration, if it looks like a mistake. */
export function warningForKey(key: string, hasOtherPlugins: boolean): string | undefined {
  if (isSetting(key) || OTHER_KEYS.includes(key)) return undefined;
  const meant = closestTo(key, Object.keys(DESCRIPTORS));
  if (meant !== undefined) return `\`${key}\` is not an option: did you mean \`${meant}\`?`;
  return hasOtherPlugins && !/^julia/i.test(key) ? undefined : `\`${key}\` is not an option`;
}
