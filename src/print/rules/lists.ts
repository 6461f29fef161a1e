/** Which commas and semicolons each kind of list needs. */
import type { Doc } from "../../layout/box.js";
import { Kind } from "../../syntax/kinds.js";
import { lineStart } from "../../syntax/lines.js";
import { type List, type Node, NONE, type Span } from "../../syntax/nodes.js";
import { Level } from "../../syntax/operators.js";
import { endsWith, isLoneColon, isOpenEnded } from "../../syntax/queries.js";
import { hangsOnComma } from "../../syntax/versions.js";
import { holdsNewline } from "../breaks/arrangement.js";
import { printItems } from "../breaks/list.js";
import { isOperatorChain } from "../breaks/shapes.js";
import { type Context, Place } from "../context.js";

export const enum LastComma {
  Never,
  IfBroken,
  /** A line break after a lone `:` is an error. */
  BeforeBreak,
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
  /** How many levels in the items stand when it is open. */
  levels: number = 1;
  /** It stays open even where lists continue under their first item. */
  isUnaligned: boolean = false;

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

/** JuliaFormatter's versions differ over a macro's list, and over one that keeps its breaks. */
function leavesLastComma(
  { kind, items, start, end }: List,
  { options, text, heedsBreaks }: Context,
): boolean {
  if (options.hangingLists === "opened") {
    return options.juliaKeepTrailingComma && kind === Kind.Arguments;
  }
  if (options.juliaKeepTrailingComma) return true;
  if (
    options.tidies ||
    options.trailingComma === "none" ||
    !holdsNewline(text, items[items.length - 1].end, end)
  ) {
    return false;
  }
  return (
    (heedsBreaks && options.longLists !== "filled") ||
    /@[\w.!]+$/.test(text.slice(lineStart(text, start), start))
  );
}

function wantsLastComma(list: List, context: Context): boolean {
  const { items, end } = list;
  if (!leavesLastComma(list, context)) return context.options.trailingComma !== "none";
  return /^(?:\s|#=[^]*?=#|#.*)*,/.test(context.text.slice(items[items.length - 1].end, end));
}

function lastCommaOf(list: List, needsComma: boolean, context: Context): LastComma {
  const { items, semicolons } = list;
  if (items.length === 0 || semicolons.at(-1) === items.length) return LastComma.Never;
  if (hangsOnComma(list)) return LastComma.Always;
  if (needsComma && items.length === 1 && semicolons.length === 0) return LastComma.Always;
  const last = items[items.length - 1];
  if (endsWith(last, refusesComma)) return LastComma.Never;
  if (endsWith(last, isLoneColon)) return LastComma.BeforeBreak;
  return wantsLastComma(list, context) ? LastComma.IfBroken : LastComma.Never;
}

/** `Dict(:a => 1, :b => 2)` is a literal in all but its tree. */
export function isPair(node: Node): boolean {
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
  described.isUnaligned =
    context.options.keepsArraysOpen && kind === Kind.Vector && place === Place.Plain;
  described.isTable =
    kind === Kind.Arguments
      ? items.length > 1 && items.every(isPair)
      : place === Place.Plain || kind === Kind.Tuple;
  return described;
}

export function printList(list: List, context: Context, outer: Place): Doc {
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
  const described = describeList(list, place, kind === Kind.Tuple, context);
  // JuliaFormatter's versions differ over `=` in a macro's parentheses.
  if (outer === Place.MacroArgument && kind === Kind.Arguments && !context.options.tidies) {
    described.place = outer;
  }
  return printItems(described, context);
}
