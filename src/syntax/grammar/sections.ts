/** What all forms that `end` closes share: a keyword, a header, a block, and the `end`. */
import { branch } from "../branch.js";
import { positionAt } from "../errors.js";
import { indentationAt, lineStart } from "../lines.js";
import { arrayOf, type Block, type Compound, type Node, Section } from "../nodes.js";
import type { Parser } from "../parser.js";
import { Token } from "../tokens.js";
import { parseStatementExpression } from "./binary.js";
import { parseBlock } from "./statements.js";

export function parsePlainBlock(parser: Parser): Block {
  return parseBlock(parser, parseStatementExpression);
}

export function noHeader(): Node[] {
  return arrayOf();
}

export function parseSection(
  parser: Parser,
  parseHeader: (parser: Parser) => Node[],
  parseBody: (parser: Parser) => Block = parsePlainBlock,
): Section {
  const { start } = parser;
  let keyword = parser.word;
  if (parser.at(Token.Name)) {
    parser.advance();
    keyword += ` ${parser.word}`;
  }
  parser.advance();
  const header = parseHeader(parser);
  const body = parseBody(parser);
  return new Section(start, body.end, keyword, header, body);
}

export function closeCompound(parser: Parser, kind: Compound["kind"], sections: Section[]): Node {
  const { start } = sections[0];
  return branch(kind, start, takeEnd(parser, start), sections);
}

/** Takes the `end` of the form whose keyword is at `start`, and returns the offset after it. */
export function takeEnd(parser: Parser, start: number): number {
  if (!parser.at(Token.End)) refuseMissingEnd(parser, start);
  const { end } = parser;
  parser.closedForms.push({ start, end });
  parser.advance();
  return end;
}

function refuseMissingEnd(parser: Parser, start: number): never {
  const { text } = parser;
  const keywordAt = (offset: number): string => /^[a-z]*/.exec(text.slice(offset, offset + 12))![0];
  if (!parser.at(Token.EndOfFile)) {
    const { line } = positionAt(text, start);
    parser.fail(
      `Expected the \`end\` of the \`${keywordAt(start)}\` on line ${line}, but found ${parser.found()}`,
    );
  }
  // An inner block that took an `end` from further left is the one that lacks its own.
  const suspect = parser.closedForms.find((form) => {
    const endIndentation = indentationAt(text, form.end);
    const endStartsLine = lineStart(text, form.end) + endIndentation.length + 3 === form.end;
    return (
      form.start > start &&
      endStartsLine &&
      endIndentation.length < indentationAt(text, form.start).length
    );
  });
  const offset = suspect?.start ?? start;
  parser.fail(`This \`${keywordAt(offset)}\` is never closed: \`end\` is missing`, offset);
}
