/** The dispatch on a keyword, and the forms that have no `end`. */
import { branch } from "../branch.js";
import { Kind } from "../kinds.js";
import { arrayOf, type Node } from "../nodes.js";
import { Mode, type Parser } from "../parser.js";
import { isChainOf, isCompound, withoutParens } from "../queries.js";
import { Token } from "../tokens.js";
import { parseStatementExpression } from "./binary.js";
import { parseBegin, parseFor, parseIf, parseLet, parseTry, parseWhile } from "./compounds.js";
import { parseBodilessType, parseFunction, parseModule, parseStruct } from "./definitions.js";
import { parseExport, parseImport } from "./imports.js";
import { shieldFromNext } from "./lists.js";

/** `mutable`, `abstract` and `primitive` are plain names unless their second word follows. */
export function atTwoWordKeyword(parser: Parser): boolean {
  const { word } = parser;
  if (word !== "mutable" && word !== "abstract" && word !== "primitive") return false;
  const mark = parser.mark();
  parser.advance();
  const found = parser.word === (word === "mutable" ? "struct" : "type") && parser.newlines === 0;
  parser.rewind(mark);
  return found;
}

export function parseKeywordForm(parser: Parser): Node {
  const outer = parser.enterMode(Mode.Normal);
  const node = parseByKeyword(parser);
  parser.mode = outer;
  return isCompound(node) ? node : shieldFromNext(parser, node);
}

function parseByKeyword(parser: Parser): Node {
  switch (parser.token) {
    case Token.Return:
      return parseReturn(parser);
    case Token.If:
      return parseIf(parser);
    case Token.Function:
    case Token.Macro:
      return parseFunction(parser);
    case Token.For:
      return parseFor(parser);
    case Token.Begin:
    case Token.Quote:
      return parseBegin(parser);
    case Token.While:
      return parseWhile(parser);
    case Token.Let:
      return parseLet(parser);
    case Token.Try:
      return parseTry(parser);
    case Token.Struct:
      return parseStruct(parser);
    case Token.Module:
      return parseModule(parser);
    case Token.Jump:
      return parseJump(parser);
    case Token.Declare:
      return parseDeclaration(parser, false);
    case Token.Import:
      return parseImport(parser);
    case Token.Export:
      return parseExport(parser);
    case Token.Do:
      return parser.fail("`do` must follow a call's `)` on the same line");
    default:
      return parser.word === "mutable" ? parseStruct(parser) : parseBodilessType(parser);
  }
}

function parseReturn(parser: Parser): Node {
  const { start } = parser;
  parser.advance();
  const items = parser.atExpressionEnd()
    ? arrayOf<Node>()
    : arrayOf(parseStatementExpression(parser));
  return branch(Kind.Return, start, parser.previousEnd, items, "return");
}

const AFTER_JUMP = [Token.Semicolon, Token.CloseParen, Token.End, Token.EndOfFile];

function parseJump(parser: Parser): Node {
  const jump = parser.takeLeaf(Kind.Jump);
  if (parser.newlines === 0 && !AFTER_JUMP.includes(parser.token) && !parser.atOperator(":")) {
    parser.fail(`${parser.found()} cannot follow \`${jump.text}\``);
  }
  return jump;
}

/** `const` needs an assignment, except before a struct's field or after `global`. */
export function parseDeclaration(parser: Parser, mayLackValue: boolean): Node {
  const { start, word: keyword } = parser;
  parser.advance();
  parser.descend();
  const declared =
    keyword !== "const" && parser.word === "const"
      ? parseDeclaration(parser, true)
      : parseStatementExpression(parser);
  parser.ascend();
  const inner = withoutParens(declared);
  if (keyword === "const" && !mayLackValue && inner.kind !== Kind.Declaration) {
    if (!isChainOf(inner, "=")) parser.fail("`const` needs an assignment: `const x = 1`", start);
  }
  return branch(Kind.Declaration, start, declared.end, arrayOf(declared), keyword);
}
