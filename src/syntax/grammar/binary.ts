/** Infix operators from assignment down to shifts, by precedence climbing. */
import { Char } from "../characters.js";
import { Kind } from "../kinds.js";
import { arrayOf, type Node } from "../nodes.js";
import { Level, type Operator } from "../operators.js";
import { Mode, type Parser } from "../parser.js";
import { isBareOperator } from "../queries.js";
import { Branch, ChainNode } from "../node-classes.js";
import { Token } from "../tokens.js";
import { parseOperand } from "./unary.js";

/** An expression in which a comma makes a tuple: `a, b = b, a`. */
export function parseStatementExpression(parser: Parser): Node {
  const first = parseCommas(parser);
  return parser.operator === null ? first : parseAssignments(parser, first, parseCommas);
}

/** An expression that a comma ends, as in a list. */
export function parseExpression(parser: Parser): Node {
  const first = parseOperand(parser);
  if (parser.operator === null) return first;
  return parseAssignments(parser, extendBinary(parser, first, Level.Pair), parsePairs);
}

/** An expression whose operators bind at least as tightly as `lowest`. */
export function parseBinary(parser: Parser, lowest: Level): Node {
  const first = parseOperand(parser);
  return parser.operator === null ? first : extendBinary(parser, first, lowest);
}

export function parseCommaSeparated(parser: Parser, parseItem: (parser: Parser) => Node): Node[] {
  const base = parser.heldCount;
  do parser.hold(parseItem(parser));
  while (parser.accept(Token.Comma));
  return parser.release(base);
}

/** The level of the token as an infix operator here, or `None`. */
export function infixLevel(parser: Parser): Level {
  const { operator } = parser;
  if (operator === null || (parser.newlines > 0 && parser.atLineEnd())) return Level.None;
  if (operator.splitsElements && parser.mode !== Mode.Normal) {
    // [a -b] ==> two elements
    if (parser.inMode(Mode.SpaceSeparates) && parser.spaceBefore && !parser.spaceAfter) {
      // To JuliaSyntax, a comment after it counts as a space.
      if (parser.codes[parser.end] === Char.Hash) parser.dispute();
      return Level.None;
    }
    if (parser.inMode(Mode.NoRange) && operator.text === ":") return Level.None;
  }
  return operator.level;
}

export function takeOperator(parser: Parser): Operator {
  const operator = parser.operator ?? parser.fail("Expected an operator");
  if (operator.level !== Level.Assignment) parser.operatorEnd = parser.end;
  // Before Julia 1.14, `[a +ᵅ b]` has three elements. So has a `where` clause once it is in braces.
  if (operator.newestSuffix !== -1 && parser.inMode(Mode.SpaceSeparates | Mode.NoWhere)) {
    parser.dispute();
  }
  parser.advance();
  return operator;
}

export function chain(level: Level, operands: Node[], operators: readonly Operator[]): Node {
  const { end } = operands[operands.length - 1];
  return new ChainNode(operands[0].start, end, operands, operators, level);
}

/** `first`, and all that operators of `level` join to it. The parser is at the first of those. */
export function parseChain(
  parser: Parser,
  first: Node,
  level: Level,
  parseNext: (parser: Parser, lowest: Level) => Node = parseBinary,
): Node {
  const operator = takeOperator(parser);
  const second = parseNext(parser, level + 1);
  if (parser.operator === null || infixLevel(parser) !== level) {
    return new ChainNode(first.start, second.end, arrayOf(first, second), operator.alone, level);
  }
  const base = parser.heldCount;
  const { heldOperators } = parser;
  const operatorBase = heldOperators.length;
  heldOperators.push(operator);
  parser.hold(first);
  parser.hold(second);
  do {
    heldOperators.push(takeOperator(parser));
    parser.holdInRow(parseNext(parser, level + 1), base);
  } while (infixLevel(parser) === level);
  return chain(level, parser.release(base), heldOperators.takeFrom(operatorBase));
}

function parsePairs(parser: Parser): Node {
  return parseBinary(parser, Level.Pair);
}

function parseAssignments(parser: Parser, first: Node, parseSide: (parser: Parser) => Node): Node {
  if (infixLevel(parser) !== Level.Assignment) return first;
  return parseChain(parser, first, Level.Assignment, parseSide);
}

