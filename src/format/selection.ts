/** Formats parts of a text. Unlike Prettier's ranges, it keeps the line ends outside them. */
import { diffArrays } from "diff";
import type { Span } from "../syntax/nodes.js";
import { refuseLoneReturns } from "./encoding.js";
import { bomOf, exactNewlinesOf, plainOffset } from "./line-ends.js";
import { formatOptionsOf } from "./options.js";
import { isExcludedByPragma } from "./pragma.js";
import { formatRanges } from "./ranges.js";
import { parseSource, type Warn } from "./source.js";
import type { Settings } from "./text.js";

/** A line that did not change gets its own ending back, and any other that of the line it replaces. */
function restoreLineEnds(original: string, formatted: string): string {
  const lines = original.split("\n");
  const bare = original.split(/\r?\n/);
  const exact = exactNewlinesOf(formatted);
  const restored: string[] = [];
  let index = 0;
  let newline = -1;
  let ending = "";
  for (const { added, removed, value } of diffArrays(bare, formatted.split("\n"))) {
    if (!added && index < lines.length - 1) ending = lines[index].endsWith("\r") ? "\r" : "";
    for (const line of value) {
      if (!removed) newline += line.length + 1;
      if (added) restored.push(exact.has(newline) ? line : line + ending);
      else if (!removed) restored.push(lines[index]);
      if (!added) index++;
    }
  }
  return restored.join("\n").replace(/\r$/, original.endsWith("\r") ? "\r" : "");
}

/** `ranges` are offsets in `original`, with its byte-order mark and its line ends. */
export function formatSelection(
  original: string,
  ranges: readonly Span[],
  settings: Settings,
  warn?: Warn,
): string {
  const bom = bomOf(original);
  const saved = original.slice(bom.length);
  const text = saved.replaceAll("\r\n", "\n");
  if (isExcludedByPragma(text, settings)) return original;
  refuseLoneReturns(saved);
  const spans = ranges.map(({ start, end }) => ({
    start: plainOffset(original, start),
    end: plainOffset(original, end),
  }));
  const { file, unmask } = parseSource(text, true, warn);
  const formatted = unmask(formatRanges(file, spans, formatOptionsOf(settings)));
  return bom + (saved === text ? formatted : restoreLineEnds(saved, formatted));
}
