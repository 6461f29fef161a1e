/** Square brackets and braces, where spaces and line breaks may separate elements. */
import { Kind } from "../kinds.js";
import { Element, type List, type Matrix, type Node, Separator, shielded } from "../nodes.js";
import { Mode, type Parser } from "../parser.js";
import { endsWith, isOpenEnded } from "../queries.js";
import { Branch } from "../node-classes.js";
import { LONG_ROW } from "../shared-leaves.js";
import { Stack } from "../stack.js";
import { Token } from "../tokens.js";
import { hasCommentBeforeCloser, isOneEndedRow, isOneRow } from "../versions.js";
import { parseExpression } from "./binary.js";
import { closerOf, parseGenerator, parseItems } from "./lists.js";

/** What the reference can read as an index's `begin`, even in the clauses of a comprehension. */
const BEGIN_AS_NAME = /\bbegin(?!\w|\s+[\w#@])[^]*\bend\b/;

/** `extra` is `EndIsName` for an index. It ends once a matrix or a comprehension shows. */
export function parseArray(parser: Parser, extra: Mode): List | Matrix {
  const { start } = parser;
  const braces = parser.at(Token.OpenBrace);
  const listKind = braces ? Kind.Braces : Kind.Vector;
  const closer = closerOf(listKind);
  const matrixMode = (parser.mode & Mode.EndIsName) | Mode.SpaceSeparates | Mode.ForStartsGenerator;
  const outer = parser.enterMode(matrixMode | extra);
  parser.advance();
  if (parser.at(Token.EndOfFile)) parser.failUnclosed(start);
  let first = parser.at(closer) || parser.at(Token.Semicolon) ? null : parseExpression(parser);

  let array: List | Matrix;
  if (parser.at(Token.Comma) || parser.at(closer) || parser.at(Token.For)) {
    if (first !== null && parser.at(Token.For)) {
      // To JuliaSyntax, a comprehension also ends the index around it.
      parser.mode = parser.isNewest ? matrixMode & ~Mode.EndIsName : matrixMode;
      parser.enterParens();
      const clausesStart = parser.start;
      first = parseGenerator(parser, first);
      if (
        extra === Mode.EndIsName &&
        BEGIN_AS_NAME.test(parser.text.slice(clausesStart, first.end))
      ) {
        parser.dispute(start);
      }
      if (!parser.at(closer)) parser.failUnclosed(start);
    } else if (first !== null && parser.newlines > 0 && parser.at(Token.Comma)) {
      if (endsWith(first, isOpenEnded)) first = shielded(first);
    } else if (first !== null && parser.newlines > 1 && parser.at(closer)) {
      // To Julia 1.6, the second line break in `[a ⏎ ⏎ ]` makes a `vcat`.
      parser.dispute(start);
    }
    parser.enterParens();
    array = parseItems(parser, listKind, start, first);
    if (hasCommentBeforeCloser(array, parser.text)) parser.dispute(start);
  } else {
    parser.mode = matrixMode;
    const emptyDimensions = first === null ? takeSemicolons(parser) : 0;
    const elements = first === null ? [] : parseElements(parser, first);
    array = new Branch(Kind.Matrix, start, parser.end, elements, braces, emptyDimensions);
    // The comment in `[ # why ⏎ a b]` would give the `]` a line of its own.
    if (first !== null && isOneRow(array) && !isOneEndedRow(array)) {
      if (/#[^]*\n/.test(parser.text.slice(start, first.start))) parser.dispute(start);
    }
    parser.closeBracket(closer, start);
  }
  // What is the `end` of an index to older versions may close a `typegroup` in 1.14.
  if (extra === Mode.EndIsName && parser.lastTypeGroup > start) parser.dispute(start);
  parser.mode = outer;
  return array;
}

function takeSemicolons(parser: Parser): number {
  let count = 0;
  while (parser.at(Token.Semicolon)) {
    if (count > 0 && parser.spaceBefore) {
      parser.fail("The semicolons of one separator must touch each other");
    }
    count++;
    parser.advance();
  }
  return count;
}

function parseElements(parser: Parser, first: Node): Element[] {
  const elements = new Stack<Element>();
  let hasRows = false;
  let order: "rows" | "columns" | undefined;
  for (let value = first; ; value = parseExpression(parser)) {
    const separatorStart = parser.start;
    const newlineBefore = parser.newlines > 0;
    let separator: Separator = takeSemicolons(parser);
    const endsLine = newlineBefore || parser.newlines > 0;
    const isLast = parser.atCloser();
    if (parser.at(Token.Comma)) {
      parser.fail("An array separates its elements by commas, or by spaces and `;`, not both");
    }
    if (separator === 0 && !isLast) {
      if (endsLine) separator = Separator.Newline;
      else if (!parser.spaceBefore) parser.fail("Expected a space, `,` or `;` between elements");
      else if (order === "columns") refuseMixedOrder(parser, separatorStart);
      else order = "rows";
    } else if (separator > 1 && separator < 3) {
      if (order !== "rows") order = "columns";
      else if (parser.newlines > 0) separator = Separator.Wrap;
      else refuseMixedOrder(parser, separatorStart);
    }
    // After `;;` and a line break at the very end, the reference forgets the rows before the last.
    if (isLast && separator === Separator.Wrap && hasRows) parser.dispute();
    hasRows ||= separator > 0 || endsLine;
    const element = new Element(value, separator, endsLine);
    const mayShare = elements.length >= LONG_ROW && !isLast;
    elements.push((mayShare ? parser.reuse?.shared.element(element) : null) ?? element);
    if (isLast) return elements.takeFrom(0);
  }
}

function refuseMixedOrder(parser: Parser, offset: number): never {
  parser.fail("An array cannot mix spaces and `;;`, unless `;;` ends the line", offset);
}
