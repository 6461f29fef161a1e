/**
 * Operands between operators or commas. The author's rows stay, and each that is too long is laid
 * out anew.
 *
 *     hugged                filled                  one operand a line      guard
 *
 *     names == [            rho / 2 * area *        inflow(cell) -          n > 0 && n < limit ||
 *         "a", "b",             speed^2 / mass          outflow(cell) +         error("no such n")
 *     ]                                                 source(cell)
 *
 * The `x in xs` of a loop is a chain too. It breaks after `in` only before a call that then fits.
 */
import { Kind } from "../../../syntax/kinds.js";
import type { Node } from "../../../syntax/nodes.js";
import { Level } from "../../../syntax/operators.js";
import { Place } from "../../context.js";
import { ChainForm, type ChainPiece } from "../../pieces/chain.js";
import { holds, Holds, type Piece, textOf, widthOf } from "../../pieces/piece.js";
import { pair } from "../../pieces/text.js";
import { isAction, isOperatorChain, Shape, shapeOf } from "../../shapes.js";
import { COST, costOfOverflow, costOfTearing, NEVER, OVERFLOW, WIDTH } from "./costs.js";
import { costToBreak, endsInWrappedBracket, mustBreak } from "./kept-breaks.js";
import {
  type Break,
  child,
  choice,
  flat,
  type Layout,
  operatorBreak,
  type Position,
} from "./layout.js";
import {
  costOfBreakBefore,
  endsInShortSide,
  fillsLines,
  indentationOf,
  isChainPiece,
  isLogical,
  isLongArray,
  isShort,
  keptAtOperator,
  leadsWithOperators,
  levelOf,
  operandsOnOneLine,
  strandsOperand,
} from "./operators.js";
import { downRows, joinRow, mergeSpills, type Row, rowsOf, someIn } from "./rows.js";
import { beforeTail } from "./tails.js";
import { withBreakUndone } from "./two-sides.js";

/** `abs(a - b)` and `maximum(abs.(a - b))` */
function isCallOfFormula(node: Node): boolean {
  if (node.kind !== Kind.Call && node.kind !== Kind.Broadcast) return false;
  if (node.list.items.length !== 1) return false;
  const [argument] = node.list.items;
  return isOperatorChain(argument) || isCallOfFormula(argument);
}

/** The layouts of one row of one chain. */
class ChainRow {
  constructor(
    private readonly chain: ChainPiece,
    private readonly row: Row,
    private readonly indentation: number,
    /** In `@test a == b`, a side that is a little too long is better left whole. */
    private readonly isInMacro: boolean,
  ) {}

  private spaced(index: number): Piece {
    return pair(this.chain.operators[index - 1], " ");
  }

  /** With `isOptional`, the search may leave the break out. */
  private broken(index: number, isOptional: boolean): Layout {
    const { chain } = this;
    const operator = chain.operators[index - 1];
    const mayStay = isOptional || strandsOperand(chain, index);
    const lineBreak = operatorBreak(
      costOfBreakBefore(chain, index),
      this.indentation,
      mayStay ? " " : null,
    );
    if (leadsWithOperators(chain) && !mustBreak(operator)) {
      return [lineBreak, textOf(operator).trimStart(), " "];
    }
    const isSmall =
      index === this.row.to - 1 && widthOf(chain.operands[index]) <= WIDTH.smallOperand;
    // A break that leaves the line too long, and a small operand alone, is no gain.
    return [
      operator,
      isSmall ? (at: Position): Layout => (at.here < 0 ? " " : lineBreak) : lineBreak,
    ];
  }

  /** What it costs to break an operand that is a chain itself. */
  private costOfSplitting(index: number): number {
    const operand = this.chain.operands[index];
    const isComparison = isChainPiece(operand) && levelOf(operand) === Level.Comparison;
    return isComparison && isLogical(this.chain) ? costOfTearing("comparedClause") : 0;
  }

