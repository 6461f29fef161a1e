/** The values of strings and characters: line ends, continuation, dedenting and escapes. */
import { unescapeToBytes } from "../syntax/escapes.js";
import { Kind } from "../syntax/kinds.js";
import { withUnixLineEnds } from "../syntax/lines.js";
import type { Quoted } from "../syntax/nodes.js";
import { commonIndentation, joinContinuedLines, textChunks } from "../syntax/string-text.js";
import type { Literal } from "./expr.js";

function dedent(chunks: string[]): string[] {
  const lineStart = `\n${commonIndentation(chunks)}`;
  const dedented = chunks.map((chunk) => chunk.replaceAll(lineStart, "\n"));
  if (dedented[0].startsWith("\n")) dedented[0] = dedented[0].slice(1);
  return dedented;
}

/** Each chunk with only its escapes left to resolve. */
export function escapedChunks(node: Quoted, text: string): string[] {
  const chunks = textChunks(node, text).map((chunk) => {
    const unix = withUnixLineEnds(chunk);
    return node.kind === Kind.String ? joinContinuedLines(unix) : unix;
  });
  return node.triple ? dedent(chunks) : chunks;
}

/** In raw text, backslashes escape only themselves and a quote, and only right before a quote. */
export function rawValue(node: Quoted, text: string): string {
  const quote = text[node.start];
  return escapedChunks(node, text)[0].replace(/(\\+)([^]?)/g, (all, run: string, next: string) =>
    next === quote || next === "" ? run.slice(0, run.length >> 1) + next : all,
  );
}

export function unescapedLiteral(type: "String" | "Char", escaped: string): Literal {
  if (!escaped.includes("\\")) return { [type]: escaped };
  const bytes = Uint8Array.from(unescapeToBytes(escaped));
  try {
    return { [type]: new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes) };
  } catch {
    const hex = Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
    return { [`${type}Bytes`]: hex };
  }
}
