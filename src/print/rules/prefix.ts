/** Prefix operators, `a ? b : c` and `->`. */
import type { Doc } from "../../layout/box.js";
import { concat, group, indent, line, pair, reluctant, text } from "../../layout/doc.js";
import { Kind } from "../../syntax/kinds.js";
import type { Juxtaposition, Lambda, Prefix, Ternary } from "../../syntax/nodes.js";
import { continuationLevels } from "../breaks/chain.js";
import { printValue } from "../breaks/value.js";
import { type Context, Place } from "../context.js";
import { print, printBeforeMark } from "../print.js";
import { printParameters, printParens } from "./parens.js";
import { fusesWithNext } from "./spacing.js";

export function printPrefix(
  { start, operator, operand }: Prefix,
  context: Context,
  place: Place,
): Doc {
  const hadSpace = start + operator.text.length < operand.start;
  // `- 2` is a call, and `-2` a number.
  const isSign = operator.symbol === "-" || operator.symbol === "+";
  const needsSpace =
    hadSpace &&
    !context.comments.anyBefore(operand.start) &&
    ((isSign && /[\d.]/.test(context.text[operand.start])) ||
      fusesWithNext(operator.text, context.text, operand.start));
  const prefix = text(needsSpace ? `${operator.text} ` : operator.text);
  if (operand.kind !== Kind.Parens) {
    return pair(prefix, print(operand, context, place === Place.Element ? place : Place.Plain));
  }
  const parens = printParens(operand, context, true);
  return pair(
    prefix,
    operator.text === "$" ? reluctant(parens, context.options.printWidth / 2) : parens,
  );
}

export function printJuxtaposition({ operands }: Juxtaposition, context: Context): Doc {
  return concat(operands.map((operand) => print(operand, context)));
}

export function printTernary({ conditions, values }: Ternary, context: Context, place: Place): Doc {
  const levels = continuationLevels(place);
  const innerPlace = place === Place.Element ? place : Place.Plain;
  const branches = conditions.map((condition, i) => [
    printBeforeMark(condition, context, innerPlace),
    printBeforeMark(values[i], context, innerPlace),
  ]);
  const otherwise = print(values[conditions.length], context, innerPlace);
  if (branches.length === 1) {
    const [[condition, value]] = branches;
    return group([condition, " ?", indent([line, value, " :", line, otherwise], levels)]);
  }
  // A ladder has one case a line.
  const [first, ...rest] = branches.map(([condition, value]) =>
    group([condition, " ?", indent([line, value]), " :"]),
  );
  return group([
    first,
    indent([...rest.flatMap((branch) => [line, branch]), line, otherwise], levels),
  ]);
}

export function printLambda({ parameters, body }: Lambda, context: Context, place: Place): Doc {
  const left = pair(
    printParameters(parameters, context),
    context.comments.inlineAfter(parameters.end),
  );
  if (place !== Place.Element) return concat([left, " ->", printValue(body, context, true)]);
  const wasTight = parameters.end + 2 === body.start;
  return concat([left, wasTight ? "->" : " -> ", print(body, context, place)]);
}
