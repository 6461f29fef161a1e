/** Comments that mean something: to this formatter, to Literate.jl or to Pluto. */
import { isWhitespace } from "../../syntax/characters.js";
import { lineStart } from "../../syntax/lines.js";
import type { Comment, File, Node, Span } from "../../syntax/nodes.js";
import { isBetween, lastStartingBy } from "../../syntax/spans.js";
import type { Comments, Remark } from "./queue.js";

const IGNORE = /^#\s*prettier-ignore(?![\w-])/;
const SWITCH = /^#(?:!\s*format|\s*runic)\s*:\s*(off|on)\b/;
/** Literate.jl and Documenter drop or keep whole lines by these. */
const LINE_FILTER = /#(?:!?(?:src|md|nb|jl)| ?hide)$/;

export function startsWithLineFilter(text: string): boolean {
  return /^#(?:src|!?(?:md|nb|jl))(?!\S)/.test(text);
}

/** Pluto cuts a fixed number of line breaks off each cell, so the blank lines before this stay. */
export function startsPlutoCell(text: string): boolean {
  return text.startsWith("# ╔═╡ ");
}

/** Pluto knows a line of metadata by a prefix that ends in a space, so that space stays. */
export function isEmptyPlutoMetadata(text: string): boolean {
  return text === "#>" || text === "# ╠═╡";
}

export function isIgnoreDirective(text: string): boolean {
  return IGNORE.test(text);
}

function switchOf(remark: Remark): string | undefined {
  return remark.startsLine ? SWITCH.exec(remark.text)?.[1] : undefined;
}

export function turnsOff(remark: Remark): boolean {
  return switchOf(remark) === "off";
}

/** The `on` among `siblings` that ends the region of `off`, if there is one before `end`. */
export function findOn(
  comments: Comments,
  off: Remark,
  siblings: readonly Span[],
  end: number,
): Remark | undefined {
  return comments.findBefore(
    end,
    (remark) =>
      remark.start > off.start && switchOf(remark) === "on" && isBetween(siblings, remark.start),
  );
}

export function trimmedEnd(text: string, offset: number): number {
  let end = offset;
  while (end > 0 && isWhitespace(text.charCodeAt(end - 1))) end--;
  return end;
}

function isTrailingFilter({ start, end, isBlock }: Comment, text: string): boolean {
  return !isBlock && LINE_FILTER.test(text.slice(Math.max(start, end - 6), end));
}

/** The code on a line that ends in a filter, from its first token to its comment. */
function filteredLine({ start }: Comment, text: string): Span[] {
  let first = lineStart(text, start);
  while (isWhitespace(text.charCodeAt(first))) first++;
  return first < start ? [{ start: first, end: start }] : [];
}

/** The statements that a filtered line runs through, in the innermost block that holds it whole. */
export function findPinnedStatements({ comments, blocks, text }: File): ReadonlySet<Node> {
  const pinned = new Set<Node>();
  const lines = comments
    .filter((comment) => isTrailingFilter(comment, text))
    .flatMap((comment) => filteredLine(comment, text));
  if (lines.length === 0) return pinned;
  const claimed = new Set<Span>();
  for (const { start, end, statements } of blocks) {
    for (
      let i = lastStartingBy(lines, start - 1) + 1;
      i < lines.length && lines[i].end < end;
      i++
    ) {
      if (claimed.has(lines[i])) continue;
      claimed.add(lines[i]);
      for (let s = lastStartingBy(statements, lines[i].end); s >= 0; s--) {
        if (statements[s].end <= lines[i].start) break;
        pinned.add(statements[s]);
      }
    }
  }
  return pinned;
}
