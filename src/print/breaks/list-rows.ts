/** The lines of a list that is opened. */
import { type Doc, fitsIn, type Room, Trait, widthOf } from "../../layout/box.js";
import {
  anchored,
  concat,
  flat,
  group,
  indent,
  line,
  packedLine,
  softLine,
} from "../../layout/doc.js";
import type { Pieces } from "../../layout/pieces.js";
import { Kind } from "../../syntax/kinds.js";
import { type Node, NONE } from "../../syntax/nodes.js";
import { isQuoted } from "../../syntax/queries.js";
import { isPair } from "../rules/lists.js";
import { isKeyword } from "../rules/spacing.js";
import { trailingCommaOf } from "../rules/trailing-comma.js";
import { isHuggedInSource } from "./list-hugging.js";
import type { PrintedList } from "./list.js";
import { hugRow, isForced, joinRow, type Row, rowsOf, someInRow, widthOfRow } from "./rows.js";
import { tolerant, toleratedColumns } from "./tolerance.js";

/** A name, symbol or string up to this wide is packed as numbers are. */
const SHORT_ATOM_WIDTH = 10;

function isNumber(node: Node): boolean {
  if (node.kind === Kind.Prefix) {
    return node.operator.splitsElements && node.operand.kind === Kind.Number;
  }
  return node.kind === Kind.Number;
}

export function isAtom(node: Node): boolean {
  if (node.kind === Kind.Quote) return isAtom(node.operand);
  return isNumber(node) || node.kind <= Kind.String;
}

/** `[:f1, :f2, …]` and `[2, 3, 5, …]` would make a tall column of very little. */
function holdsShortAtoms({ list: { items, semicolons }, docs }: PrintedList): boolean {
  return (
    items.length === docs.length &&
    semicolons.length === 0 &&
    items.every((item, i) => isNumber(item) || (isAtom(item) && fitsIn(docs[i], SHORT_ATOM_WIDTH)))
  );
}

/** So many short arguments are packed too, since a line for each would fill a screen. */
const MANY_ITEMS = 6;
const SHORT_ITEM_WIDTH = 20;

/** How many items come before the first keyword, if those are many and all short. */
function countShortPositionals({ list: { items }, docs, context }: PrintedList): number {
  const firstKeyword = items.findIndex(isKeyword);
  const count = firstKeyword === -1 ? items.length : firstKeyword;
  const isShort = (doc: Doc, i: number): boolean =>
    i >= count || (fitsIn(doc, SHORT_ITEM_WIDTH) && !isPair(items[i]));
  const applies =
    context.options.longLists === "compact" && items.length === docs.length && count >= MANY_ITEMS;
  return applies && docs.every(isShort) ? count : 0;
}

/** `println("took ", time, " s in ", place)` reads as one sentence. */
function isMessage({ list: { items, mayHug }, context }: PrintedList): boolean {
  const strings = items.filter((item) => item.kind === Kind.String).length;
  const isMixed = strings >= 2 && strings < items.length && items.length > 3;
  return (
    context.options.longLists === "compact" &&
    mayHug &&
    isMixed &&
    !items.some((item) => isKeyword(item) || isPair(item))
  );
}

function fitsOnLine(printed: PrintedList, row: Row, columns: number): boolean {
  const { list, docs, marks, context } = printed;
  const comma = row.to === docs.length ? trailingCommaOf(list, context) : "";
  return widthOfRow(printed, row) + widthOf(marks[row.to - 1]) + comma.length <= columns;
}

/**
 * Rows hold under `juliaWrap: "preserve"`. Atoms that were wrapped at a greater width are packed
 * anew, where a stub under each row would look ragged.
 */
function keepsRows(printed: PrintedList, isPacked: boolean, columns: number): boolean {
  if (isPacked && printed.hasComments) return true;
  if (!printed.context.heedsBreaks) return false;
  return !isPacked || rowsOf(printed).every((row) => fitsOnLine(printed, row, columns));
}

/** Rows of equally many items, none of which is wider than `columns`. */
function isTable(printed: PrintedList, rows: Row[], columns: number): boolean {
  const count = rows[0].to;
  const isRow = (row: Row): boolean =>
    row.to - row.from === count &&
    !someInRow(printed, row, isForced) &&
    fitsOnLine(printed, row, columns);
  return printed.context.heedsBreaks && count > 1 && rows.length > 1 && rows.every(isRow);
}

/** What spills over from a row that is too long starts the next row, unless something divides them. */
function withStubsJoined(printed: PrintedList, rows: Row[], columns: number): Row[] {
  if (printed.context.options.longLists !== "compact" || printed.traits & Trait.Forced) return rows;
  if (isTable(printed, rows, columns + toleratedColumns(printed.context))) return rows;
  const joined: Row[] = [];
  rows.forEach((row, i) => {
    const previous = rows[i - 1] as Row | undefined;
    const spills =
      previous !== undefined &&
      previous.to - previous.from > 2 &&
      row.to - row.from > 1 &&
      !fitsOnLine(printed, previous, columns) &&
      printed.leads?.[row.from] === line &&
      printed.marks[row.from - 1] === ",";
    if (spills) joined[joined.length - 1] = { from: joined[joined.length - 1].from, to: row.to };
    else joined.push(row);
  });
  return joined;
}

/** So many like entries, one a line, are a table to the eye. */
const MANY_ENTRIES = 4;

