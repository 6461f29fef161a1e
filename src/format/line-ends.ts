/** The formatter works on LF and no byte-order mark. This is the way there and back. */
import { parseSource } from "./source.js";

/** Prettier's values, and `commonest`, which is what JuliaFormatter means by "auto". */
export type EndOfLine = "lf" | "crlf" | "cr" | "auto" | "commonest";

export const CR_IS_NO_LINE_END =
  'Julia does not end a line at a lone CR: set endOfLine to "lf" or "crlf"';

export function bomOf(text: string): string {
  return text.startsWith("\ufeff") ? "\ufeff" : "";
}

/** Where `offset` is once the mark and the CR of each CRLF are gone. */
export function plainOffset(original: string, offset: number): number {
  return original.slice(bomOf(original).length, offset).replaceAll("\r\n", "\n").length;
}

export function lineEndFor(text: string, endOfLine: EndOfLine = "lf"): "lf" | "crlf" {
  if (endOfLine === "lf" || endOfLine === "crlf") return endOfLine;
  if (endOfLine === "cr" || (endOfLine === "auto" && /^[^\r]*\r(?!\n)/.test(text))) {
    throw new Error(CR_IS_NO_LINE_END);
  }
  if (!text.includes("\r")) return "lf";
  const count = (end: string): number => text.split(end).length - 1;
  return endOfLine === "auto" || count("\r\n") * 2 > count("\n") ? "crlf" : "lf";
}

/** The offsets of the line breaks at which a CR would change the value of a literal. */
export function exactNewlinesOf(text: string): ReadonlySet<number> {
  return new Set(/\\\n|'\n'/.test(text) ? parseSource(text, false).file.exactNewlines : []);
}

export function withCrlf(text: string, exact: ReadonlySet<number>): string {
  return text.replace(/\n/g, (newline, offset: number) => (exact.has(offset) ? newline : "\r\n"));
}
