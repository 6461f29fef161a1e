/**
 * The names after `export`, `public`, `using` and `import` are packed. The author's rows stay.
 *
 *     export Circle, Square,
 *         area, perimeter
 */
import type { NamesPiece } from "../../pieces/chain.js";
import { widthOf } from "../../pieces/piece.js";
import { COST } from "./costs.js";
import { mustBreak } from "./kept-breaks.js";
import { indented, KEPT_BLANK_LINE, type Layout, operatorBreak, type Position } from "./layout.js";
import { mergeSpills, type Row, rowOnOneLine, rowsOf, someIn } from "./rows.js";

export function namesLayouts(piece: NamesPiece, at: Position): Layout[] {
  const { opening, names } = piece;
  const pieces = names.map((name) => name.piece);
  const spills = (row: Row): boolean => {
    const line = rowOnOneLine(row, pieces, () => ", ");
    const isBeside = row.from === 0 && names[0].gap === undefined;
    const room = isBeside ? at.here - widthOf(opening) - " ".length : at.fresh - at.level;
    return (
      line !== null &&
      widthOf(line) + ",".length > room &&
      !someIn(row, (i) => widthOf(pieces[i]) >= room)
    );
  };
  const mayJoin = (i: number): boolean => !names[i].gap?.hasBlankLine && !mustBreak(pieces[i]);
  const rows = rowsOf(names.length, (i) => names[i].gap !== undefined);
  const rowStarts = new Set(mergeSpills(rows, spills, mayJoin).map(({ from }) => from));
  const [kept, possible] = [operatorBreak(0, 0), operatorBreak(COST.line, 0, " ")];
  const parts = names.map(({ piece: name, gap, mayStartLine }, i): Layout => {
    let before: Layout = mayStartLine ? possible : " ";
    if (gap !== undefined && rowStarts.has(i)) {
      before = gap.hasBlankLine && i > 0 ? KEPT_BLANK_LINE : kept;
    }
    return [i > 0 ? "," : "", before, name];
  });
  return [[opening, indented(at.level, parts)]];
}
