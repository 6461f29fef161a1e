/** What Prettier calls a parser. */
import type { Parser, ParserOptions } from "prettier";
import { showsOptionalArgument } from "../documents/signatures.js";
import { hasPrompt } from "../documents/transcripts.js";
import { mapCursor } from "../format/cursor.js";
import { CR_IS_NO_LINE_END } from "../format/line-ends.js";
import { type JuliaOptions } from "../format/options.js";
import { consultConfiguration, optionsFromPrettier } from "./options.js";
import { hasIgnorePragma, hasPragma } from "../format/pragma.js";
import { formatRanges } from "../format/ranges.js";
import { parseSource, type Source } from "../format/source.js";
import type { Span } from "../syntax/nodes.js";
import { withSafeLineEnds } from "./line-ends.js";
import { refuseDamagedFile } from "./saved-file.js";

export type PluginOptions = ParserOptions & Partial<JuliaOptions> & { cursorOffset?: number };

/**
 * All that Prettier sees of the tree. It walks what it sees, for comments and the cursor, and a
 * walk of the real tree would cost as much as formatting it.
 */
export type Root = Span & {
  type: "JuliaFile";
  /** Parses on demand after a range, whose tree only `--debug-check` asks for. */
  source: () => Source;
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

/** The calls, known by their options, whose range is already formatted and checked. */
const finishedRanges = new WeakSet<PluginOptions>();

function parseChecked(text: string, options: PluginOptions): Source {
  if (!isEmbedded(options)) {
    if (options.endOfLine === "cr") throw new Error(CR_IS_NO_LINE_END);
    if (options.printWidth < 0 || options.tabWidth < 0) {
      throw new Error("printWidth and tabWidth must be whole numbers from 0 up");
    }
    refuseDamagedFile(text, options.filepath);
  } else if (hasPrompt(text) || showsOptionalArgument(text)) {
    // Prettier leaves a fence alone when its parser throws.
    throw new Error("This fence is a REPL transcript or a signature, not Julia code");
  }
  return parseSource(text);
}

function parseRoot(text: string, options: PluginOptions): Root {
  const parsed = finishedRanges.delete(options) ? undefined : parseChecked(text, options);
  const source = (): Source => parsed ?? parseSource(text);
  const cursor = cursorAt(options.cursorOffset);
  const masksDocstrings = options.juliaFormatDocstrings === true;
  return { type: "JuliaFile", start: 0, end: text.length, source, cursor, masksDocstrings };
}

/** Prettier finds no range in a plugin's language, and then returns this text as it is. */
function formatRange(text: string, options: PluginOptions): string {
  const { rangeStart: start, rangeEnd: end, cursorOffset = -1 } = options;
  if (!(start > 0 || end < text.length)) return text;
  const { file, unmask } = parseChecked(text, options);
  const formatted = unmask(formatRanges(file, [{ start, end }], optionsFromPrettier(options)));
  const cursor = cursorOffset < 0 ? cursorOffset : mapCursor(text, cursorOffset, formatted);
  const placed = withSafeLineEnds({ text: formatted, cursor }, options);
  options.cursorOffset = placed.cursor;
  finishedRanges.add(options);
  return placed.text;
}

export const parser: Parser<Root | Cursor> = {
  astFormat: "julia",
  preprocess: formatRange,
  parse: (text, options) =>
    consultConfiguration(options)?.then(() => parseRoot(text, options)) ?? parseRoot(text, options),
  hasPragma,
  hasIgnorePragma,
  locStart: (node) => node.start,
  locEnd: (node) => node.end,
};
