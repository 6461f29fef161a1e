/** `a ? b : c` */
import type { Node, Ternary } from "../../syntax/nodes.js";
import { gapAtOperator, hasAlignedBranches, isTree } from "../author/breaks.js";
import { alignLadder } from "../author/operator-columns.js";
import { type Context, Place } from "../context.js";
import { ChainForm, ChainPiece } from "../pieces/chain.js";
import { unbreakable } from "../pieces/parts.js";
import type { Piece } from "../pieces/piece.js";
import { pair } from "../pieces/text.js";
import { print, printBeforeMark } from "../print.js";

/** With the spaces that bring the `?` or `:` after it to its column. */
function printPadded(node: Node, context: Context, place: Place): Piece {
  const piece = printBeforeMark(node, context, place);
  const spaces = context.paddingAfter(node);
  return spaces === undefined ? piece : pair(unbreakable(piece, context), " ".repeat(spaces - 1));
}

export function printTernary(node: Ternary, outer: Context, place: Place): Piece {
  const { conditions, values } = node;
  const inner = place === Place.Element ? place : Place.Plain;
  const isAligned = conditions.length > 1 && alignLadder(node, outer);
  const context = isAligned ? outer.withWrap("preserve") : outer;
  const first = printPadded(conditions[0], context, inner);
  const chain = new ChainPiece(ChainForm.Ternary, node, first, conditions[0], place, context);
  chain.isInColumns = isAligned;
  chain.isTree = !context.isRegular(node) && isTree(node, context);
  chain.hasAlignedBranches = hasAlignedBranches(node, context);
  for (let i = 0; i < conditions.length; i++) {
    const value = values[i];
    const beforeValue = gapAtOperator(conditions[i].end, "?", value, context);
    chain.add(" ?", beforeValue, printPadded(value, context, inner), value);
    const isLast = i === conditions.length - 1;
    const next = isLast ? values[i + 1] : conditions[i + 1];
    const beforeNext = gapAtOperator(value.end, ":", next, context);
    chain.add(" :", beforeNext, (isLast ? print : printPadded)(next, context, inner), next);
  }
  return chain;
}
