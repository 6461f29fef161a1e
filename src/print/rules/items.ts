/** The items between a pair of brackets, with their separators and comments. */
import { Kind } from "../../syntax/kinds.js";
import { type Node, NONE } from "../../syntax/nodes.js";
import { countWhile } from "../../syntax/spans.js";
import { pullIntoColumns } from "../author/adjacent-columns.js";
import {
  closesOnOwnLine,
  gapAtSeparator,
  gapBeforeItem,
  isLeftOpen,
  isWrappedOnce,
} from "../author/breaks.js";
import { alignItems } from "../author/operator-columns.js";
import { blankLinesBefore, spacesInside } from "../author/spaces.js";
import { hasLastRowCommentBehindCode, takeLastRowComment } from "../comments/columns.js";
import { Blanks, endsLine } from "../comments/queue.js";
import { printDisabledItems } from "../comments/untouched.js";
import { type Context, Place } from "../context.js";
import { breaksAtOperator } from "../pieces/chain.js";
import { Bracketed, ListPiece } from "../pieces/list.js";
import type { Piece } from "../pieces/piece.js";
import { concat, pair, verbatim } from "../pieces/text.js";
import { print } from "../print.js";
import { contextOfIndex } from "./indices.js";
import { trailingCommaOf } from "./trailing-comma.js";

function spaceAfterComma(place: Place, { options }: Context): string {
  return place === Place.TypeParameter && options.juliaTypeSpacing === "none" ? "" : " ";
}

/** The semicolons that have `count` items before them. */
function semicolonsAt({ semicolons }: Bracketed, count: number): string {
  const upTo = (limit: number): number => countWhile(semicolons, (before) => before <= limit);
  return ";".repeat(upTo(count) - upTo(count - 1));
}

/** What follows the item at `index`. */
function separatorAfter(list: Bracketed, index: number): string {
  const semicolons = list.semicolons.length > 0 ? semicolonsAt(list, index + 1) : "";
  if (semicolons !== "") {
    return index === 0 && list.commaBeforeSemicolon ? `,${semicolons}` : semicolons;
  }
  return index < list.items.length - 1 || list.needsLastComma ? "," : "";
}

/** Block comments before the closer that can stay on the line of what precedes them. */
function printClosingInline(list: Bracketed, context: Context): Piece {
  const { comments } = context;
  const closer = list.end - 1;
  if (!comments.anyBefore(closer)) return "";
  const isAfterSeparator =
    separatorAfter(list, list.items.length - 1) + trailingCommaOf(list, context) !== "";
  return isAfterSeparator && comments.findBefore(closer, endsLine)
    ? ""
    : comments.inlineAfter(closer);
}

/** Brackets with nothing in them, or only comments. */
export function printEmpty(list: Bracketed, open: string, close: string, context: Context): Piece {
  const { comments } = context;
  const { end } = list;
  if (!comments.anyBefore(end)) return open + close;
  if (comments.findBefore(end, endsLine)) {
    const piece = new ListPiece(list, open, close, "", context);
    piece.closing = comments.dangling(end, Blanks.Between);
    piece.hasComments = true;
    return piece.measured();
  }
  const texts: Piece[] = [];
  while (comments.anyBefore(end)) {
    texts.push(texts.length > 0 ? " " : "", verbatim(comments.take().text));
  }
  return concat([open, ...texts, close]);
}

export function emptyBrackets(node: Node): Bracketed {
  return new Bracketed(node, NONE, Place.Plain);
}

function printItem(item: Node, place: Place, context: Context): Piece {
  return print(item, place === Place.Subscript ? contextOfIndex(item, context) : context, place);
}

function addPlainItems(piece: ListPiece): void {
  const { list, context } = piece;
  const { items, place } = list;
  const printed = new Array<Piece>(items.length);
  for (let i = 0; i < items.length; i++) {
    const gap = i === 0 ? undefined : gapBeforeItem(list, i, context);
    if (gap !== undefined && (gap.hasBlankLine || context.notesListBreaks)) {
      (piece.gaps ??= [])[i] = gap;
    }
    printed[i] = printItem(items[i], place, context);
  }
  piece.items = printed;
  if (list.semicolons.length > 0 || list.needsLastComma) {
    piece.separators = items.map((_, i) => separatorAfter(list, i));
  }
}

