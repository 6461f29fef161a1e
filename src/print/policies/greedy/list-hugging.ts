/** Items that open on the line of their list, so that the list itself needs no break. */
import { Kind } from "../../../syntax/kinds.js";
import { hasNewline } from "../../../syntax/lines.js";
import type { Node } from "../../../syntax/nodes.js";
import { isCompound, isQuoted } from "../../../syntax/queries.js";
import { isOperatorChain, isShortComparison, Shape, shapeOf, valueOf } from "../../shapes.js";
import { mayHug } from "./arrangement.js";
import { type Doc, fitsIn, has, type Room, Trait, widthOf } from "./doc/box.js";
import { concat, pair } from "./doc/doc.js";
import type { PrintedList } from "./list.js";
import { hugRow, isForced, type Row, someInRow } from "./rows.js";

/** Whether each item that spans lines did so in the source, where its author left it hugged. */
export function isHuggedInSource(printed: PrintedList, row: Row): boolean {
  const {
    list: { items, start, end },
    docs,
    context,
  } = printed;
  if (!context.heedsBreaks || items.length !== docs.length) return false;
  const spansInSource = (i: number): boolean =>
    hasNewline(context.text, items[i - 1]?.end ?? start, items[i + 1]?.start ?? end);
  // Where a later one starts is not known exactly, and a chain there might break at an operator.
  const isLaterChain = (i: number): boolean =>
    isOperatorChain(valueOf(items[i])) && someInRow(printed, { from: row.from, to: i }, isForced);
  // A `for` on a line of its own would stand further in than the bracket before it.
  const isRagged = (i: number): boolean =>
    context.options.hangingLists === "joined" && items[i].kind === Kind.Generator;
  return !someInRow(
    printed,
    row,
    (doc, i) => isForced(doc) && (!spansInSource(i) || isLaterChain(i) || isRagged(i)),
  );
}

/**
 * With nothing to go by, a last argument hugs if it is too long for a line of its own anyway, and
 * is an array, a tuple or the only one.
 *
 *     throw(DimensionMismatch(
 *         "the left matrix has $(size(A, 2)) columns, the right one $(size(B, 1)) rows",
 *     ))
 */
function opensLast({ list: { items }, docs }: PrintedList, room: Room): boolean {
  const doc = docs[docs.length - 1];
  const last = items[items.length - 1];
  if (!has(doc, Trait.Breakable) || fitsIn(doc, room.fresh - room.tabWidth - ",".length)) {
    return false;
  }
  if (items.length === 1) return shapeOf(last) !== Shape.Other || last.kind === Kind.Curly;
  const isCollection = (node: Node): boolean =>
    node.kind === Kind.Tuple || shapeOf(node) === Shape.Array;
  // Two of them are peers.
  return isCollection(last) && !isCollection(valueOf(items[items.length - 2]));
}

/**
 * A block as the last argument hugs, and any item does that its author hugged.
 *
 *     timer = Timer(t -> begin
 *         tick()
 *     end, 0.5)
 */
export function hugItems(printed: PrintedList, room: Room): Doc | undefined {
  const { list, docs, marks, open, close, context } = printed;
  if (printed.staysOpen || (printed.leads !== null && context.heedsBreaks)) return undefined;
  const { longLists, hangingLists } = context.options;
  const isRestricted = longLists !== "compact" && hangingLists !== "opened";
  if (isRestricted && !mayHugAnyway(printed)) return undefined;
  const row = { from: 0, to: docs.length };
  const last = docs.length - 1;
  const before = open.length > 1 ? `${open} ` : open;
  const after = pair(marks[last], close);
  const inner = {
    ...room,
    here: room.here - before.length,
    trailing: room.trailing + widthOf(after),
    startsLine: false,
  };
  const firstForced = docs.findIndex(isForced);
  const endsInItsBlock =
    mayHug(list) && firstForced === last && endsInBlock(list.items[last], docs[last]);
  let hugged: Doc | undefined;
  if (firstForced !== -1 && (endsInItsBlock || isRestricted || isHuggedInSource(printed, row))) {
    hugged = hugRow(printed, row, inner);
  } else if (
    firstForced === -1 &&
    (isRestricted || (longLists === "compact" && mayHug(list) && opensLast(printed, room)))
  ) {
    hugged = hugRow(printed, row, inner, [last]);
  }
  return hugged === undefined ? undefined : concat([before, hugged, after]);
}

/** JuliaFormatter hugs a lone block or literal. Its versions differ on other blocks and on a lone call. */
function mayHugAnyway({ piece, list, docs, leads, context: { wrap, text } }: PrintedList): boolean {
  if (wrap === "collapse" || list.isAdded || !hasNewline(text, list.start, list.end)) {
    if (docs.length > 1 || !mayHug(list)) return false;
    return isForced(docs[0])
      ? isLoneBlock(list.items[0]) || isLiteral(list.items[0])
      : isLiteral(list.items[0]) && has(docs[0], Trait.Breakable);
  }
  if (leads !== null || piece.isOpen) return false;
  return (
    docs.some(isForced) ||
    (docs.length === 1 && has(docs[0], Trait.Opened) && shapeOf(list.items[0]) !== Shape.Other)
  );
}

function isLiteral(node: Node): boolean {
  return (
    node.kind === Kind.Tuple ||
    node.kind === Kind.Vector ||
    node.kind === Kind.Matrix ||
    isQuoted(node)
  );
}

function isLoneBlock(node: Node): boolean {
  return isCompound(node) || node.kind === Kind.Do;
}

/** A string, or calls that have nothing but a string in them. */
function isLoneString(node: Node): boolean {
  if (isQuoted(node) || node.kind === Kind.StringMacro) return true;
  return (
    node.kind === Kind.Call && node.list.items.length === 1 && isLoneString(node.list.items[0])
  );
}

/** `error("…")` or `(…)`, around something that is too long for a line of its own as well. */
export function gainsNothingByOpening({ list, docs: [doc], context }: PrintedList): boolean {
  const { printWidth, tabWidth, longLists, juliaBreakLoneArgument } = context.options;
  // A short comparison has a place to break only while its author's break is there.
  if (!juliaBreakLoneArgument) {
    return !has(doc, Trait.Breakable) && !isShortComparison(list.items[0]);
  }
  return (
    longLists === "compact" &&
    mayHug(list) &&
    widthOf(doc) + ",".length > printWidth - (context.level + 1) * tabWidth &&
    !has(doc, Trait.Breakable | Trait.Reluctant) &&
    (list.kind === Kind.Parens || isLoneString(list.items[0]))
  );
}

/** Whether the node ends in a block, a long string or a bracket that always spans lines. */
function endsInBlock(node: Node, doc: Doc): boolean {
  if (!has(doc, Trait.Hard)) return false;
  const { kind } = valueOf(node);
  return (
    kind !== Kind.Chain &&
    kind !== Kind.Ternary &&
    kind !== Kind.Generator &&
    kind !== Kind.BareTuple
  );
}
