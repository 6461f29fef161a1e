/**
 * The line breaks that the author made.
 *
 * A second pass takes the first one's breaks for the author's. It changes nothing as long as every
 * layout that a rule can choose is also one that it would keep.
 */
import type { Doc } from "../../layout/box.js";
import { concat, keptLine, pair, softKeptLine, verbatim } from "../../layout/doc.js";
import { Char, isWhitespace } from "../../syntax/characters.js";
import type { Chain, Span } from "../../syntax/nodes.js";
import { Level } from "../../syntax/operators.js";
import { endsLine } from "../comments/queue.js";
import { type Context, Place } from "../context.js";
import type { Bracketed } from "../rules/lists.js";

/** For the short gaps between nodes. */
export function holdsNewline(text: string, start: number, end: number): boolean {
  for (let at = start; at < end; at++) if (text.charCodeAt(at) === Char.Newline) return true;
  return false;
}

/** A line break right after the bracket at `start`, or after the `;` of `f(;`. */
export function breaksAfterBracket(start: number, text: string): boolean {
  for (let at = start + 1; ; at++) {
    const code = text.charCodeAt(at);
    if (code === Char.Newline) return true;
    if (code !== Char.Semicolon && !isWhitespace(code)) return false;
  }
}

export function isLeftOpen(start: number, { text, heedsBreaks }: Context): boolean {
  return heedsBreaks && breaksAfterBracket(start, text);
}

export function isBrokenBetween(previous: Span, next: Span, context: Context): boolean {
  return context.wrap !== "collapse" && holdsNewline(context.text, previous.end, next.start);
}

/**
 * The break that comes before `next`, with its comments. Under `juliaWrap: "join"` it
 * gives way if all fits on one. Call it just before printing `next`.
 */
export function leadBetween(previous: Span, next: Span, context: Context): Doc | undefined {
  const { comments } = context;
  if (comments.anyBefore(next.start) && comments.findBefore(next.start, endsLine)) {
    return pair(keptLine, comments.leading(next.start));
  }
  if (!isBrokenBetween(previous, next, context)) return undefined;
  return context.heedsBreaks ? keptLine : softKeptLine;
}

/** A line break between the last item and the closer. */
export function closesOnOwnLine({ items, end, isAdded }: Bracketed, context: Context): boolean {
  return (
    !isAdded && context.heedsBreaks && holdsNewline(context.text, items[items.length - 1].end, end)
  );
}

/**
 * The lead for an operator that its author put at the start of a line, in a style that leaves it
 * there. It takes the place of the mark.
 *
 *     (first
 *      + second)
 */
export function leadWithOperator(
  previous: Span,
  operator: string,
  next: Span,
  context: Context,
  isSign: boolean = false,
): Doc | undefined {
  const { text, options } = context;
  if (!(options.keepsLeadingOperators || isSign) || !context.heedsBreaks) return undefined;
  const at = text.indexOf(operator, previous.end);
  if (!holdsNewline(text, previous.end, at) || text.slice(previous.end, next.start).includes("#")) {
    return undefined;
  }
  return concat([
    keptLine,
    verbatim(operator),
    holdsNewline(text, at, next.start)
      ? keptLine
      : isSign && /[\p{L}(]/u.test(text[next.start])
        ? ""
        : " ",
  ]);
}

/**
 * A sum in brackets whose terms all start their lines with a sign, the first one too.
 *
 *     +inflow * density
 *     -outflow * density
 */
export function isSignedColumn(
  { level, start, operands }: Chain,
  place: Place,
  context: Context,
): boolean {
  const { text } = context;
  if (level !== Level.Plus || text[start] !== "+" || context.options.keepsLeadingOperators) {
    return false;
  }
  return (
    context.heedsBreaks &&
    (place === Place.Flush || place === Place.Argument) &&
    operands.every(
      (term, i) => i === 0 || /^\s*\n\s*[+-] *$/.test(text.slice(operands[i - 1].end, term.start)),
    )
  );
}
