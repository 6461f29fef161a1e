import { existsSync, readFileSync, statSync } from "node:fs";
import { unreadable } from "./errors.js";

export function isFile(path: string): boolean {
  // Most are absent, and this answers without making an error.
  return existsSync(path) && statSync(path).isFile();
}

/** The text of a configuration or ignore file, without a byte-order mark. */
export function readConfigText(file: string): string {
  try {
    const bytes = readFileSync(file);
    // Windows PowerShell's `>` writes UTF-16.
    const encoding = bytes[0] === 0xff && bytes[1] === 0xfe ? "utf16le" : "utf8";
    return bytes.toString(encoding).replace(/^\ufeff/, "");
  } catch (error) {
    throw unreadable(file, error);
  }
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
