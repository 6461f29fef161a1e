/**
 * Where the author ended lines. The rules note this on their pieces, and the policies read it there.
 * Under `juliaWrap: "collapse"` there is nothing to note but comments, and blank lines in lists.
 */
import { columnsOf } from "../../layout/writer.js";
import { Char, isWhitespace } from "../../syntax/characters.js";
import { Kind } from "../../syntax/kinds.js";
import { indentationAt, leadingWhitespace, lineStart, newlinesBefore } from "../../syntax/lines.js";
import type { Chain, Span, Ternary } from "../../syntax/nodes.js";
import { Level } from "../../syntax/operators.js";
import { Blanks, endsLine } from "../comments/queue.js";
import { type Context, Place } from "../context.js";
import type { Bracketed } from "../pieces/list.js";
import type { Gap, Piece } from "../pieces/piece.js";
import { blankLinesBefore } from "./spaces.js";

const LINE_END: Gap = {
  comments: "",
  hasBlankLine: false,
  blankLines: 0,
  isBeforeOperator: false,
  isAfterOperator: true,
  leadsAfterComments: false,
};
const BLANK_LINE: Gap = { ...LINE_END, hasBlankLine: true };
const BEFORE_OPERATOR: Gap = { ...LINE_END, isBeforeOperator: true, isAfterOperator: false };
const AROUND_OPERATOR: Gap = { ...LINE_END, isBeforeOperator: true };

export function gapWith(comments: Piece): Gap {
  return { ...LINE_END, comments };
}

/** `gap`, with the blank lines before `offset` that stay. */
function withBlankLines(gap: Gap, offset: number, context: Context): Gap {
  const blankLines = blankLinesBefore(offset, context);
  return blankLines === 0 ? gap : { ...gap, blankLines };
}

/** For the short gaps between nodes. */
export function holdsNewline(text: string, start: number, end: number): boolean {
  for (let at = start; at < end; at++) if (text.charCodeAt(at) === Char.Newline) return true;
  return false;
}

/** A line break right after the bracket at `start`, or after the `;` of `f(;`. */
export function isLeftOpen(start: number, { text, wrap }: Context): boolean {
  if (wrap === "collapse") return false;
  for (let at = start + 1; ; at++) {
    const code = text.charCodeAt(at);
    if (code === Char.Newline) return true;
    if (code !== Char.Semicolon && !isWhitespace(code)) return false;
  }
}

export function isBrokenBetween(end: number, start: number, context: Context): boolean {
  return context.wrap !== "collapse" && holdsNewline(context.text, end, start);
}

/** A line break after `for` or `where`, which only a style that `keepsSpaces` keeps. */
export function startsKeptLine({ start }: Span, { options, heedsBreaks, text }: Context): boolean {
  return options.keepsSpaces && heedsBreaks && newlinesBefore(text, start) > 0;
}

/** A line break between the last item and the closer. */
export function closesOnOwnLine({ items, end, isAdded }: Bracketed, context: Context): boolean {
  return !isAdded && isBrokenBetween(items[items.length - 1].end, end, context);
}

export function hasTrailingComma({ items, end }: Bracketed, { text }: Context): boolean {
  return /^(?:\s|#=[^]*?=#|#.*\n)*,/.test(text.slice(items[items.length - 1].end, end));
}

/** The column at which the second line of `node` starts. It is -1 for a closer or an `=`'s value. */
export function indentOfSecondLine({ start, end }: Span, { text, options }: Context): number {
  const lineEnd = text.indexOf("\n", start);
  if (lineEnd === -1 || lineEnd >= end || text[lineEnd - 1] === "=") return -1;
  const indentation = leadingWhitespace(text, lineEnd + 1);
  const next = lineEnd + 1 + indentation.length;
  const closes = /^(?:[)\]}]|end\b)/.test(text.slice(next, next + "end ".length));
  return closes ? -1 : columnsOf(indentation, options.tabWidth || 1);
}

function endsInComment(offset: number, { comments }: Context): boolean {
  return comments.anyBefore(offset) && comments.findBefore(offset, endsLine) !== undefined;
}

/** Where a comment ends the line before `next`, which no option can undo. */
export function gapOfComments(next: Span, context: Context): Gap | undefined {
  if (!endsInComment(next.start, context)) return undefined;
  return gapWith(context.comments.leading(next.start));
}

/** Between `end` and `next`, with the comments there. Call it just before printing `next`. */
export function gapBetween(end: number, next: Span, context: Context): Gap | undefined {
  const ofComments = gapOfComments(next, context);
  if (ofComments !== undefined) return ofComments;
  const isBroken = isBrokenBetween(end, next.start, context);
  return isBroken ? withBlankLines(LINE_END, next.start, context) : undefined;
}

/**
 * As `gapBetween`, around an operator that may start its line.
 *
 *     (first
 *      + second)
 */
