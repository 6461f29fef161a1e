/** The parts of what has no brackets, and which of their lines are continuations. */
import { Kind } from "../../../syntax/kinds.js";
import type { Chain, Node } from "../../../syntax/nodes.js";
import { Level } from "../../../syntax/operators.js";
import type { AssignmentPiece } from "../../pieces/assignment.js";
import {
  ChainForm,
  type ChainPiece,
  type GeneratorPiece,
  type NamesPiece,
} from "../../pieces/chain.js";
import { type Piece, PieceKind, textOf } from "../../pieces/piece.js";
import { pair, text } from "../../pieces/text.js";
import { isShortComparison } from "../../shapes.js";
import { Continues, Part } from "./part.js";

function isTripleQuoted(node: Node): boolean {
  if (node.kind === Kind.StringMacro) return node.literal.triple;
  return (node.kind === Kind.String || node.kind === Kind.Command) && node.triple;
}

/** To Julia these are syntax and no calls, and Runic does not indent after them. */
const SYNTACTIC_OPERATORS = ["<:", ">:", "-->"];

/**
 * After most operators only the next line moves in. A ternary, a tuple without parentheses, several
 * loop variables and several comparisons move all that they hold.
 *
 *     y = offset + f(          y = ready ? f(
 *         x                            x
 *     ) +                          ) :
 *         rest                     rest
 */
function continuationOf({ form, node }: ChainPiece): Continues {
  switch (form) {
    case ChainForm.Operators: {
      const { level, operators } = node as Chain;
      if (level === Level.Comparison && operators.length > 1) return Continues.Throughout;
      return SYNTACTIC_OPERATORS.includes(operators[0].text)
        ? Continues.Nowhere
        : Continues.AtStart;
    }
    case ChainForm.Header:
      return node.kind === Kind.Iteration ? Continues.Throughout : Continues.AtStart;
    case ChainForm.Iteration:
      return Continues.Nowhere;
    case ChainForm.Targets:
      return Continues.AtStart;
    case ChainForm.Ternary:
    case ChainForm.Tuple:
    case ChainForm.Parameters:
      return Continues.Throughout;
  }
}

/**
 * An operator stays at the end of a line or at the start of one, as its author put it. The lines of
 * a string move with the operand that it is, unless that is the first of a chain that is no value.
 *
 *     page = """               """
 *         <h1>                 <h1>
 *         """ * title          """ * title
 */
export function chainParts(chain: ChainPiece, isValue: boolean = false): Part[] {
  const { form, node, operands, operators, nodes, gaps, context } = chain;
  const usual = continuationOf(chain);
  const isInColumns = form === ChainForm.Ternary && context.paddingAfter(nodes[0]) !== undefined;
  const mayBreak = usual !== Continues.Nowhere && !isInColumns && !isShortComparison(node);
  const startsWithOperator = (i: number): boolean =>
    context.heedsBreaks && gaps?.[i]?.isBeforeOperator === true;
  const parts: Part[] = [];
  operands.forEach((operand, i) => {
    let continues = usual;
    if (isTripleQuoted(nodes[i]) && usual !== Continues.Nowhere) {
      const movesAlong = i > 0 || (isValue && usual === Continues.AtStart);
      continues = movesAlong ? Continues.Throughout : Continues.Nowhere;
    }
    const gap = gaps?.[i];
    const isFollowed = i < operators.length && !startsWithOperator(i + 1);
    const piece = isFollowed ? pair(operand, operators[i]) : operand;
    if (!startsWithOperator(i)) {
      const mayStartLine = i > 0 && mayBreak;
      parts.push(new Part(piece, i > 0 ? " " : "", gap, continues, mayStartLine));
      return;
    }
    const operator = text(textOf(operators[i - 1]).trimStart());
    parts.push(new Part(operator, " ", gap, usual));
    parts.push(new Part(piece, " ", gap!.isAfterOperator ? gap : undefined, continues));
  });
  return parts;
}

const BLOCK_VALUES = [Kind.If, Kind.Try, Kind.Function, Kind.Let];

/**
 * No break is added after the operator. Below `=` a value stands one level in, unless its own lines
 * would not. The body of a lambda never does.
 *
 *     area =          sign =          x ->
 *         w * h       if x < 0        x + 1
 *                         -1
 *                     end
 */
export function assignmentParts(piece: AssignmentPiece): Part[] {
  const { node, target, operator, gap, value, valueNode } = piece;
  const left = new Part(pair(target, operator));
  const below = (right: Piece, continues: Continues): Part => new Part(right, " ", gap, continues);
  if (node.kind === Kind.Lambda) return [left, below(value, Continues.Nowhere)];
  if (node.level === Level.Pair) {
    const isText = isTripleQuoted(valueNode);
    return [left, below(value, isText ? Continues.Throughout : Continues.AtStart)];
  }
  if (BLOCK_VALUES.includes(valueNode.kind) || isTripleQuoted(valueNode)) {
    return [left, below(value, Continues.Nowhere)];
  }
  if (typeof value !== "string" && value.kind === PieceKind.Chain) {
    if (isTripleQuoted(value.nodes[0]) && value.context.wrap === piece.context.wrap) {
      const [first, ...rest] = chainParts(value, true);
      return [left, below(first.piece, first.continues), ...rest];
    }
  }
  return [left, below(value, Continues.AtStart)];
}

/**
 * All that follows the element is a continuation.
 *
 *     weigh(
 *         item
 *     ) for item in select(
 *             items
 *         )
 *         if item.ready
 */
export function generatorParts({ body, clauses }: GeneratorPiece): Part[] {
  const parts = [new Part(body)];
  for (const { keyword, content, gapBefore, gapAfter } of clauses) {
    parts.push(new Part(keyword ?? content, " ", gapBefore, Continues.Throughout, true));
    if (keyword !== null) parts.push(new Part(content, " ", gapAfter, Continues.Throughout));
  }
  return parts;
}

/**
 *     using Shapes: area,
 *         perimeter
 */
export function namesParts({ opening, names }: NamesPiece): Part[] {
  const parts = names.map(({ piece, gap, mayStartLine }, i) => {
    const name = i < names.length - 1 ? pair(piece, ",") : piece;
    return new Part(name, " ", gap, Continues.Throughout, mayStartLine);
  });
  return [new Part(opening), ...parts];
}
