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
  normalize_line_endings: "auto" | "unix" | "windows";
}

const DEFAULT_STYLE: Keys = {
  style: "default",
  indent: 4,
  margin: 92,
  always_for_in: false,
  for_in_replacement: "in",
  whitespace_in_kwargs: true,
  trailing_comma: true,
  normalize_line_endings: "auto",
};

const STYLES: Readonly<Record<string, Partial<Keys>>> = {
  default: {},
  blue: { always_for_in: true, whitespace_in_kwargs: false },
  yas: { always_for_in: true, whitespace_in_kwargs: false },
  sciml: { always_for_in: true, trailing_comma: false, normalize_line_endings: "unix" },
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
  normalize_line_endings: oneOf("auto", "unix", "windows"),
};

/** These choose files, and julia-formatter.ts reads them. */
const FILE_KEYS = ["ignore", "format_markdown"];

const LINE_ENDS = { auto: "commonest", unix: "lf", windows: "crlf" } as const;

function settingsOf(keys: Keys): Keyed[] {
  return [
    ["indent", { tabWidth: keys.indent, useTabs: false }],
    ["margin", { printWidth: keys.margin }],
    [
      "always_for_in",
      { juliaForIn: keys.always_for_in === true ? keys.for_in_replacement : "preserve" },
    ],
    ["whitespace_in_kwargs", { juliaKeywordSpacing: keys.whitespace_in_kwargs }],
    ["trailing_comma", { trailingComma: keys.trailing_comma === false ? "none" : "all" }],
    ["normalize_line_endings", { endOfLine: LINE_ENDS[keys.normalize_line_endings] }],
  ];
}

function warningsFor(given: Record<string, unknown>): string[] {
  const known = [...Object.keys(EXPECTED), ...FILE_KEYS];
  const warnings: string[] = [];
  const unhonoured: string[] = [];
  for (const key of Object.keys(given).filter((name) => !known.includes(name))) {
    const meant = closestTo(key, known);
    if (meant === undefined) unhonoured.push(key);
    else warnings.push(`\`${key}\` is not a key: did you mean \`${meant}\`?`);
  }
  if (given.trailing_comma === "nothing") unhonoured.push('trailing_comma = "nothing"');
  if (unhonoured.length > 0) {
    warnings.push(`these settings have no effect here: ${unhonoured.join(", ")}`);
  }
  return warnings;
}

/** Throws for a value that its key cannot have. */
export function translateKeys(given: Record<string, unknown>): Translation {
  for (const [key, [description, test]] of Object.entries(EXPECTED)) {
    if (key in given && !test(given[key])) throw new Error(`\`${key}\` must be ${description}`);
  }
  const stated = given as Partial<Keys>;
  const all = settingsOf({ ...DEFAULT_STYLE, ...STYLES[stated.style ?? "default"], ...stated });
  return {
    stated: all.filter(([key]) => key in given),
    implied: all.filter(([key]) => !(key in given)),
    warnings: warningsFor(given),
  };
}
