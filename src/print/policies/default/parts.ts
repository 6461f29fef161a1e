/** Pieces that have no place to break of their own, and only say what a break in a part costs. */
import { Kind } from "../../../syntax/kinds.js";
import { withoutParens } from "../../../syntax/queries.js";
import type { MatrixPiece } from "../../pieces/list.js";
import { type Marked, Role, type SequencePiece } from "../../pieces/parts.js";
import { holds, Holds, textOf, widthOf } from "../../pieces/piece.js";
import { type Concat, Spreadable } from "../../pieces/text.js";
import { isAtom } from "../../shapes.js";
import { COST, costOfTearing, NEVER, WIDTH } from "./costs.js";
import { costToBreak, whole } from "./kept-breaks.js";
import {
  child,
  endingAtOperator,
  indented,
  isolated,
  KEPT_ITEM_BREAK,
  type Layout,
  type Position,
} from "./layout.js";
import { alongRow, downRows } from "./rows.js";
import { beforeTail } from "./tails.js";

/** An index, a field, a call, an adjoint or a tight operator. `...`, `::` and keywords are no tail. */
const TAIL = /^(?:[[('^=*/+-]|\.(?!\.)|:(?!:))/;
/** A tight operator, after which a bracket is part of a factor. */
const BEFORE_FACTOR = /[\p{L}\d)\]][-+*/^:]$/u;

/**
 * A bracket opens best at the end, where nothing hangs from its closer.
 *
 *     paths =                              paths = integrate(
 *         integrate(system, start)[2]          system, start,
 *                                          )[2]
 */
export function concatLayouts(piece: Concat): Layout[] {
  const { parts } = piece;
  if (piece instanceof Spreadable) return spreadLayouts(piece);
  if (piece.isCommentBreak) return [endingAtOperator(parts)];
  const layout = parts.map((part, i): Layout => {
    if (!holds(part, Holds.PossibleBreak)) return part;
    const isFactor =
      i > 0 &&
      BEFORE_FACTOR.test(
        textOf(parts[i - 1])
          .slice(-2)
          .padStart(2, "a"),
      );
    const cost = isFactor ? costOfTearing("factor") : 0;
    if (i + 1 < parts.length && TAIL.test(textOf(parts[i + 1]))) {
      return beforeTail(part, cost + costOfTearing("beforeTail"), 0);
    }
    return isFactor ? child(part, costToBreak(part, cost)) : part;
  });
  return [layout];
}

/**
 * What is spelled in one way on a line, and in another over several.
 *
 *     ok = try check(x) catch; false end       table[
 *     ok = try                                     base +
 *         check(x)                                     (row - 1) * stride,
 *     catch                                    ]
 *         false
 *     end
 */
function spreadLayouts({ parts, spread }: Spreadable): Layout[] {
  if (holds(spread, Holds.Newline)) return [[COST.spreadBlock, spread]];
  return [child(spread, NEVER, 0, NEVER), child(parts, COST.innerBracket)];
}

export function markedLayouts({ role, piece, node }: Marked): Layout[] {
  const priced = (cost: number): Layout[] => [[costToBreak(piece, cost), piece]];
  switch (role) {
    case Role.Unbreakable:
      return [whole(piece)];
    case Role.Header:
      return [piece];
    case Role.DoParameters:
    case Role.Interpolation:
      return priced(COST.innerBracket);
    case Role.Bound:
      return priced(costOfTearing("bound"));
    case Role.TypeHeader:
    case Role.ReturnType:
      return priced(costOfTearing("type"));
    case Role.WhereClause: {
      const variables = node!.kind === Kind.Braces ? node.items : [withoutParens(node!)];
      const isWord =
        widthOf(piece) <= WIDTH.word || (variables.length === 1 && isAtom(variables[0]));
      return isWord ? [whole(piece)] : priced(costOfTearing("type"));
    }
  }
}

/** A call that opens in the middle of `a; b; c` hides the statements after it. */
export function sequenceLayouts(piece: SequencePiece): Layout[] {
  const { items, context } = piece;
  const statements = alongRow({ from: 0, to: items.length }, (parts, i) => {
    const item = items[i];
    const staysWhole =
      items.length > 1 && (i < items.length - 1 || widthOf(item) <= context.options.printWidth);
    parts.push(piece.textBefore(i), staysWhole ? isolated(whole(item)) : item);
  });
  return [[statements, piece.textBefore(items.length)]];
}

/**
 * A matrix of several lines keeps its rows, between brackets on lines of their own.
 *
 *     A = [
 *          1.0  -20.5
 *         -3.0    4.0
 *     ]
 */
export function matrixLayouts({ open, rows, closing, close }: MatrixPiece, at: Position): Layout[] {
  const lines = downRows(rows, (parts, { before, cells }) => parts.push(before, cells));
  return [[open, indented(at.level, [lines, closing]), KEPT_ITEM_BREAK, close]];
}
