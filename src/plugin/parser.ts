/** What Prettier calls a parser. */
import * as prettier from "prettier";
import { showsOptionalArgument } from "../documents/signatures.js";
import { hasPrompt } from "../documents/transcripts.js";
import { mapCursor, type Placed } from "../format/cursor.js";
import { CR_IS_NO_LINE_END } from "../format/line-ends.js";
import { hasIgnorePragma, hasPragma } from "../format/pragma.js";
import { formatRanges } from "../format/ranges.js";
import { parseSource, type Source } from "../format/source.js";
import { withUnixLineEnds } from "../syntax/lines.js";
import type { Span } from "../syntax/nodes.js";
import { withSafeLineEnds } from "./line-ends.js";
import { isEmbedded, type PluginOptions } from "./options.js";
import { type Plan, planFromOptions, withPlan } from "./plan.js";
import { refuseDamagedFile, savedTextOf } from "./saved-file.js";

/**
 * All that Prettier sees of the tree. It walks what it sees, for comments and the cursor, and a
 * walk of the real tree would cost as much as formatting it.
 */
export type Root = Span & {
  type: "JuliaFile";
  /** Parses on demand after a range, whose tree only `--debug-check` asks for. */
  source: () => Source;
  cursor: Cursor | null;
  plan: Plan;
};
export type Cursor = Span & { type: "JuliaCursor" };

function cursorAt(offset: number = -1): Cursor | null {
  return offset < 0 ? null : { type: "JuliaCursor", start: offset, end: offset };
}

/** The calls, known by their options, whose range is already formatted and checked. */
const finishedRanges = new WeakMap<PluginOptions, Plan>();

function parseChecked(text: string, isForRanges: boolean, options: PluginOptions): Source {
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
  return parseSource(text, isForRanges);
}

function rootOf(text: string, options: PluginOptions, plan: Plan, parsed?: Source): Root {
  const source = (): Source => parsed ?? parseSource(text, false);
  const cursor = cursorAt(options.cursorOffset);
  return { type: "JuliaFile", start: 0, end: text.length, source, cursor, plan };
}

function parseRoot(text: string, options: PluginOptions): Root | Promise<Root> {
  const finished = finishedRanges.get(options);
  finishedRanges.delete(options);
  if (finished !== undefined) return rootOf(text, options, finished);
  return withPlan(options, (plan) => {
    // An ignored file need not be Julia.
    const parsed = plan.format === null ? undefined : parseChecked(text, false, options);
    return rootOf(text, options, plan, parsed);
  });
}

/** An ignored file, with the line ends that Prettier took from it. */
export function untouched(text: string, cursor: number, options: PluginOptions): Placed {
  const saved = savedTextOf(options.filepath);
  if (saved === undefined || withUnixLineEnds(saved) !== text) return { text, cursor };
  options.endOfLine = "lf";
  return { text: saved, cursor: cursor < 0 ? cursor : mapCursor(text, cursor, saved) };
}

function formatRange(text: string, options: PluginOptions, { format }: Plan): Placed {
  const { rangeStart: start, rangeEnd: end, cursorOffset = -1 } = options;
  if (format === null) return untouched(text, cursorOffset, options);
  const { file, unmask } = parseChecked(text, true, options);
  const formatted = unmask(formatRanges(file, [{ start, end }], format));
  const cursor = cursorOffset < 0 ? cursorOffset : mapCursor(text, cursorOffset, formatted);
  return withSafeLineEnds({ text: formatted, cursor }, options);
}

/** Prettier finds no range in a plugin's language, and then returns this text as it is. */
function preprocess(text: string, options: PluginOptions): string | Promise<string> {
  if (!(options.rangeStart > 0 || options.rangeEnd < text.length)) return text;
  const finish = (plan: Plan): string => {
    const placed = formatRange(text, options, plan);
    options.cursorOffset = placed.cursor;
    finishedRanges.set(options, plan);
    return placed.text;
  };
  // Before 3.7, Prettier does not wait for this hook, so no file can be read.
  const waits = !/^3\.[0-6]\./.test(prettier.version);
  return waits ? withPlan(options, finish) : finish(planFromOptions(options));
}

export const parser: prettier.Parser<Root | Cursor> = {
  astFormat: "julia",
  preprocess,
  parse: parseRoot,
  hasPragma,
  hasIgnorePragma,
  locStart: (node) => node.start,
  locEnd: (node) => node.end,
};
