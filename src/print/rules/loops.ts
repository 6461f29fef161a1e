/** Loop headers and generators. */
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
import { gapBetween } from "../author/breaks.js";
import { extraSpacesBefore } from "../author/spaces.js";
import { type Context, Place } from "../context.js";
import { ChainForm, ChainPiece, type GeneratorClause, GeneratorPiece } from "../pieces/chain.js";
import type { Piece } from "../pieces/piece.js";
import { concat, pair, text } from "../pieces/text.js";
import { print, printBeforeMark } from "../print.js";
import { printCommaSeparated } from "./commas.js";

function iterationOperator(
  node: Iteration,
  { options: { juliaForIn, keepsElementSign } }: Context,
): string {
  // In `for + = xs`, `+ in` would be a unary plus. After `where T`, `in` would go on with `T`.
  const isKept =
    juliaForIn === "preserve" ||
    endsWith(node.variable, (last) => isBareOperator(last) || last.kind === Kind.Where);
  if (isKept || (juliaForIn === "ranges" && keepsElementSign && node.operator === "∈")) {
    return node.operator;
  }
  return juliaForIn !== "ranges" ? juliaForIn : isChainOf(node.iterable, ":") ? "=" : "in";
}

/** `for i=1:n`, where JuliaFormatter 2 is told to leave the operator alone. */
function staysTight({ variable, operator, iterable }: Iteration, { options }: Context): boolean {
  const isKept = options.juliaFormatterVersion === "2" && options.juliaForIn === "preserve";
  return isKept && operator !== "in" && variable.end + operator.length === iterable.start;
}

export function printIteration(node: Iteration, context: Context, place: Place): Piece {
  const left = pair(isOuter(node) ? "outer " : "", printBeforeMark(node.variable, context));
  const operator = ` ${iterationOperator(node, context)}`;
  const { variable, iterable } = node;
  if (context.comments.anyBefore(iterable.start)) {
    return concat([left, operator, " ", print(iterable, context, place)]);
  }
  const chain = new ChainPiece(ChainForm.Iteration, node, left, variable, place, context);
  if (staysTight(node, context)) {
    chain.join(text(node.operator), print(iterable, context, place), iterable);
    return chain;
  }
  const gap = gapBetween(variable.end, iterable, context);
  chain.add(operator, gap, print(iterable, context, place), iterable);
  return chain;
}

function printClauseItems({ items }: Clause, context: Context): Piece {
  return printCommaSeparated(items, context, Place.Plain, ChainForm.Header);
}

export function printClause(clause: Clause, context: Context): Piece {
  return pair(`${clause.keyword} `, printClauseItems(clause, context));
}

/** The reference ends a generator at a line break after these, even inside brackets. */
function stopsAtLineEnd(node: Node): boolean {
  return node.kind === Kind.SpaceMacro || node.kind === Kind.BracketMacro || isOpenEnded(node);
}

function describeClause(previous: Node, node: Clause, context: Context): GeneratorClause {
  const [first] = node.items;
  const hasComments = context.comments.anyBefore(first.start);
  const gapBefore = gapBetween(previous.end, node, context);
  if (hasComments) {
    return { node, keyword: null, content: print(node, context), gapBefore, gapAfter: undefined };
  }
  const gapAfter = gapBetween(node.start, first, context);
  const content = pair(extraSpacesBefore(first.start, context), printClauseItems(node, context));
  return { node, keyword: node.keyword, content, gapBefore, gapAfter };
}

export function printGenerator({ body, clauses }: Generator, context: Context): Piece {
  let first = print(body, context);
  let firstNode = body;
  const described: GeneratorClause[] = [];
  clauses.forEach((clause, i) => {
    const previous = i === 0 ? body : clauses[i - 1];
    const mayBreak =
      i === 0
        ? !endsWith(body, (last) => awaitsDocumented(last) || isBareOperator(last))
        : !endsWith(previous, stopsAtLineEnd);
    const latest = described.at(-1);
    const padding = extraSpacesBefore(clause.start, context);
    if (latest === undefined) first = pair(first, padding);
    else latest.content = pair(latest.content, padding);
    if (mayBreak) described.push(describeClause(previous, clause, context));
    else if (latest === undefined) {
      first = concat([first, " ", print(clause, context)]);
      firstNode = clause;
    } else latest.content = concat([latest.content, " ", print(clause, context)]);
  });
  return described.length === 0 ? first : new GeneratorPiece(first, firstNode, described, context);
}
