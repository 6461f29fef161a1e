/** Finds the extent of string, command and character literals. `expr/` works out their values. */
import { Char, codeAt, codePointAt, type Codes, nameEnd, startsName } from "../characters.js";
import { escapeEnd, isOneCharacter } from "../escapes.js";
import { Kind } from "../kinds.js";
import { arrayOf, Interpolation, Leaf, type Node, NONE, type Quoted } from "../nodes.js";
import { startsOperator } from "../operators.js";
import type { Parser } from "../parser.js";
import { Branch } from "../node-classes.js";
import { Token } from "../tokens.js";
import { neverClosed } from "../unclosed.js";
import { parseExpression } from "./binary.js";

/** The ASCII characters that mean nothing in any literal. */
const IS_PLAIN = Uint8Array.from({ length: Char.LastAscii }, (_, code) =>
  Number(!'\0\n"$\\`'.includes(String.fromCharCode(code))),
);

export function parseQuoted(parser: Parser, kind: Quoted["kind"]): Quoted {
  const { text, codes, start } = parser;
  const quote = codes[start];
  const triple = isTripled(codes, start, quote);
  const quoteLength = triple ? 3 : 1;
  const isRaw = kind !== Kind.String;
  let interpolations: Interpolation[] | null = null;
  let mayHaveDirectionMark = false;
  let isLong = false;
  let at = start + quoteLength;
  for (;;) {
    let code = codes[at];
    while (code < IS_PLAIN.length && IS_PLAIN[code] === 1) code = codes[++at];
    if (code === quote && (!triple || isTripled(codes, at, quote))) break;
    if (code === Char.Backslash) at = isRaw ? rawEscapeEnd(parser, at) : escapeEnd(text, at);
    else if (code === Char.Dollar && !isRaw) {
      const interpolation = parseInterpolation(parser, at);
      (interpolations ??= arrayOf<Interpolation>()).push(interpolation);
      at = interpolation.end;
    } else if (at >= text.length) {
      throw neverClosed(text, start, text.slice(start, start + quoteLength));
    } else {
      if (code === Char.Newline && !isLong) parser.longLiterals.push(start);
      isLong ||= code === Char.Newline;
      mayHaveDirectionMark ||= code > Char.LastAscii && mayMarkDirection(text.charCodeAt(at));
      at++;
    }
  }
  const end = at + quoteLength;
  if (mayHaveDirectionMark) parser.checkDirectionMarks(start, end);
  parser.resumeAt(end);
  return new Branch(kind, start, end, interpolations ?? NONE, triple, null);
}

function mayMarkDirection(unit: number): boolean {
  return unit >= 0x202a && unit <= 0x2069;
}

function rawEscapeEnd(parser: Parser, backslash: number): number {
  const { text } = parser;
  const newline = text[backslash + 1] === "\\" ? backslash + 2 : backslash + 1;
  if (text[newline] === "\n") parser.exactNewlines.push(newline);
  return backslash + 2;
}

function isTripled(codes: Codes, offset: number, quote: number): boolean {
  return codes[offset + 1] === quote && codes[offset + 2] === quote;
}

/** Characters that can never be part of a name, now or in a later Julia. */
const ENDS_NAME = /[\p{Z}\p{Cc}\p{Cf}\p{Cs}!-/:-@[-`{-~¡§«¶·»¿⟦-⟯〈-】〔-〛（）［］]/u;

/** Setting a length is slow, even to what it is. */
function cutTo(items: unknown[], length: number): void {
  if (items.length > length) items.length = length;
}

function parseInterpolation(parser: Parser, start: number): Interpolation {
  const { text } = parser;
  const first = codePointAt(text, start + 1);
  if (startsName(first)) {
    const end = nameEnd(text, start + 1);
    const next = codePointAt(text, end);
    if (next > Char.LastAscii && !startsOperator(next)) {
      if (!ENDS_NAME.test(String.fromCodePoint(next))) {
        parser.fail(
          `It is unclear where this name ends: write \`$(${text.slice(start + 1, end)})\``,
          start,
        );
      }
    }
    return new Interpolation(start, end, new Leaf(Kind.Name, start + 1, end, text));
  }
  if (first !== Char.OpenParen) {
    parser.fail("`$` in a string needs a name or `(` after it: write `\\$` for a dollar", start);
  }
  const outer = parser.enterParens();
  // What is inside belongs to the string, and not to the file's blocks and comments.
  const { reuse } = parser;
  const blockCount = parser.blocks.length;
  const commentCount = parser.comments.length;
  const disputeCount = parser.disputes.length;
  parser.reuse = null;
  parser.resumeAt(start + 2);
  const value = parseExpression(parser);
  if (!parser.at(Token.CloseParen)) {
    parser.fail(`Expected the \`)\` that closes \`$(\`, but found ${parser.found()}`);
  }
  parser.mode = outer;
  cutTo(parser.blocks, blockCount);
  cutTo(parser.comments, commentCount);
  cutTo(parser.disputes, disputeCount);
  parser.reuse = reuse;
  return new Interpolation(start, parser.end, value);
}

export function parseCharacter(parser: Parser): Node {
  const { text, start } = parser;
  // ''' is the apostrophe.
  let at = text.startsWith("'''", start) ? start + 2 : start + 1;
  for (let code; (code = codeAt(text, at)) !== Char.Apostrophe;) {
    if (code === -1 || at > start + 24) parser.fail("This character is never closed: ' is missing");
    at = code === Char.Backslash ? escapeEnd(text, at) : at + 1;
  }
  if (!isOneCharacter(text.slice(start + 1, at))) {
    parser.fail("Single quotes hold exactly one character: a string takes double quotes");
  }
  if (text[start + 1] === "\n") parser.exactNewlines.push(start + 1);
  parser.resumeAt(at + 1);
  return new Leaf(Kind.Character, start, at + 1, text);
}
