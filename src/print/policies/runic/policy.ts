/**
 * Runic's line breaks: the author's, indented anew. Runic has no width. With one, this policy also
 * breaks the lines that pass it. A second pass takes those breaks for the author's and keeps them,
 * and adds none, since a break only ever shortens what is measured.
 */
import type { Writer } from "../../../layout/writer.js";
import { Role } from "../../pieces/parts.js";
import { type Piece, PieceKind } from "../../pieces/piece.js";
import { type BlockPiece, writeText } from "../../pieces/text.js";
import type { FormatOptions } from "../../styles.js";
import { isBlockForm, writeBlockForm } from "./blocks.js";
import { writeList, writeMatrix } from "./brackets.js";
import { fill } from "./fill.js";
import { Ruler } from "./measure.js";
import { fits, type Output } from "./output.js";
import { partsOf } from "./parts.js";
import { Scope } from "./scope.js";

class RunicOutput implements Output {
  constructor(
    readonly writer: Writer,
    readonly ruler: Ruler,
  ) {}

  write(piece: Piece, scope: Scope, rest: number): void {
    const { writer } = this;
    if (typeof piece === "string") return writer.write(piece, piece.length);
    const isText = piece.kind === PieceKind.Text;
    if (!isText && !this.ruler.spansLines(piece) && fits(piece.width + rest, scope, this)) {
      return writer.write(piece.text, piece.width);
    }
    switch (piece.kind) {
      case PieceKind.Verbatim:
        // The lines of a string are indented as code is, whatever line it starts on.
        return piece.indentation === null
          ? writer.writeVerbatim(piece.source)
          : writer.writeMoved(piece.source, piece.indentation, scope.inset);
      case PieceKind.Text:
      case PieceKind.Newline:
      case PieceKind.TrailingComment:
      case PieceKind.ContinuedComment:
        return writeText(piece, writer, scope.inset);
      case PieceKind.Indent:
        return this.writeLines(piece.parts, scope.nested(piece.levels));
      case PieceKind.Block:
        return this.writeBlock(piece, scope.nested(piece.levels));
      case PieceKind.List:
        return writeList(piece, scope, rest, this);
      case PieceKind.Matrix:
        return writeMatrix(piece, scope, this);
      case PieceKind.Marked:
        return this.write(
          piece.piece,
          piece.role === Role.Unbreakable ? scope.withoutWidth() : scope,
          rest,
        );
      case PieceKind.Concat:
        return isBlockForm(piece)
          ? writeBlockForm(piece, scope, this)
          : fill(partsOf(piece), true, scope, rest, this);
      default:
        return fill(partsOf(piece), piece.context.wrap !== "collapse", scope, rest, this);
    }
  }

  private writeLines(lines: readonly Piece[], scope: Scope): void {
    for (let i = 0; i < lines.length; i++) this.write(lines[i], scope, 0);
  }

  private writeBlock(block: BlockPiece, scope: Scope): void {
    for (let lines = block.next(); lines; lines = block.next()) this.writeLines(lines, scope);
  }
}

export function writeAsRunic(piece: Piece, writer: Writer, options: FormatOptions): void {
  const scope = new Scope(writer.levelWidth, options.printWidth);
  new RunicOutput(writer, new Ruler(options)).write(piece, scope, 0);
}
