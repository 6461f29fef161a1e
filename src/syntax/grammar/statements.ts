/** Runs of statements: the file, blocks, and docstrings in them. */
import { Kind } from "../kinds.js";
import { arrayOf, asWritten, Block, type Node, NONE, shielded } from "../nodes.js";
import type { StatementRule } from "../outline.js";
import type { Parser } from "../parser.js";
import { isStringLiteral } from "../queries.js";
import { Branch } from "../node-classes.js";
import { Token } from "../tokens.js";
import { isDoublyWrapped } from "../versions.js";
import { parseStatementExpression } from "./binary.js";
import { atPublicList, parseExport } from "./imports.js";

function startBlock(parser: Parser, start: number): Block {
  const block = new Block(start, start, NONE);
  parser.blocks.push(block);
  return block;
}

function finishBlock(parser: Parser, block: Block, statements: Node[]): Block {
  block.end = parser.start;
  block.statements = statements;
  return block;
}

function refuseExtraToken(parser: Parser): never {
  if (parser.at(Token.End)) parser.fail("This `end` has no block to close");
  if (parser.atCloser()) parser.fail(`Unexpected ${parser.found()}`);
  parser.fail(`Expected an operator, \`;\` or a new line before ${parser.found()}`);
}

/** Whether there were disputes between the offsets. They are then dealt with. */
function takeDisputes({ disputes }: Parser, start: number, end: number): boolean {
  if (disputes.length === 0) return false;
  const others = disputes.filter((offset) => offset < start || offset >= end);
  return disputes.splice(0, disputes.length, ...others).length > others.length;
}

/** The innermost statement around a dispute is the one that stays as it is written. */
function settled(parser: Parser, statement: Node): Node {
  const isDisputed = takeDisputes(parser, statement.start, statement.end);
  return isDisputed ? asWritten(statement) : statement;
}

/** In a second parse, the next statement should be the same as `expected`. */
function nextStatement(parser: Parser, rule: StatementRule, expected: Node | null): Node {
  const { start, previousEnd, reuse, outliner } = parser;
  if (reuse !== null && expected !== null) {
    if (!reuse.skip(expected, parser)) {
      reuse.enter(expected);
      return reuse.settle(expected, settled(parser, rule(parser)), parser);
    }
    takeDisputes(parser, start, parser.previousEnd);
    return expected;
  }
  const statement = settled(parser, rule(parser));
  return outliner === null ? statement : outliner.keep(statement, previousEnd, rule, parser);
}

export function parseTopLevel(parser: Parser): Block {
  const block = startBlock(parser, 0);
  const statements: Node[] = arrayOf();
  const earlier = parser.reuse?.openBlock() ?? NONE;
  while (!parser.at(Token.EndOfFile)) {
    if (parser.atCloser() && !parser.at(Token.Semicolon)) refuseExtraToken(parser);
    const index = statements.length;
    const expected = index < earlier.length ? earlier[index] : null;
    statements.push(nextStatement(parser, parseTopLevelLine, expected));
    if (parser.newlines === 0 && !parser.at(Token.EndOfFile)) refuseExtraToken(parser);
  }
  return finishBlock(parser, block, statements);
}

/** a; b ==> (toplevel a b) */
function parseTopLevelLine(parser: Parser): Node {
  const { start } = parser;
  const leadingSemicolon = parser.at(Token.Semicolon);
  const items = leadingSemicolon ? [] : arrayOf(parseModuleStatement(parser));
  if (leadingSemicolon) parser.newlines = 0;
  else if (!parser.continuesWith(Token.Semicolon)) return items[0];
  let trailingSemicolon = false;
  while (parser.accept(Token.Semicolon)) {
    trailingSemicolon = parser.atLineEnd() || parser.at(Token.EndOfFile);
    if (!trailingSemicolon && !parser.at(Token.Semicolon)) items.push(parseModuleStatement(parser));
  }
  const end = parser.previousEnd;
  return new Branch(Kind.Sequence, start, end, items, leadingSemicolon, trailingSemicolon);
}

function atBlockEnd(parser: Parser): boolean {
  const { token } = parser;
  return token >= Token.End && token !== Token.Comma && token !== Token.Semicolon;
}

/** Stops before the keyword or bracket that ends the block, which the caller checks. */
export function parseBlock(parser: Parser, parseStatement: StatementRule): Block {
  const block = startBlock(parser, parser.previousEnd);
  const base = parser.heldCount;
  let earlier = parser.reuse?.openBlock() ?? NONE;
  for (;;) {
    while (parser.token === Token.Semicolon) parser.advance();
    if (atBlockEnd(parser)) return finishBlock(parser, block, parser.release(base));
    const index = parser.heldCount - base;
    const expected = index < earlier.length ? earlier[index] : null;
    const statement = nextStatement(parser, parseStatement, expected);
    parser.hold(statement);
    // In a struct, a string and a field may have become one statement, and shifted the rest.
    if (statement !== expected) earlier = NONE;
    if (parser.newlines === 0 && !parser.at(Token.Semicolon) && !atBlockEnd(parser)) {
      refuseExtraToken(parser);
    }
  }
}

export function emptyBlock(parser: Parser): Block {
  const block = startBlock(parser, parser.previousEnd);
  parser.reuse?.openBlock();
  while (parser.at(Token.Semicolon)) parser.advance();
  return finishBlock(parser, block, arrayOf());
}

/** A string documents what follows it, unless a blank line or a comment line is between. */
export function parseDocumented(
  parser: Parser,
  parseStatement: StatementRule = parseStatementExpression,
): Node {
  const documentation = parseStatement(parser);
  if (parser.newlines > 1 || parser.atCloser() || !isStringLiteral(documentation)) {
    return documentation;
  }
  if (isDoublyWrapped(documentation, Kind.String)) parser.dispute(documentation.start);
  const target = parseStatement(parser);
  return new Branch(Kind.Docstring, documentation.start, target.end, target, documentation, null);
}

/** `public` is a keyword only here, and only before names. To Julia 1.10 it is always a variable. */
export function parseModuleStatement(parser: Parser): Node {
  if (parser.word !== "public") return parseDocumented(parser);
  if (atPublicList(parser)) return parseExport(parser);
  const statement = parseDocumented(parser);
  if (statement.kind !== Kind.Name) return statement;
  // The next statement could become its list: with a line break for the `;`, or with another start.
  if (parser.at(Token.Semicolon)) return shielded(statement);
  if (!parser.atCloser()) parser.dispute();
  return statement;
}
