/** Functions, macros, types and modules. */
import { Kind } from "../kinds.js";
import { arrayOf, asWritten, type Node } from "../nodes.js";
import { Level } from "../operators.js";
import { Mode, type Parser } from "../parser.js";
import { isCallLike, isChainOf, isName, isPostfix, withoutParens } from "../queries.js";
import { isReservedWord, Token } from "../tokens.js";
import { breaksBeforeCloser, hangsOnOuterParens, mayForceBreak } from "../versions.js";
import { chain, parseBinary, parseStatementExpression, takeOperator } from "./binary.js";
import { parseDeclaration } from "./keywords.js";
import { shieldLastSign } from "./lists.js";
import { parsePostfix, parsePostfixSteps } from "./postfix.js";
import { closeCompound, parseSection } from "./sections.js";
import { emptyBlock, parseBlock, parseDocumented, parseModuleStatement } from "./statements.js";
import { parseSigilled, parseWhere } from "./unary.js";

function refuseReservedName(parser: Parser, what: string): void {
  if (isReservedWord(parser.word)) parser.fail(`${parser.found()} cannot be the name of ${what}`);
}

export function parseFunction(parser: Parser): Node {
  const isFunction = parser.at(Token.Function);
  const section = parseSection(parser, () => arrayOf(parseSignature(parser, isFunction)));
  return closeCompound(parser, Kind.Function, arrayOf(section));
}

function parseSignature(parser: Parser, isFunction: boolean): Node {
  if (isFunction || parser.atKeywordForm()) {
    refuseReservedName(parser, isFunction ? "a function" : "a macro");
  }
  const startsWithParen = parser.at(Token.OpenParen);
  let signature = parseSigilled(parser);
  if (!isFunction || !startsWithParen || continuesCallee(parser, signature)) {
    const isFixed =
      isFunction && signature.kind === Kind.Parens && mayForceBreak(signature, parser.text);
    const call = parsePostfixSteps(parser, isFixed ? asWritten(signature) : signature);
    if (call.end > signature.end) signature = call;
  }
  if (hangsOnOuterParens(signature)) parser.dispute(signature.start);
  if (isFunction && parser.continuesWithOperator("::")) {
    const operator = takeOperator(parser);
    signature = chain(Level.Declaration, arrayOf(signature, parsePostfix(parser)), operator.alone);
  }
  const outer = parser.enterMode(Mode.Signature);
  signature = parseWhere(parser, signature);
  parser.mode = outer;
  // function f end
  const isValid =
    !startsWithParen && isName(signature)
      ? parser.at(Token.End)
      : isSignature(signature, startsWithParen);
  if (!isValid) {
    parser.fail("Expected a signature such as `f(x)`, or `(x,)` for no name", signature.start);
  }
  return signature;
}

/** After `function (…)`, JuliaSyntax takes all but `(` and `.` for the start of the body. */
function continuesCallee(parser: Parser, parens: Node): boolean {
  if (parser.continuesWith(Token.OpenParen) || parser.continuesWithOperator(".")) {
    if (!breaksBeforeCloser(parens, parser.text)) return true;
    // To Julia 1.12 what follows is the body, where a comma or a space counts.
    parser.dispute(parens.start);
    return !parser.spaceBefore;
  }
  if (parser.spaceBefore || parser.isNewest) return false;
  if (parser.at(Token.OpenBracket) || parser.at(Token.OpenBrace) || parser.operator?.dotted) {
    parser.dispute(parens.start);
  }
  return true;
}

function isSignature(signature: Node, startsWithParen: boolean): boolean {
  let core = withoutParens(signature);
  while (core.kind === Kind.Where) core = withoutParens(core.target);
  const isMacro = core.kind === Kind.BracketMacro || core.kind === Kind.SpaceMacro;
  if (core.kind === Kind.Tuple || isMacro || isCallLike(core)) return true;
  if (isChainOf(core, "::") && core.operands.length === 2) {
    // JuliaSyntax also takes a return type after an anonymous function's arguments.
    if (startsWithParen || isSignature(core.operands[0], false)) return true;
  }
  // JuliaSyntax takes anything in parentheses for one argument.
  return startsWithParen && (!isPostfix(core) || core.start > signature.start);
}

function parseTypeName(parser: Parser): Node[] {
  return arrayOf(parseBinary(parser, Level.Comparison));
}

function parseField(parser: Parser): Node {
  return parser.word === "const"
    ? parseDeclaration(parser, true)
    : parseStatementExpression(parser);
}

function parseDocumentedField(parser: Parser): Node {
  return parseDocumented(parser, parseField);
}

export function parseStruct(parser: Parser): Node {
  const section = parseSection(
    parser,
    () => {
      // After a line break, Julia takes a keyword for the start of an expression.
      if (parser.newlines === 0) refuseReservedName(parser, "a type");
      else if (isReservedWord(parser.word) || parser.word === "typegroup") parser.dispute();
      return parseTypeName(parser);
    },
    () => parseBlock(parser, parseDocumentedField),
  );
  return closeCompound(parser, Kind.Struct, arrayOf(section));
}

function parsePrimitiveHeader(parser: Parser): Node[] {
  const outer = parser.enterSpaceSeparated();
  const header = [...parseTypeName(parser), parseBinary(parser, Level.Ternary)];
  shieldLastSign(parser, header);
  parser.mode = outer;
  return header;
}

export function parseBodilessType(parser: Parser): Node {
  const isAbstract = parser.word === "abstract";
  const section = parseSection(
    parser,
    isAbstract ? parseTypeName : parsePrimitiveHeader,
    emptyBlock,
  );
  return closeCompound(
    parser,
    isAbstract ? Kind.AbstractType : Kind.PrimitiveType,
    arrayOf(section),
  );
}

export function parseModule(parser: Parser): Node {
  const section = parseSection(
    parser,
    () => {
      refuseReservedName(parser, "a module");
      return arrayOf(parseSigilled(parser));
    },
    () => parseBlock(parser, parseModuleStatement),
  );
  return closeCompound(parser, Kind.Module, arrayOf(section));
}
