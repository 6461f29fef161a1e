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
import { breaksAtOperator, ChainForm } from "../../pieces/chain.js";
import { type Gap, holds, Holds, type Piece, widthOf } from "../../pieces/piece.js";
import { isOperatorChain, Shape, shapeOf, withoutShortComparison } from "../../shapes.js";
import { COST, costOfTearing, NEVER, OVERFLOW, SHARE, WIDTH } from "./costs.js";
import {
  costToBreak,
  isHangingMatrix,
  isOpened,
  keepsAlignedBranches,
  mustBreak,
} from "./kept-breaks.js";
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
import { isChainPiece } from "./operators.js";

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
function prefersOpening({ value, valueNode, body }: AssignmentPiece, at: Position): boolean {
  const isOpenType = valueNode.kind === Kind.Curly && mustBreak(value);
  const opens = isOpenType || valueNode.kind === Kind.Lambda || shapeOf(valueNode) !== Shape.Other;
  return opens && body === Body.None && at.here > at.fresh / 2;
}

/**
 * A chain whose author ended its first line after a condition, after next to nothing, or after a
 * branch that the other stands under.
 *
 *     fare = is_child ?                total = n *
 *         reduced(zone) :                  price_of(ticket, zone)
 *         standard(zone)
 */
function startsBeside({ value, context }: AssignmentPiece, at: Position): boolean {
  if (!isChainPiece(value) || !context.heedsBreaks) return false;
  if (value.gaps?.[1] === undefined) return keepsAlignedBranches(value);
  const { form, operands, isTree } = value;
  const [first] = operands;
  if (form !== ChainForm.Ternary) return operands.length === 2 && widthOf(first) <= WIDTH.tinyStart;
  const wouldBreak = holds(first, Holds.PossibleBreak) && widthOf(first) + "  ?".length > at.here;
  return operands.length === 3 && !isTree && !mustBreak(first) && !wouldBreak;
}

function beside(piece: AssignmentPiece, at: Position): Layout {
  const { value } = piece;
  const mayBreak = !isChain(piece) || startsBeside(piece, at);
  return [" ", child(value, 0, mayBreak ? costToBreak(value, COST.hiddenOperator) : NEVER)];
}

function below(cost: number, layout: Layout, comments: Piece, at: Position): Layout {
  return indented(at.level, [operatorBreak(cost, 0), comments, layout]);
}

/** The author's break after the operator stays, as a rule. */
function afterKeptBreak(piece: AssignmentPiece, { comments }: Gap, at: Position): Layout[] {
  const { target, value, valueNode, body } = piece;
  // Aligned arguments leave no bracket alone, so nothing is gained by moving.
  const mayMove = comments === "" && !piece.context.options.juliaAlignArguments;
  // A short body that would leave `) =` alone moves up.
  const leavesCloser = mayMove && at.fresh - at.here <= ") =".length && !mustBreak(value);
  if (leavesCloser && body === Body.Function && widthOf(value) <= at.fresh * SHARE.shortBody) {
    return [beside(piece, at)];
  }
  // So does any value, if that closer is on a line of its own only since now.
  if (leavesCloser && !isOpened(target) && widthOf(target) > ") =".length) {
    const above = valueNode.kind === Kind.Call ? beside(piece, at) : [" ", flat(value)];
    return [above, below(COST.loneBracket, value, comments, at)];
  }
  // And a body that would stand level with the arguments of a signature that is opened only now.
  const isNewlyOpened = !isOpened(target) && at.fresh - at.here < widthOf(target);
  if (mayMove && isNewlyOpened && body === Body.Function && !mustBreak(value)) {
    return [[" ", flat(value)], below(COST.undoneBreak, value, comments, at)];
  }
  // And a matrix whose bracket gets a line of its own only now.
  if (mayMove && body === Body.None && isHangingMatrix(value) && !breaksAtOperator(target)) {
    return [beside(piece, at)];
  }
  const isBracket = valueNode.kind === Kind.Call || valueNode.kind === Kind.Vector;
  if (!mayMove || !isBracket || body !== Body.None || isOpened(value) || breaksAtOperator(target)) {
    return [below(0, value, comments, at)];
  }
  // And a call that has to open anyway.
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
  const opensBeside = prefersOpening(piece, at);
  if (opensBeside && mustBreak(value) && !holds(value, Holds.Newline)) return [beside(piece, at)];
  const cost = opensBeside ? COST.bracketBelow : COST.valueBelow;
  // A value that is too long there as well gains nothing by moving whole, unless it would be torn.
  const wouldTear = piece.valueNode.kind === Kind.Chain && holds(value, Holds.PossibleBreak);
  const room = at.fresh - at.level + (wouldTear ? OVERFLOW.factor : 0);
  const fitsBelow = widthOf(value) + Math.min(at.trailing, WIDTH.word) <= room;
  const opening = costToBreak(value, COST.openedBelow);
  return [beside(piece, at), below(cost, child(value, opening, 0, fitsBelow ? 0 : NEVER), "", at)];
}

function costOfBreakingTarget({ node, gap, body }: AssignmentPiece): number {
  if (body === Body.Function) return gap === undefined ? 0 : costOfTearing("signature");
  const { kind } = node.kind === Kind.Chain ? node.operands[0] : node;
  return kind === Kind.Tuple || kind === Kind.BareTuple ? costOfTearing("targets") : 0;
}

export function assignmentLayouts(piece: AssignmentPiece): Layout[] {
  const { target, operator, value, gap, isInColumn } = piece;
  // One that is much too long has left its column already.
  const staysInColumn = isInColumn && piece.context.heedsBreaks;
  if (staysInColumn && !holds(piece, Holds.AnyBreak) && !isAttached(piece)) return [];
  if (gap === undefined && isAttached(piece)) {
    const opening = costToBreak(target, COST.innerBracket);
    return [[child(target, opening, opening), operator, " ", child(value)]];
  }
  const right = (at: Position): Layout => choice(null, () => valueLayouts(piece, at));
  const cost = costToBreak(target, costOfBreakingTarget(piece));
  return [[isolated([child(target, cost, cost), operator]), right]];
}
