/**
 * The Doc: text with the places where lines may break. Every box is measured as it is built, so
 * that the layout decides each break at once and never backtracks.
 */
import type { CommentColumn } from "../../../../layout/comment-columns.js";
import { displayWidth, lengthOf } from "../../../../layout/width.js";
import { NONE } from "../../../../syntax/nodes.js";
import { type Alternative, Box, BoxKind, type Doc, fitsIn, has, type Next, Trait } from "./box.js";

const ENDS_LINE = Trait.Hard | Trait.Breakable | Trait.Vertical;
/** What follows a forced break has no say in these. */
const OF_FIRST_LINE = Trait.Loose | Trait.Opened;

/** The traits of a Doc that has `traits`, with `next` after it. */
export function traitsWith(traits: Trait, next: Box): Trait {
  return traits | ((traits & Trait.Forced) === 0 ? next.traits : next.traits & ~OF_FIRST_LINE);
}

function measured(kind: BoxKind, parts: readonly Doc[]): Box {
  let width = 0;
  let head = 0;
  let traits = Trait.None;
  for (let i = 0; i < parts.length; i++) {
    const part = parts[i];
    if (typeof part === "string") {
      const length = lengthOf(part);
      if ((traits & Trait.Forced) === 0) width += length;
      if ((traits & Trait.Breakable) === 0) head += length;
    } else {
      if ((traits & Trait.Forced) === 0) width += part.width;
      if ((traits & Trait.Breakable) === 0) head += part.head;
      traits = traitsWith(traits, part);
    }
  }
  const box = new Box(kind, parts);
  box.width = width;
  box.head = head;
  box.traits = traits;
  return box;
}

function leaf(kind: BoxKind, text: string, width: number, head: number, traits: Trait): Box {
  const box = new Box(kind, NONE);
  box.text = text;
  box.width = width;
  box.head = head;
  box.traits = traits;
  return box;
}

function lineBreak(
  kind: BoxKind,
  flatText: string,
  newlines: number,
  traits: Trait = Trait.None,
): Box {
  const box = leaf(
    kind,
    flatText,
    flatText.length,
    0,
    Trait.Breakable | traits | (traits & Trait.Forced ? Trait.Vertical : 0),
  );
  box.newlines = newlines;
  return box;
}

/** A space, or a break in a broken group. Breaks with no text between them count as one. */
export const line: Doc = lineBreak(BoxKind.Line, " ", 1);
export const softLine: Doc = lineBreak(BoxKind.Line, "", 1);
export const blankLine: Doc = lineBreak(BoxKind.Line, " ", 2);
export const hardLine: Doc = lineBreak(BoxKind.Line, "", 1, Trait.Hard);
export const hardBlankLine: Doc = lineBreak(BoxKind.Line, "", 2, Trait.Hard);
/** The author's break after an opening bracket. */
export const openLine: Doc = lineBreak(BoxKind.Line, "", 1, Trait.Kept);
/** The same, where that gives way to a line on which all fits. */
export const softOpenLine: Doc = lineBreak(BoxKind.Line, "", 1, Trait.Opened);
/** The author's break after an operator or a comma. */
export const keptLine: Doc = lineBreak(BoxKind.Line, "", 1, Trait.Kept | Trait.Loose);
/** The same, where that gives way to a line on which all fits. */
export const softKeptLine: Doc = lineBreak(BoxKind.Line, " ", 1, Trait.Opened);

/**
 * `flatText`, unless the next part passes the width by more than `overrun`: then a break, `columns`
 * further in.
 */
export function packedLine(columns: number = 0, flatText: string = " ", overrun: number = 0): Doc {
  const box = lineBreak(BoxKind.PackedLine, flatText, 1);
  box.step = columns;
  box.overrun = overrun;
  return box;
}

export function hardLines(count: number): Doc {
  return lineBreak(BoxKind.Line, "", count, Trait.Hard);
}

/** Source text on one line. */
export function text(value: string): Doc {
  const width = displayWidth(value);
  return width === lengthOf(value) ? value : leaf(BoxKind.Text, value, width, width, Trait.None);
}

/** Spaces that stay even at the start of a line. */
export function padding(width: number): Doc {
  return width === 0 ? "" : leaf(BoxKind.Verbatim, " ".repeat(width), width, width, Trait.None);
}

function multiline(kind: BoxKind, value: string, parts: readonly Doc[], traits: Trait): Doc {
  const firstLineEnd = value.indexOf("\n");
  if (firstLineEnd === -1) return text(value);
  const box = new Box(kind, parts);
  box.text = value;
  box.head = box.width = displayWidth(value.slice(0, firstLineEnd));
  box.traits = traits;
  return box;
}

/** Source text whose later lines stay exactly as they are. */
export function verbatim(value: string): Doc {
  return multiline(BoxKind.Verbatim, value, NONE, ENDS_LINE);
}

/** As `verbatim`, for a string that runs on over a line end as prose would. */
export function runningText(value: string): Doc {
  return multiline(BoxKind.Verbatim, value, NONE, ENDS_LINE & ~Trait.Vertical);
}

/** Source text whose later lines trade `indentation` for that of the line it starts on. */
export function movable(value: string, indentation: string): Doc {
  return multiline(BoxKind.Movable, value, [indentation], ENDS_LINE);
}

