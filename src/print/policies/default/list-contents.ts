/** What a list holds, as far as that decides whether its items share lines. */
import { Kind } from "../../../syntax/kinds.js";
import { type Node, NONE } from "../../../syntax/nodes.js";
import { isChainOf, isQuoted } from "../../../syntax/queries.js";
import type { Bracketed, ListPiece } from "../../pieces/list.js";
import { holds, Holds, textOf, widthOf } from "../../pieces/piece.js";
import { isKeyword } from "../../rules/spacing.js";
import { isAtom, isNumber, isPair } from "../../shapes.js";
import { COUNT, SHARE, WIDTH } from "./costs.js";

/** `[:f1, :f2, …]` and `[2, 3, 5, …]` would make a tall column of very little. */
export function holdsShortAtoms({
  list: { items, semicolons },
  items: pieces,
}: ListPiece): boolean {
  const isShort = (item: Node, i: number): boolean =>
    !holds(pieces[i], Holds.Newline) &&
    (isNumber(item) || (isAtom(item) && widthOf(pieces[i]) <= WIDTH.shortAtom));
  return items.length === pieces.length && semicolons.length === 0 && items.every(isShort);
}

/** So would many pairs of them: `"a" => 1, "b" => 2, …`. */
export function holdsShortEntries(piece: ListPiece): boolean {
  const { list, items } = piece;
  const isShortPair = (item: Node, i: number): boolean =>
    item.kind === Kind.Chain &&
    isPair(item) &&
    item.operands.every(isAtom) &&
    widthOf(items[i]) <= WIDTH.shortPair;
  return (
    holdsShortAtoms(piece) || (items.length >= COUNT.manyItems && list.items.every(isShortPair))
  );
}

/** How many items come before the semicolon of a call, or else before its first keyword. */
export function countPositionals({ items, semicolons }: Bracketed): number {
  const firstKeyword = items.findIndex(isKeyword);
  return semicolons.at(0) ?? (firstKeyword === -1 ? items.length : firstKeyword);
}

/** `x::Int` and `x::Int=1` */
function declaresType(item: Node): boolean {
  return isChainOf(item.kind === Kind.Chain && isKeyword(item) ? item.operands[0] : item, "::");
}

/** Whether positional arguments and keywords may take a line each. Long parameters read better as a column. */
export function hasTwoGroups({ list, items, width }: ListPiece, positionals: number): boolean {
  if (positionals === 0 || positionals === items.length) return false;
  if (!list.items.some(declaresType)) return true;
  return list.semicolons.length > 0 && width <= items.length * WIDTH.groupedParameter;
}

/** Whether the first `count` items are so many and so short that a line for each would fill a screen. */
export function areManyAndShort({ list, items, context }: ListPiece, count: number): boolean {
  if (count < COUNT.manyItems || list.items.slice(0, count).some(isPair)) return false;
  const limit = context.options.printWidth * SHARE.shortItem;
  let total = 0;
  // One long item does not outweigh many short ones.
  for (let i = 0; i < count; i++) total += Math.min(widthOf(items[i]), 2 * limit);
  return total <= count * limit;
}

/** `println("took ", time, " s in ", place)` reads as one sentence. */
export function isMessage({ kind, items }: Bracketed): boolean {
  const strings = items.filter((item) => item.kind === Kind.String).length;
  const isMixed = strings >= 2 && strings < items.length && items.length > 3;
  return (
    kind === Kind.Arguments && isMixed && !items.some((item) => isKeyword(item) || isPair(item))
  );
}

/** In `@printf("…", a, b)` the values share a line below their format. */
export function startsWithFormat({ list: { kind, items }, items: [format] }: ListPiece): boolean {
  return (
    kind === Kind.Arguments &&
    items[0].kind === Kind.String &&
    /%[-+ #\d.]*[a-z]/i.test(textOf(format)) &&
    !items.some(isKeyword)
  );
}

function areAlike(one: Node, other: Node | undefined): boolean {
  return (
    one.kind === other?.kind && isPair(one) === isPair(other) && isKeyword(one) === isKeyword(other)
  );
}

/** One of several calls, tuples, arrays, pairs or keywords, next to another of its kind. */
export function isEntryOfTable(items: readonly Node[], index: number): boolean {
  const item = items[index];
  return (
    items.length >= COUNT.listedItems &&
    (areAlike(item, items[index - 1]) || areAlike(item, items[index + 1]))
  );
}

/** `Unit("the astronomical unit, by definition", "au")` */
export function isRecordOfTexts(node: Node): boolean {
  const fields =
    node.kind === Kind.Call ? node.list.items : node.kind === Kind.Tuple ? node.items : NONE;
  const isText = (field: Node): boolean => isQuoted(field) || field.kind === Kind.StringMacro;
  return fields.some(isText) && fields.every((field) => isText(field) || isAtom(field));
}
