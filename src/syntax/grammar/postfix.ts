/** Calls, indexing, fields, adjoints, `do` and string macros. */
import { Kind } from "../kinds.js";
import { type Call, Leaf, type Node } from "../nodes.js";
import { suffixEnd } from "../operators.js";
import { Mode, type Parser } from "../parser.js";
import { isLoneColon, isNamed, isNegatedUnsigned, withoutParens } from "../queries.js";
import { isWord, Token } from "../tokens.js";
import { isDoublyWrapped } from "../versions.js";
import { parseArray } from "./arrays.js";
import { parseAtom } from "./atoms.js";
import { takeOperator } from "./binary.js";
import { parseDo } from "./compounds.js";
import { atContextualKeyword, parseKeywordForm } from "./keywords.js";
import { parseArguments } from "./lists.js";
import { parseMacroArguments, parseMacroName } from "./macros.js";
import { parseQuoted } from "./strings.js";
import { parseSigilled, prefix } from "./unary.js";

export function parsePostfix(parser: Parser): Node {
  if (parser.token <= Token.Number && parser.word === "") {
    return parsePostfixSteps(parser, parser.takeNameOrNumber());
  }
  if (parser.atKeywordForm() || atContextualKeyword(parser)) return parseKeywordForm(parser);
  return parsePostfixSteps(parser, parseSigilled(parser));
}

export function parsePostfixSteps(parser: Parser, first: Node): Node {
  let node = first;
  while (parser.token <= Token.Backtick && !parser.atLineEnd()) {
    const next = parseStep(parser, node);
    if (next === null) break;
    node = next;
  }
  return node;
}

function parseStep(parser: Parser, target: Node): Node | null {
  if (parser.at(Token.Operator)) {
    if (parser.atOperator(".")) return parseDotted(parser, target);
    if (parser.atOperator(".'")) parser.fail("`.'` was removed in Julia 1.0: use `transpose`");
    return parser.atOperator("'") && !parser.spaceBefore ? parseAdjoint(parser, target) : null;
  }
  // [f (x)] ==> two elements
  if (parser.spaceBefore && parser.inMode(Mode.SpaceSeparates)) return null;
  switch (parser.token) {
    case Token.OpenParen: {
      const callee = withoutParens(target);
      // 2(x) ==> (call * 2 x), and since Julia 1.12 `true(x)` is a product too
      if (callee.kind === Kind.Number && !(callee !== target && isNegatedUnsigned(callee))) {
        if (isDoublyWrapped(target, Kind.Number)) parser.dispute(target.start);
        return null;
      }
      if (target.kind === Kind.Prefix && isDoublyWrapped(target.operand, Kind.Number)) {
        parser.dispute();
      }
      if (isBoolean(callee)) {
        parser.dispute(target.start);
        if (parser.spaceBefore) return null;
      }
      return withDoBlock(parser, parseCall(parser, Kind.Call, target));
    }
    case Token.OpenBrace:
      return parseCall(parser, Kind.Curly, target);
    case Token.OpenBracket: {
      parser.refuseSpaceBefore();
      const list = parseArray(parser, Mode.EndIsName);
      return { kind: Kind.Index, start: target.start, end: list.end, target, list };
    }
    case Token.DoubleQuote:
    case Token.Backtick:
      return !parser.spaceBefore && isModulePath(target) ? parseStringMacro(parser, target) : null;
    default:
      return null;
  }
}

function parseCall(parser: Parser, kind: Call["kind"], target: Node): Call {
  parser.refuseSpaceBefore();
  const list = parseArguments(parser);
  return { kind, start: target.start, end: list.end, target, list };
}

export function withDoBlock(parser: Parser, call: Node): Node {
  return parser.continuesWith(Token.Do) ? parseDo(parser, call) : call;
}

function parseAdjoint(parser: Parser, target: Node): Node {
  const end = suffixEnd(parser.text, parser.end);
  const name = new Leaf(Kind.Operator, parser.start, end, parser.text);
  parser.resumeAt(end);
  return { kind: Kind.Adjoint, start: target.start, end, target, name };
}

export function field(target: Node, name: Node): Node {
  return { kind: Kind.Field, start: target.start, end: name.end, target, name };
}

function parseDotted(parser: Parser, target: Node): Node {
  parser.refuseSpaceBefore();
  parser.advance();
  if (parser.continuesWith(Token.OpenParen)) return parseCall(parser, Kind.Broadcast, target);
  if (isDisputedField(parser)) parser.dispute();
  if (parser.at(Token.At)) {
    return parseMacroArguments(parser, field(target, parseMacroName(parser)));
  }
  parser.descend();
  const name = parseFieldName(parser);
  parser.ascend();
  if (isLoneColon(withoutParens(name))) parser.fail("Expected a name after `.:`", name.start);
  return field(target, name);
}

/** Julia's parsers agree on `a.:b`, `a.$b` and `a.@b` only on one line, and not on `a. +`. */
function isDisputedField(parser: Parser): boolean {
  const isSigil = parser.atOperator(":") || parser.atOperator("$") || parser.atOperator("?");
  if (parser.at(Token.Operator) && !isSigil) return true;
  return parser.newlines > 0 && !isWord(parser.token);
}

function parseFieldName(parser: Parser): Node {
  if (!parser.atOperator("$")) return parseAtom(parser, false);
  const { start } = parser;
  const operator = takeOperator(parser);
  return prefix(start, operator, parseAtom(parser, true));
}

function isBoolean(node: Node): boolean {
  return isNamed(node, "true") || isNamed(node, "false");
}

/** `a` or `A.B.c`: what can name a string macro. */
function isModulePath(node: Node): boolean {
  const last = withoutParens(node);
  const name = last.kind === Kind.Field ? last.name : last;
  if (name.kind === Kind.Name) return !isBoolean(name);
  return name.kind === Kind.QuotedName || (name.kind === Kind.Quote && last.kind === Kind.Field);
}

function parseStringMacro(parser: Parser, target: Node): Node {
  const literal = parseQuoted(parser, Kind.RawString);
  let suffix: Leaf | null = null;
  if (!parser.spaceBefore) {
    if (isWord(parser.token)) suffix = parser.takeLeaf(Kind.Name);
    else if (parser.at(Token.Number)) suffix = parser.takeLeaf(Kind.Number);
  }
  const { start } = target;
  return { kind: Kind.StringMacro, start, end: parser.previousEnd, target, literal, suffix };
}
