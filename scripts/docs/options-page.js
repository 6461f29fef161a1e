// docs/options.md. Names, descriptions, flags, keys and defaults all come from the source.
import { join } from "node:path";
import * as prettier from "prettier";
import {
  DESCRIPTORS,
  effectiveValue,
  flagFor,
  JULIA_FORMATTER_KEYS,
  NO_WIDTH,
} from "../../tests/support/internals.js";
import { ROOT } from "../../tests/support/workspace.js";
import { refreshExamples } from "./examples.js";
import { OPTION_EXAMPLES } from "./option-examples.js";

export const OPTIONS_PAGE = "docs/options.md";

const STYLES = DESCRIPTORS.juliaStyle.choices.map(({ value }) => value);

const INTRODUCTION = `<!-- Written by \`npm run docs\`, from src/format/options.ts and scripts/docs/option-examples.js. -->

# Options

Most projects set only [\`juliaStyle\`](#juliastyle), or nothing at all. The style gives every other
option its default, and an option that you set wins over the style.

Set an option in a file named \`.prettierrc\` at the top of your project:

\`\`\`json
{ "juliaStyle": "blue", "printWidth": 100 }
\`\`\`

Or pass it as a flag, for one run:

\`\`\`sh
prettier-julia --write --julia-style=blue --print-width=100 .
\`\`\`

If you have a \`.JuliaFormatter.toml\`, the key listed with each option sets it too.
[Configuration](configuration.md#which-setting-wins) says which of these wins.`;

const code = (value) => `\`${JSON.stringify(value)}\``;
const names = (styles) => styles.map((style) => `\`${style}\``).join(", ");
const table = (header, ...rows) =>
  [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");

function defaultIn(juliaStyle, name) {
  const value = effectiveValue(name, { juliaStyle });
  if (value === undefined || value === "") return "not set";
  return value === NO_WIDTH ? "no limit" : code(value);
}

function defaultsOf(name) {
  if (name === "juliaStyle") return code(DESCRIPTORS.juliaStyle.default);
  const values = [...new Set(STYLES.map((style) => defaultIn(style, name)))];
  if (values.length === 1) return `${values[0]}, in every style`;
  const stylesWith = (value) => STYLES.filter((style) => defaultIn(style, name) === value);
  return values.map((value) => `${value} in ${names(stylesWith(value))}`).join("; ");
}

function flagOf(name, { type }) {
  const flag = flagFor(name);
  if (type === "boolean") return `\`--${flag}\`, \`--no-${flag}\``;
  return `\`--${flag}=${type === "int" ? "NUMBER" : "VALUE"}\``;
}

/** Between them, these suit every key. Some keys count only in a file such as `SURROUNDINGS`. */
const KEY_VALUES = [true, false, "nothing", "default", "in", "unix", "windows", 4, ["f"]];
const SURROUNDINGS = { style: "sciml" };

/** The keys that set an option, found by trying each. Values that differ from ours are spelt out. */
function keysOf(name) {
  return Object.entries(JULIA_FORMATTER_KEYS).flatMap(([key, { accepts, settingsFor }]) => {
    const pairs = KEY_VALUES.filter(accepts)
      .map((theirs) => [theirs, settingsFor(theirs, SURROUNDINGS)[name]])
      .filter(([, ours]) => ours !== undefined);
    if (pairs.length === 0) return [];
    if (pairs.every(([theirs, ours]) => ours === !theirs) && pairs.length === 2) {
      return [`\`${key}\`, which means the opposite`];
    }
    const translations = pairs
      .filter(([theirs, ours]) => theirs !== ours && typeof theirs !== "object")
      .map(([theirs, ours]) =>
        typeof theirs === "number"
          ? `any number gives ${code(ours)}`
          : `${code(theirs)} gives ${code(ours)}`,
      );
    return [`\`${key}\`${translations.length > 0 ? ` (${translations.join(", ")})` : ""}`];
  });
}

function valuesOf({ choices = [] }) {
  if (choices.length === 0) return [];
  if (choices[0].description === undefined) {
    return [`Its values: ${choices.map(({ value }) => code(value)).join(", ")}.`];
  }
  const rows = choices.map(({ value, description }) => [code(value), description]);
  return [table(["Value", "Meaning"], ...rows)];
}

function exampleOf(name, { type, choices }) {
  const { input, base, values = choices?.map(({ value }) => value) } = OPTION_EXAMPLES[name];
  if (input === undefined) return [];
  const results = (type === "boolean" ? [false, true] : values).map((value) => {
    const settings = Object.entries({ ...base, [name]: value }).map(
      ([key, each]) => `"${key}": ${JSON.stringify(each)}`,
    );
    return `# After, with { ${settings.join(", ")} }\n`;
  });
  return [`\`\`\`\`julia\n# Before\n${input}\n${results.join("")}\`\`\`\``];
}

function sectionOf([name, descriptor]) {
  if (!(name in OPTION_EXAMPLES)) throw new Error(`Add ${name} to option-examples.js`);
  const { note } = OPTION_EXAMPLES[name];
  return [
    `## \`${name}\``,
    note === undefined ? descriptor.description : `${descriptor.description}\n${note}`,
    ...valuesOf(descriptor),
    `- Flag: ${flagOf(name, descriptor)}
- JuliaFormatter's key: ${keysOf(name).join("; ") || "none"}
- Default: ${defaultsOf(name)}`,
    ...exampleOf(name, descriptor),
  ].join("\n\n");
}

export async function optionsPage() {
  const { juliaStyle, ...others } = DESCRIPTORS;
  const options = Object.entries({ juliaStyle, ...others });
  const index = options.map(([name, { description }]) => [
    `[\`${name}\`](#${name.toLowerCase()})`,
    description.split(/(?<=\.) (?=[A-Z])/)[0],
  ]);
  const page = [
    INTRODUCTION,
    table(["Option", "What it does"], ...index),
    ...options.map(sectionOf),
  ];
  const config = await prettier.resolveConfig(join(ROOT, OPTIONS_PAGE));
  const text = await refreshExamples(`${page.join("\n\n")}\n`);
  return prettier.format(text, { ...config, parser: "markdown" });
}
