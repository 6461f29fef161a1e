/** The block under a header. */
import type { Block, Do, Node } from "../../syntax/nodes.js";
import { awaitsDocumented, endsWith } from "../../syntax/queries.js";
import { isNoIndent } from "../comments/directives.js";
import { type Context, Place } from "../context.js";
import { ChainForm } from "../pieces/chain.js";
import { marked, Role } from "../pieces/parts.js";
import type { Piece } from "../pieces/piece.js";
import { concat, newline, pair } from "../pieces/text.js";
import { printCommaSeparated } from "./commas.js";
import { mayStayOnOneLine, oneLineOrSpread, printOnOneLine } from "./one-line-blocks.js";
import { BlockStyle, lineBefore, printBlock } from "./statements.js";

export function styleAfter(header: Node[]): BlockStyle {
  const awaits = header.length > 0 && endsWith(header[header.length - 1], awaitsDocumented);
  return awaits ? BlockStyle.StartsApart : BlockStyle.Plain;
}

/** Even when it removes extra ones, JuliaFormatter leaves a blank line after a comment or before `else`. */
function keepsBlankAtEnd(
  { statements, end }: Block,
  style: BlockStyle,
  { options, text }: Context,
): boolean {
  if (options.trimsBlocks || options.juliaKeepBlankLines) return options.juliaKeepBlankLines;
  return (
    (style & BlockStyle.BeforeSection) !== 0 ||
    (statements.length > 0 && text.slice(statements.at(-1)!.end, end).includes("#"))
  );
}

/** A block with the line break after it. `#! format: noindent` keeps it at the level of its header. */
export function printBody(body: Block, opener: number, style: BlockStyle, context: Context): Piece {
  const { comments } = context;
  if (!comments.findBefore(body.statements[0]?.start ?? body.end, isNoIndent)) {
    return pair(
      printBlock(body, opener, style, 1, context),
      keepsBlankAtEnd(body, style, context) ? lineBefore(body.end, context) : newline,
    );
  }
  const lines = printBlock(body, opener, style | BlockStyle.KeepsEdges, 0, context);
  return pair(lines, lineBefore(body.end, context));
}

/** Whether only spaces stand between the header and the next keyword: `for _ in steps end`. */
export function isLeftEmpty({ statements, start, end }: Block, { text }: Context): boolean {
  return statements.length === 0 && /^[ \t]*$/.test(text.slice(start, end));
}

function printDoHeader({ target, parameters }: Do, context: Context): Piece {
  const keyword = concat([" ", context.comments.beforeKeyword(target.end), "do"]);
  if (parameters.length === 0) return keyword;
  const piece = printCommaSeparated(parameters, context, Place.Condition, ChainForm.Parameters);
  return concat([keyword, " ", marked(Role.DoParameters, piece, null, context)]);
}

/** From the space before `do` to its `end`. */
export function printDoBlock(node: Do, context: Context, place: Place): Piece {
  const { target, block, end } = node;
  if (!mayStayOnOneLine({ start: target.end, end }, context, place)) {
    return printDoLines(node, context);
  }
  const oneLine = printOnOneLine(printDoHeader(node, context), target.end, block, context);
  return oneLineOrSpread(pair(oneLine, "end"), (own) => printDoLines(node, own), context);
}

function printDoLines(node: Do, context: Context): Piece {
  const { target, parameters, block } = node;
  const header = printDoHeader(node, context);
  const body =
    context.options.keepsSpaces && isLeftEmpty(block, context)
      ? " "
      : printBody(block, target.start, styleAfter(parameters), context);
  return concat([header, body, "end"]);
}
