/** What binds tighter than a shift: `where`, juxtaposition, prefix operators, `^`, `::`, `->`. */
import { NO_INCREMENT } from "../diagnosis.js";
import { Kind } from "../kinds.js";
import { MAX_NESTING } from "../limits.js";
import { arrayOf, asWritten, Leaf, type List, type Node, NONE } from "../nodes.js";
import { Level, type Operator } from "../operators.js";
import { Mode, type Parser } from "../parser.js";
import { endsWith, isCompound, withoutParens } from "../queries.js";
import { Branch, ListNode } from "../node-classes.js";
import { Token } from "../tokens.js";
import { isDoublyWrapped } from "../versions.js";
import { parseAtom } from "./atoms.js";
import {
  extendBinary,
  infixLevel,
  parseBinary,
  parseChain,
  parseExpression,
  takeOperator,
} from "./binary.js";
import { parseParens } from "./lists.js";
import { parsePostfix, parsePostfixSteps } from "./postfix.js";

export function parseOperand(parser: Parser): Node {
  let operand: Node;
  if (parser.token <= Token.Number && parser.word === "" && parser.depth < MAX_NESTING) {
    // Most operands start with a name or a number, and many are no more than that.
    operand = parser.takeNameOrNumber();
    if (parser.token > Token.End) return operand;
    parser.depth++;
    operand = parsePostfixSteps(parser, operand);
    if (parser.operator !== null) operand = parsePowers(parser, operand);
    parser.depth--;
  } else {
    const bound = parser.operator === null ? null : parseBound(parser);
    if (bound !== null) return bound;
    operand = parseUnary(parser);
  }
  if (parser.token > Token.End) return operand;
  if (!parser.spaceBefore) operand = parseJuxtaposed(parser, operand);
  return parser.word === "where" ? parseWhere(parser, operand) : operand;
}

/** <: A where B ==> (<: (where A B)) */
function parseBound(parser: Parser): Node | null {
  if (!parser.atOperator("<:") && !parser.atOperator(">:")) return null;
  const { start } = parser;
  const mark = parser.mark();
  if (mayFollowBreak(parser)) parser.dispute();
  const operator = takeOperator(parser);
  if (standsAlone(parser) || parser.at(Token.OpenParen) || parser.at(Token.OpenBrace)) {
    parser.rewind(mark);
    return null;
  }
  parser.descend();
  const operand = parseOperand(parser);
  parser.ascend();
  return prefix(start, operator, operand);
}

/**
 * Where a line break only continues an expression, Julia 1.10 and 1.11 read a `<:` after it twice:
 * after an operator other than `=`, a comma outside parentheses, the `[` of an array, and a keyword.
 */
function mayFollowBreak(parser: Parser): boolean {
  const { text, previousEnd } = parser;
  const last = text[previousEnd - 1];
  if (parser.inMode(Mode.LoopVariable)) return true;
  if (last === "," || last === "{") return !parser.inMode(Mode.NewlineIsSpace);
  if (
    parser.atLineEnd() &&
    /\b(?:type|struct|while|if|elseif|global|local|const)$/.test(
      text.slice(Math.max(0, previousEnd - 7), previousEnd),
    )
  ) {
    return true;
  }
  return last === "[" || previousEnd === parser.operatorEnd;
}

export function parseWhere(parser: Parser, target: Node): Node {
  if (!parser.continuesWithOperator("where") || parser.inMode(Mode.NoWhere)) return target;
  const outer = parser.enterMode(parser.mode | Mode.NoWhere);
  const clauses = arrayOf<Node>();
  while (parser.continuesWithOperator("where")) {
    parser.advance();
    clauses.push(parseWhereClause(parser));
  }
  // Braces around the clause of `a where b:c..d` or `a where b<:c... - d` would take in what is left.
  if (infixLevel(parser) >= Level.Comparison && clauses.at(-1)?.kind === Kind.Chain) {
    parser.dispute();
  }
  // To the reference, the bracket after `where a<:1 (b)` would apply to such braces.
  const atBracket =
    parser.at(Token.OpenParen) || parser.at(Token.OpenBracket) || parser.at(Token.OpenBrace);
  const endsInNumber =
    atBracket && endsWith(clauses[clauses.length - 1], ({ kind }) => kind === Kind.Number);
  if (endsInNumber && !parser.atLineEnd()) parser.dispute(target.start);
  // Since Julia 1.13, the clause of `[a where b .-c]` goes on at the dot.
  if (parser.operator?.dotted && parser.operator.splitsElements && !parser.atLineEnd()) {
    parser.dispute(target.start);
  }
  parser.mode = outer;
  return new Branch(Kind.Where, target.start, parser.previousEnd, target, clauses, null);
}

