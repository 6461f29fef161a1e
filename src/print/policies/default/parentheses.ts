/**
 * Parentheses that stay on the first and the last line of the chain in them. They do if their author
 * wrote them so, or if the `(` would be alone on its line.
 *
 *     hanging
 *
 *     (is_wall(north) || is_wall(east) ||
 *      is_wall(south) || is_wall(west)) && mark!(cell)
 */
import { Kind } from "../../../syntax/kinds.js";
import type { ListPiece } from "../../pieces/list.js";
import { holds, Holds, PieceKind } from "../../pieces/piece.js";
import { COST, SHARE } from "./costs.js";
import { mustBreak } from "./kept-breaks.js";
import {
  flat,
  itemBreak,
  KEPT_ITEM_BREAK,
  type Layout,
  type Position,
  underBracket,
} from "./layout.js";
import { costOfBreakBefore, fillsLines, keptAtOperator } from "./operators.js";
import { joinRow } from "./rows.js";

/** Null where they cannot hang. */
export function hangingParentheses(piece: ListPiece, at: Position): Layout | null {
  const { list, items, closesOnOwnLine, context } = piece;
  const [chain] = items;
  const offset = at.fresh - at.here + "(".length;
  const mayHang =
    list.kind === Kind.Parens &&
    list.semicolons.length === 0 &&
    typeof chain !== "string" &&
    chain.kind === PieceKind.Chain &&
    !holds(chain, Holds.Newline) &&
    !chain.operands.some(mustBreak) &&
    context.wrap !== "join" &&
    !closesOnOwnLine &&
    offset <= at.fresh * SHARE.hangingOffset &&
    // After `if (`, the chain would stand level with the block below.
    (at.startsLine || offset !== at.level);
  if (!mayHang || (chain.gaps === null && !at.startsLine)) return null;
  const { operands, operators, gaps } = chain;
  const isFilled = gaps === null && fillsLines(chain, { from: 0, to: operands.length });
  const before = (i: number): Layout => {
    const gap = gaps?.[i];
    if (gap !== undefined) return keptAtOperator(chain, i, gap, KEPT_ITEM_BREAK);
    if (gaps !== null) return [operators[i - 1], " "];
    return [operators[i - 1], itemBreak(costOfBreakBefore(chain, i), isFilled ? " " : null)];
  };
  const lines = joinRow({ from: 0, to: operands.length }, before, (i) => flat(operands[i]));
  return [gaps === null ? COST.openBracket : 0, "(", underBracket(at, lines), ")"];
}
