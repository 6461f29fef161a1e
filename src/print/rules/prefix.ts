/** Prefix operators and juxtaposition. */
import type { Doc } from "../../layout/box.js";
import { concat, pair, reluctant, text } from "../../layout/doc.js";
import { Kind } from "../../syntax/kinds.js";
import type { Juxtaposition, Prefix } from "../../syntax/nodes.js";
import { type Context, Place } from "../context.js";
import { print } from "../print.js";
import { printParens } from "./parens.js";
import { fusesWithNext } from "./spacing.js";

export function printPrefix(
  { start, operator, operand }: Prefix,
  context: Context,
  place: Place,
): Doc {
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
  const needsSpace = (hadSpace && (fuses || isNewestOnly)) || (operator.wraps && gainsParens);
  const prefix = text(needsSpace ? `${operator.text} ` : operator.text);
  if (operand.kind !== Kind.Parens) {
    return pair(prefix, print(operand, context, place === Place.Element ? place : Place.Plain));
  }
  const parens = printParens(operand, context, true);
  // In a quote, the code around `$(…)` breaks before the code in it.
  return pair(
    prefix,
    operator.text === "$" ? reluctant(parens, context.options.printWidth / 2) : parens,
  );
}

export function printJuxtaposition({ operands }: Juxtaposition, context: Context): Doc {
  return concat(operands.map((operand) => print(operand, context)));
}
