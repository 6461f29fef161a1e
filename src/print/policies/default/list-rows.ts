/**
 * The lines of an opened list. The author's rows stay, and each that is too long is laid out anew.
 *
 *     one line                 keywords apart           packed              one item a line
 *
 *     plot(                    plot(                    [                   plot(
 *         x, y; colour=:red,       x, y;                    2, 3, 5, 7,         x,
 *     )                            colour=:red, n=2,        11, 13,             y;
 *                              )                        ]                       colour=:red,
 *                                                                           )
 */
import { Kind } from "../../../syntax/kinds.js";
import type { ListPiece } from "../../pieces/list.js";
import { type Gap, holds, Holds, type Piece, PieceKind, widthOf } from "../../pieces/piece.js";
import { isKeyword } from "../../rules/spacing.js";
import { isOperatorChain, isPair } from "../../shapes.js";
import { COST, costOfOverflow, costOfTearing, NEVER, OVERFLOW } from "./costs.js";
import { costToBreak, mustBreak, spillsLastItem, whole } from "./kept-breaks.js";
import {
  child,
  choice,
  flat,
  itemBreak,
  KEPT_BLANK_LINE,
  KEPT_ITEM_BREAK,
  type Layout,
} from "./layout.js";
import {
  areManyAndShort,
  countPositionals,
  hasTwoGroups,
  holdsShortAtoms,
  holdsShortEntries,
  isEntryOfTable,
  isMessage,
  isRecordOfTexts,
  startsWithFormat,
} from "./list-contents.js";
import { isChainPiece } from "./operators.js";
import {
  alongRow,
  downRows,
  joinRow,
  mergeSpills,
  type Row,
  rowOnOneLine,
  rowsOf,
  someIn,
} from "./rows.js";

export function keptBreak({ comments, hasBlankLine }: Gap): Layout {
  if (comments !== "") return [KEPT_ITEM_BREAK, comments];
  return hasBlankLine ? KEPT_BLANK_LINE : KEPT_ITEM_BREAK;
}

function oneLine(piece: ListPiece, row: Row): Piece | null {
  return rowOnOneLine(row, piece.items, (i) => piece.separatorAfter(i - 1) + piece.space);
}

function fits(piece: ListPiece, row: Row, columns: number): boolean {
  const line = oneLine(piece, row);
  return line !== null && widthOf(line) + ",".length <= columns;
}

function firstBreaksAtOperator(item: Piece): boolean {
  if (!isChainPiece(item) || item.gaps === null) return false;
  const firstGap = item.gaps.findIndex((gap) => gap !== undefined);
  return !item.operands.slice(0, firstGap).some(mustBreak);
}

/**
 * The items that span lines take all the breaks into their own brackets or blocks.
 *
 *     timer = Timer(t -> begin
 *         tick()
 *     end, 0.5)
 */
export function aroundOpenItems(piece: ListPiece, row: Row): Layout {
  const { list, items, space } = piece;
  let isFirst = true;
  const each = (i: number): Layout => {
    const item = items[i];
    if (typeof item === "string" || !mustBreak(item)) return flat(item);
    const mayEndAtOperator = !isFirst && item.kind === PieceKind.Assignment;
    isFirst = false;
    // A `for` or an operand on a line of its own would stand further in than the bracket before it.
    const isRagged = item.kind === PieceKind.Generator || firstBreaksAtOperator(item);
    // In `(f(⏎…⏎); x)`, the statement after the closer gets lost.
    const hidesNext =
      list.kind === Kind.ParenBlock && i < row.to - 1 && !holds(item, Holds.Newline);
    return child(item, isRagged || hidesNext ? NEVER : 0, mayEndAtOperator ? 0 : NEVER);
  };
  return joinRow(row, (i) => piece.separatorAfter(i - 1) + space, each);
}

/**
 * An item with a line to itself. Among its like it is an entry of a table, and stays whole if it is
 * only a little too long, or nothing but texts and atoms.
 */
