import { existsSync, readFileSync, statSync } from "node:fs";
import { refuseWideText } from "../format/encoding.js";
import { SourceError } from "../syntax/errors.js";
import { unreadable } from "./errors.js";

export function isFile(path: string): boolean {
  // Most are absent, and this answers without making an error.
  return existsSync(path) && statSync(path).isFile();
}

/** The text of a configuration or ignore file, without a byte-order mark. */
export function readConfigText(file: string): string {
  try {
    const text = readFileSync(file, "utf8");
    refuseWideText(text);
    return text.replace(/^\ufeff/, "");
  } catch (error) {
    throw unreadable(file, error instanceof SourceError ? "It is not in UTF-8" : error);
  }
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
