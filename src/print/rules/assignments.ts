/** `=`, `=>` and `->`: a left side, and a value that may move to the next line. */
import type { Doc } from "../../layout/box.js";
import { concat, group, indent, packedLine, pair } from "../../layout/doc.js";
import type { Chain } from "../../syntax/nodes.js";
import { Level } from "../../syntax/operators.js";
import { printValue } from "../breaks/value.js";
import { type Context, Place } from "../context.js";
import { print, printWith } from "../print.js";
import { printOperator } from "./infix.js";
import { isShortSignature, printShortSignature } from "./signatures.js";
import { Gap, gapAround } from "./spacing.js";

/** `a = b` and `a => b`. A longer chain of pairs breaks like any chain. */
export function isAssignmentLike({ level, operators }: Chain): boolean {
  return level === Level.Assignment || (level === Level.Pair && operators.length === 1);
}

export function printAssignment(node: Chain, context: Context, place: Place): Doc {
  const { operands, operators } = node;
  const innerPlace = place === Place.Element ? place : Place.Plain;
  let left: Doc = "";
  let middle: Doc[] | null = null;
  let isFunction = false;
  let gap = Gap.None;
  for (let i = 0; i < operators.length; i++) {
    const followsSpace = gap !== Gap.None;
    isFunction = operators[i].text === "=" && isShortSignature(operands[i]);
    const target = isFunction
      ? printWith(printShortSignature, operands[i], context, place)
      : print(operands[i], context, innerPlace);
    gap = gapAround(node, i, context, place);
    const side = pair(target, printOperator(node, i, gap, context));
    if (i === 0) left = side;
    else (middle ??= []).push(followsSpace ? packedLine : "", side);
  }
  if (middle !== null) left = group([left, indent(middle)]);
  const value = operands[operators.length];
  if (gap === Gap.None) return pair(left, print(value, context, innerPlace));
  if (place === Place.Element) return concat([left, " ", print(value, context, place)]);
  return pair(left, printValue(value, context, isFunction));
}
