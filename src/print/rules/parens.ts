/** Which parentheses stay. */
import { Kind } from "../../syntax/kinds.js";
import { ChainNode, ListNode } from "../../syntax/node-classes.js";
import type { List, Node, Wrapper } from "../../syntax/nodes.js";
import { Level } from "../../syntax/operators.js";
import {
  awaitsDocumented,
  endsWith,
  isBareOperator,
  isOpenEnded,
  withoutParens,
} from "../../syntax/queries.js";
import { isLeftOpen } from "../author/breaks.js";
import { type Context, Place } from "../context.js";
import { Bracketed } from "../pieces/list.js";
import type { Piece } from "../pieces/piece.js";
import { pair } from "../pieces/text.js";
import { print, printWith } from "../print.js";
import { printItems } from "./items.js";
import { canBeTightBound, isKeyword, isTightPlace } from "./spacing.js";

/** Call it when all comments before `node` are printed. */
export function holdsComment(node: Node, context: Context): boolean {
  return context.comments.anyBefore(node.end);
}

/** Whether a comment stands between the parentheses and what they hold. */
function padsComment({ start, end, operand }: Wrapper, { text }: Context): boolean {
  return (
    text.slice(start, operand.start).includes("#") || text.slice(operand.end, end).includes("#")
  );
}

/** The node inside the parentheses, up to any that hold a comment of their own. */
export function withoutPlainParens(node: Node, context: Context): Node {
  let inner = node;
  while (inner.kind === Kind.Parens && !padsComment(inner, context)) inner = inner.operand;
  return inner;
}

/** The innermost of doubled parentheses. */
function undoubled(node: Wrapper, context: Context): Wrapper {
  let parens = node;
  while (
    context.options.dropsParens &&
    parens.operand.kind === Kind.Parens &&
    !padsComment(parens, context)
  ) {
    parens = parens.operand;
  }
  return parens;
}

/** After an operator, `keepsTuple`: `-((a, b))` has one argument and `-(a, b)` two. */
export function printParens(
  node: Node,
  context: Context,
  keepsTuple: boolean,
  place: Place = Place.Plain,
): Piece {
  if (node.kind !== Kind.Parens) return print(node, context);
  const parens =
    keepsTuple && withoutParens(node).kind === Kind.Splat ? node : undoubled(node, context);
  const { operand } = parens;
  if (
    operand.kind === Kind.Tuple &&
    context.options.dropsParens &&
    !keepsTuple &&
    !padsComment(parens, context)
  ) {
    return print(operand, context);
  }
  if (context.options.operatorSpacing === "operation") {
    const isInIndex = place === Place.Subscript || place === Place.Bound;
    return printItems(new Bracketed(parens, [operand], isInIndex ? place : Place.Flush), context);
  }
  // `(i-1)*n`, in an index or a range.
  const isTight =
    (place === Place.Term ||
      (isTightPlace(place) &&
        context.options.operatorSpacing !== "binding" &&
        !context.options.juliaIndexSpacing)) &&
    operand.kind === Kind.Chain &&
    operand.level >= Level.Plus &&
    canBeTightBound(operand, context);
  return printItems(new Bracketed(parens, [operand], isTight ? Place.Term : Place.Flush), context);
}

/** What stands before `->` or after `function`, where `=` gives a default. */
export function printParameters(node: Node, context: Context): Piece {
  return printWith(printParameterList, node, context);
}

function printParameterList(node: Node, context: Context): Piece {
  if (node.kind === Kind.ParenBlock) {
    // JuliaSyntax reads this as arguments, so every semicolon counts.
    const list = new Bracketed(node, node.items, Place.Argument);
    list.semicolons = node.semicolons;
    return printItems(list, context);
  }
  if (node.kind === Kind.Parens && isKeyword(withoutParens(node))) {
    const parens = undoubled(node, context);
    return printItems(new Bracketed(parens, [parens.operand], Place.Argument), context);
  }
  return printParens(node, context, true);
}

/** In a call, `(a = 1)` is a keyword argument with or without its parentheses. */
export function withoutKeywordParens(list: List, context: Context): List {
  if (!context.options.dropsParens) return list;
  let items: Node[] | null = null;
  for (let i = 0; i < list.items.length; i++) {
    const item = list.items[i];
    if (item.kind === Kind.Parens) (items ??= [...list.items])[i] = asBareKeyword(item, context);
  }
  if (items === null) return list;
  return new ListNode(list.kind, list.start, list.end, items, list.semicolons, list.firstComma);
}

function asBareKeyword(item: Node, context: Context): Node {
  const inner = withoutPlainParens(item, context);
  // With the outer span, it keeps the comments and blank lines that stood around the parentheses.
  return inner.kind === Kind.Chain && isKeyword(inner) && !endsWith(inner, isOpenEnded)
    ? new ChainNode(item.start, item.end, inner.operands, inner.operators, inner.level)
    : item;
}

function standsWithoutParens(condition: Node): boolean {
  if (condition.kind === Kind.Generator || condition.kind === Kind.Splat) return false;
  if (condition.kind === Kind.Chain && condition.level < Level.Ternary) return false;
  return !endsWith(condition, (last) => isBareOperator(last) || awaitsDocumented(last));
}

/** The condition of `if`, `elseif` or `while`. Parentheses stay if it has lines of its own in them. */
export function printCondition(node: Node, context: Context): Piece {
  const inner = withoutParens(node);
  if (inner === node || !context.options.dropsParens) return print(node, context, Place.Condition);
  const leading = context.comments.leading(node.start);
  const isSetOut = context.heedsBreaks && isLeftOpen(node.start, context);
  const isBare = !isSetOut && !holdsComment(node, context) && standsWithoutParens(inner);
  return pair(
    leading,
    print(isBare ? inner : node, isBare ? context.outOfParens() : context, Place.Condition),
  );
}