/** Goes at the end of the last line that has text, takes no room there, and ends that line. */
export function trailingComment(
  value: string,
  isLineComment: boolean,
  column: CommentColumn | null = null,
): Doc {
  const kind = isLineComment ? BoxKind.TrailingLineComment : BoxKind.TrailingBlockComment;
  const box = leaf(kind, value, 0, 0, ENDS_LINE);
  box.column = column;
  return box;
}

/** Moves the comment that follows, which starts its line, under the trailing ones of `column`. */
export function underComments(column: CommentColumn): Doc {
  const box = leaf(BoxKind.ContinuedComment, "", 0, 0, ENDS_LINE);
  box.column = column;
  return box;
}

/** Ends a line to which not even a trailing comment can be added. */
export const endOfComment: Doc = trailingComment("", true);

/**
 * Lines that nothing around them depends on, `levels` further in. The layout calls `next` when it
 * gets there, until there is no more, and each batch must start a line or end one.
 */
export function stream(next: Next, levels: number): Doc {
  const box = leaf(BoxKind.Stream, "", 0, 0, ENDS_LINE);
  box.next = next;
  box.step = levels;
  return box;
}

export function concat(parts: readonly Doc[]): Doc {
  return parts.length <= 1 ? (parts[0] ?? "") : measured(BoxKind.Concat, parts);
}

/** Two parts. Most are names and operators, which need no box. */
export function pair(first: Doc, second: Doc): Doc {
  if (typeof first === "string" && typeof second === "string") return first + second;
  return first === "" ? second : second === "" ? first : measured(BoxKind.Concat, [first, second]);
}

/** Adds to `parts`, which stay a single string for as long as they can. */
export function append(parts: Doc[], doc: Doc): void {
  const last = parts[parts.length - 1];
  if (typeof last === "string" && typeof doc === "string") parts[parts.length - 1] = last + doc;
  else parts.push(doc);
}

/** Its lines all break, unless it fits on one line. */
export function group(parts: readonly Doc[], alternative: Alternative | null = null): Doc {
  const box = measured(BoxKind.Group, parts);
  box.alternative = alternative;
  return box;
}

/** Indents from the line on which it starts, as a group does. */
export function anchored(doc: Doc): Doc {
  return typeof doc === "string" ? doc : measured(BoxKind.Anchored, [doc]);
}

export function anchoredPair(first: Doc, second: Doc): Doc {
  if (typeof first === "string" && typeof second === "string") return first + second;
  return measured(BoxKind.Anchored, [first, second]);
}

/** Marks a layout that is going to break at an operator. */
export function loose(parts: readonly Doc[]): Doc {
  const box = measured(BoxKind.Concat, parts);
  box.traits |= Trait.Loose;
  return box;
}

export function indent(parts: readonly Doc[], levels: number = 1): Doc {
  const box = measured(BoxKind.Indent, parts);
  box.step = levels;
  return box;
}

/** As `indent`, by a number of columns. */
export function offset(parts: readonly Doc[], columns: number): Doc {
  const box = measured(BoxKind.Offset, parts);
  box.step = columns;
  return box;
}

/** As `offset`, for lines that hang inside brackets: what follows is not indented from the last. */
export function hanging(parts: readonly Doc[], columns: number): Doc {
  const box = measured(BoxKind.Hanging, parts);
  box.step = columns;
  return box;
}

/** One level in, unless something around it is `continued` already. */
export function continued(parts: readonly Doc[]): Doc {
  return measured(BoxKind.Continued, parts);
}

/** A line break after which text starts at the left margin. */
export const marginLine: Doc = indent([hardLine], -(2 ** 20));

function withoutBreaks(kind: BoxKind, doc: Doc): Box {
  const box = measured(kind, [doc]);
  box.head = box.width;
  box.traits &= ~(Trait.Breakable | Trait.Reluctant);
  return box;
}

/** Never breaks for lack of room. */
export function flat(doc: Doc): Doc {
  if (typeof doc === "string" || has(doc, Trait.Forced)) return doc;
  if (doc.kind === BoxKind.Attempt) return doc.text;
  const box = withoutBreaks(BoxKind.Flat, doc);
  box.traits &= ~Trait.Opened;
  return box;
}

/** Lets what comes before it break first, unless it is wider than `limit` and must break anyway. */
export function reluctant(doc: Doc, limit: number): Doc {
  if (!has(doc, Trait.Breakable) || !fitsIn(doc, limit)) return doc;
  const box = withoutBreaks(BoxKind.Concat, doc);
  box.traits |= Trait.Reluctant;
  return box;
}

/** Is laid out as if nothing followed it on its line. */
export function isolated(doc: Doc): Doc {
  if (typeof doc === "string") return doc;
  const box = measured(BoxKind.Isolated, [doc]);
  // It may stay whole on a line that is too long.
  box.traits &= ~Trait.Opened;
  return box;
}

/** A statement that is known as one line, and is built only if that does not fit. */
export function knownLine(value: string, width: number, build: () => Doc): Doc {
  const box = leaf(BoxKind.Attempt, value, width, width, Trait.None);
  box.alternative = build;
  return box;
}
