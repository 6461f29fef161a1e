/** The spaces that keep a matrix's columns as its author aligned them. */
import { type Doc, has, Trait, widthOf } from "../layout/doc.js";
import { columnsOf } from "../layout/writer.js";
import { lineStart } from "../syntax/lines.js";
import type { Node } from "../syntax/nodes.js";
import type { Context } from "./context.js";

export interface Cell {
  node: Node;
  doc: Doc;
  semicolons: string;
  /** A block comment stands beside it. */
  hasComment: boolean;
}

/** The columns that a cell took in the source, and how many more it takes now. */
interface Extent {
  start: number;
  end: number;
  growth: number;
}

function measureRow(row: Cell[], { text, options }: Context): Extent[] {
  const tabWidth = options.tabWidth || 1;
  let offset = lineStart(text, row[0].node.start);
  let column = 0;
  const advanceTo = (target: number): number => {
    column = columnsOf(text.slice(offset, target), tabWidth, column);
    offset = target;
    return column;
  };
  return row.map(({ node, doc }) => {
    const start = advanceTo(node.start);
    const end = advanceTo(node.end);
    return { start, end, growth: widthOf(doc) - (end - start) };
  });
}

/** Columns mean nothing around a comment, or around an element that spans lines. */
function isTabular(rows: Cell[][]): boolean {
  return rows.every((row) =>
    row.every(({ doc, hasComment }) => !hasComment && !has(doc, Trait.Forced)),
  );
}

/** How far each row starts right of the leftmost one. */
function rowOffsets(rows: Cell[][], extents: Extent[][], { text }: Context): number[] {
  const firsts = extents.map((row) => row[0]);
  const isColumnOfCode =
    rows.every((row) => row.length === 1) && rows.some((row) => row[0].node.kind !== "Number");
  if (isColumnOfCode) return firsts.map(() => 0);
  // A first row on the line of the bracket is aligned with the others only if it stands over them.
  const { start } = rows[0][0].node;
  const followsBracket = text.slice(lineStart(text, start), start).trim() !== "";
  const hangs =
    followsBracket &&
    firsts.length > 1 &&
    (firsts[0].start >= firsts[1].end || firsts[0].end <= firsts[1].start);
  const leftmost = firsts
    .slice(hangs ? 1 : 0)
    .reduce((least, first) => Math.min(least, first.start), Infinity);
  return firsts.map((first, r) => (hangs && r === 0 ? 0 : first.start - leftmost));
}

/** Where a cell grows, as `1.` does, every row gets that much wider, so that columns stay put. */
function stretch(extents: Extent[][]): (column: number) => number {
  const cells = extents.flat();
  if (cells.every(({ growth }) => growth <= 0)) return (column) => column;
  const edges = cells.flatMap((cell) => [
    { column: cell.end, cell },
    { column: cell.start, cell: null },
  ]);
  edges.sort((a, b) => a.column - b.column);
  const shifts = new Map<number, number>();
  let shift = 0;
  for (const { column, cell } of edges) {
    if (cell !== null) shift = Math.max(shift, (shifts.get(cell.start) ?? 0) + cell.growth);
    shifts.set(column, shift);
  }
  return (column) => column + (shifts.get(column) ?? 0);
}

/** The number of spaces before each cell. */
export function alignColumns(rows: Cell[][], context: Context): number[][] {
  const plain = rows.map((row) => row.map((_, c): number => Math.min(c, 1)));
  if (!isTabular(rows)) return plain;
  const extents = rows.map((row) => measureRow(row, context));
  const offsets = rowOffsets(rows, extents, context);
  const isPadded = extents.some((row, r) =>
    row.some(
      (cell, c) => c > 0 && cell.start - row[c - 1].end > 1 + rows[r][c - 1].semicolons.length,
    ),
  );
  if (!isPadded) return plain.map((row, r) => row.with(0, offsets[r]));
  const shifted = extents.map((row, r) => {
    const shift = offsets[r] - row[0].start;
    return row.map(({ start, end, growth }) => ({
      start: start + shift,
      end: end + shift,
      growth,
    }));
  });
  const place = stretch(shifted);
  return shifted.map((row, r) => {
    let column = 0;
    return row.map(({ start }, c) => {
      const gap = Math.max(place(start) - column, Math.min(c, 1));
      column += gap + widthOf(rows[r][c].doc) + rows[r][c].semicolons.length;
      return gap;
    });
  });
}
