/** What the diff view marks. It is found in the worker, since it can take longer than formatting. */
import { diffArrays } from "diff";
import { commonLines, type Match } from "../src/cli/common-lines.js";

/** A is the code, and B the result. */
export interface Change {
  fromA: number;
  toA: number;
  fromB: number;
  toB: number;
}

/** Lines that differ in more words than this are marked as a whole: the search is quadratic. */
const MAX_CHANGED_WORDS = 200;

function wordsOf(text: string): string[] {
  return text.match(/[\p{L}\p{M}\p{N}_]+|[ \t]+|[^]/gu) ?? [];
}

function changedWords(code: string, result: string, lines: Change): Change[] {
  const parts = diffArrays(
    wordsOf(code.slice(lines.fromA, lines.toA)),
    wordsOf(result.slice(lines.fromB, lines.toB)),
    { maxEditLength: MAX_CHANGED_WORDS },
  );
  if (parts === undefined) return [lines];
  const changes: Change[] = [];
  let { fromA, fromB } = lines;
  for (const { added, removed, value } of parts) {
    const { length } = value.join("");
    const toA = added ? fromA : fromA + length;
    const toB = removed ? fromB : fromB + length;
    if (added || removed) changes.push({ fromA, toA, fromB, toB });
    [fromA, fromB] = [toA, toB];
  }
  return changes;
}

/** The last entry is the end of the text. */
function startsOf(lines: readonly string[]): number[] {
  let offset = 0;
  return [0, ...lines.map((line) => (offset += line.length))];
}

export function changesBetween(code: string, result: string): Change[] {
  const [before, after] = [code, result].map((text) => text.split(/(?<=\n)/));
  const [startsA, startsB] = [before, after].map(startsOf);
  const ends: Match[] = [...commonLines(before, after), [before.length, after.length]];
  return ends.flatMap(([endA, endB], i) => {
    const [lastA, lastB] = ends[i - 1] ?? [-1, -1];
    return changedWords(code, result, {
      fromA: startsA[lastA + 1],
      toA: startsA[endA],
      fromB: startsB[lastB + 1],
      toB: startsB[endB],
    });
  });
}
