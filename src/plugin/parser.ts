/** What Prettier calls a parser. */
import type { Parser, ParserOptions } from "prettier";
import { hasPrompt } from "../documents/transcripts.js";
import type { File, Span } from "../syntax/nodes.js";
import { parse } from "../syntax/parse.js";
import { mapCursor } from "../format/cursor.js";
import { readIfPossible, refuseDamagedText } from "../format/encoding.js";
import { withSafeLineEnds } from "./line-ends.js";
import { formatOptionsOf, type JuliaOptions } from "../format/options.js";
import { hasIgnorePragma, hasPragma } from "../format/pragma.js";
import { formatRanges } from "../format/ranges.js";

export type PluginOptions = ParserOptions & Partial<JuliaOptions> & { cursorOffset?: number };

/**
 * All that Prettier sees of the tree. It walks what it sees, for comments and the cursor, and a
 * walk of the real tree would cost as much as formatting it.
 */
export type Root = Span & {
  type: "JuliaFile";
  file: File;
  cursor: Cursor | null;
  masksDocstrings: boolean;
};
export type Cursor = Span & { type: "JuliaCursor" };

export function isEmbedded(options: PluginOptions): boolean {
  return typeof options.parentParser === "string";
}

function cursorAt(offset: number = -1): Cursor | null {
  return offset < 0 ? null : { type: "JuliaCursor", start: offset, end: offset };
}

function parseRoot(text: string, options: PluginOptions): Root {
  if (isEmbedded(options)) {
    // Prettier leaves a fence alone when its parser throws.
    if (hasPrompt(text)) throw new Error("This fence is a REPL transcript, not Julia code");
  } else if (options.endOfLine === "cr") {
    throw new Error('Julia does not end a line at a lone CR: set endOfLine to "lf" or "crlf"');
  }
  const file = parseChecked(text, options);
  const cursor = cursorAt(options.cursorOffset);
  const masksDocstrings = options.juliaFormatDocstrings === true;
  return { type: "JuliaFile", start: 0, end: text.length, file, cursor, masksDocstrings };
}

function parseChecked(text: string, options: PluginOptions): File {
  if (!isEmbedded(options)) refuseDamagedText(text, readIfPossible(options.filepath));
  return parse(text);
}

/** Prettier finds no range in a plugin's language, and then returns this text as it is. */
function formatRange(text: string, options: PluginOptions): string {
  const { rangeStart: start, rangeEnd: end, cursorOffset = -1 } = options;
  if (!(start > 0 || end < text.length)) return text;
  const formatted = formatRanges(
    parseChecked(text, options),
    [{ start, end }],
    formatOptionsOf(options),
  );
  const cursor = cursorOffset < 0 ? cursorOffset : mapCursor(text, cursorOffset, formatted);
  const placed = withSafeLineEnds({ text: formatted, cursor }, options);
  options.cursorOffset = placed.cursor;
  return placed.text;
}

export const parser: Parser<Root | Cursor> = {
  astFormat: "julia",
  preprocess: formatRange,
  parse: parseRoot,
  hasPragma,
  hasIgnorePragma,
  locStart: (node) => node.start,
  locEnd: (node) => node.end,
};
