/**
 * `a ? b : c`, and several of them in a row.
 *
 *     short branch              one part a line     ladder                  tree, if its author made one
 *
 *     x === nothing ? 0 :       x === nothing ?     x < 0 ? :negative :     a < b ?
 *     lookup(table, x)          fallback(table) :   x == 0 ? :zero :            b < c ?
 *                               lookup(table, x)    :positive                       b :
 *                                                                                   c :
 *                                                                               a
 *     two short branches        aligned, if its author did that
 *
 *     x === nothing ?           x < 0 ? negative(x) :
 *     0 : x                             positive(x)
 */
import type { ChainPiece } from "../../pieces/chain.js";
import type { Piece } from "../../pieces/piece.js";
import { indentationOf, isShort, keptAtOperator, operandsOnOneLine } from "./operators.js";
import { COST, costOfTearing, NEVER } from "./costs.js";
import { costToBreak, keepsAlignedBranches, whole } from "./kept-breaks.js";
import {
  child,
  choice,
  flat,
  type Layout,
  operatorBreak,
  type Position,
  underStart,
} from "./layout.js";
import { joinRow, type Row, rowsOf, someIn } from "./rows.js";

/** The operator before the operand at `index`, and a break there: the author's, or else a new one. */
function breakBefore(chain: ChainPiece, index: number, columns: number): Layout {
  const gap = chain.gaps?.[index];
  if (gap !== undefined) return keptAtOperator(chain, index, gap, operatorBreak(0, columns));
  return [chain.operators[index - 1], operatorBreak(COST.line, columns)];
}

/** A condition or a branch with a line to itself. Opened, it no longer looks like the others. */
function alone(part: Piece): Layout {
  return child(part, costToBreak(part, costOfTearing("tableRow")));
}

/** With no new break of its own, around the parts that span lines. */
function hugged(chain: ChainPiece, row: Row, each: (index: number) => Layout): Layout {
  return joinRow(row, (i) => [chain.operators[i - 1], " "], each);
}

function aligned({ operands, operators }: ChainPiece): Layout {
  const [condition, first, second] = operands.map(flat);
  const branches = [first, operators[1], operatorBreak(0, 0), second];
  return [condition, operators[0], " ", underStart(branches)];
}

function onePartALine(chain: ChainPiece, row: Row, columns: number): Layout {
  const before = (i: number): Layout => breakBefore(chain, i, columns);
  return [COST.breakChain, joinRow(row, before, (i) => alone(chain.operands[i]))];
}

function simple(chain: ChainPiece, columns: number): Layout[] {
  const { operands, gaps, context } = chain;
  const parts: Layout[] = [];
  for (const row of rowsOf(operands.length, (i) => gaps?.[i] !== undefined)) {
    if (row.from > 0) parts.push(breakBefore(chain, row.from, columns));
    const line = operandsOnOneLine(chain, row);
    const others = (): Layout[] => {
      const layouts = [onePartALine(chain, row, columns)];
      if (line === null && context.heedsBreaks) {
        layouts.push(hugged(chain, row, (i) => child(whole(operands[i]))));
      }
      const above = row.to - row.from === 3 ? operandsOnOneLine(chain, { from: 0, to: 2 }) : null;
      const isPair =
        row.to - row.from === 3 && operands.slice(1).every((each) => isShort(each, context));
      if (isPair) {
        const branches = operandsOnOneLine(chain, { from: 1, to: 3 });
        const condition = alone(operands[0]);
        if (branches !== null) {
          layouts.push([COST.breakChain, condition, breakBefore(chain, 1, columns), branches]);
        }
      } else if (above !== null && isShort(operands[1], context)) {
        layouts.push([COST.breakChain, above, breakBefore(chain, 2, columns), alone(operands[2])]);
      }
      return layouts;
    };
    parts.push(row.to - row.from === 1 ? alone(operands[row.from]) : choice(line, others));
  }
  return parts;
}

/** A condition with its value, or the last value. The value stands a level in if it needs a line. */
function rung(chain: ChainPiece, index: number, level: number): Layout {
  const { operands, gaps, context } = chain;
  if (index === operands.length - 1) return child(operands[index]);
  const row = { from: index, to: index + 2 };
  const apart = [
    child(operands[index]),
    breakBefore(chain, index + 1, level),
    child(operands[index + 1]),
  ];
  if (gaps?.[index + 1] !== undefined) return child(apart);
  const line = operandsOnOneLine(chain, row);
  if (line !== null && chain.isInColumns) return line;
  const isHugged = line === null && context.heedsBreaks;
  return child(
    choice(line, () => [
      [COST.breakChain, apart],
      isHugged ? hugged(chain, row, (i) => child(whole(operands[i]))) : NEVER,
    ]),
  );
}

function ladder(chain: ChainPiece, columns: number, level: number): Layout[] {
  const { operands, gaps, context } = chain;
  const parts: Layout[] = [];
  const rungs = (operands.length + 1) / 2;
  for (const row of rowsOf(rungs, (i) => gaps?.[2 * i] !== undefined)) {
    if (row.from > 0) parts.push(breakBefore(chain, 2 * row.from, columns));
    const each = (i: number): Layout => rung(chain, 2 * i, level);
    const own = { from: 2 * row.from, to: Math.min(2 * row.to, operands.length) };
    const isBroken = someIn(own, (i) => i % 2 === 1 && gaps?.[i] !== undefined);
    const line = isBroken ? null : operandsOnOneLine(chain, own);
    const others = (): Layout[] => [
      [COST.breakChain, joinRow(row, (i) => breakBefore(chain, 2 * i, columns), each)],
      line === null && context.heedsBreaks ? joinRow(row, () => " : ", each) : NEVER,
    ];
    parts.push(row.to - row.from === 1 ? each(row.from) : choice(line, others));
  }
  return parts;
}

function tree(chain: ChainPiece, level: number): Layout[] {
  const { operands } = chain;
  const depthOf = (index: number): number => Math.ceil(index / 2) * level;
  const all = { from: 0, to: operands.length };
  return joinRow(
    all,
    (i) => breakBefore(chain, i, depthOf(i)),
    (i) => child(operands[i]),
  );
}

export function ternaryLayouts(chain: ChainPiece, at: Position): Layout[] {
  if (chain.isTree) return [tree(chain, at.level)];
  const columns = indentationOf(chain, chain.place, at);
  if (keepsAlignedBranches(chain)) {
    return [
      aligned(chain),
      [costOfTearing("tableRow"), onePartALine(chain, { from: 0, to: 3 }, columns)],
    ];
  }
  return [chain.operands.length === 3 ? simple(chain, columns) : ladder(chain, columns, at.level)];
}
