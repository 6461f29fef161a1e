/** The dispatch on a keyword, and the forms that have no `end`. */
import { Kind } from "../kinds.js";
import { arrayOf, type Leaf, type Node } from "../nodes.js";
import { Mode, type Parser } from "../parser.js";
import { isChainOf, isCompound, isName, withoutParens } from "../queries.js";
import { Branch } from "../node-classes.js";
import { Token } from "../tokens.js";
import { parseStatementExpression } from "./binary.js";
import { parseBegin, parseFor, parseIf, parseLet, parseTry, parseWhile } from "./compounds.js";
import { parseBodilessType, parseFunction, parseModule, parseStruct } from "./definitions.js";
import { parseExport, parseImport } from "./imports.js";
import { shieldFromNext } from "./lists.js";
import { parseSigilled } from "./unary.js";

/** `mutable`, `abstract` and `primitive` are names unless their second word follows. */
export function atContextualKeyword(parser: Parser): boolean {
  const { word } = parser;
  if (word === "typegroup") return atTypeGroup(parser);
  if (word !== "mutable" && word !== "abstract" && word !== "primitive") return false;
  const mark = parser.mark();
  parser.advance();
  const found = parser.word === (word === "mutable" ? "struct" : "type") && parser.newlines === 0;
  parser.rewind(mark);
  return found;
}

function atTypeGroup(parser: Parser): boolean {
  parser.lastTypeGroup = parser.start;
  if (parser.isNewest) return true;
  // Julia 1.14 finds an `end` for it in `typegroup $quote; end`.
  const mark = parser.mark();
  parser.advance();
  const mayBeGroup = parser.continuesWithOperator("$") || parser.continuesWithOperator(":");
  parser.rewind(mark);
  if (mayBeGroup) parser.dispute();
  return false;
}

export function parseKeywordForm(parser: Parser): Node {
  // c ? return a : b ==> (if c (return a) b), where older versions read the range `a : b`
  const leaves = parser.at(Token.Return) || parser.at(Token.Jump);
  const inherited = leaves && parser.isNewest ? Mode.NoRange | Mode.EndIsName : Mode.Normal;
  const outer = parser.enterMode(parser.mode & inherited);
  const node = parseByKeyword(parser);
  parser.mode = outer;
  if (leaves && !parser.isNewest && parser.inMode(Mode.NoRange | Mode.EndIsName)) {
    // Julia 1.14 would end it at the `:` of a ternary, and take `begin` in an index for a name.
    const source = parser.text.slice(node.start, node.end + 1);
    if (parser.inMode(Mode.NoRange) && /\s:\s/.test(source)) parser.dispute(node.start);
    if (parser.inMode(Mode.EndIsName) && /\bbegin\b/.test(source)) parser.dispute(node.start);
  }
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
      if (parser.word === "typegroup") return parseBegin(parser);
      return parser.word === "mutable" ? parseStruct(parser) : parseBodilessType(parser);
  }
}

function atValueEnd(parser: Parser): boolean {
  return parser.atExpressionEnd() || (parser.atOperator(":") && parser.inMode(Mode.NoRange));
}

function parseReturn(parser: Parser): Node {
  const { start } = parser;
  parser.advance();
  const items = atValueEnd(parser) ? arrayOf<Node>() : arrayOf(parseStatementExpression(parser));
  return new Branch(Kind.Return, start, parser.previousEnd, items, "return", null);
}

const AFTER_JUMP = [Token.Semicolon, Token.CloseParen, Token.End, Token.EndOfFile];

function parseJump(parser: Parser): Node {
  const jump = parser.takeLeaf(Kind.Jump);
  if (parser.isNewest) return atValueEnd(parser) ? jump : parseLabelledJump(parser, jump);
  if (parser.newlines === 0 && !AFTER_JUMP.includes(parser.token) && !parser.atOperator(":")) {
    parser.fail(`${parser.found()} cannot follow \`${jump.text}\``);
  }
  return jump;
}

/** break label value ==> (break label value) */
function parseLabelledJump(parser: Parser, { start, text: keyword }: Leaf): Node {
  const refuseToken = (): never => parser.fail(`${parser.found()} cannot follow \`${keyword}\``);
  if (!parser.at(Token.Name) && !parser.at(Token.OpenParen) && !parser.atOperator("$")) {
    refuseToken();
  }
  const items = arrayOf(parseSigilled(parser));
  if (!isName(withoutParens(items[0]))) parser.fail("Expected a label's name", items[0].start);
  if (keyword === "break" && parser.spaceBefore && !atValueEnd(parser)) {
    items.push(parseStatementExpression(parser));
  }
  if (!atValueEnd(parser)) refuseToken();
  return new Branch(Kind.LabelledJump, start, parser.previousEnd, items, keyword, null);
}

/** `const` needs an assignment, except before a struct's field or after `global`. */
export function parseDeclaration(parser: Parser, mayLackValue: boolean): Node {
  const { start, word: keyword } = parser;
  parser.advance();
  // The reference turns `global const` around, but not across a line break.
  if (parser.word === "const" && parser.newlines > 0) parser.dispute(start);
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
  return new Branch(Kind.Declaration, start, declared.end, arrayOf(declared), keyword, null);
}
