/**
 * Where JuliaFormatter 1 breaks lines otherwise than version 2. With `juliaFormatterVersion` unset,
 * a team may run either, so in these places the author's layout says which to follow.
 */
import { Kind } from "../../../syntax/kinds.js";
import type { Node } from "../../../syntax/nodes.js";
import { indentOfSecondLine } from "../../author/breaks.js";
import type { Context } from "../../context.js";
import { holds, Holds, type Piece, PieceKind } from "../../pieces/piece.js";
import type { FormatOptions } from "../../styles.js";
import { type Operation, OperationKind } from "./operation.js";
import { opensBracket } from "./shapes.js";

export function mayBeVersion1({ juliaFormatterVersion }: FormatOptions): boolean {
  return juliaFormatterVersion === undefined;
}

/**
 * Version 1 moves these below the `=` even if they must break there as well.
 *
 *     scaled =
 *         normalize.(
 *             columns,
 *         )
 */
export function staysBelow({ kind, gap, rightNode, context }: Operation): boolean {
  if (gap === undefined || kind > OperationKind.Pair || !mayBeVersion1(context.options)) {
    return false;
  }
  return rightNode.kind === Kind.Do || rightNode.kind === Kind.Broadcast;
}

/** The author neither broke after the operator, nor on its left. */
export function isWrittenBeside({ gap, left, context }: Operation): boolean {
  return mayBeVersion1(context.options) && gap === undefined && !holds(left, Holds.AuthorsBreak);
}

/**
 * In Blue, early releases of version 2 open a function's body where the others move it below.
 *
 *     cost(parcel, route) = rate(
 *         route, weight(parcel)
 *     )
 */
export function isOpenedBody(operation: Operation): boolean {
  const { kind, right, rightNode } = operation;
  if (kind !== OperationKind.Definition || !isWrittenBeside(operation)) return false;
  return opensBracket(rightNode) && holdsOpenList(right);
}

function holdsOpenList(piece: Piece): boolean {
  if (typeof piece === "string" || !holds(piece, Holds.AuthorsBreak)) return false;
  if (piece.kind === PieceKind.List) return piece.isOpen || holdsOpenList(piece.items[0]);
  if (piece.kind === PieceKind.Macro) return piece.items.some(holdsOpenList);
  return piece.kind === PieceKind.Concat && piece.parts.some(holdsOpenList);
}

/**
 * Whether the author's second line of `node` stands more than `indent` columns in, or does not
 * tell. Asking for that very column would undo each pass in the next, for a line such as `else`.
 */
export function mayContinueBeyond(indent: number, node: Node, context: Context): boolean {
  const column = indentOfSecondLine(node, context);
  return column === -1 || column > indent;
}
