/**
 * Brackets that hold a line break, at any depth, end their line and start one. The items keep their
 * rows.
 *
 *     solve(problem, method,      ==>    solve(
 *           tolerance)                       problem, method,
 *                                            tolerance
 *                                        )
 */
import type { ListPiece, MatrixPiece } from "../../pieces/list.js";
import { newline } from "../../pieces/text.js";
import { trailingCommaOf } from "../../rules/trailing-comma.js";
import { NO_WIDTH } from "../../styles.js";
import { isMinor, Until } from "./measure.js";
import { breakLine, fits, type Output } from "./output.js";
import { isKept } from "./part.js";
import { partsOf } from "./parts.js";
import type { Scope } from "./scope.js";

function opens(list: ListPiece, scope: Scope, rest: number, out: Output): boolean {
  if (out.ruler.breaksCode(list)) return true;
  if (scope.width === NO_WIDTH || isMinor(list)) return false;
  // Opening gains nothing for what would be too long even after the closer: `f(x) = "a long text"`.
  const counted = out.writer.columnOf(scope.inset) + 1 + rest > scope.width ? 0 : rest;
  return !fits(out.ruler.firstLine(list, Until.KeptBreak, counted), scope, out);
}

/**
 * With a width, a list that had no rows gets a line for each item, and a row that is too long wraps.
 *
 *     solve(           solve(
 *         problem,         problem, method,
 *         method           tolerance
 *     )                )
 */
function writeRows(list: ListPiece, scope: Scope, out: Output): void {
  const { context } = list;
  const parts = partsOf(list);
  const comma = trailingCommaOf(list.list, context);
  const hasWidth = scope.width !== NO_WIDTH;
  const isStacked = hasWidth && !(context.heedsBreaks && out.ruler.breaksCode(list));
  parts.forEach(({ piece, space, gap }, i) => {
    const rest = i === parts.length - 1 ? comma.length : 0;
    const startsLine =
      i === 0 ||
      isStacked ||
      isKept(gap, context) ||
      gap?.hasBlankLine === true ||
      (hasWidth &&
        !fits(space.length + out.ruler.firstLine(piece, Until.KeptBreak, rest), scope, out));
    if (startsLine) breakLine(gap, scope, out);
    else out.write(space, scope, 0);
    out.write(piece, scope, rest);
  });
  out.write(comma, scope, 0);
}

export function writeList(list: ListPiece, scope: Scope, rest: number, out: Output): void {
  const { open, close, items, closing } = list;
  const isOpened = opens(list, scope, rest, out);
  out.write(list.gapAtSemicolon === undefined ? open : open[0], scope, 0);
  if (isOpened) {
    const inner = scope.nested();
    out.writer.newline(
      inner.inset,
      1 + (list.gapAtSemicolon === undefined ? list.blankLinesAtStart : 0),
    );
    if (items.length > 0) writeRows(list, inner, out);
    out.write(closing, inner, 0);
    out.writer.newline(scope.inset, 1 + list.blankLinesAtEnd);
  } else {
    if (open.length > 1) out.write(" ", scope, 0);
    const inner = scope.withoutWidth();
    for (const { piece, space } of partsOf(list)) {
      out.write(space, inner, 0);
      out.write(piece, inner, 0);
    }
  }
  out.write(close, scope, 0);
}

/**
 * Runic opens a matrix as it does a list. A single row is not indented, and its brackets stay.
 *
 *     [1 2      ==>    [              [
 *      3 4]                1 2        1 2 3
 *                          3 4        ]
 *                      ]
 */
export function writeMatrix(matrix: MatrixPiece, scope: Scope, out: Output): void {
  const { isOpen, closesOnOwnLine } = matrix;
  const isOpened = !(matrix.isOneRow && matrix.context.heedsBreaks);
  const inner = isOpened ? scope.nested() : scope;
  out.write(matrix.open, scope, 0);
  matrix.rows.forEach(({ before, cells }, i) => {
    if (isOpened || isOpen || i > 0 || before !== newline) out.write(before, inner, 0);
    out.write(cells, inner, 0);
  });
  out.write(matrix.closing, inner, 0);
  if (isOpened || closesOnOwnLine) {
    out.writer.newline(scope.inset, 1 + matrix.blankLinesAtEnd);
  }
  out.write(matrix.close, scope, 0);
}
