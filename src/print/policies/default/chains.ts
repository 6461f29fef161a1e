/**
 * Operands between operators or commas. The author's rows stay, and each that is too long is laid
 * out anew.
 *
 *     hugged                filled                  one operand a line      guard
 *
 *     names == [            rho / 2 * area *        inflow(cell) -          n > 0 && n < limit ||
 *         "a", "b",             speed^2 / mass          outflow(cell) +         error("no such n")
 *     ]                                                 source(cell)
 */
import { Kind } from "../../../syntax/kinds.js";
import { Level } from "../../../syntax/operators.js";
import { type Context, Place } from "../../context.js";
import { ChainForm, type ChainPiece } from "../../pieces/chain.js";
import {
  type Gap,
  holds,
  Holds,
  type Piece,
  PieceKind,
  textOf,
  widthOf,
} from "../../pieces/piece.js";
import { pair } from "../../pieces/text.js";
import { isAction, isShortComparison, Shape, shapeOf } from "../../shapes.js";
import { COST, costOfOverflow, costOfTearing, COUNT, NEVER, SHARE, WIDTH } from "./costs.js";
import { costToBreak, mustBreak } from "./kept-breaks.js";
import {
  type Break,
  child,
  choice,
  flat,
  indented,
  type Layout,
  operatorBreak,
  type Position,
} from "./layout.js";
import { joinRow, type Row, rowOnOneLine, rowsOf, someIn } from "./rows.js";
import { beforeTail } from "./tails.js";

function levelOf({ form, node }: ChainPiece): Level | null {
  return form === ChainForm.Operators && node.kind === Kind.Chain ? node.level : null;
}

function isChainPiece(piece: Piece): piece is ChainPiece {
  return typeof piece !== "string" && piece.kind === PieceKind.Chain;
}

function isLogical(chain: ChainPiece): boolean {
  const level = levelOf(chain);
  return level === Level.And || level === Level.Or;
}

/** A condition may have lost the parentheses that allowed an operator to start a line. */
function mayLead({ context }: ChainPiece): boolean {
  return context.heedsBreaks && !context.isOutOfParens;
}

/** In brackets, the author may start lines with the operators. */
function leadsWithOperators(chain: ChainPiece): boolean {
  return chain.gaps !== null && mayLead(chain) && chain.gaps.some((gap) => gap?.isBeforeOperator);
}

/**
 * How far in the lines after the first stand.
 *
 *     return a +        total =        if a &&          @test a ==
 *         b                 a +                b            b +
 *                           b              body             c
 */
export function indentationOf(chain: ChainPiece, place: Place, at: Position): number {
  const { isOperand } = chain;
  // Chains within chains would make a staircase, unless their author wanted one.
  if (isOperand && at.continuesChain && !chain.isStepped) return 0;
  const isFactor = isOperand && levelOf(chain) === Level.Power;
  if (at.startsLine && (place === Place.Flush || isFactor || leadsWithOperators(chain))) return 0;
  return place === Place.Condition && !at.startsLine ? 2 * at.level : at.level;
}

