/**
 * Two operands with a break of their author's between them. If one of them has to open its bracket
 * anyway, that break would leave the bracket alone on a line, and is undone.
 *
 *     kept                    right side opened       left side opened
 *
 *     @test roots ≈           @test roots ≈ [         @test solve(
 *         [                       1.5, 2.5,               problem, method,
 *             1.5, 2.5,       ]                       ) ≈ expected
 *         ]
 */
import { Kind } from "../../../syntax/kinds.js";
import { ChainForm, type ChainPiece } from "../../pieces/chain.js";
import { holds, Holds, type Piece, widthOf } from "../../pieces/piece.js";
import { Shape, shapeOf } from "../../shapes.js";
import { COST, NEVER, OVERFLOW } from "./costs.js";
import { costToBreak, isOpened, mustBreak } from "./kept-breaks.js";
import { child, flat, type Layout, type Position } from "./layout.js";
import { isLogical } from "./operators.js";

function mayUndoBreak(chain: ChainPiece): boolean {
  const { form, operands, gaps } = chain;
  return (
    chain.context.heedsBreaks &&
    !chain.context.options.juliaAlignArguments &&
    (form === ChainForm.Operators || form === ChainForm.Iteration) &&
    operands.length === 2 &&
    gaps?.[1]?.isBeforeOperator === false &&
    !holds(chain, Holds.Newline) &&
    !isLogical(chain) &&
    !operands.some(isOpened)
  );
}

/**
 * `kept`, which has all the author's breaks, and the layouts without the one between the sides. To
 * open a side must cost no less than it does with no break there, or a second pass would undo the first.
 */
export function withBreakUndone(
  chain: ChainPiece,
  kept: Layout,
  costOfOpening: number,
  at: Position,
): Layout[] {
  if (!mayUndoBreak(chain)) return [kept];
  const { form, operands, operators, nodes } = chain;
  const [left, right] = operands;
  const joined = (one: Layout, other: Layout): Layout => [one, operators[0], " ", other];
  // `for (key, value) in pairs` was wrapped only because what stands before it is long.
  const mayJoin = form === ChainForm.Iteration && !mustBreak(right);
  if (mayJoin && chain.width + at.trailing <= at.here) return [flat(chain)];
  const opensAnyway = (index: number, room: number): boolean =>
    (shapeOf(nodes[index]) !== Shape.Other || nodes[index].kind === Kind.Curly) &&
    (mustBreak(operands[index]) || widthOf(operands[index]) > room + OVERFLOW.beforeTail);
  const opened = (side: Piece): Layout => [
    COST.undoneBreak + COST.openOperand + COST.operatorAfterCloser,
    child(side, costToBreak(side, costOfOpening), NEVER, NEVER),
  ];
  const below = at.fresh - at.level;
  const layouts: Layout[] = [];
  if (opensAnyway(1, below) && !mustBreak(left)) {
    layouts.push(joined(flat(left), opened(right)));
  }
  if (opensAnyway(0, at.here) && !mustBreak(right) && widthOf(right) + at.trailing < below) {
    layouts.push(joined(opened(left), flat(right)));
  }
  return [...layouts, [layouts.length > 0 ? COST.loneBracket : 0, kept]];
}
