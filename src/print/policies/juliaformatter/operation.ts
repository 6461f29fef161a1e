/** An operator with its two sides, in one shape for assignments and other operators. */
import { Kind } from "../../../syntax/kinds.js";
import type { Node } from "../../../syntax/nodes.js";
import { Level } from "../../../syntax/operators.js";
import { type Context, Within } from "../../context.js";
import { type AssignmentPiece, Body } from "../../pieces/assignment.js";
import { ChainForm, type ChainPiece } from "../../pieces/chain.js";
import { type Gap, type Piece, textOf } from "../../pieces/piece.js";

export const enum OperationKind {
  /** `=`, `+=` and the like. */
  Assignment,
  /** The `=` of `f(x) = y`. */
  Definition,
  /** The `=` of a keyword argument. */
  Keyword,
  Lambda,
  Pair,
  /** `&&` and `||`. */
  Logical,
  /** `::` */
  Annotation,
  /** The `in` or `=` of a loop. */
  Iteration,
  Other,
}

export interface Operation {
  readonly piece: Piece;
  readonly kind: OperationKind;
  readonly left: Piece;
  /** With the space before it. */
  readonly operator: Piece;
  /** What follows the operator within a line. */
  readonly space: string;
  readonly gap: Gap | undefined;
  readonly right: Piece;
  readonly rightNode: Node;
  readonly context: Context;
}

function kindAt(level: Level): OperationKind {
  switch (level) {
    case Level.Assignment:
      return OperationKind.Assignment;
    case Level.Pair:
      return OperationKind.Pair;
    case Level.Or:
    case Level.And:
      return OperationKind.Logical;
    case Level.Declaration:
      return OperationKind.Annotation;
    default:
      return OperationKind.Other;
  }
}

export function kindOfChain({ form, node, isKeyword }: ChainPiece): OperationKind {
  if (form === ChainForm.Iteration) return OperationKind.Iteration;
  if (isKeyword) return OperationKind.Keyword;
  return node.kind === Kind.Chain ? kindAt(node.level) : OperationKind.Lambda;
}

function kindOfAssignment({ node, body, operator }: AssignmentPiece): OperationKind {
  if (node.kind === Kind.Lambda) return OperationKind.Lambda;
  if (body === Body.Function) return OperationKind.Definition;
  // Julia reads `~` as a call.
  return textOf(operator).endsWith("~") ? OperationKind.Other : kindAt(node.level);
}

export function assignmentOperation(piece: AssignmentPiece): Operation {
  const { target, operator, gap, value, valueNode, context } = piece;
  const kind = kindOfAssignment(piece);
  const sides = { left: target, right: value, rightNode: valueNode };
  return { piece, kind, operator, space: " ", gap, context, ...sides };
}

/** For a chain of two operands. */
export function binaryOperation(piece: ChainPiece): Operation {
  const { operands, operators, gaps, nodes, isJoined, context } = piece;
  return {
    piece,
    kind: kindOfChain(piece),
    left: operands[0],
    operator: operators[0],
    space: isJoined ? "" : " ",
    gap: gaps?.[1],
    right: operands[1],
    rightNode: nodes[1],
    context,
  };
}

/** No line breaks at an operator in an index or a range. */
export function isInIndex({ within }: Context): boolean {
  return (within & Within.Index) !== 0;
}
