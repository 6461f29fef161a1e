/** Display width: two columns for CJK and emoji, none for combining marks. */
import { util } from "prettier";

const FIRST_COMBINING_MARK = 0x300;

/** Prettier's measure is slow on anything but ASCII, and Julia repeats the same few letters. */
const characterWidths = new Map<number, number>();

function characterWidth(code: number): number {
  let width = characterWidths.get(code);
  if (width === undefined) {
    characterWidths.set(code, (width = util.getStringWidth(String.fromCharCode(code))));
  }
  return width;
}

/** All one column wide. Knowing that spares most files the time that Prettier's tables take to load. */
function isGreekOrMath(code: number): boolean {
  return (
    (code >= 0x370 && code <= 0x3ff) ||
    (code >= 0x2070 && code <= 0x209f) ||
    (code >= 0x2190 && code <= 0x22ff)
  );
}

/** Surrogates, joiners and variation selectors make one picture of several units. */
function mayJoin(code: number): boolean {
  return (code >= 0xd800 && code <= 0xdfff) || code === 0x200d || code === 0xfe0f;
}

export function displayWidth(text: string): number {
  let width = text.length;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code < FIRST_COMBINING_MARK || isGreekOrMath(code)) continue;
    if (mayJoin(code)) return util.getStringWidth(text);
    width += characterWidth(code) - 1;
  }
  return width;
}
