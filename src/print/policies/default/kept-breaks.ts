/** Which of the author's breaks stay even in what would fit on one line. */
import { Kind } from "../../../syntax/kinds.js";
import type { ChainPiece, GeneratorPiece } from "../../pieces/chain.js";
import type { Bracketed, ListPiece } from "../../pieces/list.js";
import { Holds, holds, type Piece, PieceKind } from "../../pieces/piece.js";
import { isKeyword } from "../../rules/spacing.js";
import { isLiteralList } from "../../shapes.js";
import { COST, COUNT } from "./costs.js";
import { flat } from "./layout.js";

/** With `juliaAlignArguments`, only an open call that `juliaUnalignedCalls` names is not. */
export function isAligned({ list: { target }, isOpen, hasComments, context }: ListPiece): boolean {
  const { juliaAlignArguments, juliaUnalignedCalls } = context.options;
  if (!juliaAlignArguments) return false;
  if (target === null || !(hasComments || (isOpen && context.heedsBreaks))) return true;
  const name = context.source(target.kind === Kind.Curly ? target.target : target);
  return !juliaUnalignedCalls.split(",").some((each) => each.trim() === name);
}

export function isKeptOpen(piece: ListPiece): boolean {
  return piece.hasComments || (piece.isOpen && piece.context.heedsBreaks && !isAligned(piece));
}

function calls({ target }: Bracketed, name: string): boolean {
  return target?.kind === Kind.Name && target.text === name;
}

/**
 * The one break of a list that ran out of room, which says nothing of its items.
 *
 *     colours = ["red", "green", "blue",
 *                "cyan"]
 */
export function spillsLastItem({ list, items, gaps, isOpen, hasComments }: ListPiece): boolean {
  const last = items.length - 1;
  if (gaps === null || isOpen || hasComments || last < COUNT.itemsBeforeSpill) return false;
  const startsKeywords =
    list.semicolons.includes(last) ||
    (isKeyword(list.items.at(-1)!) && !isKeyword(list.items.at(-2)!));
  return !startsKeywords && gaps.findIndex((gap) => gap !== undefined) === last;
}

/**
 * A call that hangs is joined if it fits. A literal is a table to its author, and several items with
 * a line each are a list.
 *
 *     short = f(a,      ==>  short = f(a, b)
 *               b)
 *     table = [a,       ==>  table = [
 *              b]                a,
 *                                b,
 *                            ]
 */
function keepsRows(piece: ListPiece): boolean {
  const { gaps, items, list, context } = piece;
  if (gaps === null || !context.heedsBreaks) return false;
  if (context.options.juliaAlignArguments) return true;
  if (spillsLastItem(piece)) return false;
  // The lines of these two calls are the rows of a matrix.
  if (isLiteralList(list) || calls(list, "hvcat")) return true;
  const isLongEnough = items.length >= COUNT.listedItems || calls(list, "vcat");
  return isLongEnough && items.every((_, i) => i === 0 || gaps[i] !== undefined);
}

export function keepsAlignedBranches(chain: ChainPiece): boolean {
  return (
    chain.hasAlignedBranches && !holds(chain, Holds.Newline) && !chain.operands.some(mustBreak)
  );
}

function partsMustBreak({ body, clauses }: GeneratorPiece): boolean {
  return mustBreak(body) || clauses.some(({ content }) => mustBreak(content));
}

function hasOwnBreaks({ clauses }: GeneratorPiece): boolean {
  return clauses.some(({ gapBefore, gapAfter }) => (gapBefore ?? gapAfter) !== undefined);
}

function listMustBreak(piece: ListPiece): boolean {
  if (isKeptOpen(piece) || keepsRows(piece)) return true;
  if (piece.isWrappedAtOperator) return false;
  const [first] = piece.items;
  // A comprehension that only hangs is joined, as a call is.
  const isComprehension =
    piece.items.length === 1 && typeof first !== "string" && first.kind === PieceKind.Generator;
  return isComprehension ? partsMustBreak(first) : piece.items.some(mustBreak);
}

export function mustBreak(piece: Piece): boolean {
  if (typeof piece === "string" || (piece.holds & Holds.AnyBreak) === 0) return false;
  if ((piece.holds & Holds.Newline) !== 0) return true;
  switch (piece.kind) {
    case PieceKind.List:
      return listMustBreak(piece);
    case PieceKind.Chain:
      return (piece.gaps !== null && piece.context.heedsBreaks) || piece.operands.some(mustBreak);
    case PieceKind.Assignment:
      return (
        (piece.gap !== undefined && piece.context.heedsBreaks) ||
        mustBreak(piece.target) ||
        mustBreak(piece.value)
      );
    case PieceKind.Generator:
      return (hasOwnBreaks(piece) && piece.context.heedsBreaks) || partsMustBreak(piece);
    case PieceKind.Names:
      return piece.context.heedsBreaks;
    case PieceKind.Concat:
    case PieceKind.Indent:
      return piece.parts.some(mustBreak);
    case PieceKind.Macro:
      return mustBreak(piece.name) || piece.items.some(mustBreak);
    case PieceKind.Sequence:
      return piece.items.some(mustBreak);
    case PieceKind.Marked:
      return mustBreak(piece.piece);
    default:
      return true;
  }
}

/** Whether its author opened a bracket of the piece, and not only wrapped the items. */
export function isOpened(piece: Piece): boolean {
  if (typeof piece === "string" || !holds(piece, Holds.AnyBreak)) return false;
  if (holds(piece, Holds.Newline)) return true;
  if (piece.kind === PieceKind.Concat) return piece.parts.some(isOpened);
  return piece.kind !== PieceKind.List || piece.isOpen || (piece.gaps === null && mustBreak(piece));
}

/** `[1 2⏎3 4]` or `[1 2⏎3 4]'`, with its first row on the line of its bracket. */
export function isHangingMatrix(piece: Piece): boolean {
  if (typeof piece === "string") return false;
  if (piece.kind === PieceKind.Matrix) return !piece.isOpen && holds(piece, Holds.Newline);
  return piece.kind === PieceKind.Concat && piece.parts.some(isHangingMatrix);
}

/** Whether the piece ends in a closer that gets a line of its own, and had none from its author. */
export function endsInWrappedBracket(piece: Piece | undefined): boolean {
  if (piece === undefined || typeof piece === "string" || !mustBreak(piece)) return false;
  if (piece.kind === PieceKind.Concat) return endsInWrappedBracket(piece.parts.at(-1));
  if (piece.kind === PieceKind.Matrix) return !piece.closesOnOwnLine;
  if (piece.kind !== PieceKind.List || piece.closesOnOwnLine) return false;
  return piece.isOpen || piece.gaps !== null || endsInWrappedBracket(piece.items.at(-1));
}

/** The piece with no break but those that must be there. */
export function whole(piece: Piece): Piece {
  return mustBreak(piece) ? piece : flat(piece);
}

/**
 * `cost`, for breaking a piece that its author left whole. It is nothing for one that has to break,
 * and never worth a long line for one that its author broke.
 */
export function costToBreak(piece: Piece, cost: number): number {
  if (!holds(piece, Holds.AnyBreak)) return cost;
  return mustBreak(piece) ? 0 : Math.min(cost, COST.innerBracket);
}
