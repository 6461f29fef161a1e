/** Loop headers and generators. */
import type { Doc } from "../../layout/box.js";
import { concat, pair } from "../../layout/doc.js";
import { Kind } from "../../syntax/kinds.js";
import type { Clause, Generator, Iteration, Node } from "../../syntax/nodes.js";
import {
  awaitsDocumented,
  endsWith,
  isBareOperator,
  isOpenEnded,
  isOuter,
} from "../../syntax/queries.js";
import { leadBetween } from "../breaks/arrangement.js";
import { joinOperands, Joints, Operands, printCommaSeparated } from "../breaks/chain.js";
import { type Context, Place } from "../context.js";
import { print, printBeforeMark } from "../print.js";

export function printIteration(node: Iteration, context: Context, place: Place): Doc {
  const { juliaForIn } = context.options;
  // In `for + = xs`, `+ in` would be a unary plus.
  const isKept = juliaForIn === "preserve" || endsWith(node.variable, isBareOperator);
  return concat([
    isOuter(node) ? "outer " : "",
    printBeforeMark(node.variable, context),
    ` ${isKept ? node.operator : juliaForIn} `,
    print(node.iterable, context, place),
  ]);
}

export function printClause({ keyword, items }: Clause, context: Context): Doc {
  return pair(`${keyword} `, printCommaSeparated(items, context, Place.Plain, Joints.Stacked));
}

/** The reference ends a generator at a line break after these, even inside brackets. */
function stopsAtLineEnd(node: Node): boolean {
  return node.kind === Kind.SpaceMacro || node.kind === Kind.BracketMacro || isOpenEnded(node);
}

/**
 * It breaks before `for` and `if`.
 *
 *     transform(item)
 *     for item in collection
 *     if keep(item)
 */
export function printGenerator({ body, clauses }: Generator, context: Context): Doc {
  const operands = new Operands(Joints.Apart, Place.Flush, context);
  operands.add(print(body, context), body);
  clauses.forEach((clause, i) => {
    const mayBreak =
      i === 0
        ? !endsWith(body, (last) => awaitsDocumented(last) || isBareOperator(last))
        : !endsWith(clauses[i - 1], stopsAtLineEnd);
    if (!mayBreak) return operands.extend(pair(" ", print(clause, context)), clause);
    const lead = leadBetween(i === 0 ? body : clauses[i - 1], clause, context);
    operands.add(print(clause, context), clause, "", lead);
  });
  return joinOperands(operands);
}
