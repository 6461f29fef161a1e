/** The pieces that every policy writes alike: text, comments, and the lines of a block. */
import type { CommentColumn } from "../../layout/comment-columns.js";
import { displayWidth, lengthOf } from "../../layout/width.js";
import { MARGIN, type Writer } from "../../layout/writer.js";
import { Measure } from "./measure.js";
import { Holds, Measured, type Measures, type Piece, PieceKind } from "./piece.js";

export type TextPiece = Text | Verbatim | Newline | TrailingComment | ContinuedComment;

/** Text on one line that is not as wide as it is long, or spaces that stay at the start of a line. */
export class Text extends Measured {
  readonly kind = PieceKind.Text;

  constructor(text: string, width: number) {
    super();
    this.text = text;
    this.width = width;
  }
}

/** Source text of several lines. */
export class Verbatim extends Measured {
  readonly kind = PieceKind.Verbatim;

  constructor(
    readonly source: string,
    /** If given, the later lines trade this for the indentation of the line on which it starts. */
    readonly indentation: string | null,
    /** A string in plain quotes, which runs on over a line end as prose would. */
    readonly runsOn: boolean,
    countsAsCode: boolean = false,
    /** If given, they move as far as its start does from this column, and not with its line. */
    readonly column: number | null = null,
  ) {
    super();
    this.holds = countsAsCode ? Holds.Newline : Holds.NewlineInText;
  }
}

/** Line breaks with no text between them count as one. */
export class Newline extends Measured {
  readonly kind = PieceKind.Newline;

  constructor(
    readonly count: number,
    /** The next line starts at the left margin. */
    readonly isAtMargin: boolean = false,
  ) {
    super();
    this.holds = Holds.Newline;
  }
}

/** Goes at the end of the last line that has text, takes no room there, and ends that line. */
export class TrailingComment extends Measured {
  readonly kind = PieceKind.TrailingComment;

  constructor(
    readonly source: string,
    readonly isLineComment: boolean,
    readonly column: CommentColumn | null = null,
  ) {
    super();
    this.holds = Holds.Newline;
  }
}

/** Moves the comment that follows, which starts its line, under the trailing ones of `column`. */
export class ContinuedComment extends Measured {
  readonly kind = PieceKind.ContinuedComment;

  constructor(readonly column: CommentColumn) {
    super();
    this.holds = Holds.Newline;
  }
}

export class Concat implements Measures {
  readonly kind = PieceKind.Concat;
  readonly text: string;
  readonly width: number;
  holds: Holds;

  constructor(
    readonly parts: readonly Piece[],
    /** The comments before a node, of which one ends its line. */
    readonly isCommentBreak: boolean = false,
  ) {
    const line = new Measure();
    for (let i = 0; i < parts.length; i++) line.add(parts[i]);
    this.text = line.text;
    this.width = line.width;
    this.holds = line.holds;
  }
}

/** One line, and another spelling of it for a policy that has to break it. */
export class Spreadable extends Concat {
  private spreadPiece: Piece | null = null;

  constructor(
    oneLine: Piece,
    private readonly printSpread: () => Piece,
  ) {
    super([oneLine]);
    this.holds |= Holds.PossibleBreak;
  }

  get spread(): Piece {
    return (this.spreadPiece ??= this.printSpread());
  }
}

/** Lines that stand `levels` further in, or further out. */
export class Indent extends Measured {
  readonly kind = PieceKind.Indent;

  constructor(
    readonly parts: readonly Piece[],
    readonly levels: number,
  ) {
    super();
    for (let i = 0; i < parts.length; i++) this.measure(parts[i]);
  }
}

/**
 * Statements, each with the line break before it, `levels` further in than their header. Nothing
 * around them depends on them, so they are printed only when a policy asks, and can be asked once.
 */
export class BlockPiece extends Measured {
  readonly kind = PieceKind.Block;

  constructor(
    /** The next few lines, until there are no more. */
    readonly next: () => readonly Piece[] | undefined,
    readonly levels: number,
  ) {
    super();
    this.holds = Holds.Newline;
  }
}

export const newline: Piece = new Newline(1);
export const blankLine: Piece = new Newline(2);
export const marginLine: Piece = new Newline(1, true);
/** Ends a line to which not even a trailing comment can be added. */
export const endOfComment: Piece = new TrailingComment("", true);

export function newlines(count: number): Piece {
  return new Newline(count);
}

/** Source text on one line. */
export function text(value: string): Piece {
  const width = displayWidth(value);
  return width === lengthOf(value) ? value : new Text(value, width);
}

/** Spaces that stay even at the start of a line. */
export function padding(width: number): Piece {
  return width === 0 ? "" : new Text(" ".repeat(width), width);
}

/** Source text whose later lines stay exactly as they are. */
export function verbatim(value: string, runsOn: boolean = false): Piece {
  return value.includes("\n") ? new Verbatim(value, null, runsOn) : text(value);
}

/** Source text whose later lines trade `indentation` for that of the line it starts on. */
export function movable(value: string, indentation: string): Piece {
  return new Verbatim(value, indentation, false);
}

export function concat(parts: readonly Piece[]): Piece {
  let joined = "";
  for (let i = 0; i < parts.length; i++) {
    const part = parts[i];
    if (typeof part !== "string") return parts.length === 1 ? part : new Concat(parts);
    joined += part;
  }
  return joined;
}

export function pair(first: Piece, second: Piece): Piece {
  if (typeof first === "string" && typeof second === "string") return first + second;
  return first === "" ? second : second === "" ? first : new Concat([first, second]);
}

/** Adds to `parts`, which stay a single string for as long as they can. */
export function append(parts: Piece[], piece: Piece): void {
  const last = parts[parts.length - 1];
  if (typeof last === "string" && typeof piece === "string") parts[parts.length - 1] = last + piece;
  else parts.push(piece);
}

export function isText(piece: Exclude<Piece, string>): piece is TextPiece {
  return piece.kind <= PieceKind.ContinuedComment;
}

function writeVerbatim({ source, indentation, column }: Verbatim, writer: Writer): void {
  if (indentation === null) return writer.writeVerbatim(source);
  if (column === null) return writer.writeMoved(source, indentation);
  const inset = indentation.length + writer.column - column - writer.columnOf(0);
  writer.writeMoved(source, indentation, Math.max(inset, 0));
}

/** A line that the piece starts stands `inset` columns in. */
export function writeText(piece: TextPiece, writer: Writer, inset: number): void {
  switch (piece.kind) {
    case PieceKind.Text:
      return writer.writeVerbatim(piece.text);
    case PieceKind.Verbatim:
      return writeVerbatim(piece, writer);
    case PieceKind.Newline:
      return writer.newline(piece.isAtMargin ? MARGIN : inset, piece.count);
    case PieceKind.TrailingComment:
      writer.writeTrailingComment(piece.source, piece.isLineComment, piece.column);
      return writer.newline(inset, 1);
    case PieceKind.ContinuedComment:
      return writer.moveUnder(piece.column);
  }
}
