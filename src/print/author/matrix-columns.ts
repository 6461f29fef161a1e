/** The spaces that keep a matrix's columns as its author aligned them. */
import { columnsOf } from "../../layout/writer.js";
import { lineStart } from "../../syntax/lines.js";
import type { Element } from "../../syntax/nodes.js";
import type { Context } from "../context.js";
import { type Piece, widthOf } from "../pieces/piece.js";

/** A matrix's elements, each on one line. It can have millions, so none gets an object here. */
export interface Table {
  elements: readonly Element[];
  /** Each element with its semicolons. */
  cells: readonly Piece[];
  /** The index of each row's first element. */
  rowStarts: readonly number[];
}

/** The source columns at which the cells start and end. */
interface Extents {
  starts: Int32Array;
  ends: Int32Array;
}

function startsRow(elements: readonly Element[], index: number): boolean {
  return index === 0 || elements[index - 1].endsLine;
}

function measure(elements: readonly Element[], { text, options }: Context): Extents {
  const starts = new Int32Array(elements.length);
  const ends = new Int32Array(elements.length);
  const tabWidth = options.tabWidth || 1;
  elements.forEach(({ value, separator, endsLine }, i) => {
    const isFirst = startsRow(elements, i);
    const from = isFirst ? lineStart(text, value.start) : elements[i - 1].value.end;
    const semicolons = isFirst ? 0 : Math.max(elements[i - 1].separator, 0);
    starts[i] = columnsOf(
      text.slice(from, value.start),
      tabWidth,
      isFirst ? 0 : ends[i - 1] - semicolons,
    );
    ends[i] =
      columnsOf(text.slice(value.start, value.end), tabWidth, starts[i]) +
      (endsLine ? 0 : Math.max(separator, 0));
  });
  return { starts, ends };
}

/** A sign and a digit or two, by which aligned numbers may start apart. */
const MOST_STAGGER = 3;

/** Whether the first row is aligned with the second, whose cells run from `second` to `third`. */
function sharesColumn(second: number, third: number, { starts, ends }: Extents): boolean {
  const columns = Array.from({ length: Math.min(second, third - second) }, (_, i) => i);
  const startShift = (i: number): number => starts[i] - starts[second + i];
  const endShift = (i: number): number => ends[i] - ends[second + i];
  const isPadded = starts.some(
    (start, i) => i > 0 && i < third && i !== second && start > ends[i - 1] + 1,
  );
  const meets = (i: number): boolean => startShift(i) === 0 || endShift(i) === 0;
  // With single spaces, or far from the cell below it, one cell may meet another by chance.
  if (!isPadded) return columns.every(meets);
  const needed = Math.abs(startShift(0)) > 2 * MOST_STAGGER ? Math.min(2, columns.length) : 1;
  if (columns.filter(meets).length >= needed) return true;
  // Cells that are centred, or aligned at their points. A row that is only further in is neither.
  const isCentred = (i: number): boolean => startShift(i) * endShift(i) < 0;
  const isNear = (i: number): boolean =>
    Math.max(Math.abs(startShift(i)), Math.abs(endShift(i))) <= MOST_STAGGER;
  const isMoved =
    columns.every((i) => startShift(i) === startShift(0)) ||
    columns.every((i) => endShift(i) === endShift(0));
  return !isMoved && columns.every((i) => isCentred(i) || isNear(i));
}

/** Moves every row so that the leftmost one starts in column 0. */
function moveToMargin(
  { elements, rowStarts }: Table,
  { starts, ends }: Extents,
  { text, options }: Context,
): void {
  // A first row that is or will be on the bracket's line is aligned only if it stands over the others.
  const { start } = elements[0].value;
  const second = rowStarts.at(1);
  const hangs =
    second !== undefined &&
    (options.juliaAlignArguments || text.slice(lineStart(text, start), start).trim() !== "") &&
    (starts[0] >= ends[second] ||
      ends[0] <= starts[second] ||
      !sharesColumn(second, rowStarts.at(2) ?? elements.length, { starts, ends }));
  const leftmost = rowStarts
    .slice(hangs ? 1 : 0)
    .reduce((least, i) => Math.min(least, starts[i]), Infinity);
  // It takes the second row's place for a sign.
  const stagger = hangs && text[start] !== "-" && starts[second] - leftmost === 1 ? 1 : 0;
  const hanging = starts[0] - stagger;
  for (let i = 0; i < elements.length; i++) {
    const shift = hangs && i < second ? hanging : leftmost;
    starts[i] -= shift;
    ends[i] -= shift;
  }
}

/** Where a cell grows, as `1.` does, every row gets that much wider, so that columns stay put. */
function shiftsByColumn({ elements, cells }: Table, { starts, ends }: Extents): Int32Array {
  const lastColumn = ends.reduce((most, end) => Math.max(most, end));
  const grownByEnd = new Map<number, Map<number, number>>();
  cells.forEach((cell, i) => {
    const isFollowed = i + 1 < cells.length && !elements[i].endsLine;
    const growth = widthOf(cell) - (ends[i] - starts[i]);
    if (growth <= 0 || !isFollowed) return;
    const byStart = grownByEnd.get(ends[i]) ?? new Map<number, number>();
    grownByEnd.set(ends[i], byStart.set(starts[i], Math.max(growth, byStart.get(starts[i]) ?? 0)));
  });
  const shifts = new Int32Array(lastColumn + 1);
  for (let column = 1; column <= lastColumn; column++) {
    shifts[column] = shifts[column - 1];
    for (const [start, growth] of grownByEnd.get(column) ?? []) {
      shifts[column] = Math.max(shifts[column], shifts[start] + growth);
    }
  }
  return shifts;
}

/** The number of spaces before each cell. */
export function alignColumns(table: Table, context: Context): Int32Array {
  const { elements, cells } = table;
  const extents = measure(elements, context);
  moveToMargin(table, extents, context);
  const { starts, ends } = extents;
  const isPadded = starts.some((start, i) => !startsRow(elements, i) && start > ends[i - 1] + 1);
  const shifts = isPadded ? shiftsByColumn(table, extents) : null;
  const widest = table.rowStarts.reduce(
    (most, i) => (starts[i] === 0 ? Math.max(most, widthOf(cells[i])) : most),
    0,
  );
  // Further in than any first cell is wide, a row is aligned with nothing.
  const isRightAligned = (i: number): boolean => starts[i] + widthOf(cells[i]) <= widest;
  let column = 0;
  return starts.map((start, i) => {
    const isFirst = startsRow(elements, i);
    if (shifts === null) {
      return !isFirst ? 1 : start <= MOST_STAGGER || isRightAligned(i) ? start : 0;
    }
    if (isFirst) column = 0;
    const gap = Math.max(start + shifts[start] - column, isFirst ? 0 : 1);
    column += gap + widthOf(cells[i]);
    return gap;
  });
}
