/**
 * The line breaks that the author made.
 *
 * A second pass takes the first one's breaks for the author's. It changes nothing as long as every
 * layout that a rule can choose is also one that it would keep.
 */
import type { Doc } from "../../layout/box.js";
import { keptLine, pair } from "../../layout/doc.js";
import { Char, isWhitespace } from "../../syntax/characters.js";
import type { Span } from "../../syntax/nodes.js";
import { endsLine } from "../comments/queue.js";
import type { Context } from "../context.js";

/** For the short gaps between nodes. */
export function holdsNewline(text: string, start: number, end: number): boolean {
  for (let at = start; at < end; at++) if (text.charCodeAt(at) === Char.Newline) return true;
  return false;
}

/** A line break right after the bracket at `start`, or after the `;` of `f(;`. */
export function isLeftOpen(start: number, { text, heedsBreaks }: Context): boolean {
  if (!heedsBreaks) return false;
  for (let at = start + 1; ; at++) {
    const code = text.charCodeAt(at);
    if (code === Char.Newline) return true;
    if (code !== Char.Semicolon && !isWhitespace(code)) return false;
  }
}

export function isBrokenBetween(previous: Span, next: Span, context: Context): boolean {
  return context.heedsBreaks && holdsNewline(context.text, previous.end, next.start);
}

/** The break that must come before `next`, with its comments. Call it just before printing `next`. */
export function leadBetween(previous: Span, next: Span, context: Context): Doc | undefined {
  const { comments } = context;
  if (comments.anyBefore(next.start) && comments.findBefore(next.start, endsLine)) {
    return pair(keptLine, comments.leading(next.start));
  }
  return isBrokenBetween(previous, next, context) ? keptLine : undefined;
}
