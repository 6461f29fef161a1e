/** Prettier decodes a file and converts its line ends before the plugin sees it, and both can harm it. */
import { refuseLoneReturns, refuseMisdecodedText, refuseWideText } from "../format/encoding.js";
import { bomOf } from "../format/line-ends.js";
import { Char } from "../syntax/characters.js";
import { withUnixLineEnds } from "../syntax/lines.js";

/** The file's bytes, where there is a file system and a file. Browsers have neither. */
function readIfPossible(filepath: string): Uint8Array | undefined {
  const fs = globalThis.process?.getBuiltinModule?.("node:fs");
  if (fs === undefined) return undefined;
  try {
    return fs.statSync(filepath).isFile() ? fs.readFileSync(filepath) : undefined;
  } catch {
    return undefined;
  }
}

function decode(bytes: Uint8Array): string {
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
}

/** With its own line ends, and without a byte-order mark. */
export function savedTextOf(filepath: string): string | undefined {
  const bytes = readIfPossible(filepath);
  return bytes && decode(bytes).replace(/^\ufeff/, "");
}

/** `text` is what Prettier made of the file, unless an editor has changed it since. */
export function refuseDamagedFile(text: string, filepath: string | undefined): void {
  refuseWideText(text);
  const bytes = filepath === undefined ? undefined : readIfPossible(filepath);
  if (bytes === undefined) return;
  const mayBeMisdecoded = text.includes("\ufffd");
  if (!mayBeMisdecoded && !bytes.includes(Char.Return)) return;
  const decoded = decode(bytes);
  if (mayBeMisdecoded) refuseMisdecodedText(decoded, bytes);
  const saved = decoded.slice(bomOf(decoded).length);
  if (withUnixLineEnds(saved) === text) refuseLoneReturns(saved);
}
