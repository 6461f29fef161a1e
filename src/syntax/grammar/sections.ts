/** What all forms that `end` closes share: a keyword, a header, a block, and the `end`. */
import { missingEnd } from "../ends.js";
import { arrayOf, type Block, type Compound, type Node, Section } from "../nodes.js";
import type { Parser } from "../parser.js";
import { Branch } from "../node-classes.js";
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
  if (parser.at(Token.Name) && keyword !== "typegroup") {
    parser.advance();
    keyword += ` ${parser.word}`;
  }
  parser.advance();
  const header = parseHeader(parser);
  // In `if f(x)where T`, the reference multiplies by `where` and starts the body at `T`.
  if (parser.touchingWhere > start && keyword !== "function") parser.dispute(start);
  const body = parseBody(parser);
  return new Section(start, body.end, keyword, header, body);
}

export function closeCompound(parser: Parser, kind: Compound["kind"], sections: Section[]): Node {
  const { start } = sections[0];
  return new Branch(kind, start, takeEnd(parser, start), sections, null, null);
}

/** Takes the `end` of the form whose keyword is at `start`, and returns the offset after it. */
export function takeEnd(parser: Parser, start: number): number {
  if (!parser.at(Token.End)) throw missingEnd(parser, start);
  const { end } = parser;
  parser.closedForms.push({ start, end });
  parser.advance();
  return end;
}