function isRecordOfTexts(node: Node): boolean {
  const fields =
    node.kind === Kind.Call ? node.list.items : node.kind === Kind.Tuple ? node.items : NONE;
  const isText = (field: Node): boolean => isQuoted(field) || field.kind === Kind.StringMacro;
  return fields.some(isText) && fields.every((field) => isText(field) || isAtom(field));
}

/**
 * An entry among its like stays on its line if it is only a little too long, or is nothing but
 * texts and atoms.
 *
 *     Unit("metre", "m"),
 *     Unit("a name that runs on, and on, and on, far beyond the width of a line", "n"),
 */
function asEntry({ list: { items }, docs, context }: PrintedList, index: number): Doc {
  const isLike = (other: Node | undefined): boolean => other?.kind === items[index].kind;
  if (!isLike(items[index - 1]) && !isLike(items[index + 1])) return docs[index];
  return isRecordOfTexts(items[index]) ? flat(docs[index]) : tolerant(docs[index], context);
}

/** A row that does not fit wraps if it is one of several, and else gets a line for each item. */
function breakRow(printed: PrintedList, row: Row, isPacked: boolean, room: Room): Doc {
  if (someInRow(printed, row, isForced)) {
    if (printed.context.options.hangingLists === "opened") {
      return concat(joinRow(printed, row, packedLine(0, printed.space), anchored));
    }
    const isArranged = printed.context.heedsBreaks && (printed.staysOpen || printed.leads !== null);
    const hugged =
      isArranged && isHuggedInSource(printed, row) ? hugRow(printed, row, room) : undefined;
    return hugged ?? concat(joinRow(printed, row, line));
  }
  const isOneOfSeveral =
    printed.context.heedsBreaks &&
    printed.leads?.some((lead, i) => i > 0 && lead !== undefined) === true;
  const wraps =
    isPacked ||
    ((isOneOfSeveral || isMessage(printed)) &&
      !someInRow(
        printed,
        row,
        (doc, i) => widthOf(doc) >= (i === row.from ? room.here : room.fresh),
      ));
  const packedTo = wraps ? row.to : isOneOfSeveral ? 0 : countShortPositionals(printed);
  const packed = packedLine(0, printed.space);
  // Each item's break stands just before it.
  return concat(
    joinRow(printed, row, line).map((part, i) =>
      i % 3 === 2 && row.from + (i + 1) / 3 < packedTo ? packed : part,
    ),
  );
}

/** The rows that no author's break divides, but a comment or a blank line does. */
function withoutPlainLeads(
  printed: PrintedList,
  isPacked: boolean,
): Pick<Pieces, "docs" | "leads"> {
  const leads = printed.leads?.map((lead) => (lead === line ? undefined : lead)) ?? [];
  const isDivided = !isPacked && leads.some((lead) => lead !== undefined);
  return {
    docs: printed.docs,
    leads:
      isDivided || (!isPacked && printed.hasComments)
        ? printed.docs.map((_, i) => leads[i] ?? line)
        : leads,
  };
}

/**
 * With nothing to go by, one indented line comes before one item a line.
 *
 *     both = join_on(
 *         customers, orders, [:id, :time],
 *     )
 */
export function openList(printed: PrintedList, room: Room): Doc {
  const { list, docs, marks, space, context } = printed;
  const { longLists } = context.options;
  const isPacked = longLists === "compact" && holdsShortAtoms(printed);
  const pieces = keepsRows(printed, isPacked, room.fresh - list.levels * room.tabWidth)
    ? printed
    : withoutPlainLeads(printed, isPacked);
  const rows = withStubsJoined(printed, rowsOf(pieces), room.fresh - list.levels * room.tabWidth);
  // JuliaFormatter measures Blue's one line a level too deep at times, and then stacks the items.
  const wasStacked =
    context.wrap === "join" && docs.every((_, i) => i === 0 || printed.leads?.[i] !== undefined);
  const lineWidth =
    widthOfRow(printed, rows[0]) + room.tabWidth * (wasStacked && docs.length > 1 ? 2 : 1);
  const isStacked =
    !(context.heedsBreaks && printed.staysOpen) &&
    (longLists === "stacked" || (longLists === "line" && lineWidth > room.fresh));
  // Blue's one indented line has no comma at its end.
  const isBlueLine =
    longLists === "line" &&
    rows.length === 1 &&
    !printed.hasComments &&
    (printed.traits & Trait.Forced) === 0 &&
    lineWidth <= room.fresh;
  const keepsTable = isTable(printed, rows, room.fresh - room.tabWidth + toleratedColumns(context));
  const hasEntries =
    longLists === "compact" &&
    context.heedsBreaks &&
    !list.mayHug &&
    rows.length >= MANY_ENTRIES &&
    list.items.length === docs.length;
  const printRow = (row: Row): Doc => {
    if (row.to - row.from === 1) return hasEntries ? asEntry(printed, row.from) : docs[row.from];
    if (isStacked) return concat(joinRow(printed, row, line));
    const parts = joinRow(printed, row, space);
    return keepsTable
      ? flat(concat(parts))
      : group(parts, (inner) => breakRow(printed, row, isPacked, inner));
  };
  const inside: Doc[] = [];
  for (const row of rows) {
    const doc = printRow(row);
    inside.push(pieces.leads?.[row.from] ?? line, doc, marks[row.to - 1]);
  }
  inside.push(trailingCommaOf(list, context, !isBlueLine), printed.closing);
  return concat([
    printed.open,
    indent(inside, list.levels),
    indent([softLine], list.levels - 1),
    printed.close,
  ]);
}
