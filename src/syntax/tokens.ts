import { Char, type Codes, isDigit, startsName } from "./characters.js";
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

/** By a byte of `Codes`. A dot counts as an operator, though it may start a number. */
export const TOKEN_STARTED_BY = new Uint8Array(0x100).fill(Token.Unknown);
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

/** Few names share this with a word, so most are told apart without being read again. */
function shapeOf(first: number, middle: number, length: number): number {
  return ((first & 31) << 8) | ((middle & 31) << 3) | (length & 7);
}

const words = [...KEYWORDS.keys(), ...OPERATORS, ...CONTEXTUAL].map((text): Word => {
  const operator = OPERATORS.includes(text) ? operatorNamed(text) : null;
  return { text, token: KEYWORDS.get(text) ?? Token.Name, operator };
});

/** One more than the index among `words`. */
const WORD_OF_SHAPE = new Uint8Array(shapeOf(-1, -1, -1) + 1);
words.forEach(({ text }, i) => {
  const shape = shapeOf(text.charCodeAt(0), text.charCodeAt(text.length >> 1), text.length);
  if (WORD_OF_SHAPE[shape] !== 0) throw new Error(`\`${text}\` has the shape of another word`);
  WORD_OF_SHAPE[shape] = i + 1;
});

export function findWord(codes: Codes, start: number, end: number): Word | null {
  const number = WORD_OF_SHAPE[shapeOf(codes[start], codes[(start + end) >> 1], end - start)];
  if (number === 0) return null;
  const word = words[number - 1];
  const { text } = word;
  if (text.length !== end - start) return null;
  for (let i = 0; i < text.length; i++) if (codes[start + i] !== text.charCodeAt(i)) return null;
  return word;
}

export function isWord(token: Token): boolean {
  return token === Token.Name || (token >= Token.Begin && token <= Token.Finally);
}

export function isReservedWord(word: string): boolean {
  return KEYWORDS.has(word) || word === "true" || word === "false";
}