/** The operator before the operand at `index`, with the break that its author made there. */
export function keptAtOperator(
  chain: ChainPiece,
  index: number,
  gap: Gap,
  lineBreak: Break,
): Layout {
  const operator = chain.operators[index - 1];
  if (gap.comments !== "") return [operator, lineBreak, indented(lineBreak.columns, gap.comments)];
  if (!gap.isBeforeOperator || !mayLead(chain)) return [operator, lineBreak];
  // In a column of signs, each stands against its term as the first one does.
  const isSign = chain.isSignedColumn && /^[\p{L}(]/u.test(textOf(chain.operands[index]));
  return [
    lineBreak,
    textOf(operator).trimStart(),
    gap.isAfterOperator ? lineBreak : isSign ? "" : " ",
  ];
}

function isLongArray(chain: ChainPiece, index: number): boolean {
  return (
    shapeOf(chain.nodes[index]) === Shape.Array && widthOf(chain.operands[index]) > WIDTH.longArray
  );
}

/** What a new break before the operand at `index` costs for what it leaves on either side. */
export function costOfBreakBefore(chain: ChainPiece, index: number): number {
  const { operands, nodes, form } = chain;
  if (form !== ChainForm.Operators || isLogical(chain)) return 0;
  const isLast = index === operands.length - 1;
  if (operands.length === 2 && isLongArray(chain, index)) return COST.arrayBelowOperator;
  const strandsLast = isLast && widthOf(operands[index]) <= WIDTH.tinyOperand;
  // `β *` above `(…)`. The left side of a comparison is what the reader looks for, however short.
  const strandsFirst =
    index === 1 &&
    levelOf(chain)! >= Level.Plus &&
    widthOf(operands[0]) <= WIDTH.tinyStart &&
    (operands.length > 2 || nodes[1].kind === Kind.Parens || nodes[1].kind === Kind.Chain);
  return strandsLast || strandsFirst ? COST.strandedOperand : 0;
}

export function isShort(piece: Piece, { options }: Context): boolean {
  return !mustBreak(piece) && widthOf(piece) <= options.printWidth * SHARE.shortOperand;
}

/** Products and names are filled, and so are sums and long conditions whose operands are short. */
export function fillsLines(chain: ChainPiece, row: Row): boolean {
  const { form, operands, context } = chain;
  if (form === ChainForm.Tuple || form === ChainForm.Parameters || form === ChainForm.Targets) {
    return true;
  }
  const level = levelOf(chain);
  const mayFill =
    level === Level.Plus || (isLogical(chain) && row.to - row.from >= COUNT.manyClauses);
  return level === Level.Times || (mayFill && !someIn(row, (i) => !isShort(operands[i], context)));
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
    const extra = costOfBreakBefore(chain, index);
    const mayStay = isOptional || extra === COST.strandedOperand;
    const lineBreak = operatorBreak(COST.line + extra, this.indentation, mayStay ? " " : null);
    if (leadsWithOperators(chain) && !mustBreak(operator))
      return [lineBreak, textOf(operator).trimStart(), " "];
    const isSmall =
      index === this.row.to - 1 && widthOf(chain.operands[index]) <= WIDTH.smallOperand;
    // A break that leaves the line too long, and a small operand alone, is no gain.
    return [
      operator,
      isSmall ? (at: Position): Layout => (at.here < 0 ? " " : lineBreak) : lineBreak,
    ];
  }

  private costOfOpening(index: number): number {
    const { chain } = this;
    const isTolerated = this.isInMacro && chain.nodes[index].kind !== Kind.Chain;
    return isTolerated ? costOfTearing("macroCall") : 0;
  }

  /** An operand with a line to itself. */
  private alone(index: number): Layout {
    const operand = this.chain.operands[index];
    return child(operand, costToBreak(operand, this.costOfOpening(index)));
  }

  /** An operand that shares its first or its last line. */
  private among(index: number): Layout {
    const { chain, row } = this;
    const operand = chain.operands[index];
    if (!holds(operand, Holds.PossibleBreak | Holds.Newline)) return operand;
    const isLast = index === row.to - 1;
    // In `) || (b) || (` the operators get lost.
    const hidesOperators =
      !isLast && row.to - row.from > 2 && isLogical(chain) && !holds(operand, Holds.Newline);
    const tail = chain.form === ChainForm.Tuple ? COST.tailAfterCloser : COST.operatorAfterCloser;
    const tolerance = isLongArray(chain, index) ? 0 : this.costOfOpening(index);
    const opening = tolerance + COST.openOperand + (isLast ? 0 : tail);
    // The right side of a comparison may follow the last line of a left side that breaks.
    const isLeftSide = levelOf(chain) === Level.Comparison && row.to - row.from === 2 && !isLast;
    const isPower = isChainPiece(operand) && levelOf(operand) === Level.Power;
    const isArranged = mustBreak(operand) && !(isChainPiece(operand) && operand.gaps === null);
    const mayBreak = isLeftSide || isPower || chain.form === ChainForm.Iteration;
    return child(
      operand,
      hidesOperators ? NEVER : costToBreak(operand, opening),
      hidesOperators
        ? NEVER
        : isArranged
          ? 0
          : mayBreak || mustBreak(operand)
            ? COST.hiddenOperator
            : NEVER,
    );
  }

  private hugged(): Layout {
    return joinRow(
      this.row,
      (i) => this.spaced(i),
      (i) => this.among(i),
    );
  }

  /** `… > 0` and `… === nothing`, whose right side leaves the line only to spare a tail. */
  private shortComparison(): Layout[] {
    const { operands, nodes } = this.chain;
    const [left, right] = operands;
    const isCall = shapeOf(nodes[0]) !== Shape.Other;
    const cost = this.isInMacro ? COST.tailAfterCloser : costOfTearing("beforeTail");
    const layouts: Layout[] = [
      [isCall ? beforeTail(left, cost, 0) : child(left), this.spaced(1), right],
    ];
    if (isCall && !mustBreak(left) && widthOf(right) > WIDTH.tinyOperand) {
      layouts.unshift([COST.strandedOperand, flat(left), this.broken(1, false), right]);
    }
    return layouts;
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
    const conditions = this.oneLine({ from, to: to - 1 });
    if (conditions === null) return NEVER;
    return [COST.breakChain, conditions, this.broken(to - 1, false), this.alone(to - 1)];
  }

  private oneLine(row: Row): Piece | null {
    return rowOnOneLine(row, this.chain.operands, (i) => this.spaced(i));
  }

  private brokenLayouts(): Layout[] {
    const { chain, row } = this;
    const { operands, nodes, node, place, form, gaps } = chain;
    if (gaps === null && form === ChainForm.Operators && isShortComparison(node)) {
      return this.shortComparison();
    }
    const layouts = [this.hugged()];
    if (gaps === null && form === ChainForm.Iteration && nodes[1].kind !== Kind.Call)
      return layouts;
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
    const line = this.oneLine(row);
    const cost = line === null ? 0 : costOfOverflow(overrun);
    return choice(line, () => this.brokenLayouts().map((layout) => [cost, layout]));
  }
}

export function chainLayouts(
  chain: ChainPiece,
  at: Position,
  place: Place = chain.place,
): Layout[] {
  const { operands, operators, gaps, node } = chain;
  const [left] = operands;
  // In `a + b > 0` the sum is all that can break, so it stands where the whole does.
  if (place === Place.Flush && isShortComparison(node) && gaps === null && isChainPiece(left)) {
    return chainLayouts(left, at, place).map((layout) => [layout, operators[0], " ", operands[1]]);
  }
  if (place === Place.Subscript && chain.width <= WIDTH.word && !mustBreak(chain)) return [];
  const indentation = chain.form === ChainForm.Targets ? at.level : indentationOf(chain, place, at);
  const isInMacro = place === Place.MacroArgument || (place === Place.Statement && !at.startsLine);
  const parts: Layout[] = [];
  for (const row of rowsOf(operands.length, (i) => gaps?.[i] !== undefined)) {
    const gap = gaps?.[row.from];
    if (gap) parts.push(keptAtOperator(chain, row.from, gap, operatorBreak(0, indentation)));
    parts.push(new ChainRow(chain, row, indentation, isInMacro).layout());
  }
  return [parts];
}