/** To JuliaSyntax a clause in braces ends with them. To the reference it is an operand like any. */
function parseWhereClause(parser: Parser): Node {
  if (!parser.at(Token.OpenBrace)) return parseBinary(parser, Level.Comparison);
  const braces = parseAtom(parser, true);
  const { operator } = parser;
  // function f(x) where {T} -1 end ==> (function (where (call f x) T) (block -1))
  const endsHeader = parser.inMode(Mode.Signature)
    ? operator === null || operator.unary || operator.splitsElements
    : parser.inMode(Mode.LoopVariable);
  if (endsHeader || parser.isNewest || (operator === null && parser.spaceBefore)) return braces;
  // Parentheses for clarity, as in `where ({T} << 1):n`, would take the braces from JuliaSyntax.
  // And what touches them may be a body to it, as may the `==(a)` after a signature.
  const touches = operator === null && !parser.atCloser();
  const lowest = parser.inMode(Mode.Signature) ? Level.Assignment : Level.Comparison + 1;
  const level = parser.atOperator("where") ? Level.None : infixLevel(parser);
  if (touches || level >= lowest) parser.dispute();
  const operand = parseJuxtaposed(parser, parsePowers(parser, parsePostfixSteps(parser, braces)));
  return extendBinary(parser, operand, Level.Comparison);
}

/** `$x`, `&x`, `::T`, or an atom. */
export function parseSigilled(parser: Parser): Node {
  if (parser.operator === null || !isSigil(parser.operator)) return parseAtom(parser, true);
  const { start } = parser;
  const operator = takeOperator(parser);
  if (operator.text !== "::" && parser.atExpressionEnd()) {
    return new Leaf(Kind.Operator, start, parser.previousEnd, parser.text);
  }
  parser.descend();
  const operand = operator.text === "$" ? parseSigilled(parser) : parseType(parser);
  parser.ascend();
  return prefix(start, operator, operand);
}

export function prefix(start: number, operator: Operator, operand: Node): Node {
  return new Branch(Kind.Prefix, start, operand.end, operand, operator, null);
}

function isSigil({ text }: Operator): boolean {
  return text === "$" || text === "&" || text === "::";
}

function isRadical({ text }: Operator): boolean {
  return text === "√" || text === "∛" || text === "∜";
}

/** After an operator: nothing follows that it could apply to, as in `map(-, xs)`. */
function standsAlone(parser: Parser): boolean {
  return parser.atExpressionEnd() || parser.atOperator("=");
}

function refusesJuxtaposition(node: Node): boolean {
  switch (node.kind) {
    case Kind.Prefix:
      return isSigil(node.operator);
    case Kind.Chain:
      return node.level === Level.Declaration;
    case Kind.Quote:
    case Kind.ParenBlock:
    case Kind.Return:
    case Kind.Jump:
    case Kind.LabelledJump:
    case Kind.Declaration:
      return true;
    default:
      return isCompound(node);
  }
}

/** What makes a factor of the `in` in `2in`, as the reference always does, and not an operator. */
const ENDS_PRODUCT = /\S|[ \t]*(?:[,;)\]}#\r\n]|[^\s\w([{"'`]+\s|(?:for|if|end)\b|$)/y;

const BEFORE_OPERATOR = /[ \t]+[-+$&:~<>.±∓]/y;
const NO_OPERAND = /\s*(?:[,)\]}]|[|*/^=]\s*\w)/y;
const SEMICOLON = /\s*;/y;

function isPlainString(node: Node): boolean {
  return node.kind === Kind.String && node.interpolations.length === 0;
}

/** `in`, `isa` or `where` right after `last`. To JuliaSyntax it is an operator, wherever an operand can follow. */
function atWordAsFactor(parser: Parser, last: Node): boolean {
  if (!parser.at(Token.Name) || parser.inMode(Mode.LoopVariable) || isPlainString(last)) {
    return false;
  }
  const isFactor = parser.inMode(Mode.SpaceSeparates) || parser.isFollowedBy(ENDS_PRODUCT);
  if (!isFactor || parser.isNewest) {
    if (parser.atOperator("where")) parser.touchingWhere = parser.start;
    // The reference subtracts from a product in `f(x)in -xs`.
    if (parser.isFollowedBy(BEFORE_OPERATOR)) parser.dispute(last.start);
    return false;
  }
  // Outside brackets, a `;` becomes a line break. Parentheses that end in `where` may be a signature's, which go.
  const isInBrackets = parser.inMode(Mode.NewlineIsSpace | Mode.ForStartsGenerator);
  const getsNoOperand =
    parser.isFollowedBy(NO_OPERAND) || (isInBrackets && parser.isFollowedBy(SEMICOLON));
  if (!getsNoOperand || parser.atOperator("where")) parser.dispute(last.start);
  return true;
}

