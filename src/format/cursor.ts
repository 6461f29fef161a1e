/** Where an editor's cursor goes when the text around it is formatted. */
import { Char, codesOf, continuesName, isWhitespace } from "../syntax/characters.js";

/** A text and the cursor in it, or -1 for none. */
export interface Placed {
  text: string;
  cursor: number;
}

/** Formatting adds and drops only these, whitespace, and the word `in`. */
const RESPELLED = ",;(){}=∈0.";
const isAnchorAscii = Uint8Array.from({ length: 128 }, (_, code) =>
  Number(!isWhitespace(code) && !RESPELLED.includes(String.fromCharCode(code))),
);

const [LETTER_I, LETTER_N, ELEMENT_OF] = Array.from("in∈", (letter) => letter.charCodeAt(0));

function startsWordIn(codes: Uint16Array, start: number): boolean {
  return (
    start >= 0 &&
    codes[start] === LETTER_I &&
    codes[start + 1] === LETTER_N &&
    (start === 0 || !continuesName(codes[start - 1])) &&
    !continuesName(codes[start + 2])
  );
}

/** Whether the character is in the output just as in the input. */
function isAnchor(codes: Uint16Array, at: number): boolean {
  const code = codes[at];
  if (code > Char.LastAscii) return code !== ELEMENT_OF && !isWhitespace(code);
  return isAnchorAscii[code] === 1 && !startsWordIn(codes, at) && !startsWordIn(codes, at - 1);
}

function nextAnchor(codes: Uint16Array, offset: number): number {
  const end = codes.length - 1;
  for (let at = offset; at < end; at++) if (isAnchor(codes, at)) return at;
  return end;
}

/** How far the texts agree from the two offsets, up to the last anchor before `limit`. */
function sharedLength(
  before: Uint16Array,
  from: number,
  limit: number,
  after: Uint16Array,
  to: number,
): number {
  let length = 0;
  while (from + length < limit && before[from + length] === after[to + length]) length++;
  while (length > 0 && !isAnchor(before, from + length - 1)) length--;
  return length;
}

/** Between two anchors: `before` is what lay there, and `after` what lies there now. */
function placeInGap(before: string, cursor: number, after: string): number {
  let mapped = 0;
  for (const character of before.slice(0, cursor).replace(/\s/g, "")) {
    mapped = after.indexOf(character, mapped) + 1 || mapped;
  }
  const spaceBefore = /\s*$/.exec(before.slice(0, cursor))![0];
  const spaceAfter = /^\s*/.exec(before.slice(cursor))![0];
  if (spaceAfter === "") {
    // It touches the token after it.
    const found = cursor < before.length ? after.indexOf(before[cursor], mapped) : after.length;
    return found === -1 ? mapped + /^\s*/.exec(after.slice(mapped))![0].length : found;
  }
  // In whitespace, it keeps its distance in lines from the token before it.
  for (let lines = spaceBefore.split("\n").length - 1; lines > 0; lines--) {
    const nextLine = after.indexOf("\n", mapped) + 1;
    const leavesBlankLines = spaceAfter.includes("\n") && !after.includes("\n", nextLine);
    if (nextLine === 0 || leavesBlankLines) break;
    mapped = nextLine;
  }
  return mapped;
}

export function mapCursor(before: string, cursor: number, after: string): number {
  if (before === after) return cursor;
  const [oldCodes, newCodes] = [codesOf(before), codesOf(after)];
  let gapStart = 0;
  let newGapStart = 0;
  let anchor: number;
  while ((anchor = nextAnchor(oldCodes, gapStart)) < cursor) {
    gapStart = anchor + 1;
    newGapStart = nextAnchor(newCodes, newGapStart) + 1;
    const shared = sharedLength(oldCodes, gapStart, cursor, newCodes, newGapStart);
    gapStart += shared;
    newGapStart += shared;
  }
  const newGap = after.slice(newGapStart, nextAnchor(newCodes, newGapStart));
  return newGapStart + placeInGap(before.slice(gapStart, anchor), cursor - gapStart, newGap);
}
