/** Which characters Julia takes as space, as part of a name, or as an operator's suffix. */

export const enum Char {
  Tab = 9,
  Newline = 10,
  Return = 13,
  Space = 32,
  Bang = 33,
  DoubleQuote = 34,
  Hash = 35,
  Dollar = 36,
  Apostrophe = 39,
  OpenParen = 40,
  CloseParen = 41,
  Star = 42,
  Plus = 43,
  Comma = 44,
  Minus = 45,
  Dot = 46,
  Zero = 48,
  Nine = 57,
  Semicolon = 59,
  Equals = 61,
  Greater = 62,
  At = 64,
  OpenBracket = 91,
  Backslash = 92,
  CloseBracket = 93,
  Underscore = 95,
  Backtick = 96,
  OpenBrace = 123,
  CloseBrace = 125,
  LastAscii = 127,
  UnicodeMinus = 0x2212,
}

/** Unicode classes take a millisecond to compile, and most files never need them. */
function lazyClass(source: string): (code: number) => boolean {
  let pattern: RegExp | undefined;
  const known = new Map<number, boolean>();
  return (code) => {
    let answer = known.get(code);
    if (answer === undefined) {
      pattern ??= new RegExp(source, "u");
      answer = pattern.test(String.fromCodePoint(code));
      known.set(code, answer);
    }
    return answer;
  };
}

const MATH_LETTERS = "⅀-⅄∀∂-∇∎-∑∞-∢∫-∳∿⊤⊥⊾-⋃◸-◿♯⟀⟁⟘⟙⦛-⦴⨀-⨆⨉-⨖⨛⨜⁺-⁾₊-₎℘℮゛゜𝛁𝛛𝛻𝜕𝜵𝝏𝝯𝞉𝞩𝟃𝟎-𝟡";

const startsUnicodeName = lazyClass(
  `[\\p{L}\\p{Nl}\\p{Sc}${MATH_LETTERS}]|(?![←-⇿⌿¦\\ufffc\\ufffd])\\p{So}`,
);
const onlyContinuesName = lazyClass("[\\p{M}\\p{Nd}\\p{No}\\p{Pc}\\p{Sk}′-‷⁗]");
const isUnicodeSuffix = lazyClass(
  "[\\p{M}²³¹ʰʲʳʷʸˡ-ˣᴬᴮᴰᴱᴳ-ᴺᴼᴾ-ᵃᵇ-ᵉᵍᵏᵐᵒᵖ-ᵘᵛᵝ-ᵪᶜᶠᶥᶦᶫᶰᶸᶻᶿ′-‷⁗⁰ⁱ⁴-₎ₐ-ₓₕ-ₜⱼⱽꜛ-ꜝ]",
);
/** Suffixes since Julia 1.14. Before it, `+ᵅ` is a sign and the start of a name. */
export const NEWEST_SUFFIXES = "ᵅᵋᶲ˱˲ₔ";
const isUnicodeSpace = lazyClass("[\\p{Z}\\u0085\\u180e\\ufeff]");

export function isDigit(code: number): boolean {
  return code >= Char.Zero && code <= Char.Nine;
}

function isAsciiLetter(code: number): boolean {
  const lower = code | 0x20;
  return lower >= 0x61 && lower <= 0x7a;
}

export function isHexDigit(code: number): boolean {
  return isDigit(code) || ((code | 0x20) >= 0x61 && (code | 0x20) <= 0x66);
}

export function startsName(code: number): boolean {
  if (code > Char.LastAscii) return startsUnicodeName(code);
  return isAsciiLetter(code) || code === Char.Underscore;
}

export function continuesName(code: number): boolean {
  if (code > Char.LastAscii) return startsUnicodeName(code) || onlyContinuesName(code);
  return isAsciiLetter(code) || code === Char.Underscore || isDigit(code) || code === Char.Bang;
}

