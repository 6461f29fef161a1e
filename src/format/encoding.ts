/** Refuses a file that decoding, or a change of its line ends, would damage. */
import { findTreeChange } from "../expr/compare.js";
import { SourceError } from "../syntax/errors.js";
import { withUnixLineEnds } from "../syntax/lines.js";
import { parse, tryParse } from "../syntax/parse.js";

/** `text` was decoded as UTF-8. Wide encodings show by their zero bytes. */
export function refuseWideText(text: string): void {
  const start = text.slice(0, 12);
  const isWide = start.startsWith("\ufffd\ufffd")
    ? text.includes("\0")
    : /^(?:\0+[^\0]){2}|^(?:[^\0]\0+){2}/.test(start);
  if (!isWide) return;
  const encoding = start.includes("\0\0\0") ? "UTF-32" : "UTF-16";
  throw new SourceError(
    `This file is in ${encoding}, and Julia source must be UTF-8: save it as UTF-8`,
    "",
    0,
  );
}

/** Western text has its accents alone or among ASCII letters. Other scripts come in runs. */
function likelyEncoding(bytes: Uint8Array): string {
  const isHigh = (at: number): boolean => bytes[at] >= 0x80;
  const isLetter = (at: number): boolean => /[a-z]/i.test(String.fromCharCode(bytes[at]));
  let high = 0;
  let western = 0;
  for (let at = 0; at < bytes.length; at++) {
    if (!isHigh(at)) continue;
    high++;
    // Below 0xA0 are Windows' euro, quotes and dashes, and the bytes that start a Shift JIS pair.
    const isWestern = bytes[at] >= 0xa0 || [0x80, 0x85, 0x92, 0x93, 0x94, 0x96].includes(bytes[at]);
    const isAlone = !isHigh(at - 1) && !isHigh(at + 1);
    if (isWestern && (isAlone || isLetter(at - 1) || isLetter(at + 1))) western++;
  }
  return western * 2 > high
    ? "It is probably Latin-1 (ISO-8859-1) or Windows-1252"
    : "It is in an older encoding, such as GBK, Shift JIS or a Windows code page";
}

/** `text` is `bytes` decoded as UTF-8, with U+FFFD for what is not, and for a real U+FFFD too. */
export function refuseMisdecodedText(text: string, bytes: Uint8Array): void {
  const encoded = new TextEncoder().encode(text);
  const differs = encoded.findIndex((byte, at) => byte !== bytes[at]);
  if (differs === -1) return;
  const sound = new TextDecoder().decode(encoded.subarray(0, differs), { stream: true });
  throw new SourceError(
    `This file is not valid UTF-8. ${likelyEncoding(bytes)}, and formatting would destroy this character: save it as UTF-8`,
    sound,
    sound.length,
  );
}

/** To Julia a lone CR is no line break. Prettier makes it one, which can turn a comment into code. */
export function refuseLoneReturns(original: string): void {
  const firstReturn = original.includes("\r") ? original.search(/\r(?!\r*\n)/) : -1;
  if (firstReturn === -1) return;
  const file = tryParse(original);
  // If Julia rejects it as it is, line breaks are the only reading.
  if (file === undefined) return;
  const cut = file.comments.find(
    ({ start, end, isBlock }) => !isBlock && original.slice(start, end).includes("\r"),
  );
  if (cut === undefined && findTreeChange(file, parse(withUnixLineEnds(original))) === undefined) {
    return;
  }
  throw new SourceError(
    "This line holds a lone carriage return (CR). Julia does not end the line there but Prettier would, which changes the code: replace it with a line break or a space",
    original,
    cut === undefined ? firstReturn : original.indexOf("\r", cut.start),
  );
}
