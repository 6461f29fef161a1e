/** Concatenations, which keep their rows. */
import { Kind } from "../../syntax/kinds.js";
import { type Element, type Matrix, type Node, Separator, shielded } from "../../syntax/nodes.js";
import { dimensionOf, endsWith, isLoneColon, isLoneSign } from "../../syntax/queries.js";
import { isBetween } from "../../syntax/spans.js";
import { isOneEndedRow, isOneRow } from "../../syntax/versions.js";
import { spacesAsWritten } from "../author/adjacent-columns.js";
import { isBrokenBetween, isLeftOpen } from "../author/breaks.js";
import { alignColumns } from "../author/matrix-columns.js";
import { blankLinesBefore, spacesAfter, spacesBefore, spacesInside } from "../author/spaces.js";
import { takeLastRowComment } from "../comments/columns.js";
import { turnsOff } from "../comments/directives.js";
import { Blanks, isInline } from "../comments/queue.js";
import { type Context, Place, Within } from "../context.js";
import { MatrixPiece, MatrixRow } from "../pieces/list.js";
import { unbreakable } from "../pieces/parts.js";
import { holds, Holds, type Piece } from "../pieces/piece.js";
import {
  append,
  blankLine,
  concat,
  newline,
  newlines,
  padding,
  pair,
  verbatim,
} from "../pieces/text.js";
import { print } from "../print.js";
import { emptyBrackets, printEmpty } from "./items.js";

/** In most styles a trailing run stays only if it adds a dimension or makes the concatenation. */
function semicolonsAfter(elements: Element[], index: number, context: Context): string {
  const { separator, value } = elements[index];
  if (context.options.keepsSpaces && separator > 0) {
    return spacesAfter(value.end, "", context) + ";".repeat(separator);
  }
  if (index < elements.length - 1) {
    return separator === Separator.Wrap ? ";;" : ";".repeat(Math.max(separator, 0));
  }
  const saysNothing = elements.some(
    (other, i) => i < index && dimensionOf(other.separator) >= separator,
  );
  return saysNothing && !context.options.breaksAtSemicolons
    ? ""
    : ";".repeat(Math.max(separator, 0));
}

/** Between elements an operator has spaces on both sides or on none, so it can gain them. */
function placeOfElements({ options }: Context): Place {
  return options.operatorSpacing === "always" ? Place.MacroArgument : Place.Element;
}

