/** A row is what stands between two of the author's breaks: items, operands or names. */
import { type Piece, textOf, widthOf } from "../../pieces/piece.js";
import { mustBreak } from "./kept-breaks.js";
import { type Layout, textOfWidth } from "./layout.js";

/** The items from `from` up to `to`. */
export interface Row {
  from: number;
  to: number;
}

export function rowsOf(count: number, startsRow: (index: number) => boolean): Row[] {
  const rows: Row[] = [];
  let from = 0;
  for (let to = 1; to <= count; to++) {
    if (to < count && !startsRow(to)) continue;
    rows.push({ from, to });
    from = to;
  }
  return rows;
}

export function someIn({ from, to }: Row, test: (index: number) => boolean): boolean {
  for (let i = from; i < to; i++) if (test(i)) return true;
  return false;
}

/** `each` item of the row, with what stands `before` all but the first. */
export function joinRow(
  { from, to }: Row,
  before: (index: number) => Layout,
  each: (index: number) => Layout,
): Layout[] {
  const parts = [each(from)];
  for (let i = from + 1; i < to; i++) parts.push(before(i), each(i));
  return parts;
}

/** The same on one line, or null if an item must break. */
export function rowOnOneLine(
  row: Row,
  items: readonly Piece[],
  before: (index: number) => Piece,
): Piece | null {
  let text = "";
  let width = 0;
  for (let i = row.from; i < row.to; i++) {
    const separator = i > row.from ? before(i) : "";
    if (mustBreak(separator) || mustBreak(items[i])) return null;
    text += textOf(separator) + textOf(items[i]);
    width += widthOf(separator) + widthOf(items[i]);
  }
  return textOfWidth(text, width);
}

/**
 * What spills over from a row that is too long starts the next row, and gets no line of its own.
 *
 *     one, two, three, four,      ==>  one, two, three,
 *     five, six                        four, five, six
 */
export function mergeSpills(
  rows: readonly Row[],
  spills: (row: Row) => boolean,
  mayJoin: (index: number) => boolean,
): Row[] {
  const merged: Row[] = [];
  rows.forEach((row, i) => {
    const above = i > 0 ? rows[i - 1] : undefined;
    const isJoined =
      above !== undefined &&
      above.to - above.from > 2 &&
      row.to - row.from > 1 &&
      mayJoin(row.from) &&
      spills(above);
    if (isJoined) merged[merged.length - 1] = { from: merged[merged.length - 1].from, to: row.to };
    else merged.push(row);
  });
  return merged;
}
