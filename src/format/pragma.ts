/** `# @format` and its kin, among the comments at the top of a file. */
import type { Placed } from "./cursor.js";

const LEADING_COMMENTS = /^(?:\s*(?:#=[^]*?=#|#.*))*/;

/** A shebang, or the two lines that Pluto expects first. */
const FIXED_FIRST_LINES = /^(?:#!(?!\s*format\s*:).*\n|### A Pluto\.jl notebook ###\n.*\n)\n*/;

function hasTag(text: string, tag: RegExp): boolean {
  return tag.test(LEADING_COMMENTS.exec(text)?.[0] ?? "");
}

export function hasPragma(text: string): boolean {
  return hasTag(text, /^[\s#=*]*@(?:format|prettier)\s*(?:=#)?\s*$/m);
}

export function hasIgnorePragma(text: string): boolean {
  return hasTag(text, /^[\s#=*]*@no(?:format|prettier)\s*(?:=#)?\s*$/m);
}

export interface PragmaSettings {
  requirePragma?: boolean;
  insertPragma?: boolean;
  checkIgnorePragma?: boolean;
}

export function isExcludedByPragma(text: string, settings: PragmaSettings): boolean {
  if (settings.requirePragma === true && !hasPragma(text)) return true;
  return settings.checkIgnorePragma === true && hasIgnorePragma(text);
}

export function needsPragma(text: string, settings: PragmaSettings): boolean {
  return settings.insertPragma === true && settings.requirePragma !== true && !hasPragma(text);
}

/** Formatted text with the pragma, and still formatted. */
export function withPragma({ text, cursor }: Placed): Placed {
  const at = FIXED_FIRST_LINES.exec(text)?.[0].length ?? 0;
  const pragma = at === text.length ? "# @format\n" : "# @format\n\n";
  return {
    text: text.slice(0, at) + pragma + text.slice(at),
    cursor: cursor < at ? cursor : cursor + pragma.length,
  };
}