  private costOfOpening(index: number): number {
    const { chain } = this;
    if (chain.nodes[index].kind === Kind.Chain) return this.costOfSplitting(index);
    if (this.isInMacro) return costOfTearing("macroCall");
    if (isLogical(chain)) {
      return chain.nodes[index].kind === Kind.Parens ? costOfTearing("clause") : 0;
    }
    return chain.gaps !== null && chain.context.heedsBreaks ? costOfTearing("tableRow") : 0;
  }

  /** An operand with a line to itself. */
  private alone(index: number): Layout {
    const operand = this.chain.operands[index];
    // Above an indented operand, the closer of the first would stand out to the left of both.
    const strandsCloser = index === 0 && this.row.to > 1 && this.indentation > 0;
    // The right side of a comparison could open beside its operator.
    const isRightSide = index > this.row.from && levelOf(this.chain) === Level.Comparison;
    const place = strandsCloser ? COST.loneBracket : isRightSide ? COST.bracketBelow : 0;
    const opening = this.costOfOpening(index) + place;
    const splitting = this.costOfSplitting(index);
    return child(operand, costToBreak(operand, opening), costToBreak(operand, splitting));
  }

  /** What it costs if an operand that shares a line breaks at an operator of its own. */
  private costOfInnerBreak(index: number): number {
    const { chain, row } = this;
    const operand = chain.operands[index];
    const isInnerChain = isChainPiece(operand);
    if (mustBreak(operand)) return isInnerChain && operand.gaps === null ? COST.hiddenOperator : 0;
    // The right side of a comparison may follow the last line of a left side that breaks.
    const isLeftSide =
      levelOf(chain) === Level.Comparison && row.to - row.from === 2 && index === row.from;
    const isPower = isInnerChain && levelOf(operand) === Level.Power;
    return isLeftSide || isPower || chain.form === ChainForm.Iteration
      ? COST.hiddenOperator
      : NEVER;
  }

  /** An operand that shares its first or its last line. */
  private among(index: number): Layout {
    const { chain, row } = this;
    const operand = chain.operands[index];
    if (!holds(operand, Holds.PossibleBreak | Holds.Newline)) return operand;
    if (chain.form === ChainForm.Iteration && index === 0 && isShort(operand, chain.context)) {
      return flat(operand);
    }
    const isLast = index === row.to - 1;
    // In `) || (b) || (` the operators get lost.
    const hidesOperators = !isLast && row.to - row.from > 2 && isLogical(chain);
    if (hidesOperators && !holds(operand, Holds.Newline)) return child(operand, NEVER, NEVER);
    const tail = chain.form === ChainForm.Tuple ? COST.tailAfterCloser : COST.operatorAfterCloser;
    const tolerance = isLongArray(chain, index) ? 0 : this.costOfOpening(index);
    const opening = tolerance + COST.openOperand + (isLast ? 0 : tail);
    return child(operand, costToBreak(operand, opening), this.costOfInnerBreak(index));
  }

  private hugged(): Layout {
    return joinRow(
      this.row,
      (i) => this.spaced(i),
      (i) => this.among(i),
    );
  }

  /** `… > 0` and `… === nothing`, whose right side never leaves the line. */
  private shortComparison(): Layout {
    const { operands, nodes } = this.chain;
    const [left, right] = operands;
    const isCall = shapeOf(nodes[0]) !== Shape.Other;
    const usual = this.isInMacro ? COST.tailAfterCloser : costOfTearing("beforeTail");
    const cost = isCallOfFormula(nodes[0]) ? costOfTearing("formulaBeforeTail") : usual;
    return [isCall ? beforeTail(left, cost, 0) : child(left), this.spaced(1), right];
  }

  private filled(): Layout {
    return [
      COST.breakChain,
      joinRow(
        this.row,
        (i) => this.broken(i, true),
        (i) => this.among(i),
      ),
    ];
  }

  private oneOperandALine(): Layout {
    return [
      COST.breakChain,
      joinRow(
        this.row,
        (i) => this.broken(i, false),
        (i) => this.alone(i),
      ),
    ];
  }

  private guard(): Layout {
    const { from, to } = this.row;
    const conditions = operandsOnOneLine(this.chain, { from, to: to - 1 });
    if (conditions === null) return NEVER;
    return [COST.breakChain, conditions, this.broken(to - 1, false), this.alone(to - 1)];
  }

