/**
 * Line breaks as JuliaFormatter makes them, from the outside in: a piece that fits goes on one
 * line, and one that does not breaks at its own places before any of its parts do.
 */
import type { Writer } from "../../../layout/writer.js";
import { ChainForm, type ChainPiece } from "../../pieces/chain.js";
import type { MatrixPiece } from "../../pieces/list.js";
import { type MacroPiece, Role, type SequencePiece } from "../../pieces/parts.js";
import { type Piece, PieceKind } from "../../pieces/piece.js";
import type { FormatOptions, StyleName } from "../../styles.js";
import { writeBlock } from "./blocks.js";
import { BLUE } from "./blue.js";
import { DEFAULT_STYLE } from "./default-style.js";
import { writeGenerator } from "./generators.js";
import { Layout, type Variant } from "./layout.js";
import { bareList, bracketedList, matrixList } from "./list.js";
import { writeNames } from "./names.js";
import { writeOperators } from "./operators.js";
import { SCIML } from "./sciml.js";
import { writeConcat } from "./concats.js";
import { Position, type Slot, slotOf } from "./slot.js";
import { writeStackedList } from "./stacked-lists.js";
import { writeTernary } from "./ternaries.js";
import { Widths } from "./widths.js";
import { YAS } from "./yas.js";

const VARIANTS: Partial<Record<StyleName, Variant>> = { blue: BLUE, yas: YAS, sciml: SCIML };

function writeChain(chain: ChainPiece, layout: Layout, slot: Slot): void {
  switch (chain.form) {
    case ChainForm.Ternary:
      return writeTernary(chain, layout, slot);
    case ChainForm.Tuple:
    case ChainForm.Header:
    case ChainForm.Parameters:
      return layout.variant.writeList(bareList(chain, layout.widthOf(chain)), layout, slot);
    default:
      return writeOperators(chain, layout, slot);
  }
}

function writeMatrix(matrix: MatrixPiece, layout: Layout, slot: Slot): void {
  const writeList = matrix.needsOwnLines ? writeStackedList : layout.variant.writeList;
  writeList(matrixList(matrix, layout.widthOf(matrix)), layout, slot);
}

/** Each argument breaks only for its own sake: those after it do not count. */
function writeMacro({ name, items }: MacroPiece, layout: Layout, slot: Slot): void {
  const inner = slotOf(slot.indent, slot.after, Position.Condition);
  layout.write(name, slot);
  for (const item of items) {
    layout.text(" ");
    layout.write(item, inner);
  }
}

function writeStatements(sequence: SequencePiece, layout: Layout, slot: Slot): void {
  const { items } = sequence;
  items.forEach((item, i) => {
    layout.text(sequence.textBefore(i));
    // A call that opens in the middle of `a; b; c` would hide the statements after it.
    if (items.length > 1 && layout.widthOf(item) <= layout.roomAt(slot.indent)) {
      layout.writeUnbroken(item, slot);
    } else layout.write(item, slot);
  });
  layout.text(sequence.textBefore(items.length));
}

function writeParts(piece: Exclude<Piece, string>, layout: Layout, slot: Slot): void {
  switch (piece.kind) {
    case PieceKind.Concat:
      return writeConcat(piece, layout, slot);
    case PieceKind.Block:
    case PieceKind.Indent:
      return writeBlock(piece, layout, slot);
    case PieceKind.List:
      return layout.variant.writeList(bracketedList(piece, layout.widthOf(piece)), layout, slot);
    case PieceKind.Matrix:
      return writeMatrix(piece, layout, slot);
    case PieceKind.Chain:
      return writeChain(piece, layout, slot);
    case PieceKind.Assignment:
      if (piece.isInColumn && !layout.isUnbroken) return layout.writeUnbroken(piece, slot);
      return writeOperators(piece, layout, slot);
    case PieceKind.Generator:
      return writeGenerator(piece, layout, slot);
    case PieceKind.Names:
      return writeNames(piece, layout, slot);
    case PieceKind.Macro:
      return writeMacro(piece, layout, slot);
    case PieceKind.Sequence:
      return writeStatements(piece, layout, slot);
    case PieceKind.Marked:
      if (piece.role === Role.Unbreakable) return layout.writeUnbroken(piece.piece, slot);
      return layout.write(piece.piece, slot);
    default:
      return layout.textPiece(piece, slot.indent);
  }
}

export function writeAsJuliaFormatter(piece: Piece, writer: Writer, options: FormatOptions): void {
  const variant = VARIANTS[options.juliaStyle] ?? DEFAULT_STYLE;
  const widths = new Widths(writer.levelWidth);
  const layout = new Layout({
    writer,
    options,
    variant,
    widths,
    writeParts,
    trials: new WeakMap(),
  });
  layout.write(piece, slotOf(0, 0, Position.Alone));
}
