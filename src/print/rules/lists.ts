/** Which commas and semicolons each kind of list needs. */
import { type Doc, fitsIn } from "../../layout/box.js";
import { flat } from "../../layout/doc.js";
import { Kind } from "../../syntax/kinds.js";
import { type List, type Node, NONE, type Span } from "../../syntax/nodes.js";
import { Level } from "../../syntax/operators.js";
import { hangsOnComma, needsCommaBeforeComment } from "../../syntax/versions.js";
import { printItems } from "../breaks/list.js";
import { isOperatorChain } from "../breaks/shapes.js";
import { type Context, Place } from "../context.js";

/** Unless it is told otherwise: items in parentheses that take no trailing comma. */
export class Bracketed implements Span {
  readonly start: number;
  readonly end: number;
  /** Not in the source, so neither is a line break after it. */
  readonly isAdded: boolean;
  kind: List["kind"] | Kind.Parens = Kind.Parens;
  /** The brackets to write if they are added. */
  added: string = "()";
  semicolons: readonly number[] = NONE;
  /** `(a,; b)` */
  commaBeforeSemicolon: boolean = false;
  /** `(a,)`: the comma is part of the tree. */
  needsLastComma: boolean = false;
  /** With nothing to go by, the last item may open on the line of the bracket. */
  mayHug: boolean = true;
  /** Its operators stand in columns. */
  hasColumns: boolean = false;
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

export function spaceAfterComma(place: Place, { options }: Context): string {
  return place === Place.TypeParameter && options.juliaTypeSpacing === "none" ? "" : " ";
}

/** `Dict(:a => 1, :b => 2)` is a literal in all but its tree. */
export function isPair(node: Node): boolean {
  return node.kind === Kind.Chain && node.level === Level.Pair;
}

/** A literal, whose rows are its author's even if all would fit on one line. */
export function isLiteralList({ kind, items, place, hasColumns }: Bracketed): boolean {
  if (hasColumns || kind === Kind.Tuple || kind === Kind.ParenBlock) return true;
  return kind === Kind.Arguments
    ? items.length > 1 && items.every(isPair)
    : kind === Kind.Vector && place === Place.Plain;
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
  described.kind = kind;
  described.needsLastComma =
    semicolons.length === 0
      ? (needsComma && firstComma && items.length === 1) ||
        needsCommaBeforeComment(list, context.text)
      : semicolons.at(-1) !== items.length && hangsOnComma(list);
  described.mayHug = kind === Kind.Arguments;
  described.isUnaligned =
    context.options.keepsArraysOpen && kind === Kind.Vector && place === Place.Plain;
  return described;
}

/** Up to this share of the width, a tuple such as `(i, name)` is one word to the eye. */
const TINY_TUPLE_SHARE = 1 / 7;

export function printList(list: List, context: Context, outer: Place): Doc {
  const { kind, items } = list;
  if (kind === Kind.ParenBlock) {
    // One semicolon between statements, and one at the end if that is what makes the block.
    const tidy = items.length === 1 ? [1] : items.map((_, i) => i).slice(1);
    const block = new Bracketed(list, items, Place.Plain);
    block.semicolons = items.length === 0 ? list.semicolons : tidy;
    block.mayHug = false;
    block.kind = kind;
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
  const doc = printItems(described, context);
  const { longLists, printWidth } = context.options;
  const isTiny =
    kind === Kind.Tuple && longLists === "compact" && fitsIn(doc, printWidth * TINY_TUPLE_SHARE);
  return isTiny ? flat(doc) : doc;
}
