/** Items between brackets, separated by commas and semicolons, and generators. */
import { Kind } from "../kinds.js";
import { arrayOf, type Clause, type List, type Node, NONE, shielded } from "../nodes.js";
import { Level } from "../operators.js";
import { Mode, type Parser } from "../parser.js";
import { endsWith, isBareOperator, isLoneSign, isNamed, isOpenEnded } from "../queries.js";
import { Branch, ListNode } from "../node-classes.js";
import { hangsOnComma, hasShapeOfBlock } from "../versions.js";
import { Token } from "../tokens.js";
import { parseBinary, parseExpression } from "./binary.js";

/** The `(…)` of a call or the `{…}` of a type. */
export function parseArguments(parser: Parser): List {
  const kind = parser.token === Token.OpenParen ? Kind.Arguments : Kind.Braces;
  const { start } = parser;
  const outer = parser.enterParens(Mode.ForStartsGenerator);
  parser.advance();
  const list = parseItems(parser, kind, start, null);
  parser.mode = outer;
  return list;
}

export function closerOf(kind: List["kind"]): Token {
  if (kind === Kind.Vector) return Token.CloseBracket;
  return kind === Kind.Braces ? Token.CloseBrace : Token.CloseParen;
}

/** The rest of the list that opens at `start`. A `Tuple` may turn out to be a block. */
export function parseItems(
  parser: Parser,
  kind: List["kind"],
  start: number,
  first: Node | null,
): List {
  const closer = closerOf(kind);
  const base = parser.heldCount;
  let semicolons: number[] | null = null;
  let hasComma = false;
  let firstComma = false;
  let next = first;
  while (next !== null || parser.token !== closer) {
    if (next === null && parser.token > Token.End) {
      if (parser.at(Token.EndOfFile)) parser.failUnclosed(start);
      if (parser.accept(Token.Semicolon)) {
        (semicolons ??= arrayOf<number>()).push(parser.heldCount - base);
        continue;
      }
    }
    const item = next ?? parseExpression(parser);
    next = null;
    if (parser.token === Token.For) {
      const generator = parseGenerator(parser, item);
      // The reference needs no comma after a generator. With one, it needs parentheses.
      const isLast = parser.atCloser();
      parser.hold(isLast ? generator : shielded(generator));
      if (!isLast) continue;
    } else parser.holdInRow(item, base);
    if (parser.token === closer) break;
    if (parser.accept(Token.Comma)) {
      hasComma = true;
      if (parser.heldCount === base + 1) firstComma = true;
    } else if (!parser.at(Token.Semicolon)) parser.failUnclosed(start);
  }
  const items = parser.release(base);
  let list = new ListNode(kind, start, parser.end, items, semicolons ?? NONE, firstComma);
  if (kind === Kind.Tuple && !hasComma && hasShapeOfBlock(list)) {
    list = new ListNode(Kind.ParenBlock, start, list.end, items, list.semicolons, firstComma);
  }
  // In `(a; b,;)` the comma that counts has no place at the end.
  if (semicolons?.at(-1) === list.items.length && hangsOnComma(list)) parser.dispute(start);
  parser.advance();
  return list;
}

/** Parentheses, a tuple, or a block such as `(a; b)`. */
export function parseParens(parser: Parser, checked: boolean): Node {
  const { start } = parser;
  const outer = parser.enterParens();
  parser.advance();
  parser.afterParen = parser.start;
  let first: Node | null = null;
  if (!parser.at(Token.CloseParen) && !parser.at(Token.Semicolon)) {
    first = (checked ? null : parseSyntaxAsName(parser)) ?? parseExpression(parser);
    if (parser.at(Token.For)) first = parseGenerator(parser, first);
  }
  let node: Node;
  if (first?.kind === Kind.SpaceMacro && first.start === parser.macroOverLines) {
    node = new Branch(Kind.MacroLines, start, parser.end, first, null, null);
    parser.closeBracket(Token.CloseParen, start);
  } else if (first !== null && (parser.at(Token.CloseParen) || first.kind === Kind.Generator)) {
    node = new Branch(Kind.Parens, start, parser.end, first, null, null);
    parser.closeBracket(Token.CloseParen, start);
  } else node = parseItems(parser, Kind.Tuple, start, first);
  parser.mode = outer;
  // Since Julia 1.12, parentheses before `->` make a tuple, even if their expression ends with the line.
  if (parser.atOperator("->") && parser.atLineEnd()) parser.dispute(start);
  return node;
}

