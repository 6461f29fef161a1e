/** A whole text, as it is in a file, to the bytes that Prettier with the plugin would give. */
import { withUnixLineEnds } from "../syntax/lines.js";
import type { File, Span } from "../syntax/nodes.js";
import { refuseLoneReturns } from "./encoding.js";
import { formatFile } from "./format.js";
import {
  bomOf,
  type EndOfLine,
  exactNewlinesOf,
  lineEndFor,
  plainOffset,
  withCrlf,
} from "./line-ends.js";
import { formatOptionsOf, type GivenOptions } from "./options.js";
import { isExcludedByPragma, needsPragma, type PragmaSettings, withPragma } from "./pragma.js";
import { formatRanges } from "./ranges.js";
import { parseSource, type Warn } from "./source.js";

/** Only what a user or a file has set. `formatOptionsOf` supplies the rest. */
export interface Settings extends GivenOptions, PragmaSettings {
  endOfLine?: EndOfLine;
  rangeStart?: number;
  rangeEnd?: number;
  /** Set by a caller that only asks whether the text changes. */
  isTrial?: boolean;
}

/** Prettier disregards a bound that is outside the text. */
function rangeOf(original: string, text: string, { rangeStart, rangeEnd }: Settings): Span {
  const bound = (offset: number = -1, otherwise: number): number =>
    offset < bomOf(original).length || offset > original.length
      ? otherwise
      : plainOffset(original, offset);
  return { start: bound(rangeStart, 0), end: bound(rangeEnd, text.length) };
}

function formatWhole(file: File, settings: Settings): string {
  const code = formatFile(file, formatOptionsOf(settings), settings.isTrial);
  return needsPragma(code, settings) ? withPragma({ text: code, cursor: -1 }).text : code;
}

export function formatText(original: string, settings: Settings, warn?: Warn): string {
  const bom = bomOf(original);
  const saved = original.slice(bom.length);
  const text = withUnixLineEnds(saved);
  const range = rangeOf(original, text, settings);
  if (range.start >= range.end || isExcludedByPragma(text, settings)) return original;
  const isWhole = range.start === 0 && range.end === text.length;
  if (isWhole && text.trim() === "") return bom;
  const lineEnd = lineEndFor(saved, settings.endOfLine);
  refuseLoneReturns(saved);
  const { file, unmask } = parseSource(text, !isWhole, warn);
  const code = unmask(
    isWhole ? formatWhole(file, settings) : formatRanges(file, [range], formatOptionsOf(settings)),
  );
  return bom + (lineEnd === "crlf" ? withCrlf(code, exactNewlinesOf(code)) : code);
}
