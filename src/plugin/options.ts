/**
 * From Prettier's options to ours. Prettier fills in its defaults and does not tell, yet only a
 * value that the user set may override a style or a project's configuration.
 */
import * as prettier from "prettier";
import {
  DEFAULTS,
  formatOptionsOf,
  type GivenOptions,
  options as ourOptions,
} from "../format/options.js";
import { type FormatOptions, STYLES } from "../print/styles.js";

export type PluginOptions = prettier.ParserOptions & GivenOptions & { cursorOffset?: number };

const FILLED_IN: Readonly<Record<string, unknown>> = {
  printWidth: DEFAULTS.printWidth,
  tabWidth: DEFAULTS.tabWidth,
  useTabs: false,
  endOfLine: "lf",
  trailingComma: "all",
  requirePragma: false,
  insertPragma: false,
  checkIgnorePragma: false,
};

/** In Markdown, Prettier's own defaults arrive in place of ours. */
const FILLED_IN_A_PAGE: typeof FILLED_IN = { ...FILLED_IN, printWidth: 80, tabWidth: 2 };

/** Prettier fills these in before any that concern us. */
const FILLED_IN_FIRST = ["arrowParens", "bracketSameLine", "bracketSpacing"];

/** Its browser build lacks those, which belong to other languages. */
const FILLED_IN_FIRST_BY_STANDALONE = ["cursorOffset", "endOfLine"];

/** Its keys, in their order. It passes the plugin's defaults as if they were the user's. */
const FROM_EXPERIMENTAL_COMMAND = /^printWidth,tabWidth,.*cursorOffset,rangeEnd,rangeStart,/;

/** The options for which a style may differ from Prettier's default, with their flags. */
const FLAGS = { printWidth: "--print-width", trailingComma: "--trailing-comma" } as const;

type Name = keyof typeof FLAGS;

/** Those that a configuration file sets, by the options of a call. */
const configured = new WeakMap<PluginOptions, object>();

export function isEmbedded(options: PluginOptions): boolean {
  return typeof options.parentParser === "string";
}

function holdsDefault(options: PluginOptions, name: string): boolean {
  return options[name] === (isEmbedded(options) ? FILLED_IN_A_PAGE : FILLED_IN)[name];
}

/** Through the API, the caller's keys come first. Prettier's command loses that order. */
export function isSet(options: PluginOptions, name: string): boolean {
  const keys = Object.keys(options);
  if (FROM_EXPERIMENTAL_COMMAND.test(keys.join())) {
    return (
      options[name] !== (FILLED_IN[name] ?? (ourOptions[name] as { default?: unknown }).default)
    );
  }
  if (!holdsDefault(options, name)) return true;
  const first = "bracketSpacing" in options ? FILLED_IN_FIRST : FILLED_IN_FIRST_BY_STANDALONE;
  return first.some((filled) => keys.indexOf(name) < keys.indexOf(filled));
}

/** The options that hold a default, where that is not the same as leaving them to the style. */
function doubtfulIn(options: PluginOptions): Name[] {
  const style = STYLES[options.juliaStyle ?? "default"];
  const differs = (name: Name): boolean =>
    style[name] !== DEFAULTS[name] || (name === "trailingComma" && style.juliaKeepTrailingComma);
  return (["printWidth", "trailingComma"] as const).filter(
    (name) => differs(name) && holdsDefault(options, name),
  );
}

function isSpeltOut(options: PluginOptions, name: Name): boolean {
  return (
    isSet(options, name) ||
    name in (configured.get(options) ?? {}) ||
    (globalThis.process?.argv ?? []).some((argument) => argument.split("=")[0] === FLAGS[name])
  );
}

/** Reads the file's configuration, if only that can tell whether an option was set. */
export function consultConfiguration(options: PluginOptions): Promise<unknown> | undefined {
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

export function optionsFromPrettier(options: PluginOptions): FormatOptions {
  const unset = doubtfulIn(options).filter((name) => !isSpeltOut(options, name));
  const format = formatOptionsOf(options, unset);
  return isEmbedded(options) && holdsDefault(options, "tabWidth")
    ? { ...format, tabWidth: DEFAULTS.tabWidth }
    : format;
}
