/**
 * The names after `using`, `import` and `export`. The default style and Blue break once if that is
 * enough, and otherwise after every name. YAS and SciML fill the lines.
 *
 *     using Shapes:               export Circle,           export Circle, Square,
 *         Circle, Square              Square,                     Triangle
 *                                     Triangle
 */
import type { NamesPiece } from "../../pieces/chain.js";
import { holds, Holds, type Piece, PieceKind } from "../../pieces/piece.js";
import type { Layout } from "./layout.js";
import { keptGap } from "./list.js";
import { type Slot, slotOf } from "./slot.js";
import { hasCommentLine, isComment } from "./widths.js";

/** The comments that end a line before a name, and the name. */
function withoutComments(piece: Piece): readonly Piece[] {
  const isConcat = typeof piece !== "string" && piece.kind === PieceKind.Concat;
  return isConcat && isComment(piece.parts[0]) ? piece.parts : ["", piece];
}

export function writeNames(piece: NamesPiece, layout: Layout, slot: Slot): void {
  const { opening, names, hasColon, context } = piece;
  const { fillsLines, breaksLeftSide } = layout.variant;
  const hasComments = holds(piece, Holds.Newline);
  const isTooLong = hasComments || !layout.fits(layout.widthOf(piece) + slot.after);
  const last = names.length - 1;
  const widthAt = (i: number): number =>
    1 + layout.widthOf(names[i].piece) + (i < last ? 1 : slot.after);
  layout.write(opening, slot);
  const indent = fillsLines
    ? layout.alignment + (hasCommentLine(withoutComments(names[0].piece)[0]) ? 0 : 1)
    : slot.indent + layout.level;
  const first = hasColon && breaksLeftSide === true ? 0 : hasColon && !fillsLines ? 0 : 1;
  const rest = names.reduce((total, _, i) => (i < first ? total : total + widthAt(i)), -1);
  const breaksOnce = !fillsLines && !hasComments && rest <= layout.roomAt(indent);
  const breaksBefore = (i: number): boolean => {
    if (!isTooLong || i < first || !names[i].mayStartLine) return false;
    if (breaksOnce) return i === first;
    return !(fillsLines || context.heedsBreaks) || widthAt(i) > layout.room;
  };
  names.forEach((name, i) => {
    const [comments, rest] = withoutComments(name.piece);
    const gap = keptGap(name.gap, context);
    if (comments !== "" && name.gap?.hasBlankLine && i === 0) layout.newline(indent, 2);
    // Where the names are aligned, the comments between them are not.
    layout.comments(comments, fillsLines ? slot.indent : indent);
    if (comments !== "" || gap !== undefined || breaksBefore(i)) layout.newline(indent);
    else layout.text(" ");
    layout.write(rest, slotOf(indent, 0));
    if (i < last) layout.text(",");
  });
}
