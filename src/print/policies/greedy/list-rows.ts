/** The lines of a list that is opened. */
import { trailingCommaOf } from "../../rules/trailing-comma.js";
import { levelsOf, mayHug } from "./arrangement.js";
import { type Doc, type Room, Trait, widthOf } from "./doc/box.js";
import { anchored, concat, flat, group, indent, line, packedLine, softLine } from "./doc/doc.js";
import type { Pieces } from "./doc/pieces.js";
import { isHuggedInSource } from "./list-hugging.js";
import {
  countShortPositionals,
  holdsShortAtoms,
  isMessage,
  startsWithFormat,
} from "./list-packing.js";
import { asEntry, isTable, MANY_ENTRIES } from "./list-tables.js";
import type { PrintedList } from "./list.js";
import { hugRow, isForced, joinRow, type Row, rowsOf, someInRow, widthOfRow } from "./rows.js";
import { toleratedColumns } from "./tolerance.js";

export function fitsOnLine(printed: PrintedList, row: Row, columns: number): boolean {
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

/** What spills over from a row that is too long starts the next row, unless something divides them. */
function withStubsJoined(printed: PrintedList, rows: Row[], columns: number): Row[] {
  if (printed.context.options.longLists !== "compact" || printed.traits & Trait.Forced) return rows;
  if (isTable(printed, rows, Infinity)) return rows;
  const joined: Row[] = [];
  rows.forEach((row, i) => {
    const previous = i > 0 ? rows[i - 1] : undefined;
    const spills =
      previous !== undefined &&
      previous.to - previous.from > 2 &&
      row.to - row.from > 1 &&
      !fitsOnLine(printed, previous, columns) &&
      !someInRow(printed, previous, (doc) => widthOf(doc) >= columns) &&
      printed.leads?.[row.from] === line &&
      printed.marks[row.from - 1] === ",";
    if (spills) joined[joined.length - 1] = { from: joined[joined.length - 1].from, to: row.to };
    else joined.push(row);
  });
  return joined;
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
  if (row.from === 0 && startsWithFormat(printed)) {
    const values = { from: 1, to: row.to };
    const below = group(joinRow(printed, values, printed.space), (inner) =>
      breakRow(printed, values, isPacked, inner),
    );
    return concat([printed.docs[0], printed.marks[0], line, below]);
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
        (doc, i) =>
          typeof doc !== "string" && doc.width >= (i === row.from ? room.here : room.fresh),
      ));
  const packedTo = wraps ? row.to : isOneOfSeveral ? 0 : countShortPositionals(printed);
  const packed = packedLine(0, printed.space);
  // An item that fills half a line among short ones has that line to itself.
  const isLong = (i: number): boolean => !wraps && widthOf(printed.docs[i]) > room.fresh / 2;
  const jointBefore = (i: number): Doc =>
    i < packedTo && !isLong(i) && !isLong(i - 1) ? packed : line;
  return concat(joinRow(printed, row, jointBefore));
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
  const pieces = keepsRows(printed, isPacked, room.fresh - levelsOf(list, context) * room.tabWidth)
    ? printed
    : withoutPlainLeads(printed, isPacked);
  const rows = withStubsJoined(
    printed,
    rowsOf(pieces),
    room.fresh - levelsOf(list, context) * room.tabWidth,
  );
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
    !mayHug(list) &&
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
    indent(inside, levelsOf(list, context)),
    indent([softLine], levelsOf(list, context) - 1),
    printed.close,
  ]);
}
