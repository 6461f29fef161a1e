/** Trailing comments that describe the lines of a table. */
import { columnsOf } from "../../layout/writer.js";
import { hasNewline, lineEnd, lineStart } from "../../syntax/lines.js";
import type { Span } from "../../syntax/nodes.js";
import { isBetween } from "../../syntax/spans.js";
import type { Context } from "../context.js";
import type { Piece } from "../pieces/piece.js";
import { isDirective } from "./directives.js";
import type { Remark } from "./queue.js";

/** A column may pass over this many lines that have no comment in it. */
const MOST_LINES_BETWEEN = 2;

interface Found {
  remarks: Remark[];
  /** The blank columns before each trailing comment. */
  gaps: number[];
}

function linesBetween(text: string, start: number, end: number, most: number): number {
  let count = 0;
  for (
    let at = text.indexOf("\n", start);
    at !== -1 && at < end && count <= most + 1;
    at = text.indexOf("\n", at + 1)
  ) {
    count++;
  }
  return count - 1;
}

/** A statement of several lines that a marker pins stays as written, and its comments with it. */
export function outsidePinnedLines(
  remarks: readonly Remark[],
  pinned: ReadonlyMap<Span, unknown>,
  text: string,
): readonly Remark[] {
  const kept = [...pinned.keys()]
    .filter(({ start, end }) => hasNewline(text, start, end))
    .map(({ start, end }) => ({ start, end: lineEnd(text, end) }))
    .sort((a, b) => a.start - b.start);
  return kept.length === 0 ? remarks : remarks.filter(({ start }) => isBetween(kept, start));
}

/**
 * Comments that were padded to one column share a column again, and so does one that continues the
 * comment above it. The narrowest gap stays as it was.
 *
 *     area=pi*r*r  # of the disc    ==>  area = pi * r * r  # of the disc
 *     z=1          # a remark that       z = 1              # a remark that
 *                  # goes on                                # goes on
 */
export function markCommentColumns(
  remarks: readonly Remark[],
  text: string,
  tabWidth: number,
): void {
  const byColumn = new Map<number, Found>();
  const all: Found[] = [];
  let isAfterColumn = false;
  for (const remark of remarks) {
    const { start, startsLine } = remark;
    // Another tool's marker must stay at its margin.
    if (remark.isBlock || (startsLine && (!isAfterColumn || isDirective(remark)))) {
      isAfterColumn = false;
      continue;
    }
    const before = text.slice(lineStart(text, start), start);
    const column = columnsOf(before, tabWidth);
    let found = byColumn.get(column);
    const most = startsLine ? 0 : MOST_LINES_BETWEEN;
    const isNear: boolean =
      found !== undefined && linesBetween(text, found.remarks.at(-1)!.end, start, most) <= most;
    isAfterColumn = isNear || !startsLine;
    if (!isAfterColumn) continue;
    if (found === undefined || !isNear) {
      byColumn.set(column, (found = { remarks: [], gaps: [] }));
      all.push(found);
    }
    found.remarks.push(remark);
    if (!startsLine) found.gaps.push(column - columnsOf(before.trimEnd(), tabWidth));
  }
  for (const { remarks: members, gaps } of all) {
    // Lines that happen to be equally long, with the usual one or two spaces, are no column.
    const isPadded = gaps.some((gap) => gap > 2 || gap !== gaps[0]);
    if (members.length === 1 || (!isPadded && members.length === gaps.length)) continue;
    const shared = {
      gap: Math.max(
        gaps.reduce((least, gap) => Math.min(least, gap)),
        1,
      ),
    };
    for (const remark of members) remark.column = shared;
  }
}

/**
 * The code between a list's last item and the next comment, if that comment describes the last row
 * as those inside describe theirs. Null if it does not.
 */
function codeBeforeLastRowComment(
  first: Span,
  last: Span,
  { comments, text, options }: Context,
): string | null {
  const next = comments.nextStart;
  if (!options.alignsComments || next >= text.length || comments.peek().isBlock) return null;
  const peer = comments.latest;
  const hasPeer =
    peer !== undefined &&
    peer.start > first.start &&
    !peer.startsLine &&
    peer.endsLine &&
    linesBetween(text, peer.end, next, MOST_LINES_BETWEEN) <= MOST_LINES_BETWEEN;
  return hasPeer && !hasNewline(text, last.end, next) ? text.slice(last.end, next) : null;
}

/**
 * Whether such a comment stands behind code that it may not pass.
 *
 *     function fit(data::Matrix{T},         # one sample a column
 *                  steps::Int) where {T}    # at most
 */
export function hasLastRowCommentBehindCode(first: Span, last: Span, context: Context): boolean {
  return /^\)(?:::| +where\b)/.test(codeBeforeLastRowComment(first, last, context) ?? "");
}

/**
 * Such a comment, if only closers stand before it.
 *
 *     Params(1.0, # mass       ==>  Params(
 *            2.0) # length              1.0, # mass
 *                                       2.0, # length
 *                                   )
 */
export function takeLastRowComment(first: Span, last: Span, context: Context): Piece {
  const { comments } = context;
  const code = codeBeforeLastRowComment(first, last, context) ?? "";
  return /^[ \t,;]*[)\]}][ \t,)\]}]*$/.test(code) ? comments.lineEnding(comments.take()) : "";
}
