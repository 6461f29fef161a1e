/**
 * A bracket with more after it on its line: an index, a field, or the end of a comparison. That would
 * hang from its closer, so a list that its author wrapped stays as it hung.
 *
 *     opened                      hanging
 *
 *     first = solve(              first = solve(problem, method;
 *         problem, method;                      tolerance=1e-9)[1]
 *         tolerance=1e-9,
 *     )[1]
 */
import { breaksAtOperator } from "../../pieces/chain.js";
import type { ListPiece } from "../../pieces/list.js";
import { holds, Holds, type Piece, PieceKind } from "../../pieces/piece.js";
import { COST, NEVER } from "./costs.js";
import { costToBreak, mustBreak, whole } from "./kept-breaks.js";
import {
  child,
  choice,
  flat,
  KEPT_ITEM_BREAK,
  type Layout,
  type Position,
  underBracket,
} from "./layout.js";
import { joinRow } from "./rows.js";

function hangs(piece: Piece | undefined): piece is ListPiece {
  if (piece === undefined || typeof piece === "string" || piece.kind !== PieceKind.List) {
    return false;
  }
  return (
    piece.context.heedsBreaks &&
    !piece.isOpen &&
    !piece.closesOnOwnLine &&
    !holds(piece, Holds.Newline) &&
    (piece.gaps !== null || piece.items.some(breaksAtOperator))
  );
}

function hanging(piece: ListPiece, at: Position): Layout {
  const { open, close, items, gaps, space } = piece;
  const before = (i: number): Layout => [
    piece.separatorAfter(i - 1),
    gaps?.[i] ? KEPT_ITEM_BREAK : space,
  ];
  const lines = joinRow({ from: 0, to: items.length }, before, (i) =>
    child(whole(items[i]), NEVER),
  );
  const last = piece.separatorAfter(items.length - 1);
  return [COST.keptHanging, open, open.length > 1 ? " " : "", underBracket(at, lines), last, close];
}

/** `piece`, which costs `ifOpened` more if it opens a bracket, and `ifOperator` if it breaks at one. */
export function beforeTail(piece: Piece, ifOpened: number, ifOperator: number): Layout {
  const parts =
    typeof piece !== "string" && piece.kind === PieceKind.Concat ? piece.parts : [piece];
  const list = parts.at(-1);
  const before = parts.slice(0, -1);
  if (!hangs(list) || before.some(mustBreak)) {
    return child(piece, costToBreak(piece, ifOpened), ifOperator);
  }
  return choice(null, () => [
    child(piece, COST.tailAfterCloser, ifOperator),
    [before.map(flat), (at: Position): Layout => hanging(list, at)],
  ]);
}