export function isOperatorSuffix(code: number): boolean {
  return (
    code > Char.LastAscii &&
    (isUnicodeSuffix(code) || NEWEST_SUFFIXES.includes(String.fromCodePoint(code)))
  );
}

export function isWhitespace(code: number): boolean {
  if (code > Char.LastAscii) return isUnicodeSpace(code);
  return code === Char.Space || (code >= Char.Tab && code <= Char.Return);
}

/** The UTF-16 unit at `offset`, or -1 past the end: reading out of bounds slows V8 down. */
export function codeAt(text: string, offset: number): number {
  return offset < text.length ? text.charCodeAt(offset) : -1;
}

export function codePointAt(text: string, offset: number): number {
  const code = offset < text.length ? text.charCodeAt(offset) : -1;
  return code < 0xd800 ? code : (text.codePointAt(offset) ?? code);
}

const IS_LITTLE_ENDIAN = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;

function fill(codes: Uint16Array, text: string): Uint16Array {
  if (typeof Buffer === "function" && IS_LITTLE_ENDIAN) {
    Buffer.from(codes.buffer).write(text, "utf16le");
  } else for (let i = 0; i < text.length; i++) codes[i] = text.charCodeAt(i);
  return codes;
}

/** The UTF-16 units of `text`, and a zero after them. An array is quicker to read than a string. */
export function codesOf(text: string): Uint16Array {
  return fill(new Uint16Array(text.length + 1), text);
}

/** A text with a byte for each UTF-16 unit, and zeros after it. What is not ASCII is above 127. */
export type Codes = Uint8ClampedArray;

const SPARE = new Uint8ClampedArray(2 ** 17);
/** How far past the end of its text the lexer may look. */
const LOOKAHEAD = 4;
/** The units pass through this, a stretch at a time. */
const UNITS = new Uint16Array(2 ** 14);

/** An array is quicker to read than a string. That of a short text is valid only until the next call. */
export function borrowedCodesOf(text: string): Codes {
  const end = text.length + LOOKAHEAD;
  const codes = end > SPARE.length ? new Uint8ClampedArray(end) : SPARE.fill(0, text.length, end);
  for (let at = 0; at < text.length; at += UNITS.length) {
    const stretch = text.slice(at, at + UNITS.length);
    codes.set(fill(UNITS, stretch).subarray(0, stretch.length), at);
  }
  return codes;
}

/** What joins the parts of an emoji or a letter: 🧑‍💻 is a name since Julia 1.12. */
function joinerLength(text: string, offset: number): number {
  const joiner = /^(?:\u200d\p{ExtPict}|[\u200c\u200d](?=\p{M})|[\u{e0020}-\u{e007f}])/u;
  return joiner.exec(text.slice(offset, offset + 3))?.[0].length ?? 0;
}

/** The end of the name that runs through `start`. In `a!=b` the `!` belongs to the operator. */
export function nameEnd(text: string, start: number): number {
  for (let end = start; ;) {
    const code = codePointAt(text, end);
    if (code === Char.Bang && codeAt(text, end + 1) === Char.Equals) return end;
    if (continuesName(code)) end += code > 0xffff ? 2 : 1;
    else if (code > Char.LastAscii && joinerLength(text, end) > 0) end += joinerLength(text, end);
    else return end;
  }
}

function isAscii(text: string): boolean {
  for (let i = 0; i < text.length; i++) {
    if (text.charCodeAt(i) > Char.LastAscii) return false;
  }
  return true;
}

const LOOKALIKES: Readonly<Record<string, string>> = {
  "\u025b": "\u03b5",
  "\u00b5": "\u03bc",
  "\u00b7": "\u22c5",
  "\u0387": "\u22c5",
  "\u2212": "-",
  "\u210f": "\u0127",
};

/** The symbol that Julia makes of a name or an operator: NFC, with lookalikes folded. */
export function normalizeName(name: string): string {
  if (isAscii(name)) return name;
  return Array.from(name, (character) => LOOKALIKES[character] ?? character)
    .join("")
    .normalize("NFC");
}
