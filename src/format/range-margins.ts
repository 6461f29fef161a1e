/** What a range holds besides statements: the comments between them, and spaces at the ends of lines. */
import { indentationAt, lineStart } from "../syntax/lines.js";
import type { Block, Comment, File, Span } from "../syntax/nodes.js";
import type { Edit } from "./edits.js";

export function startsLine(text: string, offset: number): boolean {
  return lineStart(text, offset) + indentationAt(text, offset).length === offset;
}

export function overlaps(a: Span, b: Span): boolean {
  return a.start < b.end && b.start < a.end;
}

export function blockAround({ start, end }: Span, { blocks }: File): Block {
  return blocks.findLast((block) => block.start <= start && end <= block.end)!;
}

/** The runs of spaces that end the line of `offset`, and the blank lines after it. */
function trailingSpaces(text: string, offset: number): Span[] {
  const blank = /\s*/y;
  blank.lastIndex = offset;
  const gap = blank.exec(text)![0];
  const isAtEnd = offset + gap.length === text.length;
  return [...gap.matchAll(isAtEnd ? /[ \t]+$/gm : /[ \t]+(?=\n)/g)].map(({ 0: run, index }) => ({
    start: offset + index,
    end: offset + index + run.length,
  }));
}

export function dropTrailingSpaces(text: string, offset: number, range: Span): Edit[] {
  return trailingSpaces(text, offset)
    .filter((run) => overlaps(run, range))
    .map((run) => ({ ...run, replacement: "" }));
}

function wordsEnd({ start, end }: Comment, text: string): number {
  return start + text.slice(start, end).trimEnd().length;
}

/**
 * Edits for the comment at `index`, which stands between statements that get `indentation`. They
 * follow what became of it in `formatted`, the whole file, so that every rule for comments holds.
 */
export function commentEdits(
  index: number,
  indentation: string,
  range: Span,
  { comments, text }: File,
  formatted: File,
): Edit[] {
  const [comment, after] = [comments[index], formatted.comments[index]];
  const keepsSpaces = trailingSpaces(formatted.text, wordsEnd(after, formatted.text)).length > 0;
  const edits = keepsSpaces ? [] : dropTrailingSpaces(text, wordsEnd(comment, text), range);
  const { start } = comment;
  const margin = indentationAt(formatted.text, after.start);
  const isMoved = margin !== indentationAt(text, start);
  if (!isMoved || !startsLine(text, start) || !startsLine(formatted.text, after.start)) {
    return edits;
  }
  const neighbour = blockAround(after, formatted).statements.at(0);
  const isLevel =
    neighbour === undefined || indentationAt(formatted.text, neighbour.start) === margin;
  // The later lines of a block comment go with its first, so the printer's margin and text are taken.
  const isOneLine = !text.slice(start, comment.end).includes("\n");
  const moved = isOneLine
    ? { end: start, replacement: isLevel ? indentation : margin }
    : { end: comment.end, replacement: margin + formatted.text.slice(after.start, after.end) };
  return [{ start: lineStart(text, start), ...moved }, ...edits];
}
