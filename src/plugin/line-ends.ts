/** CRLF output, for the few files in which Prettier's blanket conversion would change a literal. */
import { parse } from "../syntax/parse.js";
import type { Placed } from "../format/cursor.js";
import type { PluginOptions } from "./parser.js";

/** Converts the line ends here, and tells Prettier not to, if one of them must stay an LF. */
export function withSafeLineEnds({ text, cursor }: Placed, options: PluginOptions): Placed {
  const mayMatter = options.endOfLine === "crlf" && /\\\n|'\n'/.test(text);
  const exact = new Set(mayMatter ? parse(text).exactNewlines : []);
  if (exact.size === 0) return { text, cursor };
  options.endOfLine = "lf";
  const convert = (part: string): string =>
    part.replace(/\n/g, (newline, offset: number) => (exact.has(offset) ? newline : "\r\n"));
  return {
    text: convert(text),
    cursor: cursor < 0 ? cursor : convert(text.slice(0, cursor)).length,
  };
}
