/** The line of source that an error is about, with a caret under the place. */
import { displayWidth } from "../layout/width.js";
import type { Position } from "../syntax/errors.js";
import { withUnixLineEnds } from "../syntax/lines.js";

/** Of a longer line, this many characters show on each side of the place. */
const REACH = 80;

/** A terminal would obey a control character. */
function printable(text: string): string {
  return text.replaceAll("\t", "    ").replace(/\p{Cc}/gu, "\ufffd");
}

/** Undefined for a file that is not text, or not in UTF-8's family. */
export function frameOf(text: string, { line, column }: Position): string | undefined {
  const source = withUnixLineEnds(text.replace(/^\ufeff/, ""))
    .split("\n", line)
    .at(line - 1);
  if (source === undefined || source.includes("\0")) return undefined;
  const at = column - 1;
  const before = printable((at > REACH ? "…" : "") + source.slice(Math.max(at - REACH, 0), at));
  const after = printable(source.slice(at, at + REACH) + (source.length > at + REACH ? "…" : ""));
  const gutter = ` ${line} | `;
  const caret = `${"| ".padStart(gutter.length)}${" ".repeat(displayWidth(before))}^`;
  return `${(gutter + before + after).trimEnd()}\n${caret}`;
}
