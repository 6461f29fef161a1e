/**
 * From Prettier's options to ours. Prettier fills in its defaults for `printWidth` and
 * `trailingComma` and does not tell, yet only a value that the user set may override a style.
 */
import * as prettier from "prettier";
import { DEFAULTS, formatOptionsOf, type GivenOptions } from "../format/options.js";
import { type FormatOptions, STYLES } from "../print/styles.js";

type Options = prettier.ParserOptions & GivenOptions;

/** For each: its flag, and keys that Prettier fills in before it. */
const FILLED_IN = {
  printWidth: { flag: "--print-width", after: ["arrowParens", "endOfLine", "insertPragma"] },
  trailingComma: { flag: "--trailing-comma", after: ["arrowParens", "quoteProps"] },
} as const;

type Name = keyof typeof FILLED_IN;

/** Prettier's own width, which arrives in Markdown in place of ours. */
const PAGE_WIDTH = 80;

/** Those that a configuration file sets, by the options of a call. */
const configured = new WeakMap<Options, object>();

function holdsDefault(options: Options, name: Name): boolean {
  const isPageWidth = name === "printWidth" && options.parentParser !== undefined;
  return options[name] === (isPageWidth ? PAGE_WIDTH : DEFAULTS[name]);
}

/** The options that hold a default, where that is not the same as leaving them to the style. */
function doubtfulIn(options: Options): Name[] {
  const style = STYLES[options.juliaStyle ?? "default"];
  const differs = (name: Name): boolean =>
    style[name] !== DEFAULTS[name] || (name === "trailingComma" && style.juliaKeepTrailingComma);
  return (["printWidth", "trailingComma"] as const).filter(
    (name) => differs(name) && holdsDefault(options, name),
  );
}

/** Through the API, the caller's keys come first. Prettier's command loses that order. */
function isSpeltOut(options: Options, name: Name): boolean {
  const { flag, after } = FILLED_IN[name];
  const keys = Object.keys(options);
  return (
    after.some((filled) => keys.indexOf(name) < keys.indexOf(filled)) ||
    name in (configured.get(options) ?? {}) ||
    (globalThis.process?.argv ?? []).some((argument) => argument.split("=")[0] === flag)
  );
}

/** Reads the file's configuration, if only that can tell whether an option was set. */
export function consultConfiguration(options: Options): Promise<unknown> | undefined {
  const { resolveConfig } = prettier as Partial<typeof prettier>;
  if (resolveConfig === undefined || !options.filepath || doubtfulIn(options).length === 0) {
    return undefined;
  }
  return resolveConfig(options.filepath, { editorconfig: true }).then(
    (found) => configured.set(options, found ?? {}),
    // Prettier has reported a broken file already, or was told not to read it.
    () => undefined,
  );
}

export function optionsFromPrettier(options: Options): FormatOptions {
  const unset = doubtfulIn(options).filter((name) => !isSpeltOut(options, name));
  return formatOptionsOf(options, unset);
}
