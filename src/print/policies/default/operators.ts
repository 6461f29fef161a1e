/** What holds at the operators of any chain: how far in it goes on, and what a break there costs. */
import { Kind } from "../../../syntax/kinds.js";
import { Level } from "../../../syntax/operators.js";
import { type Context, Place } from "../../context.js";
import { ChainForm, type ChainPiece } from "../../pieces/chain.js";
import { type Gap, type Piece, PieceKind, textOf, widthOf } from "../../pieces/piece.js";
import { pair } from "../../pieces/text.js";
import { isShortComparison, Shape, shapeOf } from "../../shapes.js";
import { COST, costOfTearing, COUNT, SHARE, WIDTH } from "./costs.js";
import { mustBreak } from "./kept-breaks.js";
import { type Break, indented, type Layout, type Position } from "./layout.js";
import { type Row, rowOnOneLine } from "./rows.js";

export function levelOf({ form, node }: ChainPiece): Level | null {
  return form === ChainForm.Operators && node.kind === Kind.Chain ? node.level : null;
}

export function isChainPiece(piece: Piece): piece is ChainPiece {
  return typeof piece !== "string" && piece.kind === PieceKind.Chain;
}

export function isLogical(chain: ChainPiece): boolean {
  const level = levelOf(chain);
  return level === Level.And || level === Level.Or;
}

/** `… > 0` and `… === nothing`, with no break of the author's. */
export function endsInShortSide({ form, node, gaps }: ChainPiece): boolean {
  return form === ChainForm.Operators && gaps === null && isShortComparison(node);
}

/** A condition may have lost the parentheses that allowed an operator to start a line. */
function mayLead({ context }: ChainPiece): boolean {
  return context.heedsBreaks && !context.isOutOfParens;
}

/** In brackets, the author may start lines with the operators. */
export function leadsWithOperators(chain: ChainPiece): boolean {
  const leads = (gap: Gap | undefined): boolean =>
    gap !== undefined && (gap.isBeforeOperator || gap.leadsAfterComments);
  return chain.gaps !== null && mayLead(chain) && chain.gaps.some(leads);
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
  if (gap.comments !== "") {
    const lineEnd = [lineBreak, indented(lineBreak.columns, gap.comments)];
    const leads = gap.leadsAfterComments && mayLead(chain) && !mustBreak(operator);
    return leads ? [lineEnd, textOf(operator).trimStart(), " "] : [operator, lineEnd];
  }
  if (!gap.isBeforeOperator || !mayLead(chain)) return [operator, lineBreak];
  // In a column of signs, each stands against its term as the first one does.
  const isSign = chain.isSignedColumn && /^[\p{L}(]/u.test(textOf(chain.operands[index]));
  return [
    lineBreak,
    textOf(operator).trimStart(),
    gap.isAfterOperator ? lineBreak : isSign ? "" : " ",
  ];
}

/** A comprehension is no such array: it reads as a formula, and not as a list. */
export function isLongArray(chain: ChainPiece, index: number): boolean {
  const node = chain.nodes[index];
  return (
    levelOf(chain) === Level.Comparison &&
    shapeOf(node) === Shape.Array &&
    !(node.kind === Kind.Vector && node.items[0]?.kind === Kind.Generator) &&
    widthOf(chain.operands[index]) > WIDTH.longArray
  );
}

/** Whether a break before the operand at `index` would leave a tiny one alone: `β *` or `/ 2`. */
export function strandsOperand(chain: ChainPiece, index: number): boolean {
  const { operands, nodes, form } = chain;
  if (form !== ChainForm.Operators || isLogical(chain)) return false;
  if (index === operands.length - 1 && widthOf(operands[index]) <= WIDTH.tinyOperand) return true;
  // The left side of a comparison is what the reader looks for, however short.
  return (
    index === 1 &&
    levelOf(chain)! >= Level.Plus &&
    widthOf(operands[0]) <= WIDTH.tinyStart &&
    (operands.length > 2 || nodes[1].kind === Kind.Parens || nodes[1].kind === Kind.Chain)
  );
}

/** What a new break before the operand at `index` costs, with what it leaves on either side. */
export function costOfBreakBefore(chain: ChainPiece, index: number): number {
  const movesArray = chain.operands.length === 2 && isLongArray(chain, index);
  const stranding = strandsOperand(chain, index) ? costOfTearing("tinyOperand") : 0;
  return COST.line + (movesArray ? COST.arrayBelowOperator : stranding);
}

/** Null if one of them must break. */
export function operandsOnOneLine({ operands, operators }: ChainPiece, row: Row): Piece | null {
  return rowOnOneLine(row, operands, (i) => pair(operators[i - 1], " "));
}

export function isShort(piece: Piece, { options }: Context): boolean {
  return !mustBreak(piece) && widthOf(piece) <= options.printWidth * SHARE.shortOperand;
}

/** Products and names are filled, and so are sums and long conditions of short operands. */
export function fillsLines(chain: ChainPiece, row: Row): boolean {
  const { form, operands, context } = chain;
  if (form === ChainForm.Tuple || form === ChainForm.Parameters || form === ChainForm.Targets) {
    return true;
  }
  const level = levelOf(chain);
  const count = row.to - row.from;
  if (level === Level.Times) return true;
  if (level !== Level.Plus && !(isLogical(chain) && count >= COUNT.manyClauses)) return false;
  const long = operands.slice(row.from, row.to).filter((operand) => !isShort(operand, context));
  return long.length <= (level === Level.Plus ? count / COUNT.termsPerLongOne : 0);
}
