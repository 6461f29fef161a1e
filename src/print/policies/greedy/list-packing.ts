/** Which items are packed, as many a line as fit, instead of set one a line. */
import { Kind } from "../../../syntax/kinds.js";
import { isKeyword } from "../../rules/spacing.js";
import { isAtom, isNumber, isPair } from "../../shapes.js";
import { mayHug } from "./arrangement.js";
import { fitsIn, widthOf } from "./doc/box.js";
import type { PrintedList } from "./list.js";

/** A name, symbol or string up to this wide is packed as numbers are. */
const SHORT_ATOM_WIDTH = 10;

/** `[:f1, :f2, …]` and `[2, 3, 5, …]` would make a tall column of very little. */
export function holdsShortAtoms({ list: { items, semicolons }, docs }: PrintedList): boolean {
  return (
    items.length === docs.length &&
    semicolons.length === 0 &&
    items.every((item, i) => isNumber(item) || (isAtom(item) && fitsIn(docs[i], SHORT_ATOM_WIDTH)))
  );
}

/** So many short arguments are packed too, since a line for each would fill a screen. */
const MANY_ITEMS = 5;
/** They are short if they take this share of the width on average. */
const SHORT_ITEM_SHARE = 0.15;

/** How many items come before the first keyword, if those are many and short. */
export function countShortPositionals({ list: { items }, docs, context }: PrintedList): number {
  const firstKeyword = items.findIndex(isKeyword);
  const count = firstKeyword === -1 ? items.length : firstKeyword;
  const applies =
    context.options.longLists === "compact" && items.length === docs.length && count >= MANY_ITEMS;
  if (!applies || items.slice(0, count).some(isPair)) return 0;
  const limit = context.options.printWidth * SHORT_ITEM_SHARE;
  // One long item does not outweigh many short ones.
  const total = docs
    .slice(0, count)
    .reduce((sum: number, doc) => sum + Math.min(widthOf(doc), 2 * limit), 0);
  return total <= count * limit ? count : 0;
}

/** `println("took ", time, " s in ", place)` reads as one sentence. */
export function isMessage({ list, context }: PrintedList): boolean {
  const { items } = list;
  const strings = items.filter((item) => item.kind === Kind.String).length;
  const isMixed = strings >= 2 && strings < items.length && items.length > 3;
  return (
    context.options.longLists === "compact" &&
    mayHug(list) &&
    isMixed &&
    !items.some((item) => isKeyword(item) || isPair(item))
  );
}

/** In `@printf("…", a, b)` the values share a line below their format. */
export function startsWithFormat({ list, context }: PrintedList): boolean {
  const { items } = list;
  return (
    context.options.longLists === "compact" &&
    mayHug(list) &&
    items[0].kind === Kind.String &&
    /%[-+ #\d.]*[a-z]/i.test(context.source(items[0])) &&
    !items.some(isKeyword)
  );
}
