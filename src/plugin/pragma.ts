/** `# @format` and its kin, among the comments at the top of a file. */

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

/** `formatted` with the pragma, and still formatted. */
export function withPragma(formatted: string): string {
  const fixed = FIXED_FIRST_LINES.exec(formatted)?.[0] ?? "";
  const rest = formatted.slice(fixed.length);
  return `${fixed}# @format\n${rest === "" ? "" : "\n"}${rest}`;
}
