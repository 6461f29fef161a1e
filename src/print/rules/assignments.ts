/** `=`, `=>` and `->`: a left side, and a value. */
import type { Chain, Lambda, Node } from "../../syntax/nodes.js";
import { gapBetween, gapOfComments } from "../author/breaks.js";
import { type Context, Place } from "../context.js";
import { AssignmentPiece, Body } from "../pieces/assignment.js";
import { ChainForm, ChainPiece } from "../pieces/chain.js";
import { unbreakable } from "../pieces/parts.js";
import type { Piece } from "../pieces/piece.js";
import { concat, pair } from "../pieces/text.js";
import { print, printWith } from "../print.js";
import { isOperatorChain } from "../shapes.js";
import { printOperator } from "./infix.js";
import { printParameters } from "./parens.js";
import { isShortSignature, printShortSignature } from "./signatures.js";
import { Spaces, spacesAround } from "./spacing.js";

/** The operand at `index`, which an assignment's operator follows. */
export function printTarget(node: Chain, index: number, context: Context, place: Place): Piece {
  const target = node.operands[index];
  return definesFunction(node, index)
    ? printWith(printShortSignature, target, context, place)
    : print(target, context, place === Place.Element ? place : Place.Plain);
}

function definesFunction({ operators, operands }: Chain, index: number): boolean {
  return operators[index].text === "=" && isShortSignature(operands[index]);
}

function withValue(
  node: Chain | Lambda,
  left: Node,
  target: Piece,
  operator: Piece,
  value: Node,
  body: Body,
  isInColumn: boolean,
  context: Context,
): Piece {
  // A line break inside a comment before the operator is none after it.
  const gap = context.notesListBreaks
    ? gapBetween(Math.max(left.end, context.comments.takenEnd), value, context)
    : gapOfComments(value, context);
  const piece = print(value, context, isOperatorChain(value) ? Place.Flush : Place.Plain);
  return new AssignmentPiece(node, target, operator, gap, piece, value, body, isInColumn, context);
}

export function printAssignment(node: Chain, context: Context, place: Place): Piece {
  const { operands } = node;
  const last = operands.length - 2;
  const padding = context.paddingAfter(operands[0]);
  let target = printTarget(node, 0, context, place);
  let spaces = padding === undefined ? spacesAround(node, 0, context, place) : Spaces.Both;
  let operator = printOperator(node, 0, spaces, context);
  if (padding !== undefined) {
    target = unbreakable(target, context);
    operator = pair(" ".repeat(padding - 1), operator);
  }
  if (last > 0) {
    const targets = new ChainPiece(ChainForm.Targets, node, target, operands[0], place, context);
    for (let i = 1; i <= last; i++) {
      const isTight = spaces === Spaces.None;
      const gap = isTight ? undefined : gapBetween(operands[i - 1].end, operands[i], context);
      const next = printTarget(node, i, context, place);
      if (isTight) targets.extend(pair(operator, next), operands[i]);
      else targets.add(operator, gap, next, operands[i]);
      spaces = spacesAround(node, i, context, place);
      operator = printOperator(node, i, spaces, context);
    }
    target = targets.simplified();
  }
  const value = operands[last + 1];
  if (place === Place.Element) {
    const space = spaces === Spaces.None ? "" : " ";
    return concat([target, operator, space, print(value, context, place)]);
  }
  if (spaces === Spaces.None) return pair(pair(target, operator), print(value, context));
  const body = definesFunction(node, last) ? Body.Function : Body.None;
  const isInColumn = padding !== undefined;
  return withValue(node, operands[last], target, operator, value, body, isInColumn, context);
}

export function printLambda(node: Lambda, context: Context, place: Place): Piece {
  const { parameters, body } = node;
  const left = pair(
    printParameters(parameters, context),
    context.comments.inlineAfter(parameters.end),
  );
  if (place !== Place.Element) {
    return withValue(node, parameters, left, " ->", body, Body.Lambda, false, context);
  }
  const wasTight = parameters.end + 2 === body.start;
  return concat([left, wasTight ? "->" : " -> ", print(body, context, place)]);
}
