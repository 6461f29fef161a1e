/** Where an editor's cursor goes when the text around it is formatted. */
import { Char, continuesName, isWhitespace } from "../syntax/characters.js";

/** A text and the cursor in it, or -1 for none. */
export interface Placed {
  text: string;
  cursor: number;
}

/** Formatting adds and drops only these, whitespace, and the word `in`. */
const RESPELLED = ",;(){}=∈0";
const isAnchorAscii = Uint8Array.from({ length: 128 }, (_, code) =>
  Number(!isWhitespace(code) && !RESPELLED.includes(String.fromCharCode(code))),
);

function isWordIn(text: string, start: number): boolean {
  return (
    text.startsWith("in", start) &&
    !continuesName(text.charCodeAt(start - 1)) &&
    !continuesName(text.charCodeAt(start + 2))
  );
}

/** The next character from `offset` on that is in the output just as in the input. */
function nextAnchor(text: string, offset: number): number {
  for (let at = offset; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 0x69 && isWordIn(text, at)) at++;
    else if (
      code > Char.LastAscii ? text[at] !== "∈" && !isWhitespace(code) : isAnchorAscii[code]
    ) {
      return at;
    }
  }
  return text.length;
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
  let gapStart = 0;
  let newGapStart = 0;
  let anchor: number;
  while ((anchor = nextAnchor(before, gapStart)) < cursor) {
    gapStart = anchor + 1;
    newGapStart = nextAnchor(after, newGapStart) + 1;
  }
  const newGap = after.slice(newGapStart, nextAnchor(after, newGapStart));
  return newGapStart + placeInGap(before.slice(gapStart, anchor), cursor - gapStart, newGap);
}
