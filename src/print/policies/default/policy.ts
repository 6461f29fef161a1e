/** The default style: each statement gets the cheapest of its layouts, by the table in `costs.ts`. */
import { lengthOf } from "../../../layout/width.js";
import type { Writer } from "../../../layout/writer.js";
import { ChainForm } from "../../pieces/chain.js";
import { type Construct, holds, Holds, type Piece, PieceKind } from "../../pieces/piece.js";
import { type BlockPiece, type Concat, isText, writeText } from "../../pieces/text.js";
import type { FormatOptions } from "../../styles.js";
import { assignmentLayouts } from "./assignments.js";
import { chainLayouts } from "./chains.js";
import { Draft } from "./draft.js";
import { generatorLayouts } from "./generators.js";
import { mustBreak } from "./kept-breaks.js";
import { flat, type Layout, type Position } from "./layout.js";
import { listLayouts } from "./lists.js";
import { fitsAsItIs } from "./lookahead.js";
import { macroLayouts } from "./macros.js";
import { namesLayouts } from "./names.js";
import { concatLayouts, markedLayouts, matrixLayouts, sequenceLayouts } from "./parts.js";
import { type Constructs, Search } from "./search.js";
import { ternaryLayouts } from "./ternaries.js";

function layoutsOf(piece: Concat | Construct, at: Position): Layout[] {
  switch (piece.kind) {
    case PieceKind.Concat:
      return concatLayouts(piece);
    case PieceKind.List:
      return listLayouts(piece, at);
    case PieceKind.Chain:
      return (piece.form === ChainForm.Ternary ? ternaryLayouts : chainLayouts)(piece, at);
    case PieceKind.Assignment:
      return assignmentLayouts(piece);
    case PieceKind.Generator:
      return generatorLayouts(piece, at);
    case PieceKind.Names:
      return namesLayouts(piece, at);
    case PieceKind.Matrix:
      return matrixLayouts(piece, at);
    case PieceKind.Macro:
      return macroLayouts(piece);
    case PieceKind.Sequence:
      return sequenceLayouts(piece);
    case PieceKind.Marked:
      return markedLayouts(piece);
  }
}

const CONSTRUCTS: Constructs = { mustBreak, layoutsOf };

class StatementWriter {
  /** The column in which an inset of nothing starts. */
  private readonly margin: number;
  private readonly width: number;

  constructor(
    private readonly writer: Writer,
    private readonly options: FormatOptions,
  ) {
    this.margin = writer.columnOf(0);
    this.width = options.printWidth - this.margin;
  }

  /** A statement, a comment or a line break of a block that stands `inset` columns in. */
  write(piece: Piece, inset: number): void {
    const { writer } = this;
    if (typeof piece === "string") return writer.write(piece, lengthOf(piece));
    if (isText(piece)) return writeText(piece, writer, inset);
    if (piece.kind === PieceKind.Block) return this.writeBlock(piece, inset);
    if (!holds(piece, Holds.AnyBreak) && writer.column + piece.width <= this.options.printWidth) {
      return writer.writeTrimmed(piece.text, piece.width);
    }
    if (
      piece.kind === PieceKind.Concat &&
      fitsAsItIs(piece, writer.column - this.margin, inset, this.width)
    ) {
      return this.writeAsItIs(piece, inset);
    }
    this.writeCheapest(piece, inset);
  }

  private writeCheapest(piece: Piece, inset: number): void {
    const { writer } = this;
    const search = new Search(
      CONSTRUCTS,
      this.width,
      writer.levelWidth,
      this.options.tabWidth || 1,
    );
    const start = Draft.startingAt(writer.column - this.margin, writer.lineInset, false);
    search.run(piece, start, inset).replay((step, stepInset) => {
      if (typeof step === "number") writer.newline(stepInset, step);
      else this.write(step, stepInset);
    });
  }

  private writeAsItIs({ parts }: Concat, inset: number): void {
    for (let i = 0; i < parts.length; i++) {
      const part = parts[i];
      if (typeof part === "string" || isText(part) || part.kind === PieceKind.Block) {
        this.write(part, inset);
      } else if (part.kind === PieceKind.Concat) this.writeAsItIs(part, inset);
      else this.write(flat(part), inset);
    }
  }

  private writeBlock({ next, levels }: BlockPiece, outer: number): void {
    const inset = outer + levels * this.writer.levelWidth;
    for (let lines = next(); lines !== undefined; lines = next()) {
      for (let i = 0; i < lines.length; i++) this.write(lines[i], inset);
    }
  }
}

export function writeAsDefault(piece: Piece, writer: Writer, options: FormatOptions): void {
  new StatementWriter(writer, options).write(piece, 0);
}
