/** Control flow and other blocks that are not definitions. */
import { Kind } from "../kinds.js";
import { arrayOf, type Compound, type Node } from "../nodes.js";
import { Level } from "../operators.js";
import { Mode, type Parser } from "../parser.js";
import { isName, withoutParens } from "../queries.js";
import { Branch } from "../node-classes.js";
import { Token } from "../tokens.js";
import { parseBinary, parseCommaSeparated, parseExpression } from "./binary.js";
import { parseIterations } from "./lists.js";
import { closeCompound, noHeader, parsePlainBlock, parseSection, takeEnd } from "./sections.js";
import { parseBlock, parseDocumented } from "./statements.js";

function atHeaderEnd(parser: Parser): boolean {
  return parser.atLineEnd() || parser.at(Token.Semicolon);
}

function parseCondition(parser: Parser): Node[] {
  return arrayOf(parseBinary(parser, Level.Ternary));
}

function parseBranchCondition(parser: Parser): Node[] {
  if (parser.atLineEnd()) parser.fail("Expected a condition on this line", parser.previousEnd);
  return parseCondition(parser);
}

function refuseElseIf(parser: Parser): Node[] {
  if (parser.continuesWith(Token.If)) parser.fail("Julia spells `else if` as `elseif`");
  return arrayOf();
}

/** `begin`, `quote` and `typegroup`. */
export function parseBegin(parser: Parser): Node {
  let kind: Compound["kind"] = Kind.TypeGroup;
  if (!parser.at(Token.Name)) kind = parser.at(Token.Begin) ? Kind.Begin : Kind.QuoteBlock;
  const section = parseSection(parser, noHeader, () => parseBlock(parser, parseDocumented));
  return closeCompound(parser, kind, arrayOf(section));
}

export function parseIf(parser: Parser): Node {
  const sections = arrayOf(parseSection(parser, parseBranchCondition));
  while (parser.at(Token.Elseif)) {
    // Up to Julia 1.12, the block of no length in `if (a)elseif b` ends up in the next branch.
    if (sections[sections.length - 1].header[0].end === parser.start) parser.dispute();
    sections.push(parseSection(parser, parseBranchCondition));
  }
  if (parser.at(Token.Else)) sections.push(parseSection(parser, refuseElseIf));
  return closeCompound(parser, Kind.If, sections);
}

export function parseWhile(parser: Parser): Node {
  return closeCompound(parser, Kind.While, arrayOf(parseSection(parser, parseCondition)));
}

export function parseFor(parser: Parser): Node {
  return closeCompound(parser, Kind.For, arrayOf(parseSection(parser, parseIterations)));
}

function parseBindings(parser: Parser): Node[] {
  const bindings = atHeaderEnd(parser) ? [] : parseCommaSeparated(parser, parseExpression);
  if (!atHeaderEnd(parser) && !parser.atCloser()) {
    parser.fail("Expected `;` or a new line after the variables of `let`");
  }
  return bindings;
}

export function parseLet(parser: Parser): Node {
  return closeCompound(parser, Kind.Let, arrayOf(parseSection(parser, parseBindings)));
}

function parseCatchVariable(parser: Parser): Node[] {
  if (parser.atExpressionEnd()) return arrayOf();
  const variable = parseExpression(parser);
  if (!isName(withoutParens(variable))) {
    parser.fail("Only a variable can follow `catch`: put `;` before a statement", variable.start);
  }
  return arrayOf(variable);
}

export function parseTry(parser: Parser): Node {
  const sections = arrayOf(parseSection(parser, noHeader));
  const has = (keyword: string): boolean => sections.some((section) => section.keyword === keyword);
  for (;;) {
    if (parser.at(Token.Catch) && !has("catch")) {
      sections.push(parseSection(parser, parseCatchVariable));
    } else if (parser.at(Token.Finally) && !has("finally")) {
      sections.push(parseSection(parser, noHeader));
    } else if (parser.at(Token.Else) && sections.length === 2 && has("catch")) {
      sections.push(parseSection(parser, noHeader));
    } else break;
  }
  if (sections.length === 1 && parser.at(Token.End)) {
    parser.fail("`try` needs a `catch` or a `finally`", sections[0].start);
  }
  return closeCompound(parser, Kind.Try, sections);
}

export function parseDo(parser: Parser, target: Node): Node {
  const keywordStart = parser.start;
  const outer = parser.enterMode(Mode.Normal);
  parser.advance();
  const parameters = atHeaderEnd(parser)
    ? []
    : parseCommaSeparated(parser, () => parseBinary(parser, Level.Range));
  const body = parsePlainBlock(parser);
  const end = takeEnd(parser, keywordStart);
  parser.mode = outer;
  return new Branch(Kind.Do, target.start, end, target, parameters, body);
}
