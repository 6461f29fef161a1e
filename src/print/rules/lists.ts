/** Which commas and semicolons each kind of list needs. */
import type { Doc } from "../../layout/box.js";
import { Kind } from "../../syntax/kinds.js";
import { type List, type Node, NONE, type Span } from "../../syntax/nodes.js";
import { Level } from "../../syntax/operators.js";
import { endsWith, isLoneColon, isOpenEnded } from "../../syntax/queries.js";
import { printItems } from "../breaks/list.js";
import { isOperatorChain } from "../breaks/shapes.js";
import { type Context, Place } from "../context.js";

export const enum LastComma {
  Never,
  IfBroken,
  Always,
}

/** Unless it is told otherwise: items in parentheses that take no trailing comma. */
export class Bracketed implements Span {
  readonly start: number;
  readonly end: number;
  /** Not in the source, so neither is a line break after it. */
  readonly isAdded: boolean;
  /** The brackets to write if they are added. */
  added: string = "()";
  semicolons: readonly number[] = NONE;
  /** `(a,; b)` */
  commaBeforeSemicolon: boolean = false;
  lastComma: LastComma = LastComma.Never;
  /** With nothing to go by, the last item may open on the line of the bracket. */
  mayHug: boolean = true;
  /** Its author's rows keep it open even if it fits on a line. */
  isTable: boolean = false;

  constructor(
    { start, end }: Node,
    readonly items: readonly Node[],
    public place: Place,
  ) {
    this.start = start;
    this.end = end;
    this.isAdded = items.length > 0 && items[0].start === start;
  }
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
  if (endsWith(last, refusesComma)) return LastComma.Never;
  const isWanted = context.options.trailingComma !== "none" || endsWith(last, isLoneColon);
  return isWanted ? LastComma.IfBroken : LastComma.Never;
}

/** `Dict(:a => 1, :b => 2)` is a literal in all but its tree. */
function isPair(node: Node): boolean {
  return node.kind === Kind.Chain && node.level === Level.Pair;
}

/** `needsComma` is for lists that one item without a comma would turn into something else. */
export function describeList(
  list: List,
  place: Place,
  needsComma: boolean,
  context: Context,
): Bracketed {
  const { items, semicolons, firstComma, kind } = list;
  const isFlush = place === Place.Argument && items.length === 1 && isOperatorChain(items[0]);
  const described = new Bracketed(list, items, isFlush ? Place.Flush : place);
  described.semicolons = semicolons;
  described.commaBeforeSemicolon =
    semicolons.length > 0 &&
    semicolons[0] === 1 &&
    firstComma &&
    (needsComma || kind !== Kind.Arguments);
  described.lastComma = lastCommaOf(list, needsComma && firstComma, context);
  described.mayHug = kind === Kind.Arguments;
  described.isTable =
    kind === Kind.Arguments
      ? items.length > 1 && items.every(isPair)
      : place === Place.Plain || kind === Kind.Tuple;
  return described;
}

export function printList(list: List, context: Context): Doc {
  const { kind, items } = list;
  if (kind === Kind.ParenBlock) {
    // One semicolon between statements, and one at the end if that is what makes the block.
    const tidy = items.length === 1 ? [1] : items.map((_, i) => i).slice(1);
    const block = new Bracketed(list, items, Place.Plain);
    block.semicolons = items.length === 0 ? list.semicolons : tidy;
    block.mayHug = false;
    block.isTable = true;
    return printItems(block, context);
  }
  const place =
    kind === Kind.Vector
      ? Place.Plain
      : kind === Kind.Braces
        ? Place.TypeParameter
        : Place.Argument;
  return printItems(describeList(list, place, kind === Kind.Tuple, context), context);
}
