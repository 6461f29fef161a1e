/**
 * Parentheses that stay on the first and the last line of the chain in them. They do if their author
 * wrote them so, or if the `(` would be alone on its line.
 *
 *     hanging                                                 nested
 *
 *     (is_wall(north) || is_wall(east) ||                     (((income - rent) - food -
 *      is_wall(south) || is_wall(west)) && mark!(cell)          travel) - taxes) / months
 */
import { Kind } from "../../../syntax/kinds.js";
import type { ChainPiece } from "../../pieces/chain.js";
import type { ListPiece } from "../../pieces/list.js";
import { holds, Holds, type Piece, PieceKind } from "../../pieces/piece.js";
import { COST, NEVER, SHARE } from "./costs.js";
import { mustBreak } from "./kept-breaks.js";
import {
  choice,
  flat,
  itemBreak,
  KEPT_ITEM_BREAK,
  type Layout,
  type Position,
  underBracket,
} from "./layout.js";
import { costOfBreakBefore, fillsLines, isChainPiece, keptAtOperator } from "./operators.js";
import { joinRow } from "./rows.js";

/** The chain in the parentheses, if every break that it has is one that can hang. */
function chainIn(piece: Piece): ChainPiece | null {
  if (typeof piece === "string" || piece.kind !== PieceKind.List) return null;
  const { list, items, isOpen, closesOnOwnLine, context } = piece;
  const [chain] = items;
  const mayHang =
    list.kind === Kind.Parens &&
    list.semicolons.length === 0 &&
    !holds(piece, Holds.Newline) &&
    !(isOpen && context.heedsBreaks) &&
    !closesOnOwnLine &&
    context.wrap !== "join" &&
    isChainPiece(chain) &&
    chain.operands.every((operand) => !mustBreak(operand) || chainIn(operand) !== null);
  return mayHang ? chain : null;
}

function inParentheses(
  { operands }: ChainPiece,
  before: (index: number) => Layout,
  each: (index: number) => Layout,
): Layout {
  const lines = joinRow({ from: 0, to: operands.length }, before, each);
  return (at: Position): Layout => ["(", underBracket(at, lines), ")"];
}

/** With its author's breaks, and no others. */
function asWritten(chain: ChainPiece): Layout {
  const { operands, operators, gaps } = chain;
  return inParentheses(
    chain,
    (i) =>
      gaps?.[i] ? keptAtOperator(chain, i, gaps[i], KEPT_ITEM_BREAK) : [operators[i - 1], " "],
    (i) => (mustBreak(operands[i]) ? asWritten(chainIn(operands[i])!) : flat(operands[i])),
  );
}

/** Nothing can open within hanging parentheses, so they are no layout for what is too long. */
const MUST_FIT = ({ here }: Position): Layout => (here < 0 ? NEVER : 0);

/** `room` is how many more parentheses may follow this one and hang too. */
function withNewBreaks(chain: ChainPiece, room: number): Layout {
  const { operands, operators } = chain;
  const inner = room > 0 ? chainIn(operands[0]) : null;
  const isFilled =
    (inner !== null && operands.length === 2) ||
    fillsLines(chain, { from: 0, to: operands.length });
  return inParentheses(
    chain,
    (i) => [operators[i - 1], itemBreak(costOfBreakBefore(chain, i), isFilled ? " " : null)],
    (i) => [
      i === 0 && inner !== null
        ? choice(flat(operands[0]), () => [withNewBreaks(inner, room - 1)])
        : flat(operands[i]),
      MUST_FIT,
    ],
  );
}

/** Null where they cannot hang. */
export function hangingParentheses(piece: ListPiece, at: Position): Layout | null {
  const offset = at.fresh - at.here + "(".length;
  // After `if (`, the chain would stand level with the block below.
  const looksLikeBlock = !at.startsLine && offset === at.level;
  const chain = offset > at.fresh * SHARE.hangingOffset || looksLikeBlock ? null : chainIn(piece);
  if (chain === null) return null;
  if (chain.gaps !== null || chain.operands.some(mustBreak)) return asWritten(chain);
  if (!at.startsLine) return null;
  return [COST.openBracket, withNewBreaks(chain, at.fresh * SHARE.nestedOffset)];
}
