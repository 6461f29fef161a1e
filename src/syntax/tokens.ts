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

export function tokenOfWord(word: string): Token {
  return KEYWORDS.get(word) ?? Token.Name;
}

export function isWord(token: Token): boolean {
  return token === Token.Name || (token >= Token.Begin && token <= Token.Finally);
}

export function isReservedWord(word: string): boolean {
  return KEYWORDS.has(word) || word === "true" || word === "false";
}
