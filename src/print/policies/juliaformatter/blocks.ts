/** The statements of a block. */
import { type Piece, PieceKind } from "../../pieces/piece.js";
import type { BlockPiece, Indent } from "../../pieces/text.js";
import type { Layout } from "./layout.js";
import { Position, type Slot, slotOf } from "./slot.js";
import { isComment } from "./widths.js";

function isStatement(line: Piece): boolean {
  return typeof line === "string" || (line.kind >= PieceKind.Concat && !isComment(line));
}

export function writeBlock(block: BlockPiece | Indent, layout: Layout, slot: Slot): void {
  const inner = slotOf(slot.indent + block.levels * layout.level, slot.after, Position.Alone);
  let isFirst = true;
  const writeAll = (lines: readonly Piece[]): void => {
    for (let i = 0; i < lines.length; i++) {
      if (isFirst && isStatement(lines[i])) {
        layout.startBlock();
        isFirst = false;
      }
      layout.write(lines[i], inner);
    }
  };
  if (block.kind === PieceKind.Indent) return writeAll(block.parts);
  // A block gives its lines only once, and a trial must not use them up.
  if (layout.isTrial) return layout.newline(inner.indent);
  const { widths } = layout.setup;
  for (let lines = widths.takeLines(block); lines !== undefined; lines = widths.takeLines(block)) {
    writeAll(lines);
  }
}
