/** A row is what stands between two of the author's breaks: items, operands or names. */
import { Measure } from "../../pieces/measure.js";
import type { Piece } from "../../pieces/piece.js";
import { mustBreak } from "./kept-breaks.js";
import { type Layout, LayoutKind, textOfWidth } from "./layout.js";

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

/** In items. */
const STRETCH = 256;

/** What `add` makes of each item of the row, in order. For a huge one, that is made late. */
export function alongRow(
  { from, to }: Row,
  add: (parts: Layout[], index: number) => void,
): Layout[] {
  const partsOf = (first: number): Layout[] => {
    const parts: Layout[] = [];
    for (let i = first; i < to && i < first + STRETCH; i++) add(parts, i);
    return parts;
  };
  if (to - from <= STRETCH) return partsOf(from);
  // The search looks ahead into the next stretch several times.
  let latest: { first: number; parts: Layout[] } | null = null;
  return Array.from({ length: Math.ceil((to - from) / STRETCH) }, (_, i): Layout => {
    const first = from + i * STRETCH;
    const layouts = (): Layout[] =>
      (latest?.first === first ? latest : (latest = { first, parts: partsOf(first) })).parts;
    return { kind: LayoutKind.Stretch, layouts };
  });
}

/** The same for each of `rows`, of which there may be as many. */
export function downRows<Each>(
  rows: readonly Each[],
  add: (parts: Layout[], row: Each) => void,
): Layout[] {
  return alongRow({ from: 0, to: rows.length }, (parts, i) => add(parts, rows[i]));
}

/** `each` item of the row, with what stands `before` all but the first. */
export function joinRow(
  row: Row,
  before: (index: number) => Layout,
  each: (index: number) => Layout,
): Layout[] {
  return alongRow(row, (parts, i) => {
    if (i > row.from) parts.push(before(i));
    parts.push(each(i));
  });
}

/** The same on one line, or null if an item must break. */
export function rowOnOneLine(
  row: Row,
  items: readonly Piece[],
  before: (index: number) => Piece,
): Piece | null {
  const line = new Measure();
  for (let i = row.from; i < row.to; i++) {
    const separator = i > row.from ? before(i) : "";
    if (mustBreak(separator) || mustBreak(items[i])) return null;
    if (typeof separator === "string") line.addSeparator(separator);
    else line.add(separator);
    line.add(items[i]);
  }
  return textOfWidth(line.text, line.width);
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
