/** Formats the statements that ranges touch, and leaves every other byte. */
import { columnsOf } from "../layout/writer.js";
import type { Entry, PrintedBlock } from "../print/context.js";
import { layOut, printFile } from "../print/file.js";
import { concat } from "../print/pieces/text.js";
import type { FormatOptions } from "../print/styles.js";
import { withinStack } from "../syntax/limits.js";
import { indentationAt, lineStart } from "../syntax/lines.js";
import type { File, Span } from "../syntax/nodes.js";
import { formatDocstrings } from "./docstrings.js";
import { applyEdits, type Edit, editedSpans } from "./edits.js";
import { checkOutput } from "./self-check.js";

function trimmed({ start, end }: Span, text: string): Span {
  const selected = text.slice(start, end);
  const first = end - selected.trimStart().length;
  return { start: first, end: Math.max(first, start + selected.trimEnd().length) };
}

function startsLine(text: string, offset: number): boolean {
  return lineStart(text, offset) + indentationAt(text, offset).length === offset;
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
    const isSelected = selected[0].start <= start && start <= selected[selected.length - 1].start;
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

function rangeEdits(file: File, ranges: readonly Span[], options: FormatOptions): Edit[] {
  const { text } = file;
  const blocks: PrintedBlock[] = [];
  printFile(file, options, blocks);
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

export function formatRanges(file: File, ranges: readonly Span[], options: FormatOptions): string {
  return withinStack(file.text, () => {
    const edits = rangeEdits(file, ranges, options);
    const edited = checkOutput(file, applyEdits(file.text, edits)).text;
    return options.juliaFormatDocstrings
      ? formatDocstrings(edited, options, editedSpans(edits))
      : edited;
  });
}
