/**
 * Items between brackets. `list-rows.ts` lays out the lines of an opened list.
 *
 *     hugged                        opened               aligned, with `juliaAlignArguments`
 *
 *     retry(() -> begin             solve(               solve(problem, method;
 *         connect()                     problem,               tolerance=1e-9)
 *     end; delays=[1, 2])               method,
 *                                   )
 */
import { Kind } from "../../../syntax/kinds.js";
import type { Node } from "../../../syntax/nodes.js";
import { isChainOf, isQuoted } from "../../../syntax/queries.js";
import type { Bracketed, ListPiece } from "../../pieces/list.js";
import { holds, Holds, type Piece, PieceKind, widthOf } from "../../pieces/piece.js";
import { trailingCommaOf } from "../../rules/trailing-comma.js";
import { isAtom, isBlockValued, isOperatorChain, Shape, shapeOf, valueOf } from "../../shapes.js";
import { COST, costOfTearing, COUNT, NEVER, SHARE, WIDTH } from "./costs.js";
import { costToBreak, isAligned, isKeptOpen, isOpened, mustBreak } from "./kept-breaks.js";
import {
  child,
  flat,
  indented,
  itemBreak,
  KEPT_ITEM_BREAK,
  type Layout,
  type Position,
  underBracket,
} from "./layout.js";
import { aroundOpenItems, keptBreak, linesOfItems } from "./list-rows.js";
import { hangingParentheses } from "./parentheses.js";
import { joinRow } from "./rows.js";

function isCallOrParens({ kind }: Bracketed): boolean {
  return kind === Kind.Arguments || kind === Kind.Parens;
}

function opened(piece: ListPiece, at: Position): Layout {
  const { list, open, close, closing, context } = piece;
  const lineBreak = itemBreak(isKeptOpen(piece) ? 0 : COST.line);
  const rows = linesOfItems(piece, at.fresh - at.level, lineBreak);
  const inside = indented(at.level, [rows, trailingCommaOf(list, context), closing]);
  return [isKeptOpen(piece) ? 0 : COST.openBracket, open, inside, lineBreak, close];
}

function hugged(piece: ListPiece, items: Layout): Layout {
  const { open, close } = piece;
  const last = piece.separatorAfter(piece.items.length - 1);
  return [open.length > 1 ? `${open} ` : open, items, last + close];
}

/** With the last item open, and no break before it. */
function huggingLast(piece: ListPiece, cost: number): Layout {
  const { items, space } = piece;
  const last = items.length - 1;
  const row = joinRow(
    { from: 0, to: items.length },
    (i) => piece.separatorAfter(i - 1) + space,
    (i) => (i === last ? child(items[i], cost, NEVER, NEVER) : flat(items[i])),
  );
  return hugged(piece, row);
}

function isCollection(node: Node): boolean {
  return node.kind === Kind.Tuple || shapeOf(node) === Shape.Array;
}

/** A block, a string of several lines, or a call that ends in one. */
function endsInBlock(node: Node, item: Piece): boolean {
  if (isBlockValued(node)) return true;
  return (
    holds(item, Holds.Newline) && !isOperatorChain(valueOf(node)) && node.kind !== Kind.Generator
  );
}

function isShortName(node: Node): boolean {
  return isAtom(node) && node.end - node.start <= WIDTH.smallOperand;
}

/** Whether only a name or two stand before the last item, as in `push!(list, …)`. */
function followsNames({ items, semicolons }: Bracketed): boolean {
  const isFew = items.length - 1 <= COUNT.namesBeforeHug && semicolons.length === 0;
  return isFew && items.slice(0, -1).every(isShortName);
}

/** A last block hugs. So may a last array or tuple, a last call after names, or the only argument. */
function costOfHuggingLast({ list, items }: ListPiece): number {
  if (!isCallOrParens(list) || list.items.length !== items.length) return NEVER;
  if (items.some((item, i) => i < items.length - 1 && mustBreak(item))) return NEVER;
  const last = list.items[items.length - 1];
  if (endsInBlock(last, items[items.length - 1])) return 0;
  // In `push!(lines, :(x = f(`, the quote is all that the call is about.
  const isQuote = last.kind === Kind.Quote && last.operand.kind === Kind.Parens;
  if (isQuote || (list.kind === Kind.Parens && isChainOf(last, "="))) return COST.hug;
  if (last.kind === Kind.Call && followsNames(list)) return COST.hug;
  const hugs =
    items.length === 1
      ? shapeOf(last) !== Shape.Other || last.kind === Kind.Curly
      : // Two of them are peers.
        isCollection(last) && !isCollection(valueOf(list.items[items.length - 2]));
  return hugs ? COST.hug : NEVER;
}

