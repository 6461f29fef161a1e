/** What the author's breaks become. */
import { Kind } from "../../../syntax/kinds.js";
import type { Node } from "../../../syntax/nodes.js";
import { type Context, Place } from "../../context.js";
import type { Bracketed } from "../../pieces/list.js";
import type { Gap, Piece } from "../../pieces/piece.js";
import { isAtom } from "../../shapes.js";
import { type Doc, widthOf } from "./doc/box.js";
import { flat, isolated, keptLine, pair, reluctant, softKeptLine } from "./doc/doc.js";
import type { PrintedList } from "./list.js";
import { isForced } from "./rows.js";

/** Gives the Doc of a piece. `place` overrides that of a chain. */
export interface Translator {
  doc(piece: Piece, place?: Place): Doc;
  contextOf(piece: { context: Context }): Context;
  collapsed(): Translator;
}

/** Under `juliaWrap: "join"` the break gives way if all fits on one line. */
export function leadOf(gap: Gap | undefined, context: Context, to: Translator): Doc | undefined {
  if (gap === undefined) return undefined;
  if (gap.comments !== "") return pair(keptLine, to.doc(gap.comments));
  if (context.wrap === "collapse") return undefined;
  return context.heedsBreaks ? keptLine : softKeptLine;
}

export function isKeptOpen({ piece, context }: PrintedList): boolean {
  return context.heedsBreaks && piece.isOpen;
}

export function isClosedApart({ piece, context }: PrintedList): boolean {
  return context.heedsBreaks && piece.closesOnOwnLine;
}

export function mayHug({ kind }: Bracketed): boolean {
  return kind === Kind.Arguments || kind === Kind.Parens;
}

export function levelsOf({ isSignature }: Bracketed, { options }: Context): number {
  return isSignature ? options.signatureLevels : 1;
}

/** It stays open even where lists continue under their first item. */
export function isUnaligned({ kind, place, target }: Bracketed, context: Context): boolean {
  const { keepsArraysOpen, juliaUnalignedCalls: names } = context.options;
  if (kind !== Kind.Arguments) {
    return keepsArraysOpen && kind === Kind.Vector && place === Place.Plain;
  }
  if (names === "" || target === null) return false;
  const name = target.kind === Kind.Curly ? target.target : target;
  return names.split(",").some((each) => each.trim() === context.source(name));
}

/** Short subscripts, as in `grid[i, j]`, are part of a name to the eye. */
export const SHORT_SUBSCRIPT_WIDTH = 12;

/** An index, type parameters or a `where` up to this wide break only after the arguments have. */
export function reluctanceLimit({ options }: Context): number {
  return options.printWidth - 2 * options.tabWidth;
}

/** An index or type parameters break last, and never around a lone name or a few short items. */
export function asSubscript(doc: Doc, items: readonly Node[], context: Context): Doc {
  const isLone = items.length === 1 && isAtom(items[0]);
  if (!isForced(doc) && (isLone || widthOf(doc) <= SHORT_SUBSCRIPT_WIDTH)) return flat(doc);
  // Under a bracket far to the right, there would be no more room than here.
  return reluctant(
    context.options.longLists === "filled" ? isolated(doc) : doc,
    reluctanceLimit(context),
  );
}
