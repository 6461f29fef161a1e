/** Backslash escapes in strings and characters. */
import { SourceError } from "./errors.js";

const ESCAPE =
  /\\(?:[0-7]{1,3}|x[\da-fA-F]{1,2}|u[\da-fA-F]{1,4}|U[\da-fA-F]{1,8}|[ntrebfva\\'"$`\r\n])/y;

const CONTROL_CODES: Readonly<Record<string, number>> = {
  a: 7,
  b: 8,
  t: 9,
  n: 10,
  v: 11,
  f: 12,
  r: 13,
  e: 27,
};

/** The end of the escape at `start`. */
export function escapeEnd(text: string, start: number): number {
  ESCAPE.lastIndex = start;
  if (ESCAPE.test(text)) {
    const end = ESCAPE.lastIndex;
    if (text[start + 1] !== "U" || parseInt(text.slice(start + 2, end), 16) <= 0x10ffff) return end;
  }
  const escape = text.slice(start, start + 2);
  const reason = `\`${escape}\` does not start a valid escape: write \`\\\\\` for a backslash`;
  throw new SourceError(reason, text, start);
}

/** Unlike `TextEncoder`, this encodes surrogates, as Julia does for `\ud800`. */
function pushUtf8(bytes: number[], code: number): void {
  if (code < 0x80) bytes.push(code);
  else {
    const trailing = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    bytes.push(((0xff80 >> trailing) & 0xff) | (code >> (6 * trailing)));
    for (let i = trailing - 1; i >= 0; i--) bytes.push(0x80 | ((code >> (6 * i)) & 0x3f));
  }
}

/** The bytes of a text with valid escapes. They need not be UTF-8: `\xff` is one byte. */
export function unescapeToBytes(text: string): number[] {
  const bytes: number[] = [];
  for (let at = 0; at < text.length;) {
    if (text[at] !== "\\") {
      const code = text.codePointAt(at) ?? 0;
      pushUtf8(bytes, code);
      at += code > 0xffff ? 2 : 1;
      continue;
    }
    const end = escapeEnd(text, at);
    const letter = text[at + 1];
    if (letter === "x") bytes.push(parseInt(text.slice(at + 2, end), 16));
    else if (letter === "u" || letter === "U") {
      pushUtf8(bytes, parseInt(text.slice(at + 2, end), 16));
    } else if (letter >= "0" && letter <= "7") {
      bytes.push(parseInt(text.slice(at + 1, end), 8) & 0xff);
    } else bytes.push(CONTROL_CODES[letter] ?? letter.charCodeAt(0));
    at = end;
  }
  return bytes;
}

/** Julia's `Char` also holds a malformed sequence, as long as it is a single one. */
export function isOneCharacter(text: string): boolean {
  if (text.length === 1) return true;
  if (/^\\[\r\n]/.test(text)) return false;
  const [lead, ...rest] = unescapeToBytes(text);
  if (lead === undefined) return false;
  const room = lead < 0xc0 || lead > 0xf7 ? 0 : lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3;
  return rest.length <= room && rest.every((byte) => (byte & 0xc0) === 0x80);
}