function alone(piece: ListPiece, index: number): Layout {
  const item = piece.items[index];
  const { items } = piece.list;
  if (!holds(item, Holds.PossibleBreak) || items.length !== piece.items.length) return item;
  if (
    items.length === 1 &&
    piece.isOpen &&
    piece.context.heedsBreaks &&
    isRecordOfTexts(items[0])
  ) {
    return child(item, costToBreak(item, costOfTearing("message")));
  }
  const isListed = piece.gaps !== null && piece.context.heedsBreaks;
  if (!isEntryOfTable(items, index) || (isKeyword(items[index]) && !isListed)) return item;
  const isLiteral = isListed && piece.list.kind !== Kind.Arguments;
  if (isLiteral && isRecordOfTexts(items[index])) return whole(item);
  const isRecord = isLiteral
    ? !isKeyword(items[index]) && !isPair(items[index])
    : isListed && isOperatorChain(items[index]);
  const tearing = costOfTearing(isRecord ? "record" : "tableRow");
  // A break in it that may go again must not lower the cost, or passes would take turns.
  const cost = piece.context.heedsBreaks || mustBreak(item) ? costToBreak(item, tearing) : tearing;
  return child(item, cost, isPair(items[index]) && piece.gaps === null ? 0 : cost);
}

function oneItemALine(piece: ListPiece, row: Row): Layout {
  const lineBreak = itemBreak(COST.line);
  const before = (i: number): Layout => [piece.separatorAfter(i - 1), lineBreak];
  return [COST.oneItemALine, joinRow(row, before, (i) => alone(piece, i))];
}

/** The items up to `packedTo` share lines, but for those wider than `widest`. The rest get a line each. */
function packed(piece: ListPiece, row: Row, packedTo: number, widest: number): Layout {
  const { items, space } = piece;
  const [lineBreak, possibleBreak] = [itemBreak(COST.line), itemBreak(COST.line, space)];
  // Of three items, the last could take another along only by leaving the first alone.
  const beforeLast =
    holdsShortEntries(piece) || packedTo - row.from <= 3
      ? possibleBreak
      : itemBreak(COST.line + COST.lastItemAlone, space);
  const isAlone = (i: number): boolean => i >= packedTo || widthOf(items[i]) > widest;
  const hasLabels = isMessage(piece.list);
  const isText = (i: number): boolean => piece.list.items[i]?.kind === Kind.String;
  const breakBefore = (i: number): Layout => {
    if (isAlone(i) || isAlone(i - 1)) return lineBreak;
    if (hasLabels && isText(i - 1) && !isText(i)) {
      return itemBreak(COST.line + COST.labelApart, space);
    }
    return i === packedTo - 1 ? beforeLast : possibleBreak;
  };
  const lines = alongRow(row, (parts, i) => {
    if (i > row.from) parts.push(piece.separatorAfter(i - 1), breakBefore(i));
    parts.push(isAlone(i) ? items[i] : flat(items[i]));
  });
  return [COST.packed, lines];
}

/** The items before `index` on one line, and the others on the next. */
function twoLines(piece: ListPiece, { from, to }: Row, index: number): Layout {
  const above = oneLine(piece, { from, to: index })!;
  const below = oneLine(piece, { from: index, to })!;
  return [COST.keywordsApart, above, piece.separatorAfter(index - 1), itemBreak(COST.line), below];
}

/** The only row of a list, which says nothing of how its author would break it. */
function layoutsOfAll(piece: ListPiece, row: Row, columns: number): Layout[] {
  if (piece.list.items.length !== piece.items.length) return [oneItemALine(piece, row)];
  if (holdsShortEntries(piece) || isMessage(piece.list)) {
    return [packed(piece, row, row.to, columns - 1)];
  }
  if (startsWithFormat(piece)) {
    const values = { from: 1, to: row.to };
    const below = choice(oneLine(piece, values), () => [oneItemALine(piece, values)]);
    return [
      [
        COST.valuesBelowFormat,
        piece.items[0],
        piece.separatorAfter(0),
        itemBreak(COST.line),
        below,
      ],
    ];
  }
  const positionals = countPositionals(piece.list);
  const layouts = hasTwoGroups(piece, positionals) ? [twoLines(piece, row, positionals)] : [];
  const isPacked = areManyAndShort(piece, positionals);
  layouts.push(isPacked ? packed(piece, row, positionals, columns / 2) : oneItemALine(piece, row));
  return layouts;
}

