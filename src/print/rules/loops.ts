/** Loop headers and generators. */
import type { Doc } from "../../layout/box.js";
import { concat, pair } from "../../layout/doc.js";
import { Kind } from "../../syntax/kinds.js";
import type { Clause, Generator, Iteration, Node } from "../../syntax/nodes.js";
import {
  awaitsDocumented,
  endsWith,
  isBareOperator,
  isChainOf,
  isOpenEnded,
  isOuter,
} from "../../syntax/queries.js";
import { isBrokenBetween, leadBetween } from "../breaks/arrangement.js";
import { joinOperands, Joints, Operands } from "../breaks/chain.js";
import { continuing } from "../breaks/continuation.js";
import { type Context, Place } from "../context.js";
import { print, printBeforeMark } from "../print.js";
import { printCommaSeparated } from "./commas.js";

export function iterationOperator(node: Iteration, { options: { juliaForIn } }: Context): string {
  // In `for + = xs`, `+ in` would be a unary plus. After `where T`, `in` would go on with `T`.
  const isKept =
    juliaForIn === "preserve" ||
    endsWith(node.variable, (last) => isBareOperator(last) || last.kind === Kind.Where);
  if (isKept) return node.operator;
  return juliaForIn !== "ranges" ? juliaForIn : isChainOf(node.iterable, ":") ? "=" : "in";
}

export function printIteration(node: Iteration, context: Context, place: Place): Doc {
  const left = pair(isOuter(node) ? "outer " : "", printBeforeMark(node.variable, context));
  const operator = ` ${iterationOperator(node, context)}`;
  if (
    !(
      context.options.longChains === "stacked" ||
      (context.options.longChains === "compact" && node.iterable.kind === Kind.Call) ||
      isBrokenBetween(node.variable, node.iterable, context)
    ) ||
    context.comments.anyBefore(node.iterable.start)
  ) {
    return concat([left, operator, " ", print(node.iterable, context, place)]);
  }
  const operands = new Operands(
    place === Place.Flush ? Joints.Filter : Joints.Stacked,
    place,
    context,
  );
  operands.add(left, node.variable);
  const lead = leadBetween(node.variable, node.iterable, context);
  operands.add(print(node.iterable, context), node.iterable, operator, lead);
  return joinOperands(operands);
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
  const operands = new Operands(
    context.options.longChains === "compact" ? Joints.Apart : Joints.Clauses,
    Place.Flush,
    context,
  );
  operands.add(print(body, context), body);
  clauses.forEach((clause, i) => {
    const mayBreak =
      i === 0
        ? !endsWith(body, (last) => awaitsDocumented(last) || isBareOperator(last))
        : !endsWith(clauses[i - 1], stopsAtLineEnd);
    if (!mayBreak) return operands.extend(pair(" ", print(clause, context)), clause);
    addClause(operands, i === 0 ? body : clauses[i - 1], clause);
  });
  return continuing(joinOperands(operands), context);
}

/** The break of a clause comes before its keyword, or in some styles after it. */
function addClause(operands: Operands, previous: Node, clause: Clause): void {
  const { context } = operands;
  const { generators, tidies } = context.options;
  const keyword = { start: clause.start, end: clause.start };
  const [first] = clause.items;
  const isBrokenBefore = isBrokenBetween(previous, clause, context);
  const isBrokenAfter = isBrokenBetween(keyword, first, context);
  const wantsAfter =
    !tidies && (isBrokenBefore || isBrokenAfter) ? !isBrokenBefore : generators === "after";
  if (!wantsAfter || context.comments.anyBefore(first.start)) {
    const lead =
      leadBetween(previous, clause, context) ??
      (isBrokenAfter && tidies && !context.comments.anyBefore(first.start)
        ? leadBetween(keyword, first, context)
        : undefined);
    return operands.add(print(clause, context), clause, "", lead);
  }
  const lead = leadBetween(keyword, first, context);
  // The line after `in` is level with the generator's own.
  const doc =
    clause.items.length === 1 && first.kind === Kind.Iteration && generators === "after"
      ? print(first, context, Place.Flush)
      : printCommaSeparated(clause.items, context, Place.Plain, Joints.Stacked);
  if (clause.keyword === "for") {
    return operands.add(doc, clause, ` ${clause.keyword}`, lead);
  }
  // The break after `for` comes first.
  operands.growLast((latest) => {
    const filtered = new Operands(Joints.Filter, Place.Flush, context);
    filtered.add(latest, previous);
    filtered.add(doc, clause, " if", lead);
    return joinOperands(filtered);
  }, clause);
}
