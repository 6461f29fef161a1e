/** `a ? b : c` */
import type { Doc } from "../../layout/box.js";
import type { Ternary } from "../../syntax/nodes.js";
import { leadBetween } from "../breaks/arrangement.js";
import { joinOperands, Joints, Operands } from "../breaks/chain.js";
import { type Context, Place } from "../context.js";
import { print, printBeforeMark } from "../print.js";

/**
 * Nested ones make a ladder, with one case a line.
 *
 *     x < 0 ? :negative :
 *     x == 0 ? :zero :
 *     :positive
 */
export function printTernary({ conditions, values }: Ternary, context: Context, place: Place): Doc {
  const innerPlace = place === Place.Element ? place : Place.Plain;
  const isLadder = conditions.length > 1;
  const all = new Operands(isLadder ? Joints.Apart : Joints.Ternary, place, context);
  conditions.forEach((condition, i) => {
    const lead = i > 0 ? leadBetween(values[i - 1], condition, context) : undefined;
    const step = isLadder ? new Operands(Joints.Apart, Place.Plain, context) : all;
    step.add(printBeforeMark(condition, context, innerPlace), condition);
    const valueLead = leadBetween(condition, values[i], context);
    step.add(printBeforeMark(values[i], context, innerPlace), values[i], " ?", valueLead);
    if (isLadder) all.add(joinOperands(step), values[i], " :", lead);
  });
  const otherwise = values[conditions.length];
  const lead = leadBetween(values[conditions.length - 1], otherwise, context);
  all.add(print(otherwise, context, innerPlace), otherwise, " :", lead);
  return joinOperands(all);
}