  private brokenLayouts(): Layout[] {
    const { chain, row } = this;
    const { operands, nodes, place, form, gaps } = chain;
    if (endsInShortSide(chain)) return [this.shortComparison()];
    const layouts = [this.hugged()];
    if (gaps === null && form === ChainForm.Iteration && nodes[1].kind !== Kind.Call) {
      return layouts;
    }
    const isGuard =
      place === Place.Statement &&
      isLogical(chain) &&
      row.to === operands.length &&
      isAction(nodes[row.to - 1]);
    if (isGuard) layouts.push(this.guard());
    if (fillsLines(chain, row) || someIn(row, (i) => holds(operands[i], Holds.Newline))) {
      layouts.push(this.filled());
      layouts.push([COST.oneItemALine, this.oneOperandALine()]);
    } else layouts.push(this.oneOperandALine());
    return layouts;
  }

  layout(): Layout {
    const { row, chain } = this;
    if (row.to - row.from === 1) return this.alone(row.from);
    const { gaps, context } = chain;
    const overrun = gaps !== null && context.heedsBreaks ? context.options.juliaOverrun : 0;
    const tolerated = Math.max(overrun, chain.form === ChainForm.Iteration ? OVERFLOW.iterable : 0);
    const line = operandsOnOneLine(chain, row);
    const cost = line === null ? 0 : costOfOverflow(tolerated);
    return choice(line, () => this.brokenLayouts().map((layout) => [cost, layout]));
  }
}

/** The author's break may go if the bracket before it is opened, which would leave `) *` alone. */
function keptBreak(chain: ChainPiece, index: number, indentation: number): Break {
  const { isBeforeOperator, comments } = chain.gaps![index]!;
  const mayGo =
    chain.form === ChainForm.Operators &&
    !isBeforeOperator &&
    comments === "" &&
    !isLogical(chain) &&
    !mustBreak(chain.operands[index]) &&
    endsInWrappedBracket(chain.operands[index - 1]);
  return mayGo ? operatorBreak(COST.loneBracket, indentation, " ") : operatorBreak(0, indentation);
}

/** The author's rows. Between commas, what spills over from one starts the next, as in a list. */
function keptRows(chain: ChainPiece, indentation: number, at: Position): Row[] {
  const { operands, gaps, form } = chain;
  const rows = rowsOf(operands.length, (i) => gaps?.[i] !== undefined);
  if (gaps === null || (form !== ChainForm.Tuple && form !== ChainForm.Targets)) return rows;
  const spills = (row: Row): boolean => {
    const line = operandsOnOneLine(chain, row);
    const room = row.from === 0 ? at.here : at.fresh - indentation;
    return line !== null && widthOf(line) + ",".length > room;
  };
  return mergeSpills(rows, spills, (i) => gaps[i]!.comments === "");
}

export function chainLayouts(
  chain: ChainPiece,
  at: Position,
  place: Place = chain.place,
): Layout[] {
  const { operands, operators, gaps } = chain;
  const [left] = operands;
  // In `a + b > 0` the sum is all that can break, so it stands where the whole does.
  if (place === Place.Flush && endsInShortSide(chain) && isChainPiece(left)) {
    return chainLayouts(left, at, place).map((layout) => [layout, operators[0], " ", operands[1]]);
  }
  if (place === Place.Subscript && chain.width <= WIDTH.word && !mustBreak(chain)) return [];
  const indentation = chain.form === ChainForm.Targets ? at.level : indentationOf(chain, place, at);
  const isInMacro = place === Place.MacroArgument || (place === Place.Statement && !at.startsLine);
  const kept = downRows(keptRows(chain, indentation, at), (parts, row) => {
    const gap = gaps?.[row.from];
    if (gap) {
      parts.push(keptAtOperator(chain, row.from, gap, keptBreak(chain, row.from, indentation)));
    }
    parts.push(new ChainRow(chain, row, indentation, isInMacro).layout());
  });
  return withBreakUndone(chain, kept, isInMacro ? costOfTearing("macroCall") : 0, at);
}
