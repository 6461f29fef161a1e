/** Turns what the parser tripped over into the cause that a person would recognize. */
import { SourceError } from "./errors.js";
import { lineStart } from "./lines.js";

export function describeCharacter(code: number): string {
  const character = String.fromCodePoint(code);
  const point = `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
  if ("“”„‟".includes(character)) {
    return `${character} is a curly quote: Julia's strings take straight quotes (")`;
  }
  if ("‘’‚‛".includes(character)) {
    return `${character} is a curly quote: Julia's characters and adjoints take a straight quote (')`;
  }
  return /\p{C}/u.test(character)
    ? `The invisible character ${point} is not valid in Julia code`
    : `The character ${character} (${point}) is not valid in Julia code`;
}

export function hasUnbalancedDirection(text: string): boolean {
  const lastLine = text.slice(text.lastIndexOf("\n") + 1);
  const count = (marks: RegExp): number => lastLine.match(marks)?.length ?? 0;
  return (
    count(/[\u202a\u202b\u202d\u202e]/g) !== count(/\u202c/g) ||
    count(/[\u2066-\u2068]/g) !== count(/\u2069/g)
  );
}

const REPLACED_KEYWORDS: Readonly<Record<string, string>> = {
  immutable: "`struct`",
  type: "`mutable struct`",
  typealias: "`const Name = …`",
  bitstype: "`primitive type Name bits end`",
  abstract: "`abstract type Name end`",
  importall: "`using` or `import`",
};

const MERGE_MARKER = /^(?:<{7}|={7}|>{7}|\|{7})(?:\s|$)/;

/** Replaces `error` if the line that it points to shows a well-known cause. */
export function explain(error: SourceError, text: string): SourceError {
  const start = lineStart(text, error.offset);
  const line = text.slice(start, error.offset + 80);
  if (MERGE_MARKER.test(line)) {
    return new SourceError("This is a merge conflict marker: resolve the conflict", text, start);
  }
  const { 1: before, 2: word } = /^(\s*(?:@\S+\s+)*)([a-z]+)[ \t]+[\w$]/.exec(line) ?? [];
  if (word !== undefined && Object.hasOwn(REPLACED_KEYWORDS, word)) {
    const offset = start + before.length;
    if (text.slice(offset, error.offset).trim() === word) {
      const reason = `\`${word}\` is a keyword from before Julia 1.0: write ${REPLACED_KEYWORDS[word]}`;
      return new SourceError(reason, text, offset);
    }
  }
  return error;
}