function parseCommas(parser: Parser): Node {
  let first = parseOperand(parser);
  if (parser.operator !== null) first = extendBinary(parser, first, Level.Pair);
  if (parser.token !== Token.Comma || parser.atLineEnd()) return first;
  const items = arrayOf(first);
  let trailingComma = false;
  while (parser.accept(Token.Comma)) {
    // x, = xs ==> (= (tuple x) xs)
    trailingComma = parser.continuesWithOperator("=");
    if (!trailingComma) items.push(parsePairs(parser));
  }
  return new Branch(Kind.BareTuple, first.start, parser.previousEnd, items, trailingComma, null);
}

/** Each turn takes all operators of one level, so only looser ones can follow. */
export function extendBinary(parser: Parser, first: Node, lowest: Level): Node {
  let left = first;
  let highest = Level.Shift;
  while (parser.operator !== null) {
    const isSplat = parser.operator.text === "..." && !parser.atLineEnd();
    const level = isSplat ? Level.Range : infixLevel(parser);
    if (level < lowest || level > highest) break;
    if (level === Level.Range) left = parseRange(parser, left);
    else if (level === Level.Ternary) left = parseTernary(parser, left);
    else left = parseChain(parser, left, level);
    highest = level - 1;
  }
  return left;
}

/** `a:b`, `a:b:c`, `a..b` and a `...` after them. */
function parseRange(parser: Parser, first: Node): Node {
  const base = parser.heldCount;
  const operators: Operator[] = [];
  parser.hold(first);
  while (infixLevel(parser) === Level.Range) {
    const isColon = parser.atOperator(":");
    // `..` follows only a complete `a:b:c`.
    if (!isColon && operators.length % 2 === 1) break;
    operators.push(takeOperator(parser));
    if (isColon && parser.atExpressionEnd()) {
      parser.fail("A range needs a value after `:`, on the same line", parser.previousEnd - 1);
    }
    const operand = parseBinary(parser, Level.Plus);
    if (isColon && isBareOperator(operand) && !parser.spaceBefore) refuseSwapped(parser, operand);
    parser.hold(operand);
    if (!isColon) break;
  }
  const operands = parser.release(base);
  const shared = operators.length === 1 ? operators[0].alone : operators;
  const range = operators.length > 0 ? chain(Level.Range, operands, shared) : first;
  if (!parser.continuesWithOperator("...")) return range;
  parser.advance();
  return new Branch(Kind.Splat, first.start, parser.previousEnd, range, null, null);
}

function refuseSwapped(parser: Parser, operand: Node): void {
  const text = parser.text.slice(operand.start, operand.end);
  if (text === "<" || text === ">") {
    parser.fail(`\`:${text}\` is not an operator: write \`${text}:\``, operand.start);
  }
}

function takeTernaryMark(parser: Parser): void {
  const { start, spaceBefore } = parser;
  takeOperator(parser);
  if (!spaceBefore || !parser.spaceBefore) {
    parser.fail(`The \`${parser.text[start]}\` of \`a ? b : c\` needs a space on each side`, start);
  }
}

function parseTernary(parser: Parser, first: Node): Node {
  const conditions = arrayOf<Node>();
  const values = arrayOf<Node>();
  let next = first;
  parser.descend();
  while (infixLevel(parser) === Level.Ternary) {
    conditions.push(next);
    takeTernaryMark(parser);
    const outer = parser.enterMode(parser.mode | Mode.NoRange);
    values.push(parseExpression(parser));
    parser.mode = outer;
    if (!parser.continuesWithOperator(":")) {
      parser.fail("Expected the `:` of `a ? b : c`, on the line of `b`", parser.previousEnd);
    }
    takeTernaryMark(parser);
    next = parseBinary(parser, Level.Arrow);
  }
  // a ? b : c = d ==> (if a b (= c d))
  if (infixLevel(parser) === Level.Pair) next = parseChain(parser, next, Level.Pair);
  values.push(parseAssignments(parser, next, parsePairs));
  parser.ascend();
  return new Branch(Kind.Ternary, first.start, parser.previousEnd, conditions, values, null);
}
