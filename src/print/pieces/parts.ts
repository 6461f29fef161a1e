/** Pieces with no place to break of their own, which matter to how their parts break. */
import type { Node, Sequence, SpaceMacro } from "../../syntax/nodes.js";
import type { Context } from "../context.js";
import { Measure } from "./measure.js";
import { Holds, Measured, type Piece, PieceKind } from "./piece.js";

/** `@m a b` */
export class MacroPiece extends Measured {
  readonly kind = PieceKind.Macro;

  constructor(
    readonly node: SpaceMacro,
    readonly name: Piece,
    /** A space stands before each. */
    readonly items: readonly Piece[],
    readonly context: Context,
  ) {
    super();
    this.measure(name);
    for (let i = 0; i < items.length; i++) {
      this.measure(" ");
      this.measure(items[i]);
    }
  }
}

/** `a; b; c` at top level. */
export class SequencePiece extends Measured {
  readonly kind = PieceKind.Sequence;

  constructor(
    readonly node: Sequence,
    readonly items: readonly Piece[],
    readonly context: Context,
  ) {
    super();
    const line = new Measure();
    items.forEach((item, i) => {
      line.addSeparator(this.textBefore(i));
      line.add(item);
    });
    line.addSeparator(this.textBefore(items.length));
    this.text = line.text;
    this.width = line.width;
    this.holds = line.holds;
  }

  /** With the number of items for `index`, what follows the last one. */
  textBefore(index: number): string {
    if (index === this.items.length && index > 0) return this.node.trailingSemicolon ? ";" : "";
    if (index === this.items.length) return ";";
    return index > 0 || this.node.leadingSemicolon ? "; " : "";
  }
}

export const enum Role {
  /** No policy may add a line break to it: a cell of a matrix, or a line that a tool marks. */
  Unbreakable,
  /** What follows `function`, `macro`, `if`, `elseif`, `while`, `for` or `let`. */
  Header,
  /** What follows `struct` or another keyword. */
  TypeHeader,
  /** What follows `do`. */
  DoParameters,
  /** What follows `::` in a signature. */
  ReturnType,
  /** What follows `where`. */
  WhereClause,
  /** The parentheses of `$(x)`. */
  Interpolation,
  /** An operand of a range. */
  Bound,
}

/** A piece, and what it is to the construct around it. */
export class Marked extends Measured {
  readonly kind = PieceKind.Marked;

  constructor(
    readonly role: Role,
    readonly piece: Piece,
    readonly node: Node | null,
    readonly context: Context,
  ) {
    super();
    this.measure(piece);
    if (role === Role.Unbreakable) this.holds &= ~Holds.PossibleBreak;
  }
}

/** Plain text has no use for a role. */
export function marked(role: Role, piece: Piece, node: Node | null, context: Context): Piece {
  return typeof piece === "string" ? piece : new Marked(role, piece, node, context);
}

export function unbreakable(piece: Piece, context: Context): Piece {
  if (typeof piece === "string") return piece;
  if ((piece.holds & Holds.AnyBreak) === 0 && piece.width === piece.text.length) return piece.text;
  return new Marked(Role.Unbreakable, piece, null, context);
}
