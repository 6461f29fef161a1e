// What must hold for generated code. `npm test` runs each briefly, and `npm run fuzz` at length.
import fc from "fast-check";
import * as assert from "uvu/assert";
import { format, formatChecked, treeOf } from "./format.js";
import { Kind, parse } from "./internals.js";
import { boundaries, damaged, formatOptions, programs } from "./programs.js";

/** Null for text that is refused with a position. Any other error is a crash. */
export function treeIfValid(source) {
  try {
    return treeOf(source);
  } catch (error) {
    if (error.loc?.start.line > 0) return null;
    throw error;
  }
}

const COMMENTS = [
  " # ¤\n",
  "#=¤=#",
  " #= ¤ =# ",
  "\n# ¤\n",
  "\n#= ¤ =#\n",
  " #= ¤ =#\n",
  "\n#= ¤ =# ",
  "#= ¤\n =#",
  "\n\n  # ¤\n\n",
];

/** Makes each edit at a token boundary, and keeps those that leave the tree as it is. */
function edited(source, edits, edit) {
  const tree = treeOf(source);
  return edits.reduce((current, [position, choice]) => {
    const offsets = boundaries(current);
    const offset = offsets[position % offsets.length];
    const candidate = edit(current.slice(0, offset), current.slice(offset), choice);
    return treeIfValid(candidate) === tree ? candidate : current;
  }, source);
}

export function withComments(source, edits) {
  let count = 0;
  return edited(
    source,
    edits,
    (before, after, choice) =>
      before + COMMENTS[choice % COMMENTS.length].replace("¤", `¤${count++}¤`) + after,
  );
}

const ARRANGEMENTS = ["\n", "\n", "\n    ", "\n\n", "   ", "\t"];

/** Line breaks and padding wherever an author may put them. */
export function arranged(source, edits) {
  return edited(source, edits, (before, after, choice) => {
    // Most of the time, after the next comma, operator or bracket.
    const skip = choice % 4 === 0 ? 0 : (/^[^]*?[,;([+*&|=?:>]+/.exec(after)?.[0].length ?? 0);
    return (
      before + after.slice(0, skip) + ARRANGEMENTS[choice % ARRANGEMENTS.length] + after.slice(skip)
    );
  });
}

function withOtherWhitespace(source, edits) {
  return edited(source, edits, (before, after, choice) => {
    // Even `collapse` keeps blank lines.
    const mayBreak = /[,+*&|=?] *$/.test(before) && /^ *[a-z]/.test(after);
    if (choice % 3 === 0 && mayBreak) return `${before}\n${after}`;
    if (choice % 3 === 1) return before + after.replace(/^ +/, "");
    return before + [" ", "\t", "\u00a0", "   "][choice % 4] + after;
  });
}

/** Where the style keeps spacing: matrices, macro arguments, `..`, signs and strings. */
const TEXT_KEEPS_SPACING = /@[^(]*\s|"""|\$\(|[-+]\s*[\d.]|\.\.|ᵗ/;
const TREE_KEEPS_SPACING = /"(?:[hvn]cat|typed_[hvn]cat|bracescat|\.\.)"/;

function nodesOf(source) {
  const found = new Set([parse(source).body]);
  for (const node of found) {
    for (const part of Object.values(node)) if (part instanceof Object) found.add(part);
  }
  return [...found].filter(({ kind }) => kind !== undefined);
}

/** A statement stays as it is written where Julia's versions disagree on it. */
const holdsKeptStatement = (source) => nodesOf(source).some(({ kind }) => kind === Kind.AsWritten);

const validPrograms = programs.filter((source) => treeIfValid(source) !== null);
export const edits = fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 4, maxLength: 12 });

export const properties = {
  "a program keeps its tree and is stable": fc.asyncProperty(
    validPrograms,
    formatOptions,
    async (source, options) => {
      await formatChecked(source, options);
    },
  ),

  "an arranged program is stable, also after a pass at another width": fc.asyncProperty(
    validPrograms,
    edits,
    formatOptions,
    fc.integer({ min: 10, max: 100 }),
    async (program, places, options, printWidth) => {
      const output = await formatChecked(arranged(program, places), options);
      await formatChecked(output, { ...options, printWidth });
    },
  ),

  "comments survive once, in order, and are stable": fc.asyncProperty(
    validPrograms,
    edits,
    formatOptions,
    async (program, places, options) => {
      const source = withComments(program, places);
      const marks = (text) => text.match(/¤\d+¤/g);
      assert.equal(marks(await formatChecked(source, options)), marks(source));
    },
  ),

  "under collapse, whitespace that the style does not keep changes no output": fc.asyncProperty(
    validPrograms,
    edits,
    formatOptions,
    async (source, places, given) => {
      const options = { ...given, juliaStyle: "default", juliaWrap: "collapse" };
      const other = withOtherWhitespace(source, places);
      fc.pre(!TREE_KEEPS_SPACING.test(treeOf(source)) && !TEXT_KEEPS_SPACING.test(source + other));
      fc.pre(!holdsKeptStatement(source) && !holdsKeptStatement(other));
      assert.fixture(await format(other, options), await format(source, options));
    },
  ),

  "damaged text formats or is refused with a position": fc.asyncProperty(
    damaged,
    formatOptions,
    async (source, options) => {
      if (treeIfValid(source) !== null) await formatChecked(source, options);
    },
  ),
};
