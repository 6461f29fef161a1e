/** Concatenations, which keep their rows. */
import {
  concat,
  type Doc,
  flat,
  group,
  hardBlankLine,
  hardLine,
  indent,
  padding,
  pair,
  verbatim,
} from "../layout/doc.js";
import { type Element, type Matrix, Separator } from "../syntax/nodes.js";
import { dimensionOf, endsWith, isLoneColon } from "../syntax/queries.js";
import { isBetween } from "../syntax/spans.js";
import { alignColumns, type Cell } from "./columns.js";
import { Blanks, isInline } from "./comments.js";
import { type Context, Place } from "./context.js";
import { turnsOff } from "./directives.js";
import { isLeftOpen, printCommentsOnly } from "./lists.js";
import { print, printBeforeMark } from "./print.js";

/** A trailing run stays only if it adds a dimension or makes the concatenation. */
function semicolonsAfter(elements: Element[], index: number): string {
  const { separator } = elements[index];
  if (index < elements.length - 1)
    return separator === Separator.Wrap ? ";;" : ";".repeat(Math.max(separator, 0));
  const saysNothing = elements.some(
    (other, i) => i < index && dimensionOf(other.separator) >= separator,
  );
  return saysNothing ? "" : ";".repeat(Math.max(separator, 0));
}

function spansLines({ start, end, elements }: Matrix, context: Context): boolean {
  const last = elements[elements.length - 1];
  if (
    isLeftOpen(start, context) ||
    elements.some((element) => element !== last && element.endsLine)
  )
    return true;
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

function printElement({ value }: Element, context: Context): Doc {
  return flat(printBeforeMark(value, context, Place.Element));
}

function printRows({ elements, end }: Matrix, context: Context): Doc[] {
  const { comments } = context;
  const rows: Cell[][] = [];
  const rowLeads: Doc[] = [];
  elements.forEach((element, i) => {
    const { value } = element;
    let hasComment = comments.anyBefore(value.start);
    if (i === 0 || elements[i - 1].endsLine) {
      const blanks = i === 0 ? Blanks.Between : Blanks.All;
      const inlineStart = comments.findBefore(value.start, (remark) => !remark.endsLine)?.start;
      const next = inlineStart ?? value.start;
      hasComment = inlineStart !== undefined;
      const plain = i > 0 && comments.followsBlank(next) ? hardBlankLine : hardLine;
      rowLeads.push(
        comments.anyBefore(next) ? pair(hardLine, comments.leading(next, blanks)) : plain,
      );
      rows.push([]);
    }
    const bare = flat(print(value, context, Place.Element));
    const semicolons = semicolonsAfter(elements, i);
    const endsMatrix = semicolons === "" && i === elements.length - 1;
    const inline = comments.inlineAfter(endsMatrix ? end - 1 : value.end);
    const doc = pair(bare, inline);
    hasComment ||= inline !== "";
    const isBareColon = endsMatrix && endsWith(value, isLoneColon);
    rows[rows.length - 1].push({
      node: value,
      doc: isBareColon ? concat(["(", doc, ")"]) : doc,
      semicolons,
      hasComment,
    });
  });
  const gaps = alignColumns(rows, context);
  const parts = rows.flatMap((row, r) => [
    rowLeads[r],
    ...row.flatMap((cell, c) => [padding(gaps[r][c]), cell.doc, cell.semicolons]),
  ]);
  parts.push(comments.dangling(end, Blanks.All));
  return parts;
}

export function printMatrix(node: Matrix, context: Context): Doc {
  const { elements, end } = node;
  const { comments } = context;
  const [open, close] = node.braces ? "{}" : "[]";
  if (elements.length === 0)
    return printCommentsOnly(open + ";".repeat(node.emptyDimensions), close, end, context);
  if (comments.findBefore(end, turnsOff)) {
    comments.skipTo(end);
    return verbatim(context.source(node));
  }
  if (spansLines(node, context))
    return group([open, indent(printRows(node, context)), hardLine, close]);
  const parts: Doc[] = [open];
  elements.forEach((element, i) => {
    parts.push(printElement(element, context));
    if (i === elements.length - 1) parts.push(comments.inlineAfter(end - 1));
    parts.push(semicolonsAfter(elements, i) + (i < elements.length - 1 ? " " : close));
  });
  return concat(parts);
}
