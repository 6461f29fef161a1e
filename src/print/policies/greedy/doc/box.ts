/** What a Doc is made of, and what can be asked of one. */
import type { CommentColumn } from "../../../../layout/comment-columns.js";
import { lengthOf } from "../../../../layout/width.js";

/** A plain string has no line break, and is as wide as it is long. `text` makes a Doc of any. */
export type Doc = string | Box;

export const enum BoxKind {
  // These four only set the indentation of their parts.
  Concat,
  Indent,
  Offset,
  Anchored,

  // What follows on the line matters to these four as well.
  Hanging,
  Continued,
  Group,
  /** A group that was built as one string, and is built anew if that does not fit. */
  Attempt,

  Stream,
  Flat,
  Isolated,
  Text,
  Line,
  PackedLine,
  Verbatim,
  Movable,
  TrailingLineComment,
  TrailingBlockComment,
  ContinuedComment,
}

export const enum Trait {
  None = 0,
  /** Holds a line break that is always there: a block, a line comment, a long string. */
  Hard = 1,
  /** Holds a line break that is kept because its author made it. */
  Kept = 2,
  /** Holds a place to break, which `head` leads up to. */
  Breakable = 4,
  /** Holds a place to break that `head` passes over, so that what comes before breaks first. */
  Reluctant = 8,
  /** Its first line ends at an operator, and not at a bracket or a block that it opens. */
  Loose = 16,
  /** Holds a forced break other than those in a plain string. */
  Vertical = 32,
  /** Holds a line break of its author's that gives way if all fits on one line. */
  Opened = 64,
  Forced = Hard | Kept,
}

/** How many columns a group has, when it is known not to fit on its line. */
export interface Room {
  /** On the current line. */
  here: number;
  /** On a new line at the current indentation. */
  fresh: number;
  /** By how many columns that indentation is a continuation line's. */
  continuation: number;
  /** Taken by the text that must follow the group on its last line. */
  trailing: number;
  /** Nothing stands before the group on its line. */
  startsLine: boolean;
  /** It is inside something `continued`. */
  isContinued: boolean;
  tabWidth: number;
}

/** Picks another layout for a group that does not fit, or returns undefined for the usual one. */
export type Alternative = (room: Room) => Doc | undefined;

/** The next parts of a `Stream`. */
export type Next = () => readonly Doc[] | undefined;

export class Box {
  /** Columns on one line, up to the first forced break if there is one. */
  width: number = 0;
  /** Columns up to the first place to break. */
  head: number = 0;
  traits: Trait = Trait.None;
  text: string = "";
  /** How far in it goes: levels for an `Indent` or a `Stream`, and columns for anything else. */
  step: number = 0;
  /** How many line breaks a `Line` makes. */
  newlines: number = 0;
  /** By how many columns a `PackedLine` lets the width be passed. */
  overrun: number = 0;
  alternative: Alternative | null = null;
  next: Next | null = null;
  column: CommentColumn | null = null;

  constructor(
    readonly kind: BoxKind,
    readonly parts: readonly Doc[],
  ) {}
}

export function widthOf(doc: Doc): number {
  return typeof doc === "string" ? lengthOf(doc) : doc.width;
}

export function headOf(doc: Doc): number {
  return typeof doc === "string" ? lengthOf(doc) : doc.head;
}

export function has(doc: Doc, trait: Trait): boolean {
  return typeof doc !== "string" && (doc.traits & trait) !== 0;
}

export function fitsIn(doc: Doc, columns: number): boolean {
  return !has(doc, Trait.Forced) && widthOf(doc) <= columns;
}

/** Columns after the last place to break, counted from an `indentation` that a plain string does not heed. */
export function tailOf(doc: Doc, indentation: number): number {
  const stop = Trait.Breakable | Trait.Reluctant;
  let columns = 0;
  let current = doc;
  while (typeof current !== "string" && has(current, stop)) {
    const { parts, kind, text } = current;
    if (kind === BoxKind.Verbatim || kind === BoxKind.Movable) {
      const lastLine = text.slice(text.lastIndexOf("\n") + 1);
      const runsOn = !has(current, Trait.Vertical);
      return columns + (runsOn ? lastLine.length - indentation : lastLine.trimStart().length);
    }
    let last = parts.length - 1;
    if (last < 0) return columns;
    for (; last > 0 && !has(parts[last], stop); last--) columns += widthOf(parts[last]);
    current = parts[last];
  }
  return columns + widthOf(current);
}