function addItemsWithComments(piece: ListPiece): void {
  const { list, context } = piece;
  const { items, isAdded, end, place } = list;
  const { comments } = context;
  const printed: Piece[] = [];
  const separators: string[] = [];
  for (let i = 0; i < items.length; i++) {
    const disabled = printDisabledItems(list, i, context);
    const gap = disabled?.gap ?? gapBeforeItem(list, i, context);
    if (gap !== undefined) {
      (piece.gaps ??= [])[printed.length] = gap;
      piece.hasComments ||= gap.comments !== "";
    }
    let item = disabled?.piece ?? printItem(items[i], place, context);
    i = disabled?.lastIndex ?? i;
    if (!isAdded) {
      item = pair(item, comments.inlineAfter(items[i].end));
      if (i === items.length - 1) item = pair(item, printClosingInline(list, context));
    }
    printed.push(item);
    separators.push(separatorAfter(list, i));
  }
  piece.items = printed;
  piece.separators = separators;
  piece.hasComments ||= comments.anyBefore(end);
  const isOpened = !isAdded && (piece.hasComments || printed.some(breaksAtOperator));
  const [first, last] = [items[0], items[items.length - 1]];
  piece.closing = pair(
    comments.dangling(end, Blanks.All),
    isOpened ? takeLastRowComment(first, last, context) : "",
  );
  piece.hasCommentBehindCloser = isOpened && hasLastRowCommentBehindCode(first, last, context);
}

/** Notes the columns of a table, and gives the context for its items. */
function withColumns(list: Bracketed, context: Context): Context {
  if (!context.options.pullsIntoColumns) {
    return alignItems(list, context) ? context.withWrap("preserve") : context;
  }
  list.hasColumns = pullIntoColumns(list.items, false, context);
  return context;
}

export function printItems(list: Bracketed, outer: Context): Piece {
  const { items, isAdded } = list;
  const { text } = outer;
  const close = isAdded ? list.added[1] : text[list.end - 1];
  let open = isAdded ? list.added[0] : text[list.start];
  if (list.semicolons.length > 0) open += semicolonsAt(list, 0);
  if (items.length === 0) return printEmpty(list, open, close, outer);
  const isOneLine = outer.isRegular(list);
  const context = items.length > 1 && !isOneLine ? withColumns(list, outer) : outer;
  const piece = new ListPiece(list, open, close, spaceAfterComma(list.place, context), context);
  if (!isOneLine && !isAdded) {
    piece.isOpen = context.notesListBreaks && isLeftOpen(list.start, context);
    piece.closesOnOwnLine = context.notesListBreaks && closesOnOwnLine(list, context);
    const first = Math.min(items[0].start, context.comments.nextStart);
    piece.blankLinesAtStart = blankLinesBefore(first, context);
    if (open.length > 1 && context.options.keepsSpaces) {
      piece.gapAtSemicolon = gapAtSeparator(list.start + 1, items[0].start, context);
    }
    piece.blankLinesAtEnd = blankLinesBefore(list.end - 1, context);
  }
  if (context.comments.anyBefore(list.end)) addItemsWithComments(piece);
  else addPlainItems(piece);
  if (context.options.keepsSpaces && open === "[" && items[0].kind === Kind.Generator) {
    // Runic has no rule for the spaces in the brackets of a comprehension.
    const [before, after] = spacesInside(list, context);
    if (piece.items.length === 1) piece.items = [concat([before, piece.items[0], after])];
  }
  piece.isWrappedAtOperator =
    !isOneLine &&
    list.kind === Kind.Arguments &&
    !list.hasColumns &&
    piece.items.some(breaksAtOperator) &&
    isWrappedOnce(list, context);
  return piece.measured();
}