function isJuxtaposed(parser: Parser, last: Node, isFirst: boolean): boolean {
  if (parser.atCloser()) return false;
  if (parser.operator !== null && !isRadical(parser.operator) && !atWordAsFactor(parser, last)) {
    return false;
  }
  const left = isFirst ? withoutParens(last) : null;
  if (left?.kind !== Kind.Number) {
    if (parser.at(Token.Number) || parser.at(Token.At)) {
      // JuliaSyntax has one more factor in `2(a)3` and `true@m`.
      parser.dispute(last.start);
      return false;
    }
    if (left !== null && refusesJuxtaposition(left)) return false;
  }
  if (parser.at(Token.DoubleQuote) || (left !== null && isPlainString(left))) {
    parser.fail("A string needs an operator or a comma between it and its neighbour");
  }
  return !parser.atKeywordForm();
}

function parseJuxtaposed(parser: Parser, first: Node): Node {
  if (parser.spaceBefore || !isJuxtaposed(parser, first, true)) return first;
  const operands = arrayOf(first);
  do operands.push(parseUnary(parser));
  while (!parser.spaceBefore && isJuxtaposed(parser, first, false));
  if (operands.some((operand) => endsWith(operand, (last) => isDoublyWrapped(last, Kind.Number)))) {
    parser.dispute(first.start);
  }
  // A factor could apply to the braces that a `where` before it gains.
  if (
    operands.slice(0, -1).some((operand) => endsWith(operand, ({ kind }) => kind === Kind.Where))
  ) {
    parser.dispute(first.start);
  }
  return new Branch(Kind.Juxtaposition, first.start, parser.previousEnd, operands, null, null);
}

function atPrefixOperator(parser: Parser): boolean {
  const { operator } = parser;
  if (operator === null || parser.token !== Token.Operator) return false;
  const { text } = operator;
  const startsAtom = text === ":" || text === "'" || text === ".'" || text === "?";
  return !startsAtom && !operator.syntactic && !operator.suffixed && !isSigil(operator);
}

function parseUnary(parser: Parser): Node {
  parser.descend();
  const node = atPrefixOperator(parser)
    ? parsePrefixed(parser)
    : parsePowers(parser, parsePostfix(parser));
  parser.ascend();
  return node;
}

function parsePrefixed(parser: Parser): Node {
  const { start, end } = parser;
  const operator = takeOperator(parser);
  const { text } = operator;
  if (standsAlone(parser)) {
    const kind = operator.dotted ? Kind.DottedOperator : Kind.Operator;
    const leaf = new Leaf(kind, start, end, parser.text);
    // It is a value, and continues nothing on the next line.
    parser.operatorEnd = -1;
    // With a space after it, the `~` of `@m a ~= b` would join `a` to what follows.
    const startsElement = operator.splitsElements && parser.inMode(Mode.SpaceSeparates);
    if (startsElement && !parser.spaceBefore && parser.atOperator("=")) parser.dispute(start);
    return leaf;
  }
  if ((operator.symbol === "-" || text === "+") && !parser.spaceBefore && parser.at(Token.Number)) {
    return parseSignedNumber(parser, start, operator);
  }
  const name = new Leaf(Kind.Operator, start, end, parser.text);
  if (parser.at(Token.OpenBrace) || (parser.at(Token.OpenParen) && !operator.unary)) {
    return parsePowers(parser, parsePostfixSteps(parser, name));
  }
  if (text === "++") parser.fail(NO_INCREMENT, start);
  if (!operator.unary) parser.fail(`\`${text}\` needs a value on its left`, start);
  if (!parser.at(Token.OpenParen)) return prefix(start, operator, parseUnary(parser));

  const parens = parseParens(parser, true);
  const list = asArguments(parens);
  // -(a)^2 ==> (call - (call ^ a 2))
  if (list === null) {
    // The outer pair of `-((a, b))[1]` keeps the tuple from being the arguments of `-`.
    const holdsTuple = parens.kind === Kind.Parens && withoutParens(parens).kind === Kind.Tuple;
    const first = holdsTuple ? asWritten(parens) : parens;
    const operand = parsePowers(parser, parsePostfixSteps(parser, first));
    return prefix(start, operator, operand === first ? parens : operand);
  }
  // -(a, b)^2 ==> (call ^ (call - a b) 2)
  if (list.start > end) parser.fail(`A space is not allowed between \`${text}\` and \`(\``, end);
  const call: Node = new Branch(Kind.PrefixCall, start, list.end, name, list, null);
  return parsePowers(parser, parsePostfixSteps(parser, call));
}

