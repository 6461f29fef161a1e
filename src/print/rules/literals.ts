/** Numbers and strings. */
import type { Doc } from "../../layout/box.js";
import { movable, verbatim } from "../../layout/doc.js";
import { codeAt, isDigit } from "../../syntax/characters.js";
import { Kind } from "../../syntax/kinds.js";
import { indentationAt } from "../../syntax/lines.js";
import type { Leaf, Quoted } from "../../syntax/nodes.js";
import { commonIndentation, joinContinuedLines, textChunks } from "../../syntax/string-text.js";
import type { Context } from "../context.js";

function mayBeRespelled(literal: string): boolean {
  for (let i = 0; i < literal.length; i++) {
    const character = literal[i];
    if (character === "x") return false;
    if (character === "E") return true;
    if (
      character === "." &&
      !(i > 0 && isDigit(literal.charCodeAt(i - 1)) && isDigit(codeAt(literal, i + 1)))
    ) {
      return true;
    }
  }
  return false;
}

/** A decimal float gets a digit on both sides of its point, and a lowercase `e`. */
export function printNumber({ text: literal }: Leaf): Doc {
  if (!mayBeRespelled(literal)) return literal;
  return literal
    .replace("E", "e")
    .replace(/(?<!\d)\./, "0.")
    .replace(/\.(?!\d)/, ".0");
}

export function printQuoted(node: Quoted, context: Context): Doc {
  const source = context.source(node);
  if (!node.triple || !source.includes("\n")) return verbatim(source);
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
    chunks.every((chunk) => startsAllLines(indentation, chunk)) && !hasShortBlankLine(node, chunks)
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

/** A line of whitespace that lacks the common indentation is not stripped, and would change. */
function hasShortBlankLine(node: Quoted, chunks: string[]): boolean {
  const blanks = chunks.flatMap((chunk) => chunk.match(/\n[ \t]+(?=\n)/g) ?? []);
  if (blanks.length === 0) return false;
  const joined = node.kind === Kind.String ? chunks.map(joinContinuedLines) : chunks;
  const common = `\n${commonIndentation(joined)}`;
  return blanks.some((blank) => !blank.startsWith(common));
}
