/** The lines of a list that is opened. */
import { type Doc, fitsIn, headOf, type Room, widthOf } from "../../layout/box.js";
import { anchored, concat, group, indent, line, packedLine, softLine } from "../../layout/doc.js";
import { Kind } from "../../syntax/kinds.js";
import type { Node } from "../../syntax/nodes.js";
import { LastComma } from "../rules/lists.js";
import { isHuggedInSource } from "./list-hugging.js";
import type { PrintedList } from "./list.js";
import {
  hugRow,
  isForced,
  joinRow,
  type Pieces,
  type Row,
  rowsOf,
  someInRow,
  widthOfRow,
} from "./rows.js";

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

function fitsOnLine(printed: PrintedList, row: Row, columns: number): boolean {
  return widthOfRow(printed, row) + headOf(printed.marks[row.to - 1]) <= columns;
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
  const isOneOfSeveral = row.to - row.from < printed.docs.length;
  const wraps =
    isPacked || (isOneOfSeveral && !someInRow(printed, row, (doc) => widthOf(doc) >= room.fresh));
  return concat(joinRow(printed, row, wraps ? packedLine(0, printed.space) : line));
}

/** The rows that no author's break divides, but a comment or a blank line does. */
function withoutPlainLeads(printed: PrintedList, isPacked: boolean): Pieces {
  const leads = printed.leads?.map((lead) => (lead === line ? undefined : lead)) ?? [];
  const isDivided = !isPacked && leads.some((lead) => lead !== undefined);
  return {
    ...printed,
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
  const rows = rowsOf(pieces);
  // JuliaFormatter measures Blue's one line a level too deep at times, and then stacks the items.
  const wasStacked =
    context.wrap === "join" && docs.every((_, i) => i === 0 || printed.leads?.[i] !== undefined);
  const lineWidth =
    widthOfRow(printed, rows[0]) + room.tabWidth * (wasStacked && docs.length > 1 ? 2 : 1);
  const isStacked =
    !(context.heedsBreaks && printed.staysOpen) &&
    (longLists === "stacked" || (longLists === "line" && lineWidth > room.fresh));
  // Blue's one indented line has no comma at its end.
  const dropsComma =
    longLists === "line" &&
    rows.length === 1 &&
    list.lastComma === LastComma.IfBroken &&
    !printed.hasComments &&
    !docs.some(isForced) &&
    lineWidth <= room.fresh;
  const inside: Doc[] = [];
  for (const row of rows) {
    const doc =
      isStacked || row.to - row.from === 1
        ? concat(joinRow(printed, row, line))
        : group(joinRow(printed, row, space), (inner) => breakRow(printed, row, isPacked, inner));
    inside.push(pieces.leads?.[row.from] ?? line, doc, dropsComma ? "" : marks[row.to - 1]);
  }
  inside.push(printed.closing);
  return concat([
    printed.open,
    indent(inside, list.levels),
    indent([softLine], list.levels - 1),
    printed.close,
  ]);
}
