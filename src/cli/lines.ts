/** `--lines`. Unlike Prettier's ranges, it keeps the line endings outside them. */
import { diffArrays } from "diff";
import { formatRanges } from "../format/ranges.js";
import type { FormatOptions } from "../print/context.js";
import { parse } from "../syntax/parse.js";
import type { LineRange } from "./arguments.js";

/** A line that did not change gets its own ending back, and any other that of the line it replaces. */
function restoreLineEnds(original: string, formatted: string): string {
  const lines = original.split("\n");
  const bare = original.split(/\r?\n/);
  const restored: string[] = [];
  let index = 0;
  let ending = "";
  for (const { added, removed, value } of diffArrays(bare, formatted.split("\n"))) {
    if (!added && index < lines.length - 1) ending = lines[index].endsWith("\r") ? "\r" : "";
    for (const line of value) {
      if (added) restored.push(line + ending);
      else if (!removed) restored.push(lines[index]);
      if (!added) index++;
    }
  }
  return restored.join("\n").replace(/\r$/, original.endsWith("\r") ? "\r" : "");
}

export function formatLines(original: string, ranges: LineRange[], options: FormatOptions): string {
  const bom = original.startsWith("\ufeff") ? "\ufeff" : "";
  const text = original.slice(bom.length).replaceAll("\r\n", "\n");
  const starts = [0, ...Array.from(text.matchAll(/\n(?!$)/g), ({ index }) => index + 1)];
  const spans = ranges.map(({ first, last }) => {
    if (first > starts.length) {
      throw new Error(`--lines starts at ${first}, but the last line is ${starts.length}`);
    }
    return { start: starts[first - 1], end: starts[last] ?? text.length };
  });
  const formatted = bom + formatRanges(parse(text), spans, options);
  return original.includes("\r\n") ? restoreLineEnds(original, formatted) : formatted;
}
