/** `=`, `=>` and `->`: a left side, and a value that may move to the next line. */
import type { Doc } from "../../layout/box.js";
import {
  anchoredPair,
  concat,
  flat,
  group,
  indent,
  isolated,
  packedLine,
  pair,
} from "../../layout/doc.js";
import type { Chain, Lambda } from "../../syntax/nodes.js";
import { Level } from "../../syntax/operators.js";
import { leadBetween } from "../breaks/arrangement.js";
import { paddingOf } from "../breaks/operator-columns.js";
import { tolerantIfText } from "../breaks/tolerance.js";
import { Body, printValue } from "../breaks/value.js";
import { type Context, Place } from "../context.js";
import { print, printWith } from "../print.js";
import { printOperator } from "./infix.js";
import { printParameters } from "./parens.js";
import { isShortSignature, printShortSignature } from "./signatures.js";
import { Gap, gapAround } from "./spacing.js";

/** `a = b` and `a => b`. A longer chain of pairs breaks like any chain. */
export function isAssignmentLike({ level, operators }: Chain): boolean {
  return level === Level.Assignment || (level === Level.Pair && operators.length === 1);
}

/** The operand at `index`, which an assignment's operator follows. */
export function printTarget(node: Chain, index: number, context: Context, place: Place): Doc {
  const target = node.operands[index];
  return definesFunction(node, index)
    ? printWith(printShortSignature, target, context, place)
    : print(target, context, place === Place.Element ? place : Place.Plain);
}

function definesFunction({ operators, operands }: Chain, index: number): boolean {
  return operators[index].text === "=" && isShortSignature(operands[index]);
}

/**
 * Several targets are packed, and the value is indented from the line of the last one.
 *
 *     first = second[key] =
 *         third[key] = compute(
 *             arguments,
 *         )
 */
export function printAssignment(node: Chain, context: Context, place: Place): Doc {
  const { operands, operators } = node;
  const last = operators.length - 1;
  const padding = paddingOf(node, context);
  let left: Doc = "";
  let middle: Doc[] | null = null;
  let gap = Gap.None;
  for (let i = 0; i <= last; i++) {
    if (i > 0) {
      const lead = gap === Gap.None ? "" : leadBetween(operands[i - 1], operands[i], context);
      (middle ??= []).push(lead ?? packedLine());
    }
    const printed = printTarget(node, i, context, place);
    // Where the value stays beside its operator, a break on the left would not make it fit.
    const target =
      context.options.longChains === "filled" && !definesFunction(node, i)
        ? isolated(printed)
        : printed;
    const isPadded = i === 0 && padding !== undefined;
    gap = isPadded ? Gap.Both : gapAround(node, i, context, place);
    const operator = printOperator(node, i, gap, context);
    const side = isPadded
      ? concat([flat(target), " ".repeat(padding - 1), operator])
      : pair(target, operator);
    if (middle === null) left = side;
    else middle.push(side);
  }
  if (middle !== null) left = group([left, indent(middle)]);
  const value = operands[last + 1];
  if (place === Place.Element) {
    return concat([left, gap === Gap.None ? "" : " ", print(value, context, place)]);
  }
  if (gap === Gap.None) return pair(left, print(value, context));
  const body = definesFunction(node, last) ? Body.Function : Body.None;
  const doc = anchoredPair(left, printValue(operands[last], value, context, body));
  return padding === undefined ? doc : tolerantIfText(doc, node, context);
}

export function printLambda({ parameters, body }: Lambda, context: Context, place: Place): Doc {
  const left = pair(
    printParameters(parameters, context),
    context.comments.inlineAfter(parameters.end),
  );
  if (place !== Place.Element) {
    return anchoredPair(pair(left, " ->"), printValue(parameters, body, context, Body.Lambda));
  }
  const wasTight = parameters.end + 2 === body.start;
  return concat([left, wasTight ? "->" : " -> ", print(body, context, place)]);
}