/** `:(=)`, `:(::)` */
function parseSyntaxAsName(parser: Parser): Node | null {
  if (!parser.operator?.syntactic && !parser.atOperator("::")) return null;
  const mark = parser.mark();
  const name = parser.takeLeaf(Kind.Operator);
  if (parser.at(Token.CloseParen)) return name;
  parser.rewind(mark);
  return null;
}

/**
 * In `f(@m a ⏎ , b)` only the line break keeps the comma from the macro. Parentheses do the same
 * wherever the line ends up breaking.
 */
export function shieldFromNext(parser: Parser, node: Node): Node {
  if (parser.atLineEnd()) return node;
  if (parser.newlines === 0) {
    const endsBranch = parser.atOperator(":") && parser.inMode(Mode.NoRange);
    return parser.operator === null || endsBranch ? node : shielded(node);
  }
  if (parser.at(Token.Comma)) return endsWith(node, isOpenEnded) ? shielded(node) : node;
  return parser.atCloser() || parser.at(Token.For) ? node : shielded(node);
}

/** A line break after it would turn the last item of `@m a -` into a minus between two. */
export function shieldLastSign(parser: Parser, items: Node[]): void {
  const index = items.length - 1;
  if (index < 1 || !isLoneSign(items[index]) || parser.at(Token.Comma)) return;
  // Before a comment, it is such a minus to JuliaSyntax already.
  if (parser.text[items[index].end] === "#") parser.dispute(items[index].start);
  else items[index] = shielded(items[index]);
}

/** Whether a `for` on the same line would be read as part of `body`. */
function absorbsFor(body: Node, stopsMacros: boolean): boolean {
  let macrosAbsorb = !stopsMacros;
  return endsWith(body, (last) => {
    if (last.kind === Kind.Return || last.kind === Kind.Declaration) macrosAbsorb = true;
    if (last.kind === Kind.SpaceMacro) return macrosAbsorb;
    return (
      isBareOperator(last) ||
      last.kind === Kind.Jump ||
      (last.kind === Kind.Return && !isOpenEnded(last))
    );
  });
}

export function parseGenerator(parser: Parser, first: Node): Node {
  const needsShield =
    parser.newlines > 0 && absorbsFor(first, parser.inMode(Mode.ForStartsGenerator));
  const body = needsShield ? shielded(first) : first;
  const clauses = arrayOf<Clause>();
  while (parser.at(Token.For)) {
    if (!parser.spaceBefore) parser.fail("`for` needs a space before it");
    clauses.push(parseClause(parser, "for"));
    if (parser.at(Token.If)) clauses.push(parseClause(parser, "if"));
  }
  return new Branch(Kind.Generator, body.start, parser.previousEnd, body, clauses, null);
}

function parseClause(parser: Parser, keyword: Clause["keyword"]): Clause {
  const { start } = parser;
  parser.advance();
  const items =
    keyword === "for" ? parseIterations(parser) : arrayOf(parseBinary(parser, Level.Ternary));
  return new Branch(Kind.Clause, start, items[items.length - 1].end, items, keyword, null);
}

export function parseIterations(parser: Parser): Node[] {
  const iterations = arrayOf(parseIteration(parser));
  while (parser.accept(Token.Comma)) {
    // JuliaSyntax takes f(x for x in y,).
    if (parser.at(Token.CloseParen) && parser.inMode(Mode.ForStartsGenerator)) break;
    iterations.push(parseIteration(parser));
  }
  return iterations;
}

function atIterationOperator(parser: Parser): boolean {
  if (parser.atLineEnd()) return false;
  return parser.atOperator("in") || parser.atOperator("=") || parser.atOperator("∈");
}

function parseIteration(parser: Parser): Node {
  const { start } = parser;
  const mode = parser.enterSpaceSeparated(Mode.LoopVariable);
  let variable = parseBinary(parser, Level.PipeLeft);
  parser.mode = mode;
  const outer = isNamed(variable, "outer") && !atIterationOperator(parser);
  if (outer) variable = parseBinary(parser, Level.PipeLeft);
  if (!atIterationOperator(parser)) {
    parser.fail("Expected `in`, `∈` or `=` after the loop variable", variable.end);
  }
  // To the reference, only the line break keeps `in` out of the clause of a `where`.
  if (parser.newlines > 0 && endsWith(variable, ({ kind }) => kind === Kind.Where)) {
    parser.dispute();
  }
  parser.operatorEnd = parser.end;
  const operator = parser.takeLeaf(Kind.Operator).text;
  const iterable = parseBinary(parser, Level.PipeLeft);
  return new Branch(Kind.Iteration, start, iterable.end, variable, operator, iterable);
}
