/** `import`, `using`, `export` and `public`. */
import { Kind } from "../kinds.js";
import { arrayOf, type ImportPath, Leaf, type Node } from "../nodes.js";
import type { Parser } from "../parser.js";
import { isName, withoutParens } from "../queries.js";
import { Branch } from "../node-classes.js";
import { isWord, Token } from "../tokens.js";
import { parseCommaSeparated } from "./binary.js";
import { parseMacroName } from "./macros.js";
import { parseSigilled } from "./unary.js";

function parseListedName(parser: Parser, isInPath: boolean = false): Node {
  if (parser.at(Token.At)) return parseMacroName(parser, !isInPath);
  const name = parseSigilled(parser);
  let inner = withoutParens(name);
  if (isInPath && inner.kind === Kind.Quote) inner = withoutParens(inner.operand);
  if (!isName(inner) && inner.kind !== Kind.DottedOperator) {
    parser.fail("Expected a name", name.start);
  }
  return name;
}

/** `public a, b` and `public +`, but not `public + 1` or `public.x`. */
export function atPublicList(parser: Parser): boolean {
  const { start } = parser;
  const mark = parser.mark();
  parser.advance();
  const { token, operator, newlines } = parser;
  // A comment could bring a line break before the operator, which is an infix one to Julia 1.10.
  const followsComment = parser.text.slice(start, parser.start).includes("#");
  if (operator !== null && newlines === 0 && followsComment) parser.dispute(start);
  let isList = token === Token.At;
  const isPlainWord = isWord(token) && operator === null && !parser.atCloser();
  const isOperatorName = operator !== null && !operator.syntactic && operator.text !== "::";
  if (isPlainWord && (newlines === 0 || token === Token.Do)) isList = true;
  else if (parser.atOperator("$") && !parser.spaceAfter) {
    // To Julia 1.10, `public $f(x)` is an exclusive or.
    parser.advance();
    isList = !parser.accept(Token.Name) || parser.atExpressionEnd() || parser.at(Token.DoubleQuote);
    if (!isList) parser.dispute(start);
  } else if (token === Token.Name || isOperatorName) {
    const isQuotedName = parser.word === "var";
    if (!parser.atOperator("'")) parser.advance();
    isList ||= isQuotedName || parser.atExpressionEnd();
    // A line break after the operator of `public + 1` would make a list of it.
    if (!isList && operator !== null && newlines === 0) parser.dispute(start);
  } else if (token === Token.OpenParen && newlines > 0) isList = true;
  parser.rewind(mark);
  return isList;
}

function parseExportedName(parser: Parser): Node {
  // At the start of a line, the reference takes the `$` alone for the name.
  if (parser.newlines > 0 && parser.atOperator("$")) parser.dispute();
  const name = parseListedName(parser);
  // In `export @m <: a` it passes over the macro's arguments, and JuliaSyntax sees none.
  if (name.kind === Kind.MacroName && !parser.atExpressionEnd()) parser.dispute(name.start);
  return name;
}

export function parseExport(parser: Parser): Node {
  const { start, word: keyword } = parser;
  parser.advance();
  const items = parseCommaSeparated(parser, parseExportedName);
  return new Branch(Kind.Export, start, parser.previousEnd, items, keyword, null);
}

export function parseImport(parser: Parser): Node {
  const { start, word: keyword } = parser;
  parser.advance();
  const first = parsePath(parser);
  const hasSource = parser.atOperator(":") && !parser.spaceBefore;
  let items: Node[] = hasSource ? [] : arrayOf(first);
  if (hasSource || parser.continuesWith(Token.Comma)) {
    parser.advance();
    items = items.concat(parseCommaSeparated(parser, parsePath));
    if (parser.continuesWithOperator(":")) {
      parser.fail(`With \`:\`, each module needs its own \`${keyword}\` line`);
    }
  }
  const unrenamable = hasSource ? [first] : keyword === "using" ? items : [];
  const renamed = unrenamable.find((path) => path.kind === Kind.ImportPath && path.alias !== null);
  if (renamed !== undefined) {
    parser.fail("`as` renames only in `import A as B` and `using A: b as c`", renamed.start);
  }
  const source = hasSource ? first : null;
  return new Branch(Kind.Import, start, parser.previousEnd, items, keyword, source);
}

function parsePath(parser: Parser): ImportPath {
  const { start } = parser;
  let dots = 0;
  while (parser.atOperator(".") || parser.atOperator("..") || parser.atOperator("...")) {
    // Julia 1.10 and 1.11 miscount `. ..A`.
    if (dots > 0 && parser.spaceBefore && !parser.atOperator(".")) parser.dispute();
    dots += parser.end - parser.start;
    parser.advance();
  }
  const names = arrayOf(parseListedName(parser, true));
  while (parser.operator?.text.startsWith(".") && !parser.atLineEnd()) {
    if (parser.atOperator(".")) {
      parser.refuseSpaceBefore();
      parser.advance();
      // Without the space, `A. .+` and `A. $+` would be read in other ways.
      if (parser.spaceBefore && /^[.$]/.test(parser.operator?.text ?? "")) parser.dispute();
      names.push(parseListedName(parser, true));
    } else {
      // JuliaSyntax reads `A..` and `A ...` in other ways.
      if (parser.atOperator("..") || (parser.atOperator("...") && parser.spaceBefore)) {
        parser.dispute();
      }
      // The lexer saw one dotted operator in `Base.+`.
      const { start: dot, end } = parser.takeLeaf(Kind.Operator);
      names.push(new Leaf(Kind.Operator, dot + 1, end, parser.text));
    }
  }
  let alias: Node | null = null;
  if (parser.word === "as" && !parser.atLineEnd()) {
    parser.advance();
    // After a line break, the reference reads a whole macro call here.
    const isCall = parser.atLineEnd() && parser.at(Token.At);
    alias = isCall ? parseSigilled(parser) : parseListedName(parser, true);
  }
  return new Branch(Kind.ImportPath, start, parser.previousEnd, names, dots, alias);
}
