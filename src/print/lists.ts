/** Which commas and semicolons each kind of list needs. */
import { type Doc } from "../layout/box.js";
import { onOneLine } from "../layout/doc.js";
import { Kind } from "../syntax/kinds.js";
import { type List, type Node, NONE, type Span } from "../syntax/nodes.js";
import { endsWith, isLoneColon, isOpenEnded } from "../syntax/queries.js";
import { printItems } from "./brackets.js";
import { type Context, Place } from "./context.js";
import { isOperatorChain } from "./shapes.js";

export const enum LastComma {
  Never,
  IfBroken,
  Always,
}

export interface Bracketed extends Span {
  /** Not in the source, so neither is a line break after it. */
  isAdded: boolean;
  items: readonly Node[];
  semicolons: readonly number[];
  place: Place;
  /** `(a,; b)` */
  commaBeforeSemicolon: boolean;
  lastComma: LastComma;
  /** The last item may open on the line of the bracket. */
  mayHug: boolean;
}

/** Items in parentheses that take no trailing comma. */
export function bracketed({ start, end }: Span, items: readonly Node[], place: Place): Bracketed {
  return {
    start,
    end,
    isAdded: items.length > 0 && items[0].start === start,
    items,
    semicolons: NONE,
    place,
    commaBeforeSemicolon: false,
    lastComma: LastComma.Never,
    mayHug: true,
  };
}

/** A comma after these is an error, or becomes part of them. */
function refusesComma(node: Node): boolean {
  return node.kind === Kind.Generator || node.kind === Kind.Jump || isOpenEnded(node);
}

function lastCommaOf(
  { items, semicolons }: List,
  needsComma: boolean,
  context: Context,
): LastComma {
  if (items.length === 0 || semicolons.at(-1) === items.length) return LastComma.Never;
  if (needsComma && items.length === 1 && semicolons.length === 0) return LastComma.Always;
  const last = items[items.length - 1];
  if (onOneLine() || endsWith(last, refusesComma)) return LastComma.Never;
  const isWanted = context.options.trailingComma !== "none" || endsWith(last, isLoneColon);
  return isWanted ? LastComma.IfBroken : LastComma.Never;
}

/** `needsComma` is for lists that one item without a comma would turn into something else. */
export function describeList(
  list: List,
  place: Place,
  needsComma: boolean,
  context: Context,
): Bracketed {
  const { start, end, items, semicolons, kind } = list;
  return {
    start,
    end,
    isAdded: false,
    items,
    semicolons,
    place:
      place === Place.Argument && items.length === 1 && !onOneLine() && isOperatorChain(items[0])
        ? Place.Flush
        : place,
    commaBeforeSemicolon:
      semicolons.length > 0 &&
      semicolons[0] === 1 &&
      list.firstComma &&
      (needsComma || kind !== Kind.Arguments),
    lastComma: lastCommaOf(list, needsComma && list.firstComma, context),
    mayHug: kind === Kind.Arguments,
  };
}

export function printList(list: List, context: Context): Doc {
  const { kind, items } = list;
  if (kind === Kind.ParenBlock) {
    // One semicolon between statements, and one at the end if that is what makes the block.
    const tidy = items.length === 1 ? [1] : items.map((_, i) => i).slice(1);
    const semicolons = items.length === 0 ? list.semicolons : tidy;
    return printItems(
      { ...bracketed(list, items, Place.Plain), semicolons, mayHug: false },
      context,
    );
  }
  const place =
    kind === Kind.Vector
      ? Place.Plain
      : kind === Kind.Braces
        ? Place.TypeParameter
        : Place.Argument;
  return printItems(describeList(list, place, kind === Kind.Tuple, context), context);
}
