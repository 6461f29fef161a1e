/**
 * A block that its author wrote on one line, inside an expression, may stay there.
 *
 *     ok = try check(x); true catch; false end
 */
import { hasNewline } from "../../syntax/lines.js";
import type { Block, Span } from "../../syntax/nodes.js";
import { type Context, Place } from "../context.js";
import { holds, Holds, type Piece, textOf } from "../pieces/piece.js";
import { concat, Spreadable } from "../pieces/text.js";
import { print } from "../print.js";

export function mayStayOnOneLine(node: Span, context: Context, place: Place): boolean {
  return (
    place !== Place.Statement &&
    context.options.keepsOneLineBlocks &&
    context.heedsBreaks &&
    !hasNewline(context.text, node.start, node.end) &&
    !context.comments.anyBefore(node.end)
  );
}

function isRespelled(piece: Piece, { start, end }: Span, text: string): boolean {
  const withoutSpaces = (code: string): string => code.replace(/\s/g, "");
  return withoutSpaces(textOf(piece)) !== withoutSpaces(text.slice(start, end));
}

/**
 * From `start`, where the keyword of `header` stands, to the next keyword. The author's semicolons
 * stay, and one is added where a new spelling might let the header run on into the first statement.
 */
export function printOnOneLine(
  header: Piece,
  start: number,
  block: Block,
  context: Context,
): Piece {
  const { text } = context;
  const { statements } = block;
  const parts = [header];
  let end = block.start;
  statements.forEach((statement, i) => {
    const piece = print(statement, context);
    const needsSemicolon =
      i > 0 ||
      !/^\s+$/.test(text.slice(end, statement.start)) ||
      isRespelled(header, { start, end }, text) ||
      textOf(piece)[0] !== text[statement.start];
    parts.push(needsSemicolon ? "; " : " ", piece);
    end = statement.end;
  });
  parts.push(text.slice(end, block.end).includes(";") ? "; " : " ");
  return concat(parts);
}

/** `oneLine` if it fits, and else what `spread` prints. */
export function oneLineOrSpread(
  oneLine: Piece,
  spread: (context: Context) => Piece,
  context: Context,
): Piece {
  if (holds(oneLine, Holds.Newline)) return spread(context);
  return new Spreadable(oneLine, () => spread(context.withoutComments()));
}
