/** Formats the statements and the comments that ranges touch, and leaves every other byte. */
import { columnsOf } from "../layout/writer.js";
import type { Entry, PrintedBlock } from "../print/context.js";
import { layOut, printFile } from "../print/file.js";
import { concat } from "../print/pieces/text.js";
import type { FormatOptions } from "../print/styles.js";
import { withinStack } from "../syntax/limits.js";
import { indentationAt, lineStart } from "../syntax/lines.js";
import type { File, Span } from "../syntax/nodes.js";
import { parse } from "../syntax/parse.js";
import { formatDocstrings } from "./docstrings.js";
import { applyEdits, type Edit, editedSpans } from "./edits.js";
import { formatFile } from "./format.js";
import {
  blockAround,
  commentEdits,
  dropTrailingSpaces,
  overlaps,
  startsLine,
} from "./range-margins.js";
import { formatExample } from "./format.js";
import { checkOutput } from "./self-check.js";

function trimmed({ start, end }: Span, text: string): Span {
  const selected = text.slice(start, end);
  const first = end - selected.trimStart().length;
  return { start: first, end: Math.max(first, start + selected.trimEnd().length) };
}

/**
 * The indentation that the block's header calls for, unless the file has its own habit: then the
 * commonest among the statements that are not selected.
 */
function indentationForSelection(
  { opener, levels, entries }: PrintedBlock,
  selected: readonly Entry[],
  text: string,
  options: FormatOptions,
): string {
  const outer = opener === null ? "" : indentationAt(text, opener);
  const expected = outer + (options.useTabs ? "\t" : " ".repeat(options.tabWidth)).repeat(levels);
  const counts = new Map<string, number>();
  for (const { start } of entries) {
    const indentation = indentationAt(text, start);
    const isSelected =
      selected.length > 0 && selected[0].start <= start && start <= selected.at(-1)!.start;
    if (!startsLine(text, start) || (levels > 0 && indentation.length <= outer.length)) continue;
    if (indentation === expected && (!isSelected || start === selected[0].start)) return expected;
    if (!isSelected) counts.set(indentation, (counts.get(indentation) ?? 0) + 1);
  }
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? expected;
}

/** The statements that `range` touches, in the innermost block that holds all of it. */
function select(
  range: Span,
  blocks: readonly PrintedBlock[],
  text: string,
  options: FormatOptions,
): Edit[] {
  const printed = blocks.find(({ block }) => block.start <= range.start && range.end <= block.end);
  const touched =
    printed?.entries.filter(({ start, end }) => start < range.end && end > range.start) ?? [];
  if (printed === undefined || touched.length === 0) return [];
  const { start, index } = touched[0];
  const last = touched[touched.length - 1];
  const indentation = indentationForSelection(printed, touched, text, options);
  const from = startsLine(text, start) ? lineStart(text, start) : start;
  const before = startsLine(text, start) ? indentation : text.slice(lineStart(text, start), start);
  const doc = concat(printed.parts.slice(index, last.index + 1));
  const code = layOut(doc, options, { indentation, column: columnsOf(before, options.tabWidth) });
  return [
    {
      start: from,
      end: last.end,
      replacement: startsLine(text, start) ? indentation + code : code,
    },
  ];
}

function statementEdits(
  { text }: File,
  ranges: readonly Span[],
  blocks: readonly PrintedBlock[],
  options: FormatOptions,
): Edit[] {
  const sorted = ranges
    .map((range) => trimmed(range, text))
    .filter(({ start, end }) => start < end)
    .flatMap((range) => select(range, blocks, text, options))
    .sort((a, b) => a.start - b.start || b.end - a.end);
  const edits: Edit[] = [];
  for (const edit of sorted) {
    const previous = edits.at(-1);
    if (previous === undefined || previous.end <= edit.start) edits.push(edit);
    else if (previous.end < edit.end) {
      edits.splice(
        -1,
        1,
        ...select({ start: previous.start, end: edit.end }, blocks, text, options),
      );
    }
  }
  return edits;
}

/** For what `ranges` hold outside the statements that `taken` replaces. */
function marginEdits(
  file: File,
  ranges: readonly Span[],
  blocks: readonly PrintedBlock[],
  options: FormatOptions,
  taken: readonly Edit[],
): Edit[] {
  const { text, comments } = file;
  const ends = new Set(taken.map(({ end }) => end));
  const lastOnes = blocks
    .flatMap(({ entries }) => entries)
    .filter(({ node, end }) => node !== null && ends.has(end));
  let formatted: File | undefined;
  return ranges.flatMap((range) => [
    ...lastOnes.flatMap(({ end }) => dropTrailingSpaces(text, end, range)),
    ...comments.flatMap((comment, index) => {
      if (!overlaps(comment, range) || taken.some((edit) => overlaps(edit, comment))) return [];
      const around = blockAround(comment, file);
      const printed = blocks.find(({ block }) => block === around);
      if (!printed || printed.entries.some((entry) => overlaps(entry, comment))) return [];
      const selected = printed.entries.filter((entry) => overlaps(entry, range));
      const indentation = indentationForSelection(printed, selected, text, options);
      formatted ??= parse(formatFile(file, { ...options, juliaFormatDocstrings: false }, true));
      return commentEdits(index, indentation, range, file, formatted);
    }),
  ]);
}

function rangeEdits(file: File, ranges: readonly Span[], options: FormatOptions): Edit[] {
  const blocks: PrintedBlock[] = [];
  printFile(file, options, blocks);
  const taken = statementEdits(file, ranges, blocks, options);
  // Two ranges may touch one comment.
  const margins = marginEdits(file, ranges, blocks, options, taken).map(
    (edit) => [edit.start, edit] as const,
  );
  return [...taken, ...new Map(margins).values()].sort((a, b) => a.start - b.start);
}

export function formatRanges(file: File, ranges: readonly Span[], options: FormatOptions): string {
  return withinStack(file.text, () => {
    const edits = rangeEdits(file, ranges, options);
    const edited = checkOutput(file, applyEdits(file.text, edits)).text;
    return options.juliaFormatDocstrings
      ? formatDocstrings(edited, options, formatExample, editedSpans(edits))
      : edited;
  });
}
