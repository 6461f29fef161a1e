import { relative } from "node:path";

/** A fault in a configuration or ignore file. It concerns many files, and names its own. */
export class ConfigError extends Error {
  constructor(file: string, problem: string) {
    super(`${displayPath(file)} ${problem}`);
  }
}

const SYSTEM_ERRORS: Readonly<Record<string, string>> = {
  EACCES: "Permission denied",
  EPERM: "Permission denied",
  ENOENT: "No such file",
  ENOTDIR: "No such folder",
  EISDIR: "This is a folder",
  ELOOP: "Its symbolic links form a loop",
  ENOSPC: "The disk is full",
  EDQUOT: "The disk quota is used up",
  EFBIG: "The file would be larger than the system allows",
  EROFS: "The file system is read-only",
};

export function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException | undefined)?.code ?? "";
}

export function messageOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const code = codeOf(error);
  return Object.hasOwn(SYSTEM_ERRORS, code) ? `${SYSTEM_ERRORS[code]} (${code})` : error.message;
}

/** Short for a file in the current folder, and in full for any other. */
export function displayPath(file: string): string {
  const inner = relative(".", file);
  return inner.startsWith("..") ? file : inner || ".";
}

export function unreadable(file: string, error: unknown): ConfigError {
  if (error instanceof ConfigError) return error;
  return new ConfigError(file, `cannot be read: ${messageOf(error).trim()}`);
}
