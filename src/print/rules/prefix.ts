/** Prefix operators and juxtaposition. */
import { Kind } from "../../syntax/kinds.js";
import type { Juxtaposition, Prefix, Wrapper } from "../../syntax/nodes.js";
import { spacesBefore } from "../author/spaces.js";
import { type Context, Place } from "../context.js";
import { marked, Role } from "../pieces/parts.js";
import type { Piece } from "../pieces/piece.js";
import { concat, pair, text } from "../pieces/text.js";
import { print, printBeforeMark } from "../print.js";
import { printParens } from "./parens.js";
import { fusesWithNext } from "./spacing.js";

export function printPrefix(
  { start, operator, operand }: Prefix,
  context: Context,
  place: Place,
): Piece {
  const hadSpace = start + operator.text.length < operand.start;
  // `- 2` is a call, and `-2` a number.
  const isSign = operator.symbol === "-" || operator.symbol === "+";
  const fuses =
    !context.comments.anyBefore(operand.start) &&
    ((isSign && /[\d.]/.test(context.text[operand.start])) ||
      fusesWithNext(operator.text, context.text, operand.start));
  // Before Julia 1.14, `-%(a)` negates a call of `%`.
  const isNewestOnly = operator.wraps && "({".includes(context.text[operand.start]);
  const gainsParens = operand.kind === Kind.Parens && operand.start === operand.operand.start;
  const keepsSpace = context.options.juliaFormatterVersion === "2";
  const needsSpace =
    (hadSpace && (fuses || isNewestOnly || keepsSpace)) || (operator.wraps && gainsParens);
  // Runic takes the space only from `::` and the bounds of types.
  const kept =
    /^[:<>]:$/.test(operator.text) || !hadSpace ? "" : spacesBefore(operand.start, "", context);
  const prefix = text(operator.text + (kept || (needsSpace ? " " : "")));
  if (operand.kind !== Kind.Parens) {
    return pair(prefix, print(operand, context, place === Place.Element ? place : Place.Plain));
  }
  const parens = printParens(operand, context, true);
  const isInterpolation = operator.text === "$";
  return pair(
    prefix,
    isInterpolation ? marked(Role.Interpolation, parens, operand, context) : parens,
  );
}

export function printSplat({ operand }: Wrapper, context: Context, place: Place): Piece {
  const keepsSpace =
    context.options.juliaFormatterVersion === "2" && context.text[operand.end] === " ";
  return pair(printBeforeMark(operand, context, place), keepsSpace ? " ..." : "...");
}

export function printJuxtaposition({ operands }: Juxtaposition, context: Context): Piece {
  return concat(operands.map((operand) => print(operand, context)));
}
