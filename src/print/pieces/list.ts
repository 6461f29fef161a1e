/** What stands between brackets. */
import { flattened } from "../../layout/width.js";
import { Kind } from "../../syntax/kinds.js";
import { type List, type Node, NONE, type Span } from "../../syntax/nodes.js";
import type { Context, Place } from "../context.js";
import { Measure } from "./measure.js";
import {
  type Gap,
  type Gaps,
  Holds,
  holdsOfGap,
  Measured,
  type Measures,
  type Piece,
  PieceKind,
} from "./piece.js";

/** What a list is. Unless it is told otherwise: items in parentheses that take no trailing comma. */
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
  /** Its operators stand in columns. */
  hasColumns: boolean = false;
  /** What stands before the bracket of a call, an index or type parameters. */
  target: Node | null = null;
  /** An index or type parameters. */
  isSubscript: boolean = false;
  /** The arguments after `function`. */
  isSignature: boolean = false;
  /** The arguments of a call that a `do` follows. */
  precedesDo: boolean = false;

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

/**
 * Arguments, a tuple, an array, braces or parentheses. It has no items only if it holds a comment
 * that ends a line, and fewer than `list` if a directive keeps several as they are.
 */
export class ListPiece implements Measures {
  readonly kind = PieceKind.List;
  text: string = "";
  width: number = 0;
  holds: Holds = Holds.Nothing;
  items: readonly Piece[] = NONE;
  /** What follows each item. Null for plain commas, with nothing after the last item. */
  separators: string[] | null = null;
  /** The first is there only for comments: see `isOpen`. */
  gaps: Gaps = null;
  /** The comments after the last item, each with its line break. */
  closing: Piece = "";
  /** A comment between its items ends a line. */
  hasComments: boolean = false;
  /** The comment on its last item stands after the closer and a `where` or a return type. */
  hasCommentBehindCloser: boolean = false;
  /** Its author ended a line after the opening bracket. */
  isOpen: boolean = false;
  /** Its author ended a line between the last item and the closer. */
  closesOnOwnLine: boolean = false;
  /** A call whose one line break is at an operator, as an editor would wrap it. */
  isWrappedAtOperator: boolean = false;
  /** In a style that `keepsSpaces`, where the `;` of `f(; k)` starts a line. */
  gapAtSemicolon: Gap | undefined = undefined;
  /** After the opening bracket and before the closer, in a style that `keepsSpaces`. */
  blankLinesAtStart: number = 0;
  blankLinesAtEnd: number = 0;

  constructor(
    readonly list: Bracketed,
    /** With the semicolon of `f(; k)`. */
    readonly open: string,
    readonly close: string,
    /** What follows a separator within a line. */
    readonly space: string,
    readonly context: Context,
  ) {}

  /** Without a trailing comma: see `rules/trailing-comma.ts`. */
  separatorAfter(index: number): string {
    return this.separators?.[index] ?? (index < this.items.length - 1 ? "," : "");
  }

  /** Call it once all fields are set. */
  measured(): this {
    const { items, separators, open, space, gaps } = this;
    const last = items.length - 1;
    const comma = space === "" ? "," : ", ";
    const line = new Measure();
    line.addSeparator(open.length > 1 ? `${open} ` : open);
    for (let i = 0; i <= last; i++) {
      line.add(items[i]);
      if (separators !== null) line.addSeparator(i < last ? separators[i] + space : separators[i]);
      else if (i < last) line.addSeparator(comma);
    }
    this.text = line.text + this.close;
    this.width = line.width + this.close.length;
    this.holds = line.holds | Holds.PossibleBreak;
    if (this.isOpen || this.closesOnOwnLine) this.holds |= Holds.AuthorsBreak;
    if (this.hasComments || this.closing !== "") this.holds |= Holds.Newline;
    if (gaps !== null) for (const gap of gaps) if (gap !== undefined) this.holds |= holdsOfGap(gap);
    return this;
  }
}

export class MatrixRow {
  constructor(
    /** The line break before it, with any comments. Empty if only a `;` parts it from the last. */
    readonly before: Piece,
    /** With the spaces that keep the columns, those before the first cell too. */
    readonly cells: Piece,
  ) {
    // The parts of a text take several times its room, and a matrix may have millions.
    if (typeof cells === "string") flattened(cells);
  }
}

/** A concatenation of several lines. Its rows are part of its tree, so no policy joins them. */
export class MatrixPiece extends Measured {
  readonly kind = PieceKind.Matrix;
  /** Only spaces stand between its elements, or a `;;` that continues the row. */
  isOneRow: boolean = false;
  /** Its author ended a line before the closer. */
  closesOnOwnLine: boolean = false;
  /** In a style that `keepsSpaces`. */
  blankLinesAtEnd: number = 0;

  constructor(
    readonly open: string,
    readonly rows: readonly MatrixRow[],
    /** The comments after the last row. */
    readonly closing: Piece,
    readonly close: string,
    /** No row may share a line with a bracket, for the sake of a comment or of the tree. */
    readonly needsOwnLines: boolean,
    /** Its author ended a line after the opening bracket. */
    readonly isOpen: boolean,
    readonly context: Context,
  ) {
    super();
    const mayBeOneLine = !needsOwnLines && closing === "" && rows.every((row) => row.before === "");
    this.holds = Holds.PossibleBreak | (mayBeOneLine ? Holds.Nothing : Holds.Newline);
    if (!mayBeOneLine) return;
    rows.forEach(({ cells }, i) => {
      this.measure(i === 0 ? open : " ");
      this.measure(cells);
    });
    this.measure(close);
    if (isOpen) this.holds |= Holds.AuthorsBreak;
  }
}