export function gapAtOperator(
  end: number,
  operator: string,
  next: Span,
  context: Context,
): Gap | undefined {
  const gap = gapBetween(end, next, context);
  const { text } = context;
  if (gap === undefined) return gap;
  const between = text.slice(end, next.start);
  if (between.includes("#")) {
    const lastLine = between.slice(between.lastIndexOf("\n") + 1);
    return lastLine.trim() === operator ? { ...gap, leadsAfterComments: true } : gap;
  }
  const at = text.indexOf(operator, end);
  if (!holdsNewline(text, end, at)) return gap;
  if (holdsNewline(text, at, next.start)) return AROUND_OPERATOR;
  return withBlankLines(BEFORE_OPERATOR, at, context);
}

/** Before an item or a name, where a blank line may set a group apart. It takes no comment. */
export function plainGapBefore(end: number, next: Span, context: Context): Gap | undefined {
  const { comments, text } = context;
  if (!holdsNewline(text, end, next.start)) return undefined;
  const start = Math.min(next.start, comments.nextStart);
  return comments.followsBlank(start) ? withBlankLines(BLANK_LINE, start, context) : LINE_END;
}

/** Before the item at `index`, with the comments there. Call it just before printing the item. */
export function gapBeforeItem(list: Bracketed, index: number, context: Context): Gap | undefined {
  const item = list.items[index];
  if (endsInComment(item.start, context)) {
    return gapWith(context.comments.leading(item.start, index > 0 ? Blanks.All : Blanks.Between));
  }
  if (index === 0) return undefined;
  const { end } = list.items[index - 1];
  const gap = plainGapBefore(end, item, context);
  if (gap === undefined || !context.options.keepsSpaces || context.comments.anyBefore(item.start)) {
    return gap;
  }
  return gapAtSeparator(end, item.start, context) ?? gap;
}

/**
 * Where a comma or a semicolon starts its line.
 *
 *     f(first
 *       ; keyword)
 */
export function gapAtSeparator(end: number, start: number, context: Context): Gap | undefined {
  const match = /^[^\n,;#]*\n\s*[,;][ \t]*(\n?)\s*$/.exec(context.text.slice(end, start));
  if (match === null || !context.heedsBreaks) return undefined;
  return match[1] === "" ? BEFORE_OPERATOR : AROUND_OPERATOR;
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
  return (
    level === Level.Plus &&
    text[start] === "+" &&
    context.heedsBreaks &&
    (place === Place.Flush || place === Place.Argument) &&
    operands.every(
      (term, i) => i === 0 || /^\s*\n\s*[+-] *$/.test(text.slice(operands[i - 1].end, term.start)),
    )
  );
}

/** Whether the chain, or one of its tighter ones, has a line break at an operator. */
export function isBrokenAtOperator({ operands }: Chain, context: Context): boolean {
  return operands.some(
    (operand, i) =>
      (i > 0 && holdsNewline(context.text, operands[i - 1].end, operand.start)) ||
      (operand.kind === Kind.Chain && isBrokenAtOperator(operand, context)),
  );
}

/** Whether the line after the chain's first break stands one level further in than its first line. */
export function isStepped({ start, operands }: Chain, { text, options }: Context): boolean {
  const next = operands.find(
    (_, i) => i > 0 && holdsNewline(text, operands[i - 1].end, operands[i].start),
  );
  const depthAt = (offset: number): number =>
    columnsOf(indentationAt(text, offset), options.tabWidth || 1);
  return next !== undefined && depthAt(next.start) - depthAt(start) === (options.tabWidth || 1);
}

/**
 * One line break, and none that divides a text or follows a comment.
 *
 *     check(left ==
 *           right)
 */
export function isWrappedOnce(span: Span, context: Context): boolean {
  return /^[^\n#"]*\n[^\n#"]*$/.test(context.source(span));
}

/**
 * Ternaries with a line for each part, whose branches are indented under their conditions.
 *
 *     a < b ?
 *         b :
 *         a < c ?
 *             c :
 *             a
 */
export function isTree({ conditions, values }: Ternary, { text, heedsBreaks }: Context): boolean {
  const isNested = conditions.length > 1 || values[0].kind === Kind.Ternary;
  const startsLine = ({ start }: Span): boolean => newlinesBefore(text, start) > 0;
  if (!isNested || !heedsBreaks || ![...values, ...conditions.slice(1)].every(startsLine)) {
    return false;
  }
  const depthOf = ({ start }: Span): number => indentationAt(text, start).length;
  return conditions.every(
    (condition, i) =>
      depthOf(values[i]) > depthOf(condition) &&
      depthOf(values[i]) === depthOf(conditions.at(i + 1) ?? values[i + 1]),
  );
}

/**
 *     sign = x < 0 ? negative(x) :
 *                    positive(x)
 */
export function hasAlignedBranches({ start, values }: Ternary, context: Context): boolean {
  const { text, heedsBreaks, options } = context;
  if (values.length !== 2 || !heedsBreaks) return false;
  const [first, second] = values;
  const columnOf = (node: Span): number =>
    columnsOf(text.slice(lineStart(text, node.start), node.start), options.tabWidth || 1);
  return (
    newlinesBefore(text, second.start) > 0 &&
    !holdsNewline(text, start, first.end) &&
    columnOf(first) === columnOf(second)
  );
}
