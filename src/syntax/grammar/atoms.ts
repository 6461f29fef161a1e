/** Names, literals, quotes, and the dispatch to brackets and macros. */
import { NO_INCREMENT } from "../diagnosis.js";
import { Kind } from "../kinds.js";
import { type Node, shielded } from "../nodes.js";
import { startsOperator } from "../operators.js";
import { Mode, type Parser } from "../parser.js";
import { Branch } from "../node-classes.js";
import { isWord, Token } from "../tokens.js";
import { parseArray } from "./arrays.js";
import { parseParens } from "./lists.js";
import { parseMacroCall } from "./macros.js";
import { parseCharacter, parseQuoted } from "./strings.js";

/** After `:`, `.` or `@`, `checked` is off: there, keywords and syntax like `+=` are names. */
export function parseAtom(parser: Parser, checked: boolean): Node {
  switch (parser.token) {
    case Token.Name:
      return parser.word === "var" && parser.text[parser.end] === '"'
        ? parseQuotedName(parser)
        : parser.takeLeaf(Kind.Name);
    case Token.Number:
      return parser.takeLeaf(Kind.Number);
    case Token.OpenParen:
      return parseParens(parser, checked);
    case Token.OpenBracket:
    case Token.OpenBrace:
      return parseArray(parser, Mode.Normal);
    case Token.DoubleQuote:
      return parseString(parser);
    case Token.Backtick:
      return parseQuoted(parser, Kind.Command);
    case Token.At:
      return parseMacroCall(parser);
    case Token.Operator:
      return parseOperatorAtom(parser, checked);
    default:
      if (isWord(parser.token) && !(checked && parser.atCloser())) {
        return parser.takeLeaf(Kind.Name);
      }
      return refuseMissingExpression(parser);
  }
}

/** To JuliaSyntax, a string that touches a word is raw, as in `@info"$x"`. */
function parseString(parser: Parser): Node {
  const { text, start, spaceBefore } = parser;
  const string = parseQuoted(parser, Kind.String);
  const touchesWord =
    !spaceBefore && /[\p{L}\p{N}_]!*$/u.test(text.slice(Math.max(0, start - 4), start));
  if (touchesWord && /[$\\]/.test(text.slice(start, string.end))) parser.dispute(start);
  return string;
}

/** The operator that lacks its operand is the cause, however many lines later that shows. */
function refuseMissingExpression(parser: Parser): never {
  const { text, previousEnd } = parser;
  let start = previousEnd;
  while (start > 0 && startsOperator(text.charCodeAt(start - 1))) start--;
  if (start === previousEnd && text[start - 1] === "," && parser.newlines > 0) start--;
  const operator = text.slice(start, previousEnd);
  if (operator === "") parser.fail(`Expected an expression, but found ${parser.found()}`);
  if (operator === "++") parser.fail(NO_INCREMENT, start);
  parser.fail(`Expected an expression after \`${operator}\`, but found ${parser.found()}`, start);
}

/** Since Julia 1.13, the dot of `:.:a`, `:.$a` and `:.in a` is part of an operator. */
const TAKES_DOT = /[:$?]|i(?:n|sa)\b/y;

function parseOperatorAtom(parser: Parser, checked: boolean): Node {
  if (parser.atOperator(":")) return parseQuote(parser);
  if (parser.atOperator("'")) return parseCharacter(parser);
  const isSyntax = parser.operator?.syntactic || parser.atOperator("?") || parser.atOperator(".'");
  if (checked && isSyntax) parser.fail(`Expected an expression, but found ${parser.found()}`);
  // Before Julia 1.14, `+ᵅ` is a sign and a variable.
  if (parser.operator?.newestSuffix !== -1) parser.dispute();
  if (parser.atOperator(".") && parser.isFollowedBy(TAKES_DOT)) parser.dispute();
  return parser.takeLeaf(Kind.Operator);
}

function parseQuote(parser: Parser): Node {
  const { start } = parser;
  const colon = parser.takeLeaf(Kind.Operator);
  if (parser.atLineEnd()) parser.fail("`:` needs the thing that it quotes right after it", start);
  if (parser.atCloser() && (parser.spaceBefore || !isWord(parser.token))) {
    // A line break after a lone `:` is an error, and here the formatter may write one.
    const isInList =
      parser.inMode(Mode.NewlineIsSpace | Mode.SpaceSeparates) &&
      !parser.inMode(Mode.MacroArguments);
    return isInList || parser.at(Token.Comma) ? colon : shielded(colon);
  }
  if (parser.spaceBefore) parser.fail("A space is not allowed after the `:` of a quote", start);
  const outer = parser.enterMode(parser.mode & ~Mode.EndIsName);
  parser.descend();
  const operand = parseAtom(parser, false);
  parser.ascend();
  parser.mode = outer;
  return new Branch(Kind.Quote, start, operand.end, operand, null, null);
}

function parseQuotedName(parser: Parser): Node {
  const { start } = parser;
  parser.advance();
  const literal = parseQuoted(parser, Kind.RawString);
  if (!parser.spaceBefore && (isWord(parser.token) || parser.at(Token.Number))) {
    if (parser.operator === null) parser.fail('`var"…"` takes no suffix');
  }
  return new Branch(Kind.QuotedName, start, literal.end, literal, null, null);
}
