/** Infix operators from assignment down to shifts, by precedence climbing. */
import { Char } from "../characters.js";
import { Kind } from "../kinds.js";
import { arrayOf, type Node } from "../nodes.js";
import { Level, type Operator } from "../operators.js";
import { Mode, type Parser } from "../parser.js";
import { isBareOperator } from "../queries.js";
import { Token } from "../tokens.js";
import { parseOperand } from "./unary.js";

/** An expression in which a comma makes a tuple: `a, b = b, a`. */
export function parseStatementExpression(parser: Parser): Node {
  return parseAssignments(parser, parseCommas(parser), parseCommas);
}

/** An expression that a comma ends, as in a list. */
export function parseExpression(parser: Parser): Node {
  if (parser.token <= Token.Number && parser.word === "") {
    // Most items are one name or number, and need no trip through every level.
    const next = parser.codes[parser.end];
    if (next === Char.Comma || next === Char.CloseParen || next === Char.CloseBracket) {
      return parser.takeNameOrNumber();
    }
  }
  return parseAssignments(
    parser,
    extendBinary(parser, parseOperand(parser), Level.Pair),
    parsePairs,
  );
}

/** An expression whose operators bind at least as tightly as `lowest`. */
export function parseBinary(parser: Parser, lowest: Level): Node {
  return extendBinary(parser, parseOperand(parser), lowest);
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
  if (operator === null || parser.atLineEnd()) return Level.None;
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
  return { kind: Kind.Chain, start: operands[0].start, end, operands, operators, level };
}

/** `first`, and all that operators of `level` join to it. The parser is at the first of those. */
export function parseChain(
  parser: Parser,
  first: Node,
  level: Level,
  parseNext: (parser: Parser, lowest: Level) => Node = parseBinary,
): Node {
  const base = parser.heldCount;
  const operator = takeOperator(parser);
  let several: Operator[] | null = null;
  parser.hold(first);
  parser.hold(parseNext(parser, level + 1));
  while (infixLevel(parser) === level) {
    (several ??= [operator]).push(takeOperator(parser));
    parser.hold(parseNext(parser, level + 1));
  }
  return chain(level, parser.release(base), several ?? operator.alone);
}

function parsePairs(parser: Parser): Node {
  return extendBinary(parser, parseOperand(parser), Level.Pair);
}

function parseAssignments(parser: Parser, first: Node, parseSide: (parser: Parser) => Node): Node {
  if (infixLevel(parser) !== Level.Assignment) return first;
  return parseChain(parser, first, Level.Assignment, parseSide);
}

function parseCommas(parser: Parser): Node {
  const first = extendBinary(parser, parseOperand(parser), Level.Pair);
  if (!parser.continuesWith(Token.Comma)) return first;
  const items = arrayOf(first);
  let trailingComma = false;
  while (parser.accept(Token.Comma)) {
    // x, = xs ==> (= (tuple x) xs)
    trailingComma = parser.continuesWithOperator("=");
    if (!trailingComma) items.push(parsePairs(parser));
  }
  return {
    kind: Kind.BareTuple,
    start: first.start,
    end: parser.previousEnd,
    items,
    trailingComma,
  };
}

/** Each turn takes all operators of one level, so only looser ones can follow. */
export function extendBinary(parser: Parser, first: Node, lowest: Level): Node {
  let left = first;
  let highest = Level.Shift;
  while (parser.operator !== null) {
    const level = parser.continuesWithOperator("...") ? Level.Range : infixLevel(parser);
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
  return { kind: Kind.Splat, start: first.start, end: parser.previousEnd, operand: range };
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
  return { kind: Kind.Ternary, start: first.start, end: parser.previousEnd, conditions, values };
}
