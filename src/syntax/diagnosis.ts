/** Turns what the parser tripped over into the cause that a person would recognize. */
import { SourceError } from "./errors.js";
import { lineStart } from "./lines.js";

export const NO_INCREMENT = "`++` does not count up in Julia: write `i += 1`";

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

/** Keywords of other languages, which Julia takes for names. */
const FOREIGN_STATEMENTS: Readonly<Record<string, string>> = {
  elif: "`elseif`",
  elsif: "`elseif`",
  def: "`function`",
  func: "`function`",
  class: "`struct`",
  except: "`catch`",
};
const FOREIGN_OPERATORS: Readonly<Record<string, string>> = { and: "`&&`", or: "`||`", not: "`!`" };

const MERGE_MARKER = /^(?:<{7}|={7}|>{7}|\|{7})(?:\s|$)/;

/** Why `word` is wrong here, if it is known from an older Julia or another language. */
function adviseOn(word: string, startsStatement: boolean): string | undefined {
  if (startsStatement && Object.hasOwn(REPLACED_KEYWORDS, word)) {
    return `\`${word}\` is a keyword from before Julia 1.0: write ${REPLACED_KEYWORDS[word]}`;
  }
  const foreign = { ...FOREIGN_OPERATORS, ...(startsStatement ? FOREIGN_STATEMENTS : {}) };
  return Object.hasOwn(foreign, word) ? `Julia spells \`${word}\` as ${foreign[word]}` : undefined;
}

/** Replaces `error` if the line that it points to shows a well-known cause. */
export function explain(error: SourceError, text: string): SourceError {
  const start = lineStart(text, error.offset);
  if (MERGE_MARKER.test(text.slice(start, start + 8))) {
    return new SourceError("This is a merge conflict marker: resolve the conflict", text, start);
  }
  // The parser takes such a word for a name, and trips over it or over what follows it.
  const before = text.slice(Math.max(start, error.offset - 80), error.offset);
  const previous = /(?<![\w.:@$])[a-z]+[ \t]+$/.exec(before)?.[0] ?? "";
  for (const offset of [error.offset - previous.length, error.offset]) {
    const word = /^[a-z]+(?=\s)/.exec(text.slice(offset, offset + 12))?.[0] ?? "";
    const advice = adviseOn(word, /^\s*(?:@\S+\s+)*$/.test(text.slice(start, offset)));
    if (advice !== undefined) return new SourceError(advice, text, offset);
  }
  return error;
}
