/**
 * The patterns in JuliaFormatter's `ignore`. No glob library has their syntax: `*` and `?` also
 * match `/`, only `!` negates a set, and braces and parentheses are plain characters.
 */

const CLASSES: Readonly<Record<string, string>> = {
  alnum: "\\p{L}\\p{N}",
  alpha: "\\p{L}",
  blank: " \\t",
  cntrl: "\\p{Cc}",
  digit: "0-9",
  graph: "\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}",
  lower: "\\p{Ll}",
  print: "\\P{C}",
  punct: "\\p{P}",
  space: "\\s",
  upper: "\\p{Lu}",
  xdigit: "0-9a-fA-F",
};

/** A run of stars, a set such as `[!a-z]`, or one character that may be escaped. */
const PART = /\*+|\[(!|(?!!))((?:\[:\w+:\]|.)(?:\[:\w+:\]|[^\]])*)\]|\\?(.)/gsu;
/** In a set: a class such as `[:digit:]`, a range, or one character. */
const MEMBER = /\[:(\w+):\]|(.)(?:-(.))?/gsu;

function literal(character: string): string {
  return `\\u{${character.codePointAt(0)!.toString(16)}}`;
}

function memberSource(member: string, name?: string, first: string = "", last?: string): string {
  if (name !== undefined) {
    if (Object.hasOwn(CLASSES, name)) return CLASSES[name];
    throw new Error(`\`ignore\` has ${member}, which is no class of characters`);
  }
  if (last === undefined) return literal(first);
  return first.codePointAt(0)! > last.codePointAt(0)! ? "" : `${literal(first)}-${literal(last)}`;
}

function partSource(part: string, negation?: string, members?: string, character?: string): string {
  if (members !== undefined) {
    return `[${negation ? "^" : ""}${members.replace(MEMBER, memberSource)}]`;
  }
  if (character === undefined) return ".*";
  return part === "?" ? "." : literal(character);
}

/** Matches the end of a path that has forward slashes. `./gen` and `gen/` both name a folder. */
export function patternToRegExp(pattern: string): RegExp {
  const bare = pattern.replace(/^\.\//, "/").replace(/\/$/, "").replace(/^\*+/, "");
  return new RegExp(`${bare.replace(PART, partSource)}$`, "su");
}
