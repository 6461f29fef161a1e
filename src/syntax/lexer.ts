/**
 * Reads one token at a time. Line breaks and comments are not tokens: a token knows what came
 * before it, and the parser decides whether that matters where it stands.
 */
import { Char, codeAt, codePointAt, isWhitespace, nameEnd, startsName } from "./characters.js";
import { describeCharacter, hasUnbalancedDirection } from "./diagnosis.js";
import { SourceError } from "./errors.js";
import type { Comment } from "./nodes.js";
import { numberEnd, startsNumber } from "./numbers.js";
import { misspelling, type Operator, operatorNamed, readOperator } from "./operators.js";
import { findWord, Token } from "./tokens.js";

export interface Mark {
  previousEnd: number;
  commentCount: number;
}

export class Lexer {
  readonly text: string;
  readonly comments: Comment[] = [];

  token: Token = Token.EndOfFile;
  start: number = 0;
  end: number = 0;
  /** Where the token before this one ended. */
  previousEnd: number = 0;
  /** Line breaks before the token, not counting those inside block comments. */
  newlines: number = 0;
  /** The text of a keyword, or of a name that can be one. Otherwise empty. */
  word: string = "";
  /** Set for operators, and for the names `in`, `isa` and `where`. */
  operator: Operator | null = null;

  private commentsBeforeGap: number = 0;

  constructor(text: string) {
    this.text = text;
  }

  get spaceBefore(): boolean {
    return this.start > this.previousEnd;
  }

  get spaceAfter(): boolean {
    return isWhitespace(codeAt(this.text, this.end));
  }

  at(token: Token): boolean {
    return this.token === token;
  }

  atOperator(text: string): boolean {
    return this.operator !== null && this.operator.text === text;
  }

  fail(reason: string, offset: number = this.start): never {
    throw new SourceError(reason, this.text, offset);
  }

  advance(): void {
    this.resumeAt(this.end);
  }

  /** Reads the token after `offset`, where the parser has consumed everything up to it. */
  resumeAt(offset: number): void {
    this.previousEnd = offset;
    this.commentsBeforeGap = this.comments.length;
    this.newlines = 0;
    // Nearly every token follows the one before it directly, or after one space.
    let start = offset;
    const { text } = this;
    let code = start + 1 < text.length ? text.charCodeAt(start) : -1;
    if (code === Char.Space) code = text.charCodeAt(++start);
    if (code <= Char.Space || code === Char.Hash || code > Char.LastAscii) {
      start = this.skipTrivia(offset);
      code = codePointAt(this.text, start);
    }
    this.start = start;
    this.word = "";
    this.operator = null;
    this.end = this.start + 1;
    this.token = this.readToken(code);
  }

  /** The current token, for `rewind`. */
  mark(): Mark {
    return { previousEnd: this.previousEnd, commentCount: this.commentsBeforeGap };
  }

  rewind({ previousEnd, commentCount }: Mark): void {
    this.comments.length = commentCount;
    this.resumeAt(previousEnd);
  }

  /** Julia refuses text that could show code in another order than it is read. */
  checkDirectionMarks(start: number, end: number): void {
    if (hasUnbalancedDirection(this.text.slice(start, end))) {
      this.fail("This text has a Unicode direction mark that is never closed", start);
    }
  }

  private skipTrivia(gapStart: number): number {
    const { text, comments } = this;
    const firstComment = comments.length;
    let newlines = 0;
    let at = gapStart;
    while (at < text.length) {
      const code = text.charCodeAt(at);
      if (code === Char.Space) at++;
      else if (code === Char.Newline) {
        newlines++;
        at++;
      } else if (code === Char.Hash) at = this.readComment(at, gapStart);
      else if (isWhitespace(code)) at++;
      else break;
    }
    for (let i = firstComment; i < comments.length; i++) comments[i].gapEnd = at;
    this.newlines = newlines;
    return at;
  }

  private readComment(start: number, gapStart: number): number {
    const { text } = this;
    const isBlock = codeAt(text, start + 1) === Char.Equals;
    let end = isBlock ? this.blockCommentEnd(start) : text.indexOf("\n", start);
    if (end === -1) end = text.length;
    while (isWhitespace(text.charCodeAt(end - 1))) end--;
    this.comments.push({ start, end, isBlock, gapStart, gapEnd: end });
    return end;
  }

  private blockCommentEnd(start: number): number {
    const { text } = this;
    let depth = 0;
    for (let at = start; at + 1 < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === Char.Hash && text.charCodeAt(at + 1) === Char.Equals) {
        depth++;
        at++;
      } else if (code === Char.Equals && text.charCodeAt(at + 1) === Char.Hash) {
        at++;
        if (--depth > 0) continue;
        this.checkDirectionMarks(start, at);
        return at + 1;
      }
    }
    return this.fail("This block comment is never closed: `=#` is missing", start);
  }

  private readToken(code: number): Token {
    const { text, start } = this;
    switch (code) {
      case Char.OpenParen:
        return Token.OpenParen;
      case Char.CloseParen:
        return Token.CloseParen;
      case Char.Comma:
        return Token.Comma;
      case Char.OpenBracket:
        return Token.OpenBracket;
      case Char.CloseBracket:
        return Token.CloseBracket;
      case Char.OpenBrace:
        return Token.OpenBrace;
      case Char.CloseBrace:
        return Token.CloseBrace;
      case Char.Semicolon:
        return Token.Semicolon;
      case Char.DoubleQuote:
        return Token.DoubleQuote;
      case Char.Backtick:
        return Token.Backtick;
      case Char.At:
        return Token.At;
      case -1:
        this.end = start;
        return Token.EndOfFile;
    }
    // Julia 1.12 made an operator of the symbol 🢲, which was a letter.
    if (startsName(code) && code !== 0x1f8b2) return this.readWord(code);
    if (code <= Char.Nine && startsNumber(text, start)) {
      this.end = numberEnd(text, start);
      return Token.Number;
    }
    const operator = readOperator(text, start) ?? this.fail(describeCharacter(code));
    const mistake = misspelling(operator, text, start);
    if (mistake !== undefined) this.fail(mistake);
    this.operator = operator;
    this.end = start + operator.text.length;
    return Token.Operator;
  }

  private readWord(first: number): Token {
    this.end = nameEnd(this.text, this.start + (first > 0xffff ? 2 : 1));
    const word = findWord(first, this.text, this.start, this.end);
    if (word === null) return Token.Name;
    const { text } = word;
    this.word = text;
    if (text === "in" || text === "isa" || text === "where") this.operator = operatorNamed(text);
    return word.token;
  }
}
