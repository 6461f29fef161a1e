/** The text of a string literal, before its escapes are resolved. */
import type { Quoted } from "./nodes.js";

/** The literal text before, between and after the interpolations, as written. */
export function textChunks(node: Quoted, text: string): string[] {
  const quoteLength = node.triple ? 3 : 1;
  const chunks: string[] = [];
  let start = node.start + quoteLength;
  for (const interpolation of node.interpolations) {
    chunks.push(text.slice(start, interpolation.start));
    start = interpolation.end;
  }
  chunks.push(text.slice(start, node.end - quoteLength));
  return chunks;
}

export function commonIndentation(chunks: string[]): string {
  let common: string | undefined;
  for (const chunk of chunks) {
    // A line of whitespace alone does not count, unless the string or an interpolation ends it.
    for (const { 1: indentation } of chunk.matchAll(/\n([ \t]*)(?![ \t\n])/g)) {
      common ??= indentation;
      while (!indentation.startsWith(common)) common = common.slice(0, -1);
    }
  }
  return common ?? "";
}

/** A backslash at the end of a line drops the line break and the next line's indentation. */
export function joinContinuedLines(chunk: string): string {
  return chunk.replace(/\\(?:\n[ \t]*|([^]))/g, (escape, kept?: string) => (kept ? escape : ""));
}