/** The text in `println(io, "…")` or `throw(Failure("…"))`, or what parentheses hold. */
function loneText({ list, items, gaps }: ListPiece): number | undefined {
  const isLone = items.length === 1 || (gaps === null && followsNames(list));
  if (!isLone || !isCallOrParens(list)) return undefined;
  const [item, node] = [items[items.length - 1], list.items[list.items.length - 1]];
  if (!holds(item, Holds.PossibleBreak)) {
    const isText = isQuoted(node) || node.kind === Kind.StringMacro || list.kind === Kind.Parens;
    return isText ? widthOf(item) : undefined;
  }
  const inner =
    typeof item !== "string" && item.kind === PieceKind.Concat ? item.parts.at(-1)! : "";
  const isCall =
    (node.kind === Kind.Call || node.kind === Kind.BracketMacro) &&
    typeof inner !== "string" &&
    inner.kind === PieceKind.List;
  return isCall ? loneText(inner) : undefined;
}

/** What it costs to break a list that its author did not, beyond the layout itself. */
function costOfBreaking(piece: ListPiece, at: Position): number {
  const { list, items, width, context } = piece;
  if (mustBreak(piece)) return 0;
  const isLone = items.length === 1;
  const isShort = width <= context.options.printWidth * SHARE.shortList;
  if (list.kind === Kind.Tuple && isShort) return NEVER;
  if (list.isSubscript && (width <= WIDTH.word || (isLone && isAtom(list.items[0])))) return NEVER;
  if (isLone && !context.options.juliaBreakLoneArgument && !holds(items[0], Holds.PossibleBreak)) {
    return NEVER;
  }
  // A text that is too long either way gains nothing by a line of its own.
  if ((loneText(piece) ?? 0) + ",".length > at.fresh - at.level) return NEVER;
  if (list.isSubscript) {
    return costToBreak(piece, costOfTearing(list.kind === Kind.Braces ? "type" : "index"));
  }
  return isShort ? costToBreak(piece, costOfTearing("shortList")) : 0;
}

function aligned(piece: ListPiece, at: Position): Layout {
  const { items, gaps, open, close, closing, space, context } = piece;
  const parts: Layout[] = [];
  items.forEach((item, i) => {
    const gap = gaps?.[i];
    const isKept = gap !== undefined && (context.heedsBreaks || gap.comments !== "");
    const isFirst = i === 0;
    if (isKept) parts.push(keptBreak(gap));
    else parts.push(!isFirst ? itemBreak(COST.line, space) : open.length > 1 ? " " : "");
    parts.push(
      child(item, costToBreak(item, COST.hug), costToBreak(item, COST.hug)),
      piece.separatorAfter(i),
    );
  });
  if (closing !== "") parts.push(trailingCommaOf(piece.list, context), closing);
  return [open, underBracket(at, parts), close];
}

/**
 * A list that its author only wrapped, in the middle of another or in a signature. Hugged, its items
 * would read as those of the outer one.
 */
function hidesWrappedItem({ list, items }: ListPiece): boolean {
  const isInside = (i: number): boolean => list.isSignature || (i > 0 && i < items.length - 1);
  return items.some((item, i) => isInside(i) && mustBreak(item) && !isOpened(item));
}

function brokenLayouts(piece: ListPiece, at: Position): Layout[] {
  const { items, gaps, context } = piece;
  if (isAligned(piece)) return [aligned(piece, at)];
  const hangs = context.heedsBreaks && !piece.isOpen && gaps?.[0] === undefined;
  if (hangs && piece.hasCommentBehindCloser) {
    return [aligned(piece, at), [COST.commentApart, opened(piece, at)]];
  }
  if (isKeptOpen(piece)) return [opened(piece, at)];
  const layouts: Layout[] = [];
  const hanging = hangingParentheses(piece, at);
  if (hanging !== null) layouts.push(hanging);
  if (gaps === null || !context.heedsBreaks) {
    const costOfLast = costOfHuggingLast(piece);
    if (context.heedsBreaks && items.some(mustBreak)) {
      const all = { from: 0, to: items.length };
      if (!hidesWrappedItem(piece)) layouts.push(hugged(piece, aroundOpenItems(piece, all)));
    } else if (costOfLast !== NEVER) layouts.push(huggingLast(piece, costOfLast));
  }
  layouts.push(opened(piece, at));
  return layouts;
}

export function listLayouts(piece: ListPiece, at: Position): Layout[] {
  const { items, open, close, closing } = piece;
  if (items.length === 0) return [[open, indented(at.level, closing), KEPT_ITEM_BREAK, close]];
  const cost = costOfBreaking(piece, at);
  return cost === NEVER ? [] : brokenLayouts(piece, at).map((layout) => [cost, layout]);
}
