/** Finds the end of a number literal, and refuses the malformed ones. */
import { Char, codeAt, codePointAt, isDigit, isHexDigit, startsName } from "./characters.js";
import { SourceError } from "./errors.js";
import { followsOperatorDot } from "./operators.js";

type DigitTest = (code: number) => boolean;

const isOctalDigit: DigitTest = (code) => code >= Char.Zero && code <= Char.Zero + 7;
const isBinaryDigit: DigitTest = (code) => code === Char.Zero || code === Char.Zero + 1;

function digitsEnd(text: string, start: number, isValid: DigitTest): number {
  let end = start;
  for (;;) {
    const code = codeAt(text, end);
    if (isValid(code)) end++;
    else if (code === Char.Underscore && end > start && isValid(codeAt(text, end + 1))) end += 2;
    else return end;
  }
}

function invalid(text: string, start: number, end: number, advice: string = ""): never {
  throw new SourceError(`\`${text.slice(start, end)}\` is not a number${advice}`, text, start);
}

/** Skips an exponent whose letter is at `letter`. In `2e` and `2f(x)` there is none. */
function exponentEnd(text: string, start: number, letter: number): number {
  const next = codeAt(text, letter + 1);
  const signed = next === Char.Plus || next === Char.Minus || next === Char.UnicodeMinus;
  if (!signed && !isDigit(next)) return letter;
  let end = letter + (signed ? 2 : 1);
  if (!isDigit(codeAt(text, end))) invalid(text, start, end, ": its exponent has no digits");
  while (isDigit(codeAt(text, end))) end++;
  return withoutExtraDot(text, start, end);
}

function withoutExtraDot(text: string, start: number, end: number): number {
  if (codeAt(text, end) === Char.Dot && !followsOperatorDot(codePointAt(text, end + 1))) {
    invalid(text, start, end + 1);
  }
  return end;
}

/** Skips `.` and a fraction at `dot`, unless the dot starts `..`. */
function fractionEnd(text: string, start: number, dot: number, isValid: DigitTest): number {
  const next = codePointAt(text, dot + 1);
  if (codeAt(text, dot) !== Char.Dot || next === Char.Dot) return dot;
  if (followsOperatorDot(next)) {
    invalid(text, start, dot + 2, ": put a space before or after the dot");
  }
  return withoutExtraDot(text, start, digitsEnd(text, dot + 1, isValid));
}

function decimalEnd(text: string, start: number): number {
  let whole = start;
  while (isDigit(codeAt(text, whole))) whole++;
  const next = codeAt(text, whole);
  if (next !== Char.Dot && next <= Char.At) return whole;
  whole = digitsEnd(text, start, isDigit);
  const fraction = fractionEnd(text, start, whole, isDigit);
  const letter = text[fraction];
  const hasLetter = letter === "e" || letter === "E" || letter === "f";
  const end = hasLetter ? exponentEnd(text, start, fraction) : fraction;
  if (end > fraction) {
    const value = Number(text.slice(start, end).replaceAll("_", "").replace("f", "e"));
    if ((letter === "f" ? Math.fround(value) : value) === Infinity) {
      invalid(text, start, end, " that a float can hold");
    }
  } else if (end === whole + 1 && end < text.length) {
    if (startsName(codePointAt(text, end)) || '([{@`"'.includes(text[end])) {
      invalid(text, start, end + 1, ": write a digit after the point, or `*` for a product");
    }
  }
  return end;
}

function prefixedEnd(text: string, start: number, isValid: DigitTest): number {
  const whole = digitsEnd(text, start + 2, isValid);
  if (isValid === isHexDigit) {
    const fraction = fractionEnd(text, start, whole, isValid);
    const hasLetter = text[fraction] === "p" || text[fraction] === "P";
    const end = hasLetter ? exponentEnd(text, start, fraction) : fraction;
    if (end > fraction && (whole > start + 2 || fraction > whole + 1)) return end;
    if (fraction > whole) invalid(text, start, end, ": a hexadecimal float needs a `p` exponent");
  }
  const next = codePointAt(text, whole);
  const hasPoint = next === Char.Dot && codeAt(text, whole + 1) !== Char.Dot;
  if (whole === start + 2 || hasPoint || isDigit(next) || startsName(next)) {
    invalid(text, start, whole + 1);
  }
  return whole;
}

export function numberEnd(text: string, start: number): number {
  if (text.charCodeAt(start) === Char.Zero) {
    const base = text[start + 1];
    if (base === "x") return prefixedEnd(text, start, isHexDigit);
    if (base === "o") return prefixedEnd(text, start, isOctalDigit);
    if (base === "b") return prefixedEnd(text, start, isBinaryDigit);
  }
  return decimalEnd(text, start);
}

export function startsNumber(text: string, offset: number): boolean {
  const code = codeAt(text, offset);
  return isDigit(code) || (code === Char.Dot && isDigit(codeAt(text, offset + 1)));
}
