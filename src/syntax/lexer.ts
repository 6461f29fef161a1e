/**
 * Reads one token at a time. Line breaks and comments are not tokens: a token knows what came
 * before it, and the parser decides whether that matters where it stands.
 */
import {
  borrowedCodesOf,
  Char,
  codeAt,
  type Codes,
  codePointAt,
  isWhitespace,
  nameEnd,
  startsName,
} from "./characters.js";
import { describeCharacter, hasUnbalancedDirection } from "./diagnosis.js";
import { SourceError } from "./errors.js";
import { arrayOf, Comment } from "./nodes.js";
import { numberEnd, startsNumber } from "./numbers.js";
import { extend, misspelling, type Operator, operatorOf, readOperator } from "./operators.js";
import { findWord, Token, TOKEN_STARTED_BY } from "./tokens.js";

export interface Mark {
  previousEnd: number;
  commentCount: number;
}

/** What the printer sets right after an operand. */
const BEFORE_CLOSER = /\s*(?:[,)\]}^]|\.\.\.|::)/y;

export class Lexer {
  readonly text: string;
  readonly comments: Comment[] = arrayOf();

  token: Token = Token.EndOfFile;
  start: number = 0;
  end: number = 0;
  /** Where the token before this one ended. */
  previousEnd: number = 0;
  spaceBefore: boolean = false;
  /** Line breaks before the token, not counting those inside block comments. */
  newlines: number = 0;
  /** The text of a keyword, or of a name that can be one. Otherwise empty. */
  word: string = "";
  /** Set for operators, and for the names `in`, `isa` and `where`. */
  operator: Operator | null = null;

  /** Places whose statement must stay as it is written, until that statement is complete. */
  readonly disputes: number[] = [];

  /** The comments before this index may be an earlier parse's, with that text's positions. */
  firstOwnComment: number = 0;

  /** Where the latest gap starts that is more than a space, and how many comments precede it. */
  private gapStart: number = -1;
  private commentsBeforeGap: number = 0;

