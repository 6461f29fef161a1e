/** Formats the statements that ranges touch, and leaves every other byte. */
import { concat } from "../layout/doc.js";
import { layOut } from "../layout/layout.js";
import { columnsOf } from "../layout/writer.js";
import type { FormatOptions, PrintedBlock } from "../print/context.js";
import { printFile } from "../print/file.js";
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
  const column = columnsOf(text.slice(lineStart(text, start), start), options.tabWidth);
  const doc = concat(printed.parts.slice(index, last.index + 1));
  const replacement = layOut(doc, options, { indentation: indentationAt(text, start), column });
  return [{ start, end: last.end, replacement }];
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
    const edited = checkOutput(file, applyEdits(file.text, edits));
    return options.juliaFormatDocstrings
      ? formatDocstrings(edited, options, editedSpans(edits))
      : edited;
  });
}
