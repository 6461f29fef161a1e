/** Refuses a file that decoding has damaged before the plugin saw it. */
import { findTreeChange } from "../expr/compare.js";
import { Char } from "../syntax/characters.js";
import { SourceError } from "../syntax/errors.js";
import { withUnixLineEnds } from "../syntax/lines.js";
import { parse, tryParse } from "../syntax/parse.js";

function isUtf16(text: string): boolean {
  const start = text.slice(0, 8);
  return start.startsWith("\ufffd\ufffd")
    ? text.includes("\0")
    : /^(?:\0[^\0]){2}|^(?:[^\0]\0){2}/.test(start);
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** To Julia a lone CR is no line break. Prettier makes it one, which can turn a comment into code. */
function refuseLoneReturns(original: string): void {
  const firstReturn = original.search(/\r(?!\r*\n)/);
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

/** `text` is what Prettier made of `bytes`, unless an editor has changed it since. */
export function refuseDamagedText(
  text: string,
  bytes: Uint8Array | undefined,
  isJulia: boolean = true,
): void {
  if (isUtf16(text)) {
    throw new SourceError(
      "This file is in UTF-16, and Julia source must be UTF-8: save it as UTF-8",
      "",
      0,
    );
  }
  if (bytes === undefined) return;
  const replaced = text.indexOf("\ufffd");
  if (replaced !== -1 && !isUtf8(bytes)) {
    throw new SourceError(
      "This file is not valid UTF-8. It is probably Latin-1 (ISO-8859-1) or Windows-1252, and formatting would destroy this character: save it as UTF-8",
      text,
      replaced,
    );
  }
  if (!isJulia || !bytes.includes(Char.Return)) return;
  const original = new TextDecoder().decode(bytes);
  if (withUnixLineEnds(original) === withUnixLineEnds(text).replace(/^\ufeff/, "")) {
    refuseLoneReturns(original);
  }
}

/** The file's bytes, where there is a file system and a file. Browsers have neither. */
export function readIfPossible(filepath: string | undefined): Uint8Array | undefined {
  const fs = globalThis.process?.getBuiltinModule?.("node:fs");
  if (filepath === undefined || fs === undefined) return undefined;
  try {
    return fs.statSync(filepath).isFile() ? fs.readFileSync(filepath) : undefined;
  } catch {
    return undefined;
  }
}
