/** Operator expressions: how a flat chain nests, and which operators are calls. */
import { Kind } from "../syntax/kinds.js";
import type { Chain, Prefix, Ternary, Where } from "../syntax/nodes.js";
import { Level, type Operator } from "../syntax/operators.js";
import { isFunctionOperator, isNegatedUnsigned } from "../syntax/queries.js";
import { asBlock } from "./collections.js";
import { convert, convertAll } from "./convert.js";
import { hasHead, isDeferred, type LazyExpr } from "./expr.js";

function isEventuallyCall(expr: LazyExpr): boolean {
  let inner = expr;
  while (hasHead(inner, "where") || hasHead(inner, "::")) inner = inner[1];
  if (!isDeferred(inner)) return hasHead(inner, "call");
  return inner.kind === Kind.Number && isNegatedUnsigned(inner);
}

function apply(operator: Operator, left: LazyExpr, right: LazyExpr): LazyExpr[] {
  const { symbol } = operator;
  if (isFunctionOperator(operator)) return ["call", symbol, left, right];
  // f(x) = y ==> (= (call f x) (block y))
  return [symbol, left, symbol === "=" && isEventuallyCall(left) ? asBlock(right) : right];
}

function nestRight(operands: LazyExpr[], operators: readonly Operator[]): LazyExpr {
  return operators.reduceRight<LazyExpr>(
    (right, operator, i) => apply(operator, operands[i], right),
    operands[operators.length],
  );
}

const GATHERING = new Set(["+", "*", "++", "+%", "*%"]);

/** `a + b + c` and `a:b:c` are one call each; other operators nest to the left. */
function nestLeft(operands: LazyExpr[], operators: readonly Operator[]): LazyExpr {
  let call = apply(operators[0], operands[0], operands[1]);
  for (let i = 1; i < operators.length; i++) {
    const { symbol } = operators[i];
    const gathers = GATHERING.has(symbol) || (symbol === ":" && i % 2 === 1);
    if (gathers && symbol === operators[i - 1].symbol) call.push(operands[i + 1]);
    else call = apply(operators[i], call, operands[i + 1]);
  }
  return call;
}

export function convertChain({ level, operands, operators }: Chain, text: string): LazyExpr {
  const values = convertAll(operands, text);
  if (operators.length === 1) return apply(operators[0], values[0], values[1]);
  if (level === Level.Comparison) {
    const rest = operators.flatMap((operator, i) => [operator.symbol, values[i + 1]]);
    return ["comparison", values[0], ...rest];
  }
  const isRightAssociative = level <= Level.PipeLeft || level === Level.Power;
  return isRightAssociative ? nestRight(values, operators) : nestLeft(values, operators);
}

export function convertPrefix({ operator, operand }: Prefix, text: string): LazyExpr {
  const value = convert(operand, text);
  const isCall = operator.unary && operator.level !== Level.Comparison;
  return isCall ? ["call", operator.symbol, value] : [operator.symbol, value];
}

export function convertTernary({ conditions, values }: Ternary, text: string): LazyExpr {
  return conditions.reduceRight<LazyExpr>(
    (otherwise, condition, i) => [
      "if",
      convert(condition, text),
      convert(values[i], text),
      otherwise,
    ],
    convert(values[conditions.length], text),
  );
}

export function convertWhere({ target, clauses }: Where, text: string): LazyExpr {
  return convertAll(clauses, text).reduce<LazyExpr>(
    (inner, clause) => [
      "where",
      inner,
      ...(hasHead(clause, "braces") ? clause.slice(1) : [clause]),
    ],
    convert(target, text),
  );
}
