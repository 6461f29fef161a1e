/** Display width: two columns for CJK and emoji, none for combining marks. */
import { util } from "prettier";
import { Char } from "../syntax/characters.js";

/** A line break, or anything but Latin, Greek and the common signs, which all take one column. */
const IRREGULAR =
  /[^\0-\t\v-\u02ff\u0370-\u0482\u1d00-\u1dbf\u1e00-\u200a\u2010-\u20cf\u2100-\u2319\u2500-\u25fc\u27c0-\u2b1a\u2c60-\u2c7f]/g;
const IRREGULAR_CHARACTER = new RegExp(IRREGULAR.source.replace("[^", "[^\\n"));

/** Prettier's measure is slow on anything but ASCII, and Julia repeats the same few letters. */
const characterWidths = new Map<number, number>();

function characterWidth(code: number): number {
  let width = characterWidths.get(code);
  if (width === undefined) {
    characterWidths.set(code, (width = util.getStringWidth(String.fromCharCode(code))));
  }
  return width;
}

/** Surrogates, joiners and variation selectors make one picture of several units. */
function mayJoin(code: number): boolean {
  return (code >= 0xd800 && code <= 0xdfff) || code === 0x200d || code === 0xfe0f;
}

/** `text.length`, which is slow where strings come in all of the engine's many representations. */
export function lengthOf(text: string): number {
  return (text + "").length;
}

const START = /^/;

/**
 * The same text. A search has the engine join the many strings that it was added up from. Reading a
 * character would too, but an optimizer drops that if nothing uses the result.
 */
export function flattened(text: string): string {
  START.test(text);
  return text;
}

/** Where the run from `offset` ends in which each character is just one more column. */
function regularEnd(text: string, offset: number): number {
  IRREGULAR.lastIndex = offset;
  return IRREGULAR.test(text) ? IRREGULAR.lastIndex - 1 : lengthOf(text);
}

/** Quicker than a search, for an operator. */
function isAscii(text: string, length: number): boolean {
  for (let at = 0; at < length; at++) if (text.charCodeAt(at) > Char.LastAscii) return false;
  return true;
}

/** Asks Prettier only where it must, since its tables take time to load. */
export function displayWidth(text: string): number {
  const length = lengthOf(text);
  if (length <= 4 && isAscii(text, length)) return length;
  let width = length;
  for (let at = regularEnd(text, 0); at < length; at = regularEnd(text, at + 1)) {
    const code = text.charCodeAt(at);
    if (mayJoin(code)) return util.getStringWidth(text);
    if (code !== Char.Newline) width += characterWidth(code) - 1;
  }
  return width;
}

/** Remembers the latest run of one-column characters, which spares a long line many searches. */
export class RegularRuns {
  from: number = -1;
  to: number = -1;

  /** Most files have nothing irregular but their line breaks, which are quick to find. */
  private readonly isPlain: boolean;

  constructor(private readonly text: string) {
    this.isPlain = !IRREGULAR_CHARACTER.test(text);
  }

  endFrom(offset: number): number {
    if (offset < this.from || offset > this.to) {
      const { text } = this;
      this.from = offset;
      this.to = this.isPlain ? text.indexOf("\n", offset) : regularEnd(text, offset);
      if (this.to === -1) this.to = text.length;
    }
    return this.to;
  }
}
