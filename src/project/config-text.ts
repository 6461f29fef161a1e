import { existsSync, readFileSync, statSync } from "node:fs";
import { unreadable } from "./errors.js";

export function isFile(path: string): boolean {
  // Most are absent, and this answers without making an error.
  return existsSync(path) && statSync(path).isFile();
}

/**
 * Windows PowerShell's `>` writes UTF-16. Without a byte-order mark, the zero bytes give it away:
 * each ASCII character has one, which comes first in big-endian order.
 */
function encodingOf(bytes: Buffer): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  if (!bytes.includes(0)) return "utf-8";
  const zeros = [0, 0];
  bytes.forEach((byte, i) => (zeros[i % 2] += Number(byte === 0)));
  // A stray zero in other text is no evidence.
  if (Math.max(...zeros) * 8 < bytes.length) return "utf-8";
  return zeros[0] > zeros[1] ? "utf-16be" : "utf-16le";
}

/** The text of a configuration or ignore file, without a byte-order mark. */
export function readConfigText(file: string): string {
  try {
    const bytes = readFileSync(file);
    const encoding = encodingOf(bytes);
    const text = new TextDecoder(encoding).decode(bytes);
    if (text.includes("\0") || (encoding !== "utf-8" && bytes.length % 2 === 1)) {
      throw new Error("It is not text in UTF-8 or UTF-16. Save it as UTF-8");
    }
    return text;
  } catch (error) {
    throw unreadable(file, error);
  }
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
