/** CRLF output, for the few files in which Prettier's blanket conversion would change a literal. */
import type { Placed } from "../format/cursor.js";
import { exactNewlinesOf, withCrlf } from "../format/line-ends.js";
import type { PluginOptions } from "./options.js";

/** Converts the line ends here, and tells Prettier not to, if one of them must stay an LF. */
export function withSafeLineEnds({ text, cursor }: Placed, options: PluginOptions): Placed {
  const exact = options.endOfLine === "crlf" ? exactNewlinesOf(text) : undefined;
  if (exact === undefined || exact.size === 0) return { text, cursor };
  options.endOfLine = "lf";
  return {
    text: withCrlf(text, exact),
    cursor: cursor < 0 ? cursor : withCrlf(text.slice(0, cursor), exact).length,
  };
}
