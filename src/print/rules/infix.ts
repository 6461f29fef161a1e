/** Infix operators. */
import type { Doc } from "../../layout/box.js";
import { append, concat, pair, text } from "../../layout/doc.js";
import type { Chain, Node } from "../../syntax/nodes.js";
import { Level } from "../../syntax/operators.js";
import { continuationLevels, joinOperands, type Operands } from "../breaks/chain.js";
import { type Context, Place } from "../context.js";
import { print } from "../print.js";
import { Gap, gapAround, isTightArithmetic } from "./spacing.js";

function operandPlace(node: Chain, place: Place): Place {
  if (place === Place.Element) return place;
  if (node.level === Level.Range) {
    return node.operators[0].text === ":" ? Place.Subscript : Place.Plain;
  }
  const isArithmetic = node.level === Level.Plus || node.level === Level.Times;
  return isArithmetic && place === Place.Subscript ? place : Place.Plain;
}

/** The operator at `index` with the comments and the space before it. */
export function printOperator(node: Chain, index: number, gap: Gap, context: Context): Doc {
  const operator = node.operators[index];
  if ((gap & Gap.Before) === 0) return text(operator.text);
  const { comments } = context;
  const spaced = text(operator.afterSpace);
  if (!comments.anyBefore(node.end)) return spaced;
  const { end } = node.operands[index];
  const inline = comments.inlineAfter(end);
  // A comment may pass a symbol on its way to the end of the line, but no word.
  const isWord = operator.text === "isa" || operator.suffixed;
  return isWord
    ? concat([inline, " ", comments.beforeKeyword(end), text(operator.text)])
    : pair(inline, spaced);
}

/** Outside parentheses a range cannot break, and after the others a break looks stranded. */
function breaksAfterOperator({ level }: Chain): boolean {
  return level !== Level.Range && level !== Level.Declaration && level !== Level.Power;
}

export function printChain(node: Chain, context: Context, outerPlace: Place): Doc {
  const { operands, operators, level } = node;
  const isLooseSubscript =
    outerPlace === Place.Subscript && level >= Level.Plus && !isTightArithmetic(node);
  const place = isLooseSubscript ? Place.Plain : outerPlace;
  const innerPlace = operandPlace(node, place);
  const mayBreak = breaksAfterOperator(node);

  // Operands that no break can separate make one piece.
  let piece: Doc[] = [print(operands[0], context, innerPlace)];
  let broken: Operands | null = null;
  let breaks = 0;
  for (let i = 0; i < operators.length; i++) {
    const hasComment =
      context.comments.anyBefore(node.end) && context.comments.anyBefore(operands[i + 1].start);
    const gap = gapAround(node, i, context, place);
    const operator = printOperator(node, i, gap, context);
    const operand = print(operands[i + 1], context, innerPlace);
    if (gap === Gap.Both && mayBreak) {
      broken ??= roomForOperands(node, place);
      broken.hasComments ||= hasComment;
      broken.docs[breaks] = concat(piece);
      broken.nodes[breaks] = operands[i];
      broken.marks[breaks++] = operator;
      piece = [operand];
    } else {
      append(piece, gap & Gap.After ? pair(operator, " ") : operator);
      append(piece, operand);
    }
  }
  if (broken === null) return concat(piece);
  broken.docs[breaks] = concat(piece);
  broken.nodes[breaks] = operands[operators.length];
  if (breaks < operators.length) {
    broken.docs.length = broken.nodes.length = breaks + 1;
    broken.marks.length = breaks;
  }
  return joinOperands(broken);
}

/** Enough for a break at every operator. Growing the arrays would cost a long chain more. */
function roomForOperands({ level, operands: { length } }: Chain, place: Place): Operands {
  return {
    docs: new Array<Doc>(length),
    nodes: new Array<Node>(length),
    marks: new Array<Doc>(length - 1),
    levels: continuationLevels(place),
    packed: false,
    hasComments: false,
    endsInAction: place === Place.Statement && (level === Level.And || level === Level.Or),
  };
}
