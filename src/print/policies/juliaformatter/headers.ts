/** What follows `function`, `if`, `while`, `for` and `let`. */
import { Kind } from "../../../syntax/kinds.js";
import { ChainForm, type ChainPiece } from "../../pieces/chain.js";
import type { Marked } from "../../pieces/parts.js";
import { holds, Holds, type Piece, PieceKind } from "../../pieces/piece.js";
import { runSteps } from "./chains.js";
import type { Layout } from "./layout.js";
import { opensBracket } from "./shapes.js";
import { Position, type Slot, slotOf } from "./slot.js";
import { mayBeVersion1 } from "./version-1.js";
import { isComment } from "./widths.js";

/** `i in xs, j in ys`, or `a = 1, b = 2`. */
function severalOf({ piece }: Marked): ChainPiece | null {
  const isChain = typeof piece !== "string" && piece.kind === PieceKind.Chain;
  return isChain && piece.form === ChainForm.Header ? piece : null;
}

function writeLetHeader(header: Marked, layout: Layout, slot: Slot): boolean {
  const several = severalOf(header);
  const inner = slotOf(slot.indent + layout.level, slot.after);
  const { lineBreaks } = layout;
  if (several === null) {
    layout.write(header.piece, inner);
    return false;
  }
  const steps = runSteps(several, inner.indent, layout, inner);
  layout.write(steps.first, steps.slot);
  steps.writeRest();
  return layout.lineBreaks > lineBreaks;
}

/**
 * The header continues one level in, as its block does. So a blank line comes between them, unless
 * the header ends in a bracket of its own.
 *
 *     for row in rows,            for row in eachrow(
 *         column in columns           table,
 *                                 )
 *         visit(row, column)          visit(row)
 *     end                         end
 */
function writeLoopHeader(header: Marked, layout: Layout, slot: Slot): boolean {
  const { piece, node } = header;
  const { options, variant, lineBreaks } = layout;
  const loops = severalOf(header)?.operands.length ?? 1;
  const endsInBracket = loops === 1 && node?.kind === Kind.Iteration && opensBracket(node.iterable);
  const indent = slot.indent + (endsInBracket ? 0 : layout.level);
  layout.write(
    piece,
    options.juliaAlignArguments ? slotOf(layout.alignment, 1) : slotOf(indent, slot.after),
  );
  if (variant.alwaysSetsLoopApart(loops, options)) return true;
  if (layout.lineBreaks === lineBreaks) return false;
  // Below several loops, YAS and SciML add one only in version 2, and for the sake of a comment.
  if (variant.fillsLines && loops > 1) {
    return holds(piece, Holds.Newline) && !mayBeVersion1(options);
  }
  return !endsInBracket;
}

/** `body` is a block with the line break after it. */
function startsWithStatement(body: Piece, layout: Layout): boolean {
  const block = typeof body !== "string" && body.kind === PieceKind.Concat ? body.parts[0] : "";
  if (typeof block === "string") return false;
  let lines: readonly Piece[] = [];
  if (block.kind === PieceKind.Block) lines = layout.setup.widths.linesOf(block);
  else if (block.kind === PieceKind.Indent) lines = block.parts;
  const first = lines.findIndex(
    (line) => typeof line !== "string" && line.kind === PieceKind.Newline,
  );
  return first !== -1 && !isComment(lines[first + 1]);
}

/** `keyword` is the first of the whole construct, and `body` follows the header. */
export function writeHeader(
  keyword: Piece,
  header: Marked,
  body: Piece,
  layout: Layout,
  slot: Slot,
): void {
  if (keyword === "for" || keyword === "let") {
    const isSetApart = (keyword === "for" ? writeLoopHeader : writeLetHeader)(header, layout, slot);
    if (isSetApart && startsWithStatement(body, layout)) layout.newline(slot.indent, 2);
    return;
  }
  const isSignature = keyword === "function" || keyword === "macro";
  const levels =
    isSignature && !layout.options.juliaAlignArguments ? layout.variant.signatureLevels : 0;
  const position = keyword === "if" ? Position.Condition : Position.Plain;
  layout.write(header.piece, slotOf(slot.indent + levels * layout.level, slot.after, position));
}