function rowLayout(piece: ListPiece, row: Row, columns: number, cost: number): Layout {
  if (row.to - row.from === 1) return alone(piece, row.from);
  const { items, gaps, isOpen, context } = piece;
  const line = oneLine(piece, row);
  if (line === null) {
    const isArranged = context.heedsBreaks && (isOpen || gaps !== null);
    return choice(null, () => [
      isArranged ? aroundOpenItems(piece, row) : NEVER,
      oneItemALine(piece, row),
    ]);
  }
  if (row.to - row.from === items.length) {
    return choice(line, () => layoutsOfAll(piece, row, columns));
  }
  return choice(line, () => [[cost, packed(piece, row, row.to, columns - 1)]]);
}

/** The rows that stay. Without `heedsBreaks`, only comments and blank lines divide a list. */
function keptRows(piece: ListPiece, columns: number): Row[] {
  const { items, gaps, hasComments, context } = piece;
  if (gaps === null) return [{ from: 0, to: items.length }];
  const isDivided = (i: number): boolean => {
    const gap = gaps[i];
    return gap !== undefined && (gap.hasBlankLine || gap.comments !== "");
  };
  const all = { from: 0, to: items.length };
  if (spillsLastItem(piece) && fits(piece, all, columns)) return [all];
  const rows = rowsOf(items.length, (i) => gaps[i] !== undefined);
  if (
    context.heedsBreaks &&
    rows.every((row) => row.to - row.from === 1 || fits(piece, row, columns))
  ) {
    return rows;
  }
  // Atoms that were wrapped at a greater width are packed anew.
  if (holdsShortAtoms(piece)) {
    const keepsRows = hasComments || isTableThatFits(piece, rows, columns);
    return keepsRows ? rows : rowsOf(items.length, isDivided);
  }
  if (!context.heedsBreaks) {
    const isStacked = hasComments || items.some((_, i) => isDivided(i));
    return rowsOf(items.length, () => isStacked);
  }
  if (isTable(rows) || items.some(mustBreak)) return rows;
  const { juliaOverrun } = context.options;
  return mergeSpills(
    rows,
    (row) =>
      !fits(piece, row, columns + juliaOverrun) &&
      !someIn(row, (i) => widthOf(items[i]) >= columns),
    (i) => !isDivided(i) && piece.separatorAfter(i - 1) === ",",
  );
}

/** Several rows of equally many items. */
function isTable(rows: readonly Row[]): boolean {
  const count = rows[0].to;
  return count > 1 && rows.length > 1 && rows.every(({ from, to }) => to - from === count);
}

function isTableThatFits(piece: ListPiece, rows: readonly Row[], columns: number): boolean {
  return (
    piece.context.heedsBreaks &&
    isTable(rows) &&
    rows.every((row) => fits(piece, row, columns + OVERFLOW.tableRow))
  );
}

/** Each line with the break before it. `columns` is the room on each. */
export function linesOfItems(piece: ListPiece, columns: number, firstBreak: Layout): Layout[] {
  const { gaps, context } = piece;
  const rows = keptRows(piece, columns);
  const overrun = context.heedsBreaks ? costOfOverflow(context.options.juliaOverrun) : 0;
  const cost = Math.max(
    isTableThatFits(piece, rows, columns) ? costOfTearing("tableRow") : 0,
    overrun,
  );
  return downRows(rows, (parts, row) => {
    const gap = gaps?.[row.from];
    parts.push(
      gap === undefined ? firstBreak : keptBreak(gap),
      rowLayout(piece, row, columns, cost),
      piece.separatorAfter(row.to - 1),
    );
  });
}
