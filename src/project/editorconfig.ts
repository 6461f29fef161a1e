/**
 * `.editorconfig`, as Prettier reads it, quirks included. Prettier's library for it needs Node 22,
 * so only the matcher is shared. tests/project/prettier-config.test.js compares the two.
 */
import { dirname } from "node:path";
import { readConfigText } from "./config-text.js";
import { pathWithin } from "./paths.js";
import type { Assignment } from "./settings.js";

type Values = Map<string, unknown>;

interface Section {
  matches: (path: string) => boolean;
  values: Values;
}

export interface EditorConfig {
  file: string;
  isRoot: boolean;
  sections: Section[];
  warnings: string[];
}

/** The values of the other keys count only in lower case. */
const IN_ANY_CASE = ["indent_style", "indent_size", "end_of_line"];

/** Prettier reads a value as JSON if it can. Text after a `#` is part of it. */
function valueOf(key: string, text: string): unknown {
  try {
    return JSON.parse(text) ?? text;
  } catch {
    return IN_ANY_CASE.includes(key) ? text.toLowerCase() : text;
  }
}

/** Here `**` crosses folders even inside a name, and a glob with no slash holds at any depth. */
function anchoredGlob(glob: string): string {
  const anchored = glob.includes("/") ? glob.replace(/^\//, "") : `**/${glob}`;
  return `/folder/${anchored.replaceAll("**", "{*,**/**/**}")}`;
}

export async function loadEditorConfig(file: string): Promise<EditorConfig> {
  const preamble: Values = new Map();
  // A section that is repeated keeps its first place.
  const byGlob = new Map<string, Values>();
  let values = preamble;
  for (const [index, whole] of readConfigText(file)
    .split(/\r\n?|\n/)
    .entries()) {
    const line = whole.trim();
    const glob = /^\[(.*)\]$/.exec(line)?.[1];
    const { 1: name, 2: value } = /^(?![[#;])(.*?)\s*=\s*(.*)/.exec(line) ?? [];
    if (glob !== undefined) {
      values = byGlob.get(glob) ?? new Map<string, unknown>();
      byGlob.set(glob, values);
    } else if (name !== undefined) {
      values.set(name.toLowerCase(), valueOf(name.toLowerCase(), value));
    } else if (/^[^#;]/.test(line)) {
      const warning = `line ${index + 1} is no [section], key = value or comment, so the whole file is left out, as Prettier leaves it out`;
      return { file, isRoot: false, sections: [], warnings: [warning] };
    }
  }
  const { Minimatch } = await import("minimatch");
  const sections = [...byGlob]
    .filter(([glob]) => !glob.split("/").includes(".."))
    .map(([glob, values]): Section => {
      const pattern = new Minimatch(anchoredGlob(glob), { dot: true });
      return {
        matches: (path) => pattern.match(`/folder/${pathWithin(dirname(file), path)}`),
        values,
      };
    });
  return { file, isRoot: Boolean(preamble.get("root")), sections, warnings: [] };
}

/** `configs` are in order from the farthest. */
export function editorConfigAssignments(
  configs: readonly EditorConfig[],
  path: string,
): Assignment[] {
  const found = new Map<string, { value: unknown; file: string }>();
  for (const { file, sections } of configs) {
    for (const { values } of sections.filter(({ matches }) => matches(path))) {
      for (const [key, value] of values) found.set(key, { value, file });
    }
  }
  const given = (key: string): unknown => found.get(key)?.value;
  const countOf = (key: string): unknown =>
    Number.isSafeInteger(given(key)) && Number(given(key)) > 0 ? given(key) : undefined;
  const assignments: Assignment[] = [];
  const assign = (name: string, key: string, value: unknown): void => {
    if (value !== undefined) assignments.push({ name, value, file: found.get(key)?.file, key });
  };

  const style = given("indent_style");
  const hasTabWidth = found.has("tab_width");
  if (style === "space" || style === "tab") assign("useTabs", "indent_style", style === "tab");
  else if (given("indent_size") === "tab" && !hasTabWidth) assign("useTabs", "indent_size", true);
  const hasOwnSize = style === "space" && countOf("indent_size") !== undefined;
  const widthKey = hasOwnSize || !hasTabWidth ? "indent_size" : "tab_width";
  assign("tabWidth", widthKey, countOf(widthKey));
  const width = given("max_line_length") === "off" ? Infinity : countOf("max_line_length");
  assign("printWidth", "max_line_length", width);
  const lineEnd = ["lf", "crlf", "cr"].find((name) => name === given("end_of_line"));
  assign("endOfLine", "end_of_line", lineEnd);
  return assignments;
}