/** What follows a unary operator, if it is an argument list and not an operand. */
function asArguments(parens: Node): List | null {
  if (parens.kind === Kind.Parens) {
    if (withoutParens(parens).kind !== Kind.Splat) return null;
    return new ListNode(Kind.Arguments, parens.start, parens.end, [parens.operand], NONE, false);
  }
  if (parens.kind !== Kind.Tuple) return null;
  const { items, semicolons, firstComma } = parens;
  const startsLikeBlock = semicolons[0] === 1 && withoutParens(items[0]).kind !== Kind.Splat;
  if (startsLikeBlock && !firstComma) return null;
  return new ListNode(Kind.Arguments, parens.start, parens.end, items, semicolons, firstComma);
}

function parseSignedNumber(parser: Parser, start: number, sign: Operator): Node {
  const number = parser.takeLeaf(Kind.Number);
  const bracketFollows =
    parser.continuesWith(Token.OpenBracket) || parser.continuesWith(Token.OpenBrace);
  // -2^x ==> (call - (call ^ 2 x))
  if (bracketFollows || infixLevel(parser) === Level.Power) {
    return prefix(start, sign, parsePowers(parser, parsePostfixSteps(parser, number)));
  }
  const signed = new Leaf(Kind.Number, start, number.end, parser.text);
  // Only JuliaSyntax takes -1::T. Among a macro's arguments the reference takes it for two.
  const isSplit = parser.inMode(Mode.MacroArguments) && parser.atOperator("::");
  // Older versions end a `where` clause at the number, which braces would prevent.
  if (parser.inMode(Mode.NoWhere) && (parser.atOperator("::") || parser.atOperator("->"))) {
    parser.dispute(start);
  }
  // To them, `[-1 ::T]` has two elements.
  const isSpaced = parser.spaceBefore || parser.spaceAfter;
  const mayBeTwo = parser.inMode(Mode.SpaceSeparates) && isSpaced && !isSplit;
  if (mayBeTwo && parser.continuesWithOperator("::")) parser.dispute(start);
  return isSplit ? signed : parsePowers(parser, signed);
}

function parsePowers(parser: Parser, first: Node): Node {
  const { operator } = parser;
  if (operator === null || (operator.level < Level.Power && operator.level !== Level.None)) {
    return first;
  }
  const base = parseDeclared(parser, first);
  return infixLevel(parser) === Level.Power
    ? parseChain(parser, base, Level.Power, parseExponent)
    : base;
}

/** 2^3x ==> (call ^ 2 (call * 3 x)) */
function parseExponent(parser: Parser): Node {
  const exponent = atPrefixOperator(parser)
    ? parseUnary(parser)
    : parseDeclared(parser, parsePostfix(parser));
  return parseJuxtaposed(parser, exponent);
}

function parseType(parser: Parser): Node {
  // After `::` and a line break, Julia takes a keyword or an operator for a name.
  // A comment before the `::`, or before a mark there, could move and bring such a break.
  if (parser.atKeywordForm() || parser.word === "typegroup" || parser.at(Token.Operator)) {
    const colons = parser.previousEnd - "::".length;
    const { comments, firstOwnComment, text } = parser;
    const index = comments.findLastIndex(({ start }) => start < colons);
    const followsComment =
      index >= firstOwnComment &&
      /^[\p{S}\s!%&*,./:;?\\-]*$/u.test(text.slice(comments[index].gapEnd, colons));
    if (parser.newlines > 0 || followsComment) parser.dispute();
  }
  return parseWhere(parser, parsePostfix(parser));
}

function isBlockInParens(node: Node): boolean {
  return (node.kind === Kind.Quote ? node.operand : node).kind === Kind.ParenBlock;
}

function parseDeclared(parser: Parser, first: Node): Node {
  const isDeclared = infixLevel(parser) === Level.Declaration;
  const left = isDeclared ? parseChain(parser, first, Level.Declaration, parseType) : first;
  if (!parser.continuesWithOperator("->")) return left;
  // Since Julia 1.12, any `(a;;)` before `->` is a list of arguments, even as part of `:(a;;)`.
  if (left.kind !== Kind.ParenBlock && endsWith(left, isBlockInParens)) parser.dispute();
  takeOperator(parser);
  const body = parseExpression(parser);
  return new Branch(Kind.Lambda, left.start, body.end, body, left, null);
}
