/** What can be honoured of a `.JuliaFormatter.toml`. */
import { dirname } from "node:path";
import picomatch from "picomatch";
import { parse } from "smol-toml";
import type { Settings } from "../cli/arguments.js";
import { messageOf } from "./errors.js";
import { ancestorsOf, pathWithin } from "./paths.js";

export interface JuliaFormatterConfig {
  settings: Settings;
  unhonoured: string[];
  ignores: (path: string) => boolean;
}

/** TOML has no null, so JuliaFormatter spells it "nothing". */
type Switch = boolean | "nothing";

interface Keys {
  style: string;
  indent: number;
  margin: number;
  always_for_in: Switch;
  for_in_replacement: "in" | "∈" | "=";
  whitespace_in_kwargs: boolean;
  trailing_comma: Switch;
  ignore: string[];
}

const DEFAULT_STYLE: Keys = {
  style: "default",
  indent: 4,
  margin: 92,
  always_for_in: false,
  for_in_replacement: "in",
  whitespace_in_kwargs: true,
  trailing_comma: true,
  ignore: [],
};

const STYLES: Readonly<Record<string, Partial<Keys>>> = {
  default: {},
  blue: { always_for_in: true, whitespace_in_kwargs: false },
  yas: { always_for_in: true, whitespace_in_kwargs: false },
  sciml: { always_for_in: true, trailing_comma: false },
  minimal: {
    margin: 10_000,
    always_for_in: "nothing",
    whitespace_in_kwargs: false,
    trailing_comma: "nothing",
  },
};

type Expectation = readonly [description: string, test: (value: unknown) => boolean];

function oneOf(...choices: unknown[]): Expectation {
  return [
    choices.map((choice) => JSON.stringify(choice)).join(" or "),
    (value): boolean => choices.includes(value),
  ];
}

const COUNT: Expectation = [
  "a whole number",
  (value): boolean => Number.isInteger(value) && Number(value) >= 0,
];

const EXPECTED: Readonly<Record<keyof Keys, Expectation>> = {
  style: oneOf(...Object.keys(STYLES)),
  indent: COUNT,
  margin: COUNT,
  always_for_in: oneOf(true, false, "nothing"),
  for_in_replacement: oneOf("in", "∈", "="),
  whitespace_in_kwargs: oneOf(true, false),
  trailing_comma: oneOf(true, false, "nothing"),
  ignore: [
    "a list of strings",
    (value): boolean => Array.isArray(value) && value.every((item) => typeof item === "string"),
  ],
};

function readKeys(file: string, text: string): Record<string, unknown> {
  try {
    const given = parse(text.replace(/^\ufeff/, ""));
    for (const [key, [description, test]] of Object.entries(EXPECTED)) {
      if (key in given && !test(given[key])) throw new Error(`\`${key}\` must be ${description}`);
    }
    return given;
  } catch (error) {
    throw new Error(`${file} cannot be read: ${messageOf(error)}`, { cause: error });
  }
}

/** JuliaFormatter matches a pattern against the end of a path, and `*` crosses folders. */
function ignoreTest(patterns: string[], folder: string): (path: string) => boolean {
  const globs = patterns.map((pattern) => `*${pattern.replace(/^\.\//, "/").replace(/\/$/, "")}`);
  const matches = picomatch(globs, { bash: true, dot: true });
  return (path) =>
    [path, ...ancestorsOf(path)].some((candidate) => {
      const inner = pathWithin(folder, candidate);
      return inner !== undefined && matches(`project/${inner}`);
    });
}

export function parseJuliaFormatterConfig(file: string, text: string): JuliaFormatterConfig {
  const given = readKeys(file, text);
  const stated = given as Partial<Keys>;
  const keys: Keys = { ...DEFAULT_STYLE, ...STYLES[stated.style ?? "default"], ...stated };
  const settings: Settings = {
    juliaForIn: keys.always_for_in === true ? keys.for_in_replacement : "preserve",
    juliaKeywordSpacing: keys.whitespace_in_kwargs,
    trailingComma: keys.trailing_comma === false ? "none" : "all",
  };
  // What the file leaves at JuliaFormatter's default, `.editorconfig` may still set.
  if ("indent" in stated) Object.assign(settings, { tabWidth: keys.indent, useTabs: false });
  if ("margin" in stated || keys.margin !== DEFAULT_STYLE.margin) settings.printWidth = keys.margin;
  const unhonoured = Object.keys(given).filter((key) => !Object.hasOwn(EXPECTED, key));
  if (stated.trailing_comma === "nothing") unhonoured.push('trailing_comma = "nothing"');
  return { settings, unhonoured, ignores: ignoreTest(keys.ignore, dirname(file)) };
}