  /** With `isNewest`, it follows Julia 1.14 wherever that contradicts an older version. */
  constructor(
    text: string,
    readonly isNewest: boolean,
    readonly codes: Codes = borrowedCodesOf(text),
  ) {
    this.text = text;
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

  /** Julia's versions read the statement at `offset` differently, or would after a change of layout. */
  dispute(offset: number = this.start): void {
    this.disputes.push(offset);
  }

  /** Whether the text after the token, or after `end`, matches a sticky `pattern`. */
  isFollowedBy(pattern: RegExp, end: number = this.end): boolean {
    pattern.lastIndex = end;
    return pattern.test(this.text);
  }

  /** Reads the token after `offset`, where the parser has consumed everything up to it. */
  resumeAt(offset: number): void {
    this.end = offset;
    this.advance();
  }

  advance(): void {
    const { codes, end: offset } = this;
    this.previousEnd = offset;
    this.newlines = 0;
    this.word = "";
    this.operator = null;
    // Nearly every token follows the one before it directly, or after one space.
    let start = codes[offset] === Char.Space ? offset + 1 : offset;
    let token: Token = TOKEN_STARTED_BY[codes[start]];
    if (token === Token.Unknown) {
      start = this.skipTrivia(offset);
      token = TOKEN_STARTED_BY[codes[start]];
    }
    this.start = start;
    this.end = start + 1;
    this.spaceBefore = start > offset;
    if (token === Token.Name) token = this.readWord();
    else if (token === Token.Operator) token = this.readSign();
    else if (token === Token.Number) this.readNumber();
    else if (token === Token.Unknown) token = this.readOther();
    this.token = token;
  }

  /** The current token, for `rewind`. */
  mark(): Mark {
    const { previousEnd } = this;
    const commentCount =
      previousEnd === this.gapStart ? this.commentsBeforeGap : this.comments.length;
    return { previousEnd, commentCount };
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
    const { codes, comments } = this;
    const firstComment = comments.length;
    this.gapStart = gapStart;
    this.commentsBeforeGap = firstComment;
    let newlines = 0;
    let at = gapStart;
    for (;;) {
      const code = codes[at];
      if (code === Char.Space) at++;
      else if (code === Char.Newline) {
        newlines++;
        at++;
      } else if (TOKEN_STARTED_BY[code] !== Token.Unknown) break;
      else if (code === Char.Hash) at = this.readComment(at, gapStart);
      else if (isWhitespace(codeAt(this.text, at))) at++;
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
    this.comments.push(new Comment(start, end, isBlock, gapStart));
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

  private readWord(): Token {
    const { codes, start } = this;
    let end = start + 1;
    while (TOKEN_STARTED_BY[codes[end]] <= Token.Number) end++;
    if (codes[end] === Char.Bang || codes[end] > Char.LastAscii) end = nameEnd(this.text, end);
    this.end = end;
    const word = end - start > 1 ? findWord(codes, start, end) : null;
    if (word === null) return Token.Name;
    this.word = word.text;
    this.operator = word.operator;
    return word.token;
  }

  private readNumber(): void {
    const { codes, start } = this;
    let end = start + 1;
    while (TOKEN_STARTED_BY[codes[end]] === Token.Number) end++;
    if (codes[end] === Char.Dot && TOKEN_STARTED_BY[codes[end + 1]] === Token.Number) {
      for (end += 2; TOKEN_STARTED_BY[codes[end]] === Token.Number;) end++;
    }
    // Most are like `12` or `1.5`. What goes on with a point, a letter or `_` needs a closer look.
    const isPlain = codes[end] !== Char.Dot && TOKEN_STARTED_BY[codes[end]] !== Token.Name;
    this.end = isPlain ? end : numberEnd(this.text, start);
  }

  /** Most operators are ASCII, and have nothing after them that could belong to them. */
  private readSign(): Token {
    const { codes, start } = this;
    let operator = operatorOf(codes[start]);
    for (let end = start + 1; operator !== null; end++) {
      const next = codes[end];
      const following: Token = TOKEN_STARTED_BY[next];
      if (next > Char.LastAscii || (following === Token.Number && codes[start] === Char.Dot)) break;
      if (following !== Token.Operator) {
        if (operator.wraps) break;
        this.operator = operator;
        this.end = end;
        return Token.Operator;
      }
      operator = extend(operator, next);
    }
    return this.readOther();
  }

  private readOther(): Token {
    const { text, start } = this;
    const code = codePointAt(text, start);
    if (code === -1) {
      this.end = start;
      return Token.EndOfFile;
    }
    // Julia 1.12 made an operator of the symbol 🢲, which was a letter.
    if (code > Char.LastAscii && startsName(code) && code !== 0x1f8b2) {
      this.end = nameEnd(text, start);
      return Token.Name;
    }
    if (code === Char.Dot && startsNumber(text, start)) {
      this.end = numberEnd(text, start);
      return Token.Number;
    }
    const read = readOperator(text, start) ?? this.fail(describeCharacter(code));
    const operator = read.wraps || read.newestSuffix !== -1 ? this.settleNewOperator(read) : read;
    const mistake = misspelling(operator, text, start);
    if (mistake !== undefined) this.fail(mistake);
    this.operator = operator;
    this.end = start + operator.text.length;
    return Token.Operator;
  }

  /**
   * What is one operator to Julia 1.14 may be two tokens to the versions before it: `a+%(b, c)` adds
   * a remainder, and `a+ᵅb` a variable. Where that reading makes no sense, the file is one for 1.14.
   */
  private settleNewOperator(operator: Operator): Operator {
    const { text, start } = this;
    const end = start + operator.text.length;
    const next = codeAt(text, end);
    const standsFree =
      (isWhitespace(next) || next === Char.Semicolon || next === -1) &&
      !this.isFollowedBy(BEFORE_CLOSER, end);
    const before = text.slice(Math.max(0, this.previousEnd - 8), this.previousEnd);
    const isApplied =
      next === Char.OpenParen || next === Char.OpenBrace || (operator.suffixed && !standsFree);
    const isNew = operator.wraps
      ? !isApplied || /(?:\.:|function)$/.test(before)
      : this.spaceBefore && standsFree && !/[,([{]$/.test(before);
    if (!isNew) this.dispute();
    else if (!this.isNewest) this.fail(`\`${operator.text}\` needs Julia 1.14`);
    if (this.isNewest || operator.wraps) return operator;
    return readOperator(operator.text.slice(0, operator.newestSuffix), 0) ?? operator;
  }
}
