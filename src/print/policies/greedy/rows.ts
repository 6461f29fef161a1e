/** A row is what stands between two of the author's breaks: items of a list, or operands. */
import { NONE } from "../../../syntax/nodes.js";
import type { Context } from "../../context.js";
import { type Doc, has, headOf, type Room, tailOf, Trait, widthOf } from "./doc/box.js";
import { anchored, concat, flat } from "./doc/doc.js";
import type { Pieces } from "./doc/pieces.js";

/** The pieces from `from` up to `to`. */
export interface Row {
  from: number;
  to: number;
}

export function rowsOf({ docs, leads }: Pick<Pieces, "docs" | "leads">): Row[] {
  const rows: Row[] = [];
  let from = 0;
  for (let to = 1; to <= docs.length; to++) {
    if (to < docs.length && leads?.[to] === undefined) continue;
    rows.push({ from, to });
    from = to;
  }
  return rows;
}

/** The row without its last mark, with `joint` before each piece but the first. */
export function joinRow(
  { docs, marks }: Pieces,
  { from, to }: Row,
  joint: Doc | ((index: number) => Doc),
  each: (doc: Doc, index: number) => Doc = (doc): Doc => doc,
): Doc[] {
  // A row can hold millions, and growing an array leaves twice its size as garbage.
  const parts = new Array<Doc>(Math.max(0, 3 * (to - from) - 2));
  for (let i = from, at = 0; i < to; i++) {
    if (i > from) {
      parts[at++] = marks[i - 1];
      parts[at++] = typeof joint === "function" ? joint(i) : joint;
    }
    parts[at++] = each(docs[i], i);
  }
  return parts;
}

/** On one line, without its last mark. */
export function widthOfRow({ docs, marks, space }: Pieces, { from, to }: Row): number {
  let width = 0;
  for (let i = from; i < to; i++) {
    width += widthOf(docs[i]) + (i > from ? widthOf(marks[i - 1]) + space.length : 0);
  }
  return width;
}

export function someInRow(
  { docs }: Pieces,
  { from, to }: Row,
  test: (doc: Doc, index: number) => boolean,
): boolean {
  for (let i = from; i < to; i++) if (test(docs[i], i)) return true;
  return false;
}

export function isForced(doc: Doc): boolean {
  return has(doc, Trait.Forced);
}

/** Columns up to the first place to break, even if that is a last resort. */
export function openingOf(doc: Doc): number {
  if (typeof doc === "string" || has(doc, Trait.Breakable) || !has(doc, Trait.Reluctant)) {
    return headOf(doc);
  }
  let columns = 0;
  for (const part of doc.parts) {
    if (has(part, Trait.Breakable | Trait.Reluctant)) return columns + openingOf(part);
    columns += widthOf(part);
  }
  return columns;
}

/**
 * The row with no break of its own, if it fits so. The pieces that span lines take all the breaks
 * into their brackets or blocks: those that must, and those at `opened`.
 *
 *     total = sum([
 *         1, 2,
 *     ]) + offset
 */
export function hugRow(
  pieces: Pieces & { context: Context },
  row: Row,
  room: Room,
  opened: readonly number[] = NONE,
): Doc | undefined {
  const { docs, marks, space } = pieces;
  const indentation = pieces.context.options.printWidth - room.fresh;
  let available = room.here;
  let isFirstLine = true;
  for (let i = row.from; i < row.to; i++) {
    const doc = docs[i];
    if (i > row.from) available -= widthOf(marks[i - 1]) + space.length;
    // Where a later piece starts is only estimated, so its break at an operator may be our own.
    if (has(doc, Trait.Loose) && isFirstLine) return undefined;
    // An index or type parameters that start the row open as a last resort.
    const isLastResort = i === row.from && !has(doc, Trait.Breakable);
    const opens = opened.includes(i);
    available -= !opens ? widthOf(doc) : isLastResort ? 0 : headOf(doc);
    if (!opens && !isForced(doc)) continue;
    if (available < 0) return undefined;
    isFirstLine = false;
    available = i === row.to - 1 ? Infinity : room.fresh - tailOf(doc, indentation);
  }
  if (available < room.trailing) return undefined;
  return concat(
    joinRow(pieces, row, space, (doc, i) => anchored(opened.includes(i) ? doc : flat(doc))),
  );
}