function spansLines({ start, end, elements }: Matrix, context: Context): boolean {
  const last = elements[elements.length - 1];
  if (
    (context.heedsBreaks && isLeftOpen(start, context) && !context.options.juliaAlignArguments) ||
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
function printBeforeRow(value: Node, isFirst: boolean, context: Context): Piece {
  const { comments } = context;
  const next = comments.findBefore(value.start, (remark) => !remark.endsLine)?.start ?? value.start;
  if (comments.anyBefore(next)) {
    return pair(newline, comments.leading(next, isFirst ? Blanks.Between : Blanks.All));
  }
  const kept = blankLinesBefore(next, context);
  if (kept > 0) return newlines(kept + 1);
  return !isFirst && comments.followsBlank(next) ? blankLine : newline;
}

/** Whether each `;` ends a row, even within a line. */
function splitsAtSemicolons({ elements, braces }: Matrix, { options }: Context): boolean {
  return (
    options.breaksAtSemicolons &&
    !braces &&
    elements.every(({ separator }) => separator <= 1 && separator !== Separator.Wrap)
  );
}

function printRows(node: Matrix, context: Context): MatrixRow[] {
  const { elements, end } = node;
  const { comments } = context;
  const last = elements.length - 1;
  const splits = splitsAtSemicolons(node, context);
  const endsRow = (i: number): boolean =>
    i < 0 || i === last || elements[i].endsLine || (splits && elements[i].separator > 0);
  // One expression a line is a list in all but its tree, and its items may break as a list's do.
  const isList =
    elements.every(({ endsLine }, i) => endsLine || i === last) &&
    elements.some(({ value }) => value.kind !== Kind.Number);
  const rowStarts: number[] = [];
  const beforeRows: Piece[] = [];
  // Columns mean nothing around a comment, or around an element that spans lines.
  const { juliaAlignMatrices, keepsSpaces } = context.options;
  let isTable = !isList && juliaAlignMatrices && !keepsSpaces;
  const cells = elements.map(({ value }, i) => {
    if (endsRow(i - 1)) {
      const isFree = i === 0 ? context.options.breaksAtSemicolons : !elements[i - 1].endsLine;
      const mayShareLine = isFree && !comments.anyBefore(value.start);
      rowStarts.push(i);
      beforeRows.push(mayShareLine ? "" : printBeforeRow(value, i === 0, context));
    }
    const followsComment = comments.anyBefore(value.start);
    const semicolons = semicolonsAfter(elements, i, context);
    const endsMatrix = semicolons === "" && i === last;
    const needsParens =
      endsMatrix && (endsWith(value, isLoneColon) || (isLoneSign(value) && rowStarts.at(-1) !== i));
    const piece = print(needsParens ? shielded(value) : value, context, placeOfElements(context));
    const inline = comments.inlineAfter(endsMatrix ? end - 1 : value.end);
    isTable &&=
      !followsComment &&
      inline === "" &&
      !holds(piece, Holds.Newline) &&
      !/[\n\t]/.test(context.source(value));
    const mayBreak = splits ? endsRow(i - 1) && endsRow(i) : isList;
    return pair(mayBreak ? piece : unbreakable(piece, context), pair(inline, semicolons));
  });

  let gaps: ArrayLike<number> | null = null;
  if (isTable && context.options.pullsIntoColumns) {
    gaps = spacesAsWritten(elements, cells, rowStarts, context);
  } else if (isTable) gaps = alignColumns({ elements, cells, rowStarts }, context);
  return rowStarts.map((first, r) => {
    const row = [cells[first]];
    for (let i = first + 1; i < (rowStarts.at(r + 1) ?? cells.length); i++) {
      const spaces = keepsSpaces ? gapAfter(elements, i - 1, context) : " ".repeat(gaps?.[i] ?? 1);
      append(row, pair(spaces, cells[i]));
    }
    return new MatrixRow(beforeRows[r], pair(padding(gaps?.[first] ?? 0), concat(row)));
  });
}

/** In one row, the author's padding stays only where the style keeps spacing as written. */
function gapAfter(elements: readonly Element[], index: number, context: Context): string {
  const { options, text, within } = context;
  if (options.keepsSpaces && options.juliaAlignMatrices) {
    return spacesBefore(elements[index + 1].value.start, " ", context);
  }
  // `where {T;Trait{T}}`
  const followsSemicolon = elements[index].separator > 0;
  if (within & Within.Type && followsSemicolon && options.juliaTypeSpacing === "none") return "";
  if (
    options.operatorSpacing === "binding" ||
    options.pullsIntoColumns ||
    !options.juliaAlignMatrices
  ) {
    return " ";
  }
  return (
    /^;*( +)$/.exec(text.slice(elements[index].value.end, elements[index + 1].value.start))?.[1] ??
    " "
  );
}

function printOneRow({ end, elements }: Matrix, context: Context): Piece {
  const parts: Piece[] = [""];
  elements.forEach(({ value }, i) => {
    const isLast = i === elements.length - 1;
    append(parts, unbreakable(print(value, context, placeOfElements(context)), context));
    append(parts, context.comments.inlineAfter(isLast ? end - 1 : value.end));
    append(
      parts,
      semicolonsAfter(elements, i, context) + (isLast ? "" : gapAfter(elements, i, context)),
    );
  });
  return concat(parts);
}

function hasRows(node: Matrix, context: Context): boolean {
  const { elements, start, end } = node;
  const isApart =
    context.options.keepsSpaces &&
    context.heedsBreaks &&
    (isLeftOpen(start, context) || isBrokenBetween(elements.at(-1)!.value.end, end, context));
  return isApart || (isOneRow(node) ? isOneEndedRow(node) : spansLines(node, context));
}

function breaksCode(row: Piece, { heedsBreaks }: Context): boolean {
  return holds(row, Holds.NewlineInCode) || (heedsBreaks && holds(row, Holds.AuthorsBreak));
}

export function printMatrix(node: Matrix, context: Context): Piece {
  const { elements, end } = node;
  const { comments } = context;
  const [open, close] = node.braces ? "{}" : "[]";
  if (elements.length === 0) {
    return printEmpty(emptyBrackets(node), open + ";".repeat(node.emptyDimensions), close, context);
  }
  if (comments.findBefore(end, turnsOff)) {
    comments.skipTo(end);
    return verbatim(context.source(node));
  }
  if (hasRows(node, context) || (!isOneRow(node) && splitsAtSemicolons(node, context))) {
    const hasComments = comments.anyBefore(end) && !context.options.breaksAtSemicolons;
    const needsOwnLines = hasComments || isOneRow(node);
    const rows = printRows(node, context);
    const closing = pair(
      comments.dangling(end, Blanks.All),
      takeLastRowComment(elements[0].value, elements[elements.length - 1].value, context),
    );
    const isOpen = isLeftOpen(node.start, context);
    const piece = new MatrixPiece(open, rows, closing, close, needsOwnLines, isOpen, context);
    piece.isOneRow = elements.every(
      ({ separator }) => separator === Separator.Space || separator === Separator.Wrap,
    );
    piece.closesOnOwnLine = isBrokenBetween(elements[elements.length - 1].value.end, end, context);
    if (context.heedsBreaks) piece.blankLinesAtEnd = blankLinesBefore(end - 1, context);
    return piece;
  }
  const row = printOneRow(node, context);
  if (context.options.keepsSpaces && !isOneRow(node) && breaksCode(row, context)) {
    return new MatrixPiece(open, [new MatrixRow(newline, row)], "", close, true, false, context);
  }
  const inside = context.options.juliaAlignMatrices ? spacesInside(node, context) : ["", ""];
  return concat([open, inside[0], row, inside[1], close]);
}
