/**
 * A generator breaks before `for` and `if`. The author's rows stay.
 *
 *     one clause a line
 *
 *     transform(item)
 *     for item in collection
 *     if keep(item)
 */
import type { GeneratorPiece } from "../../pieces/chain.js";
import type { Gap } from "../../pieces/piece.js";
import { pair } from "../../pieces/text.js";
import { COST, NEVER } from "./costs.js";
import { whole } from "./kept-breaks.js";
import { child, choice, indented, type Layout, operatorBreak, type Position } from "./layout.js";
import { joinRow, rowOnOneLine, rowsOf } from "./rows.js";

export function generatorLayouts(piece: GeneratorPiece, at: Position): Layout[] {
  const { body, clauses, context } = piece;
  // Under an aligned bracket, it stands at the indentation without starting a line.
  const columns = at.startsLine || at.here === at.fresh ? 0 : at.level;
  const parts = [
    body,
    ...clauses.map(({ keyword, content }) => pair(keyword === null ? "" : `${keyword} `, content)),
  ];
  const gapBefore = (i: number): Gap | undefined =>
    clauses[i - 1].gapBefore ?? clauses[i - 1].gapAfter;
  const layout: Layout[] = [];
  for (const row of rowsOf(parts.length, (i) => gapBefore(i) !== undefined)) {
    if (row.from > 0) {
      layout.push(operatorBreak(0, columns), indented(columns, gapBefore(row.from)!.comments));
    }
    const line = rowOnOneLine(row, parts, () => " ");
    const others = (): Layout[] => [
      [
        COST.breakChain,
        joinRow(
          row,
          () => operatorBreak(COST.line, columns),
          (i) => child(parts[i]),
        ),
      ],
      // Around parts that span lines already, the author's row stays.
      line === null && context.heedsBreaks
        ? joinRow(
            row,
            () => " ",
            (i) => child(whole(parts[i])),
          )
        : NEVER,
    ];
    layout.push(row.to - row.from === 1 ? child(parts[row.from]) : choice(line, others));
  }
  return [layout];
}
