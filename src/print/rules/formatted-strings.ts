/**
 * Strings in a style that `formatsStrings`: the code in `$(…)` is formatted, and the lines between
 * triple quotes lose the indentation that Julia strips from them, for a policy to give its own.
 *
 *     "$(round(x,digits=2)) s"   ==>   "$(round(x, digits = 2)) s"
 */
import { Kind } from "../../syntax/kinds.js";
import type { Interpolation, Quoted } from "../../syntax/nodes.js";
import { Branch } from "../../syntax/node-classes.js";
import { tryParse } from "../../syntax/parse.js";
import { commonIndentation, joinContinuedLines, textChunks } from "../../syntax/string-text.js";
import { hasShortBlankLine } from "../../syntax/versions.js";
import { type Context, Place } from "../context.js";
import { Bracketed } from "../pieces/list.js";
import { unbreakable } from "../pieces/parts.js";
import type { Piece } from "../pieces/piece.js";
import { concat, text, Verbatim, verbatim } from "../pieces/text.js";
import { printItems } from "./items.js";

function holdsComment(code: string): boolean {
  return code.includes("#") && tryParse(code)?.comments.length !== 0;
}

/** What follows the `$`. A comment in it belongs to the string, so code with one stays as it is. */
function printInterpolated({ start, end, value }: Interpolation, context: Context): Piece {
  const source = context.text.slice(start + 1, end);
  if (value.start === start + 1 || holdsComment(source)) return verbatim(source);
  const parens = new Branch(Kind.Parens, start + 1, end, value, null, null);
  // Its blocks are none of the file's, in which a range can be formatted.
  const blocks = context.file.printedBlocks;
  const count = blocks?.length ?? 0;
  const piece = printItems(new Bracketed(parens, [value], Place.Flush), context);
  blocks?.splice(count);
  return unbreakable(piece, context);
}

/** Gives a line after a backslash the `common` indentation, and takes that from a line with no more. */
function evenLines(chunk: string, common: string, hasEscapes: boolean): string {
  const even = hasEscapes
    ? chunk.replace(/\\(?:\n[ \t]*|([^]))/g, (all, kept?: string) => (kept ? all : `\\\n${common}`))
    : chunk;
  return even.replace(/\n([ \t]+)(?=\n)/g, (line, spaces: string) =>
    spaces === common ? "\n" : line,
  );
}

/** How to print the text between the interpolations of `node`. */
function textPrinter(node: Quoted, context: Context): (source: string) => Piece {
  if (!node.triple || context.isRegular(node)) return (source) => verbatim(source, true);
  const hasEscapes = node.kind === Kind.String;
  const chunks = textChunks(node, context.text);
  const common = commonIndentation(hasEscapes ? chunks.map(joinContinuedLines) : chunks);
  const staysPut = hasShortBlankLine(node, context.text);
  return (source) => {
    if (!source.includes("\n")) return text(source);
    const lines = staysPut ? source : evenLines(source, common, hasEscapes);
    return new Verbatim(lines, staysPut ? null : common, false, true);
  };
}

export function printFormattedString(node: Quoted, context: Context): Piece {
  if (!node.triple && node.interpolations.length === 0) return verbatim(context.source(node), true);
  const printText = textPrinter(node, context);
  const parts: Piece[] = [];
  let from = node.start;
  for (const interpolation of node.interpolations) {
    parts.push(printText(context.text.slice(from, interpolation.start + 1)));
    parts.push(printInterpolated(interpolation, context));
    from = interpolation.end;
  }
  parts.push(printText(context.text.slice(from, node.end)));
  return concat(parts);
}
