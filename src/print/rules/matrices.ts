/** Concatenations, which keep their rows. */
import { type Doc, has, Trait } from "../../layout/box.js";
import {
  append,
  concat,
  flat,
  group,
  hanging,
  hardBlankLine,
  hardLine,
  indent,
  padding,
  pair,
  verbatim,
} from "../../layout/doc.js";
import { Kind } from "../../syntax/kinds.js";
import { type Element, type Matrix, type Node, Separator, shielded } from "../../syntax/nodes.js";
import { dimensionOf, endsWith, isLoneColon, isLoneSign } from "../../syntax/queries.js";
import { isBetween } from "../../syntax/spans.js";
import { isOneEndedRow, isOneRow } from "../../syntax/versions.js";
import { isLeftOpen } from "../breaks/arrangement.js";
import { printEmpty } from "../breaks/list.js";
import { alignColumns } from "../breaks/matrix-columns.js";
import { takeLastRowComment } from "../comments/columns.js";
import { turnsOff } from "../comments/directives.js";
import { Blanks, isInline } from "../comments/queue.js";
import { type Context, Place } from "../context.js";
import { print } from "../print.js";

/** A trailing run stays only if it adds a dimension or makes the concatenation. */
function semicolonsAfter(elements: Element[], index: number): string {
  const { separator } = elements[index];
  if (index < elements.length - 1) {
    return separator === Separator.Wrap ? ";;" : ";".repeat(Math.max(separator, 0));
  }
  const saysNothing = elements.some(
    (other, i) => i < index && dimensionOf(other.separator) >= separator,
  );
  return saysNothing ? "" : ";".repeat(Math.max(separator, 0));
}

function spansLines({ start, end, elements }: Matrix, context: Context): boolean {
  const last = elements[elements.length - 1];
  if (
    (isLeftOpen(start, context) && !context.options.juliaAlignArguments) ||
    elements.some((element) => element !== last && element.endsLine)
  ) {
    return true;
  }
  const values = context.comments.anyBefore(end) ? elements.map(({ value }) => value) : [];
  const breaks = context.comments.findBefore(
    end,
    (remark) =>
      remark.endsLine &&
      (remark.start < last.value.start || !isInline(remark)) &&
      isBetween(values, remark.start),
  );
  return breaks !== undefined;
}

/** The line break before a row, with the comments that have lines of their own there. */
function printRowLead(value: Node, isFirst: boolean, { comments }: Context): Doc {
  const next = comments.findBefore(value.start, (remark) => !remark.endsLine)?.start ?? value.start;
  if (comments.anyBefore(next)) {
    return pair(hardLine, comments.leading(next, isFirst ? Blanks.Between : Blanks.All));
  }
  return !isFirst && comments.followsBlank(next) ? hardBlankLine : hardLine;
}

function printRows({ elements, end }: Matrix, context: Context): Doc[] {
  const { comments } = context;
  const last = elements.length - 1;
  // One expression a line is a list in all but its tree, and its items may break as a list's do.
  const isList =
    elements.every(({ endsLine }, i) => endsLine || i === last) &&
    elements.some(({ value }) => value.kind !== Kind.Number);
  const rowStarts: number[] = [];
  const rowLeads: Doc[] = [];
  // Columns mean nothing around a comment, or around an element that spans lines.
  let isTable = !isList && context.options.juliaAlignMatrices;
  const cells = elements.map(({ value }, i) => {
    if (i === 0 || elements[i - 1].endsLine) {
      rowStarts.push(i);
      rowLeads.push(printRowLead(value, i === 0, context));
    }
    const followsComment = comments.anyBefore(value.start);
    const semicolons = semicolonsAfter(elements, i);
    const endsMatrix = semicolons === "" && i === last;
    const needsParens =
      endsMatrix && (endsWith(value, isLoneColon) || (isLoneSign(value) && rowStarts.at(-1) !== i));
    const doc = print(needsParens ? shielded(value) : value, context, Place.Element);
    const inline = comments.inlineAfter(endsMatrix ? end - 1 : value.end);
    isTable &&=
      !followsComment &&
      inline === "" &&
      !has(doc, Trait.Forced) &&
      !/[\n\t]/.test(context.source(value));
    return pair(isList ? doc : flat(doc), pair(inline, semicolons));
  });

  const gaps = isTable ? alignColumns({ elements, cells, rowStarts }, context) : null;
  const rows = rowStarts.flatMap((first, r) => {
    const row = [cells[first]];
    for (let i = first + 1; i < (rowStarts.at(r + 1) ?? cells.length); i++) {
      append(row, pair(" ".repeat(gaps?.[i] ?? 1), cells[i]));
    }
    return [rowLeads[r], padding(gaps?.[first] ?? 0), concat(row)];
  });
  rows.push(comments.dangling(end, Blanks.All));
  rows.push(takeLastRowComment(elements[0].value, elements[last].value, context));
  return rows;
}

/** In one row, the author's padding stays only where the style keeps spacing as written. */
function gapAfter(elements: readonly Element[], index: number, { options, text }: Context): string {
  if (options.tidies || !options.juliaAlignMatrices) return " ";
  return (
    /^;*( +)$/.exec(text.slice(elements[index].value.end, elements[index + 1].value.start))?.[1] ??
    " "
  );
}

function printOneRow({ end, elements }: Matrix, context: Context): Doc {
  const parts: Doc[] = [""];
  elements.forEach(({ value }, i) => {
    const isLast = i === elements.length - 1;
    append(parts, flat(print(value, context, Place.Element)));
    append(parts, context.comments.inlineAfter(isLast ? end - 1 : value.end));
    append(parts, semicolonsAfter(elements, i) + (isLast ? "" : gapAfter(elements, i, context)));
  });
  return flat(concat(parts));
}

export function printMatrix(node: Matrix, context: Context): Doc {
  const { elements, end } = node;
  const { comments } = context;
  const [open, close] = node.braces ? "{}" : "[]";
  if (elements.length === 0) {
    return printEmpty(open + ";".repeat(node.emptyDimensions), close, end, context);
  }
  if (comments.findBefore(end, turnsOff)) {
    comments.skipTo(end);
    return verbatim(context.source(node));
  }
  if (isOneRow(node) ? isOneEndedRow(node) : spansLines(node, context)) {
    const { longLists, juliaAlignArguments } = context.options;
    const hasComments = comments.anyBefore(end);
    const rows = printRows(node, context);
    const hangs =
      longLists === "filled" &&
      !hasComments &&
      !isOneRow(node) &&
      (juliaAlignArguments || !isLeftOpen(node.start, context));
    if (!hangs) return group([open, indent(rows), hardLine, close]);
    // The first row follows the bracket, and the others stand under it.
    const below = rows.slice(1);
    return group([open, ...below, close], (room) =>
      concat([open, hanging(below, room.fresh - room.here + 1), close]),
    );
  }
  return concat([open, printOneRow(node, context), close]);
}
