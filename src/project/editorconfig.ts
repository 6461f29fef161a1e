/** `.editorconfig`, as Prettier reads it. The libraries for it need WebAssembly or a newer Node. */
import { dirname } from "node:path";
import { readConfigText } from "./config-text.js";
import { pathWithin } from "./paths.js";
import type { Assignment } from "./settings.js";

interface Section {
  matches: (path: string) => boolean;
  values: Map<string, string>;
}

export interface EditorConfig {
  file: string;
  isRoot: boolean;
  sections: Section[];
}

/** Here `**` crosses folders even inside a name, and a glob with no slash holds at any depth. */
function portableGlob(glob: string): string {
  return (glob.includes("/") ? glob.replace(/^\//, "") : `**/${glob}`)
    .replace(/\{(\d+)\.\.(\d+)\}/g, (_, first: string, last: string) => {
      const length = Number(last) - Number(first) + 1;
      return `{${Array.from({ length }, (_, i) => Number(first) + i).join()},${last}}`;
    })
    .replace(/(?<=[^/])\*\*|\*\*(?=[^/])/g, "{*,*/**/*}");
}

export async function loadEditorConfig(file: string): Promise<EditorConfig> {
  const { default: picomatch } = await import("picomatch");
  const preamble = new Map<string, string>();
  // A section that is repeated keeps its first place.
  const sections = new Map<string, Section>();
  let values = preamble;
  for (const line of readConfigText(file).split(/[\r\n]/)) {
    const glob = /^\s*\[(.+)\]\s*(?:[#;].*)?$/.exec(line)?.[1];
    const { 1: key, 2: value } = /^\s*(\w+)\s*=\s*(.*?)\s*$/.exec(line.toLowerCase()) ?? [];
    if (glob !== undefined) {
      const test = picomatch(portableGlob(glob), { dot: true, posix: true });
      const matches = (path: string): boolean => test(pathWithin(dirname(file), path) ?? "");
      values = sections.get(glob)?.values ?? new Map<string, string>();
      sections.set(glob, { matches, values });
    } else if (key !== undefined) values.set(key, value);
  }
  return { file, isRoot: preamble.get("root") === "true", sections: [...sections.values()] };
}

/** `configs` are in order from the farthest. */
export function editorConfigAssignments(
  configs: readonly EditorConfig[],
  path: string,
): Assignment[] {
  const found = new Map<string, { text: string; file: string }>();
  for (const { file, sections } of configs) {
    for (const { values } of sections.filter(({ matches }) => matches(path))) {
      for (const [key, text] of values) found.set(key, { text, file });
    }
  }
  const textOf = (key: string): string => found.get(key)?.text ?? "";
  const countOf = (key: string): number | undefined =>
    /^[1-9]\d*$/.test(textOf(key)) ? Number(textOf(key)) : undefined;
  const assignments: Assignment[] = [];
  const assign = (name: string, key: string, value: unknown): void => {
    if (value !== undefined) assignments.push({ name, value, file: found.get(key)?.file, key });
  };

  const style = textOf("indent_style");
  if (style === "space" || style === "tab") assign("useTabs", "indent_style", style === "tab");
  else if (textOf("indent_size") === "tab") assign("useTabs", "indent_size", true);
  const hasOwnSize = style === "space" && countOf("indent_size") !== undefined;
  const widthKey = hasOwnSize || !found.has("tab_width") ? "indent_size" : "tab_width";
  assign("tabWidth", widthKey, countOf(widthKey));
  const width = textOf("max_line_length") === "off" ? Infinity : countOf("max_line_length");
  assign("printWidth", "max_line_length", width);
  assign("endOfLine", "end_of_line", /^(?:lf|crlf|cr)$/.exec(textOf("end_of_line"))?.[0]);
  return assignments;
}
