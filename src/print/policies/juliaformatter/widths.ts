/**
 * How wide a piece counts when the question is whether it fits. The author's line breaks are
 * thought away and comments are free. A block counts as its widest statement, so this call is too
 * long if `body` is:
 *
 *     map(x -> begin
 *         body
 *     end, xs)
 */
import { displayWidth } from "../../../layout/width.js";
import { holds, Holds, type Piece, PieceKind, widthOf } from "../../pieces/piece.js";
import { type BlockPiece, type Concat, endOfComment, type Verbatim } from "../../pieces/text.js";

export function isComment(piece: Piece): boolean {
  if (typeof piece === "string" || piece.kind !== PieceKind.Concat) return false;
  return piece.isCommentBreak || piece.parts.at(-1) === endOfComment;
}

/** The parts of the comments between two items. */
export function partsOf(comments: Piece): readonly Piece[] {
  const isConcat = typeof comments !== "string" && comments.kind === PieceKind.Concat;
  return isConcat ? comments.parts : [comments];
}

/** One of these has a line of its own. */
export function hasCommentLine(comments: Piece): boolean {
  return partsOf(comments).some(isComment);
}

/** How far a string of several lines reaches past the column of its opening quote. */
function reachOf({ source, column }: Verbatim): number {
  const [first, ...rest] = source.split("\n").map(displayWidth);
  return column === null ? first : rest.reduce((most, end) => Math.max(most, end - column), first);
}

interface Lines {
  current: number;
  widest: number;
}

export class Widths {
  private readonly known: WeakMap<object, number> = new WeakMap();
  /** A block gives its lines only once, so those that were measured wait here to be written. */
  private readonly blocks: Map<BlockPiece, Piece[]> = new Map();

  constructor(private readonly levelWidth: number) {}

  of(piece: Piece): number {
    if (typeof piece === "string" || !holds(piece, Holds.Newline)) return widthOf(piece);
    let width = this.known.get(piece);
    if (width === undefined) this.known.set(piece, (width = this.measure(piece)));
    return width;
  }

  /** The next few lines of `block`, until there are no more. */
  takeLines(block: BlockPiece): readonly Piece[] | undefined {
    const measured = this.blocks.size === 0 ? undefined : this.blocks.get(block);
    if (measured === undefined) return block.next();
    this.blocks.delete(block);
    return measured;
  }

  private sum(pieces: readonly Piece[]): number {
    return pieces.reduce<number>((total, piece) => total + this.of(piece), 0);
  }

  /** What `piece.width` is off by, for the sake of these parts. */
  private correction(parts: readonly Piece[]): number {
    return parts.reduce<number>((total, part) => total + this.of(part) - widthOf(part), 0);
  }

  private addLines(parts: readonly Piece[], lines: Lines): Lines {
    for (const part of parts) {
      if (typeof part === "string" || !holds(part, Holds.Newline)) lines.current += widthOf(part);
      else if (part.kind === PieceKind.Newline) lines.current = 0;
      else if (part.kind === PieceKind.Block || part.kind === PieceKind.Indent) {
        lines.widest = Math.max(lines.widest, this.of(part));
      } else if (part.kind !== PieceKind.Concat) lines.current += this.of(part);
      else if (!isComment(part)) this.addLines(part.parts, lines);
      lines.widest = Math.max(lines.widest, lines.current);
    }
    return lines;
  }

  private widestLine({ parts }: Pick<Concat, "parts">): number {
    return this.addLines(parts, { current: 0, widest: 0 }).widest;
  }

  /** All lines of `block`, which are still there to be taken. */
  linesOf(block: BlockPiece): readonly Piece[] {
    const lines = this.blocks.get(block) ?? [];
    for (let next = block.next(); next !== undefined; next = block.next()) lines.push(...next);
    this.blocks.set(block, lines);
    return lines;
  }

  private measure(piece: Exclude<Piece, string>): number {
    switch (piece.kind) {
      case PieceKind.Text:
      case PieceKind.Newline:
      case PieceKind.TrailingComment:
      case PieceKind.ContinuedComment:
        return piece.width;
      case PieceKind.Verbatim:
        return reachOf(piece);
      case PieceKind.Concat:
        return isComment(piece) ? 0 : this.widestLine(piece);
      case PieceKind.Indent:
        return this.widestLine(piece) + piece.levels * this.levelWidth;
      case PieceKind.Block:
        return this.widestLine({ parts: this.linesOf(piece) }) + piece.levels * this.levelWidth;
      case PieceKind.Marked:
        return this.of(piece.piece);
      case PieceKind.List:
      case PieceKind.Macro:
      case PieceKind.Sequence:
        return piece.width + this.correction(piece.items);
      case PieceKind.Chain:
        return piece.width + this.correction(piece.operands);
      case PieceKind.Assignment:
        return piece.width + this.correction([piece.target, piece.value]);
      case PieceKind.Generator:
        return piece.width + this.correction([piece.body, ...piece.clauses.map((c) => c.content)]);
      case PieceKind.Names:
        return piece.width + this.correction(piece.names.map((name) => name.piece));
      case PieceKind.Matrix:
        return this.sum(piece.rows.map(({ cells }) => cells)) + piece.rows.length + 1;
    }
  }
}
