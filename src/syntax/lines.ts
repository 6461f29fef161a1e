/** Questions about the lines of a text. */
import { Char, isWhitespace } from "./characters.js";

export function lineStart(text: string, offset: number): number {
  // `lastIndexOf` is slow to start, and most offsets are near the start of their line.
  const near = Math.max(offset - 32, 0);
  for (let at = offset; at > near; at--) if (text.charCodeAt(at - 1) === Char.Newline) return at;
  return near === 0 ? 0 : text.lastIndexOf("\n", near - 1) + 1;
}

export function lineEnd(text: string, offset: number): number {
  const newline = text.indexOf("\n", offset);
  return newline === -1 ? text.length : newline;
}

export function leadingWhitespace(text: string, start: number): string {
  let end = start;
  while (text[end] === " " || text[end] === "\t") end++;
  return text.slice(start, end);
}

/** The indentation of the line that holds `offset`. */
export function indentationAt(text: string, offset: number): string {
  return leadingWhitespace(text, lineStart(text, offset));
}

/** How many line breaks the whitespace that ends at `offset` holds. */
export function newlinesBefore(text: string, offset: number): number {
  let count = 0;
  for (let at = offset - 1; at >= 0; at--) {
    const code = text.charCodeAt(at);
    if (code === Char.Newline) count++;
    else if (code !== Char.Space && !isWhitespace(code)) break;
  }
  return count;
}

export function withUnixLineEnds(text: string): string {
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}

export function hasNewline(text: string, start: number, end: number): boolean {
  return text.slice(start, end).includes("\n");
}
