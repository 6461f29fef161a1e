import { Char, isDigit, startsName } from "./characters.js";
import { type Operator, operatorNamed } from "./operators.js";

export const enum Token {
  Name,
  Number,
  Operator,
  OpenParen,
  OpenBracket,
  OpenBrace,
  DoubleQuote,
  Backtick,
  At,

  // Words that start a form of their own, from Begin to Do.
  Begin,
  Quote,
  If,
  While,
  For,
  Let,
  Try,
  Function,
  Macro,
  Struct,
  Module,
  Return,
  Jump,
  Declare,
  Import,
  Export,
  Do,

  // Tokens that end an expression, from End on.
  End,
  Else,
  Elseif,
  Catch,
  Finally,
  Comma,
  Semicolon,
  CloseParen,
  CloseBracket,
  CloseBrace,
  EndOfFile,

  /** Only in `TOKEN_STARTED_BY`: a space, a comment, or a character that is not ASCII. */
  Unknown,
}

const PUNCTUATION: Readonly<Record<string, Token>> = {
  "#": Token.Unknown,
  "(": Token.OpenParen,
  "[": Token.OpenBracket,
  "{": Token.OpenBrace,
  '"': Token.DoubleQuote,
  "`": Token.Backtick,
  "@": Token.At,
  ",": Token.Comma,
  ";": Token.Semicolon,
  ")": Token.CloseParen,
  "]": Token.CloseBracket,
  "}": Token.CloseBrace,
};

/** By UTF-16 unit. A dot counts as an operator, though it may start a number. */
export const TOKEN_STARTED_BY = new Uint8Array(0x10000).fill(Token.Unknown);
for (let code = Char.Bang; code < Char.LastAscii; code++) {
  if (startsName(code)) TOKEN_STARTED_BY[code] = Token.Name;
  else if (isDigit(code)) TOKEN_STARTED_BY[code] = Token.Number;
  else TOKEN_STARTED_BY[code] = PUNCTUATION[String.fromCharCode(code)] ?? Token.Operator;
}

const KEYWORDS = new Map<string, Token>([
  ["begin", Token.Begin],
  ["quote", Token.Quote],
  ["if", Token.If],
  ["while", Token.While],
  ["for", Token.For],
  ["let", Token.Let],
  ["try", Token.Try],
  ["function", Token.Function],
  ["macro", Token.Macro],
  ["struct", Token.Struct],
  ["module", Token.Module],
  ["baremodule", Token.Module],
  ["return", Token.Return],
  ["break", Token.Jump],
  ["continue", Token.Jump],
  ["const", Token.Declare],
  ["global", Token.Declare],
  ["local", Token.Declare],
  ["import", Token.Import],
  ["using", Token.Import],
  ["export", Token.Export],
  ["do", Token.Do],
  ["end", Token.End],
  ["else", Token.Else],
  ["elseif", Token.Elseif],
  ["catch", Token.Catch],
  ["finally", Token.Finally],
]);

/** Keywords, and the names that are keywords in some places. */
export interface Word {
  text: string;
  token: Token;
  operator: Operator | null;
}

const OPERATORS = ["in", "isa", "where"];
const CONTEXTUAL = [
  "var",
  "as",
  "public",
  "mutable",
  "abstract",
  "primitive",
  "type",
  "typegroup",
  "true",
  "false",
];
const LONGEST_WORD = 10;

/** By first letter and length, so that most names are told apart without being copied. */
const wordsByShape = new Array<Word[] | null>(26 * (LONGEST_WORD + 1)).fill(null);
for (const text of [...KEYWORDS.keys(), ...OPERATORS, ...CONTEXTUAL]) {
  const shape = (text.charCodeAt(0) - 97) * (LONGEST_WORD + 1) + text.length;
  const operator = OPERATORS.includes(text) ? operatorNamed(text) : null;
  (wordsByShape[shape] ??= []).push({ text, token: KEYWORDS.get(text) ?? Token.Name, operator });
}

export function findWord(codes: Uint16Array, start: number, end: number): Word | null {
  const letter = codes[start] - 97;
  if (letter < 0 || letter >= 26 || end - start > LONGEST_WORD) return null;
  const candidates = wordsByShape[letter * (LONGEST_WORD + 1) + end - start];
  if (candidates === null) return null;
  for (let i = 0; i < candidates.length; i++) {
    const { text } = candidates[i];
    let at = start + 1;
    while (at < end && codes[at] === text.charCodeAt(at - start)) at++;
    if (at === end) return candidates[i];
  }
  return null;
}

export function isWord(token: Token): boolean {
  return token === Token.Name || (token >= Token.Begin && token <= Token.Finally);
}

export function isReservedWord(word: string): boolean {
  return KEYWORDS.has(word) || word === "true" || word === "false";
}
