/** Lists that are tables to their author, whose rows a small overflow does not break. */
import { Kind } from "../../../syntax/kinds.js";
import { type Node, NONE } from "../../../syntax/nodes.js";
import { isQuoted } from "../../../syntax/queries.js";
import { isAtom } from "../../shapes.js";
import type { Doc } from "./doc/box.js";
import { flat } from "./doc/doc.js";
import { fitsOnLine } from "./list-rows.js";
import type { PrintedList } from "./list.js";
import { isForced, type Row, someInRow } from "./rows.js";
import { tolerantIfText } from "./tolerance.js";

/** Rows of equally many items, none of which is wider than `columns`. */
export function isTable(printed: PrintedList, rows: Row[], columns: number): boolean {
  const count = rows[0].to;
  const isRow = (row: Row): boolean =>
    row.to - row.from === count &&
    !someInRow(printed, row, isForced) &&
    fitsOnLine(printed, row, columns);
  return printed.context.heedsBreaks && count > 1 && rows.length > 1 && rows.every(isRow);
}

/** So many like entries, one a line, are a table to the eye. */
export const MANY_ENTRIES = 4;

function isRecordOfTexts(node: Node): boolean {
  const fields =
    node.kind === Kind.Call ? node.list.items : node.kind === Kind.Tuple ? node.items : NONE;
  const isText = (field: Node): boolean => isQuoted(field) || field.kind === Kind.StringMacro;
  return fields.some(isText) && fields.every((field) => isText(field) || isAtom(field));
}

/**
 * An entry among its like stays on its line if it is nothing but texts and atoms, or holds a text
 * and is only a little too long.
 *
 *     Unit("metre", "m"),
 *     Unit("a name that runs on, and on, and on, far beyond the width of a line", "n"),
 */
export function asEntry({ list: { items }, docs, context }: PrintedList, index: number): Doc {
  const isLike = (other: Node | undefined): boolean => other?.kind === items[index].kind;
  if (!isLike(items[index - 1]) && !isLike(items[index + 1])) return docs[index];
  return isRecordOfTexts(items[index])
    ? flat(docs[index])
    : tolerantIfText(docs[index], items[index], context);
}
