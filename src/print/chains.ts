/** Infix operators. */
import { concat, type Doc, pair, text } from "../layout/doc.js";
import type { Chain, Node } from "../syntax/nodes.js";
import { Level } from "../syntax/operators.js";
import { printAssignment } from "./assignments.js";
import { type Context, Place } from "./context.js";
import { continuationLevels, joinOperands } from "./operands.js";
import { print } from "./print.js";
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
  const operator = node.operators[index].text;
  if ((gap & Gap.Before) === 0) return text(operator);
  const { comments } = context;
  const { end } = node.operands[index];
  const inline = comments.inlineAfter(end);
  // A comment may pass a symbol on its way to the end of the line, but no word.
  const passed = operator === "isa" || node.operators[index].suffixed ? comments.beforeKeyword(end) : "";
  return pair(inline, pair(" ", pair(passed, text(operator))));
}

/** Outside parentheses a range cannot break, and after the others a break looks stranded. */
function breaksAfterOperator({ level }: Chain): boolean {
  return level !== Level.Range && level !== Level.Declaration && level !== Level.Power;
}

export function printChain(node: Chain, context: Context, outerPlace: Place): Doc {
  const { operands, operators, level } = node;
  if (level === Level.Assignment || (level === Level.Pair && operators.length === 1)) {
    return printAssignment(node, context, outerPlace);
  }
  const isLooseSubscript =
    outerPlace === Place.Subscript && level >= Level.Plus && !isTightArithmetic(node);
  const place = isLooseSubscript ? Place.Plain : outerPlace;
  const innerPlace = operandPlace(node, place);
  const mayBreak = breaksAfterOperator(node);

  // Operands that no break can separate make one piece.
  const pieces: Doc[] = [];
  const pieceEnds: Node[] = [];
  const marks: Doc[] = [];
  let hasComments = false;
  let piece: Doc[] = [print(operands[0], context, innerPlace)];
  for (let i = 0; i < operators.length; i++) {
    hasComments ||= context.comments.anyBefore(operands[i + 1].start);
    const gap = gapAround(node, i, context, place);
    const operator = printOperator(node, i, gap, context);
    const operand = print(operands[i + 1], context, innerPlace);
    if (gap === Gap.Both && mayBreak) {
      pieces.push(concat(piece));
      pieceEnds.push(operands[i]);
      marks.push(operator);
      piece = [operand];
    } else piece.push(gap & Gap.After ? pair(operator, " ") : operator, operand);
  }
  if (pieces.length === 0) return piece.length === 3 ? pair(pair(piece[0], piece[1]), piece[2]) : concat(piece);
  pieces.push(concat(piece));
  pieceEnds.push(operands[operators.length]);
  return joinOperands({
    docs: pieces,
    nodes: pieceEnds,
    marks,
    levels: continuationLevels(place),
    packed: false,
    hasComments,
    endsInAction: place === Place.Statement && (level === Level.And || level === Level.Or),
  });
}
