/** Strings, which move with their line where that keeps their value. */
import { displayWidth } from "../../layout/width.js";
import { indentationAt, lineStart } from "../../syntax/lines.js";
import type { Quoted } from "../../syntax/nodes.js";
import { textChunks } from "../../syntax/string-text.js";
import { hasShortBlankLine } from "../../syntax/versions.js";
import type { Context } from "../context.js";
import type { Piece } from "../pieces/piece.js";
import { movable, verbatim, Verbatim } from "../pieces/text.js";
import { printFormattedString } from "./formatted-strings.js";

/** A string whose lines keep their distance from its opening quote. Tabs have no such distance. */
function printFollowingQuote(node: Quoted, context: Context): Piece | null {
  const before = context.text.slice(lineStart(context.text, node.start), node.start);
  const lines = context.source(node).split("\n");
  if (before.includes("\t") || lines.some((line) => /^ *\t/.test(line))) return null;
  const column = displayWidth(before);
  const common = lines.reduce((least, line, i) => {
    const start = line.search(/[^ ]/);
    return i > 0 && start !== -1 ? Math.min(least, start) : least;
  }, column);
  const indentation = " ".repeat(common);
  if (!keepsValueWhenMoved(node, indentation, context)) return null;
  const source = lines.map((line) => (line === indentation ? "" : line)).join("\n");
  return new Verbatim(source, indentation, false, false, column);
}

export function printQuoted(node: Quoted, context: Context): Piece {
  if (context.options.formatsStrings) return printFormattedString(node, context);
  const source = context.source(node);
  if (!node.triple || !source.includes("\n")) return verbatim(source, true);
  const moving = context.options.stringsFollowQuote ? printFollowingQuote(node, context) : null;
  if (moving !== null) return moving;
  const indentation = indentationAt(context.text, node.start);
  return keepsValueWhenMoved(node, indentation, context)
    ? movable(source, indentation)
    : verbatim(source);
}

/** Julia strips the indentation common to all lines, so changing all alike keeps the value. */
function keepsValueWhenMoved(node: Quoted, indentation: string, context: Context): boolean {
  for (const interpolation of node.interpolations) {
    // A string inside the interpolation would not be dedented with this one.
    const code = context.source(interpolation);
    if (code.includes("\n") && (/["`']/.test(code) || !startsAllLines(indentation, code))) {
      return false;
    }
  }
  const chunks = textChunks(node, context.text);
  return (
    chunks.every((chunk) => startsAllLines(indentation, chunk)) &&
    !hasShortBlankLine(node, context.text)
  );
}

/** Empty lines aside. The end of the text counts as a line, since something follows it. */
function startsAllLines(indentation: string, text: string): boolean {
  if (indentation === "") return true;
  for (let at = text.indexOf("\n"); at !== -1; at = text.indexOf("\n", at + 1)) {
    if (text[at + 1] !== "\n" && !text.startsWith(indentation, at + 1)) return false;
  }
  return true;
}
