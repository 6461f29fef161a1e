import { Kind } from "../kinds.js";
import { type List, type Matrix, type Node, shielded } from "../nodes.js";
import { Level } from "../operators.js";
import { Mode, type Parser } from "../parser.js";
import {
  awaitsDocumented,
  endsWith,
  isDocMacroName,
  isLoneColon,
  withoutParens,
} from "../queries.js";
import { Branch } from "../node-classes.js";
import { Token } from "../tokens.js";
import { parseArray } from "./arrays.js";
import { parseAtom } from "./atoms.js";
import { parseStatementExpression } from "./binary.js";
import { parseArguments, shieldFromNext, shieldLastSign } from "./lists.js";
import { field, withDoBlock } from "./postfix.js";

export function parseMacroCall(parser: Parser): Node {
  return parseMacroArguments(parser, parseMacroName(parser, true));
}

function parseNamePart(parser: Parser): Node {
  const { start } = parser;
  if (parser.at(Token.At)) parser.fail("A macro's name has only one `@`");
  if (parser.atOperator("=")) parser.fail("Expected a macro's name after `@`");
  // Since Julia 1.13, `@.+` is `@. +`.
  if (parser.operator?.dotted) parser.dispute();
  parser.descend();
  const part = parseAtom(parser, false);
  parser.ascend();
  // No line break may follow `@:`.
  if (isLoneColon(part)) return shielded(part);
  switch (withoutParens(part).kind) {
    case Kind.Name:
    case Kind.Operator:
    case Kind.QuotedName:
    case Kind.Field:
    case Kind.Quote:
      return part;
    default:
      return parser.fail("Expected a macro's name after `@`", start);
  }
}

/** `@name`, or with `qualified` also `@Module.name`. */
export function parseMacroName(parser: Parser, qualified: boolean = false): Node {
  const { start } = parser;
  parser.advance();
  parser.refuseSpaceBefore();
  let operand = parseNamePart(parser);
  while (qualified && parser.atOperator(".") && !parser.spaceBefore) {
    parser.advance();
    if (parser.at(Token.OpenParen) || parser.atOperator("$")) {
      parser.fail(`${parser.found()} cannot be part of a macro's name`);
    }
    if (parser.spaceBefore) parser.dispute();
    operand = field(operand, parseNamePart(parser));
  }
  return new Branch(Kind.MacroName, start, operand.end, operand, null, null);
}

export function parseMacroArguments(parser: Parser, name: Node): Node {
  const list = parser.spaceBefore ? null : parseBrackets(parser);
  if (list === null) return shieldFromNext(parser, parseSpaceSeparated(parser, name));
  const call: Node = new Branch(Kind.BracketMacro, name.start, list.end, name, list, null);
  return list.kind === Kind.Arguments ? withDoBlock(parser, call) : call;
}

function parseBrackets(parser: Parser): List | Matrix | null {
  if (parser.at(Token.OpenParen) || parser.at(Token.OpenBrace)) return parseArguments(parser);
  if (parser.atOperator(".") || parser.atOperator("'")) {
    parser.fail(`${parser.found()} cannot follow a macro's name`);
  }
  // Since Julia 1.13, the dot of `@m.+a` ends the macro call.
  if (parser.operator?.text[0] === ".") parser.dispute();
  return parser.at(Token.OpenBracket) ? parseArray(parser, Mode.EndIsName) : null;
}

function parseSpaceSeparated(parser: Parser, name: Node): Node {
  const outer = parser.enterSpaceSeparated(Mode.MacroArguments);
  const stopsAtFor = parser.inMode(Mode.ForStartsGenerator);
  const base = parser.heldCount;
  const followsParen = name.start === parser.afterParen;
  while (!parser.atExpressionEnd() && !(stopsAtFor && parser.at(Token.For))) {
    // In the clause of a `where`, another one is an argument, but not once it is in parentheses.
    if (outer & Mode.NoWhere && parser.atOperator("where")) parser.dispute();
    parser.hold(parseStatementExpression(parser));
  }
  const lastOnNextLine =
    parser.heldCount === base + 1 &&
    parser.newlines === 1 &&
    !parser.atCloser() &&
    isDocMacroName(name);
  if (lastOnNextLine) parser.hold(parseStatementExpression(parser));
  const { start } = name;
  if (followsParen && !parser.atCloser()) parseLaterLines(parser, start);
  parser.mode = outer;
  const items = parser.release(base);
  shieldLastSign(parser, items);
  // In the reference, each `@doc` of `@doc @doc a` passes over a line break.
  if (items.length === 1 && isDocMacroName(name) && endsWith(items[0], awaitsDocumented)) {
    parser.dispute(start);
  }
  return new Branch(Kind.SpaceMacro, start, parser.previousEnd, items, name, lastOnNextLine);
}

/**
 * The rest of `(@m a ⏎ b)`. Before Julia 1.14 the call ended with its line, and what was valid then
 * keeps its meaning: a `for` starts a generator, and an infix operator takes the call as its operand.
 */
function parseLaterLines(parser: Parser, start: number): void {
  if (!parser.atLineEnd() || parser.at(Token.For)) return;
  if (parser.operator !== null && parser.operator.level !== Level.None) return parser.dispute();
  while (!parser.atCloser()) parser.hold(parseStatementExpression(parser));
  if (!parser.at(Token.CloseParen)) {
    parser.failUnclosed(parser.text.lastIndexOf("(", start));
  }
  parser.macroOverLines = start;
}
