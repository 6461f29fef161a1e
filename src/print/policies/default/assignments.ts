/**
 * The value after `=`, `=>` or `->`.
 *
 *     beside                 whole below                 broken below
 *
 *     table = lookup(        area(r) =                   total =
 *         key, default,          pi * radius_of(r)^2         first +
 *     )                                                      second
 */
import { Kind } from "../../../syntax/kinds.js";
import { isCompound, isQuoted } from "../../../syntax/queries.js";
import { type AssignmentPiece, Body } from "../../pieces/assignment.js";
import { type Gap, holds, Holds, type Piece, PieceKind, widthOf } from "../../pieces/piece.js";
import { isOperatorChain, Shape, shapeOf, withoutShortComparison } from "../../shapes.js";
import { COST, NEVER, SHARE, WIDTH } from "./costs.js";
import { costToBreak, mustBreak } from "./kept-breaks.js";
import {
  child,
  choice,
  flat,
  indented,
  isolated,
  type Layout,
  operatorBreak,
  type Position,
} from "./layout.js";

/** A block or a string of several lines starts on the line of its operator. */
function isAttached({ valueNode, value }: AssignmentPiece): boolean {
  const isText = isQuoted(valueNode) || valueNode.kind === Kind.StringMacro;
  return isCompound(valueNode) || (isText && holds(value, Holds.Newline));
}

/** A chain starts a line before it breaks at an operator. As a body, `@inbounds a + b` is one too. */
function isChain({ valueNode: node, body }: AssignmentPiece): boolean {
  if (node.kind !== Kind.SpaceMacro) return isOperatorChain(withoutShortComparison(node));
  return body !== Body.None && node.items.length === 1 && isOperatorChain(node.items[0]);
}

/** A call or an array opens beside its operator. After a long left side, two lines are better than three. */
function prefersOpening({ valueNode, body }: AssignmentPiece, at: Position): boolean {
  const opens = valueNode.kind === Kind.Lambda || shapeOf(valueNode) !== Shape.Other;
  return opens && body === Body.None && at.here > at.fresh / 2;
}

/** Whether its author opened a bracket of the value, and not only wrapped its items. */
function isOpened(value: Piece): boolean {
  if (typeof value === "string") return false;
  if (value.kind === PieceKind.Concat) {
    return value.parts.some(isOpened) || holds(value, Holds.Newline);
  }
  return (
    value.kind !== PieceKind.List ||
    value.isOpen ||
    (value.gaps === null && mustBreak(value)) ||
    holds(value, Holds.Newline)
  );
}

function beside(piece: AssignmentPiece): Layout {
  const { value } = piece;
  return [" ", child(value, 0, isChain(piece) ? NEVER : costToBreak(value, COST.hiddenOperator))];
}

function below(cost: number, layout: Layout, comments: Piece, at: Position): Layout {
  return indented(at.level, [operatorBreak(cost, 0), comments, layout]);
}

/** The author's break after the operator stays, as a rule. */
function afterKeptBreak(piece: AssignmentPiece, { comments }: Gap, at: Position): Layout[] {
  const { value, valueNode, body } = piece;
  const mayMove = comments === "";
  // A short body that would leave `) =` alone moves up.
  const leavesCloser = mayMove && body === Body.Function && at.fresh - at.here <= ") =".length;
  if (leavesCloser && !mustBreak(value) && widthOf(value) <= at.fresh * SHARE.shortBody) {
    return [beside(piece)];
  }
  const isBracket = valueNode.kind === Kind.Call || valueNode.kind === Kind.Vector;
  if (!mayMove || !isBracket || body !== Body.None || isOpened(value)) {
    return [below(0, value, comments, at)];
  }
  // So does a call that has to open anyway.
  return [
    below(0, child(value, COST.openedBelow), comments, at),
    [COST.undoneBreak, " ", child(value, 0, NEVER, NEVER)],
  ];
}

function valueLayouts(piece: AssignmentPiece, at: Position): Layout[] {
  const { value, gap, context } = piece;
  if (gap !== undefined && (context.heedsBreaks || gap.comments !== "")) {
    return afterKeptBreak(piece, gap, at);
  }
  // A break that leaves a tiny value alone, or a small one below a line that is too long, is no gain.
  const smallest = at.here < 0 ? WIDTH.smallOperand : WIDTH.tinyOperand;
  if (!mustBreak(value) && widthOf(value) <= smallest) return [[" ", flat(value)]];
  const cost = prefersOpening(piece, at) ? COST.bracketBelow : COST.valueBelow;
  // A value that is too long there as well gains nothing by moving whole.
  const fitsBelow = widthOf(value) + Math.min(at.trailing, WIDTH.word) <= at.fresh - at.level;
  const opening = costToBreak(value, COST.openedBelow);
  return [beside(piece), below(cost, child(value, opening, 0, fitsBelow ? 0 : NEVER), "", at)];
}

export function assignmentLayouts(piece: AssignmentPiece): Layout[] {
  const { target, operator, value, gap, isInColumn } = piece;
  // One that is much too long has left its column already.
  if (isInColumn && !holds(piece, Holds.AnyBreak) && !isAttached(piece)) return [];
  if (gap === undefined && isAttached(piece)) {
    const opening = costToBreak(target, COST.innerBracket);
    return [[child(target, opening, opening), operator, " ", child(value)]];
  }
  const right = (at: Position): Layout => choice(null, () => valueLayouts(piece, at));
  return [[isolated([target, operator]), right]];
}
