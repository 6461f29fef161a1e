/** Calls, indexing, fields, adjoints, `do` and string macros. */
import { Kind } from "../kinds.js";
import { MAX_NESTING } from "../limits.js";
import { type Call, Leaf, type Node } from "../nodes.js";
import { suffixEnd } from "../operators.js";
import { Mode, type Parser } from "../parser.js";
import { isLoneColon, isNamed, isNegatedUnsigned, withoutParens } from "../queries.js";
import { Branch } from "../node-classes.js";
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
  for (
    let { token } = parser;
    token >= Token.Operator && token <= Token.Backtick;
    { token } = parser
  ) {
    if (parser.operator?.isPostfix === false || (parser.newlines > 0 && parser.atLineEnd())) break;
    const next = parseStep(parser, node);
    if (next === null) break;
    node = next;
  }
  return node;
}

function parseStep(parser: Parser, target: Node): Node | null {
  if (parser.operator !== null) {
    if (parser.operator.text === ".") return parseDotted(parser, target);
    if (parser.atOperator(".'")) parser.fail("`.'` was removed in Julia 1.0: use `transpose`");
    return parser.spaceBefore ? null : parseAdjoint(parser, target);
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
      return new Branch(Kind.Index, target.start, list.end, target, list, null);
    }
    case Token.DoubleQuote:
    case Token.Backtick:
      return !parser.spaceBefore && isModulePath(target) ? parseStringMacro(parser, target) : null;
    default:
      return null;
  }
}

function parseCall(parser: Parser, kind: Call["kind"], target: Node): Call {
  if (parser.spaceBefore) parser.refuseSpaceBefore();
  const list = parseArguments(parser);
  return new Branch(kind, target.start, list.end, target, list, null);
}

export function withDoBlock(parser: Parser, call: Node): Node {
  return parser.token === Token.Do && !parser.atLineEnd() ? parseDo(parser, call) : call;
}

function parseAdjoint(parser: Parser, target: Node): Node {
  const end = suffixEnd(parser.text, parser.end);
  const name = new Leaf(Kind.Operator, parser.start, end, parser.text);
  parser.resumeAt(end);
  return new Branch(Kind.Adjoint, target.start, end, target, name, null);
}

export function field(target: Node, name: Node): Node {
  return new Branch(Kind.Field, target.start, name.end, target, name, null);
}

function parseDotted(parser: Parser, target: Node): Node {
  parser.refuseSpaceBefore();
  parser.advance();
  if (parser.token === Token.Name && parser.word === "" && parser.depth < MAX_NESTING) {
    return field(target, parser.takeNameOrNumber());
  }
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
  const length = node.end - node.start;
  return length === 4 ? isNamed(node, "true") : length === 5 && isNamed(node, "false");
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
  return new Branch(Kind.StringMacro, start, parser.previousEnd, target, literal, suffix);
}
