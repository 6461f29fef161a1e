/**
 * Pieces are what the rules make of the tree, and what a policy lays out. A piece is spelled and
 * spaced, and knows its text on one line. It says nothing of where its lines should break.
 */
import { lengthOf } from "../../layout/width.js";
import type { AssignmentPiece } from "./assignment.js";
import type { ChainPiece, GeneratorPiece, NamesPiece } from "./chain.js";
import type { ListPiece, MatrixPiece } from "./list.js";
import type { MacroPiece, Marked, SequencePiece } from "./parts.js";
import type { BlockPiece, Concat, Indent, TextPiece } from "./text.js";

/** A plain string has no line break, and is as wide as it is long. */
export type Piece = string | TextPiece | Concat | Indent | BlockPiece | Construct;

/** The pieces that can be laid out in more than one way. */
export type Construct =
  | ListPiece
  | ChainPiece
  | AssignmentPiece
  | GeneratorPiece
  | NamesPiece
  | MatrixPiece
  | MacroPiece
  | SequencePiece
  | Marked;

export const enum PieceKind {
  Text,
  Verbatim,
  Newline,
  TrailingComment,
  ContinuedComment,

  Concat,
  Indent,
  Block,

  List,
  Chain,
  Assignment,
  Generator,
  Names,
  Matrix,
  Macro,
  Sequence,
  Marked,
}

/** What a piece holds, at any depth. The statements of a block do not count. */
export const enum Holds {
  Nothing = 0,
  /** A line break in a block comment, or in a string that is not indented as code. */
  NewlineInText = 1,
  /** One of a block, or after a line comment. */
  NewlineInCode = 8,
  /** A line break that is always there. */
  Newline = NewlineInText | NewlineInCode,
  /** A line break that its author made, and that a policy may keep or undo. */
  AuthorsBreak = 2,
  /** A place where a line can break. */
  PossibleBreak = 4,
  AnyBreak = Newline | AuthorsBreak,
}

export interface Measures {
  /** On one line. Neither this nor `width` means anything once it holds a `Newline`. */
  text: string;
  width: number;
  holds: Holds;
}

/** The commonest pieces measure themselves: code that serves many classes is slow for all. */
export abstract class Measured implements Measures {
  text: string = "";
  width: number = 0;
  holds: Holds = Holds.Nothing;

  /** Counts `piece` as the next part of this one. */
  protected measure(piece: Piece): void {
    if (typeof piece === "string") {
      this.text += piece;
      this.width += lengthOf(piece);
    } else {
      this.text += piece.text;
      this.width += piece.width;
      this.holds |= piece.holds;
    }
  }
}

export function textOf(piece: Piece): string {
  return typeof piece === "string" ? piece : piece.text;
}

export function widthOf(piece: Piece): number {
  return typeof piece === "string" ? lengthOf(piece) : piece.width;
}

export function holds(piece: Piece, what: Holds): boolean {
  return typeof piece !== "string" && (piece.holds & what) !== 0;
}

/** Where the author, or a comment, ended a line between two items or operands. */
export interface Gap {
  /** They start with a line break or follow the code before them, and end in a line break. */
  comments: Piece;
  hasBlankLine: boolean;
  /** How many stay, in a style that `keepsSpaces`. */
  blankLines: number;
  /** The operator starts the next line, where most end the one before. */
  isBeforeOperator: boolean;
  /** The line ends after the operator or the comma. With `isBeforeOperator`, it stands alone. */
  isAfterOperator: boolean;
  /** The operator starts the line after the comments. `isBeforeOperator` is only for gaps with none. */
  leadsAfterComments: boolean;
}

/** By the index of the item that follows each. Null where the author made none. */
export type Gaps = (Gap | undefined)[] | null;

export function holdsOfGap({ comments }: Gap): Holds {
  return comments === "" ? Holds.AuthorsBreak : Holds.AnyBreak;
}
