/**
 * The lines that two texts share. Myers' algorithm, which the library has, is quadratic where most
 * lines change, as they do in a file that was never formatted. So it gets only small pieces.
 */
import { diffArrays } from "diff";
import { countWhile } from "../syntax/spans.js";

/** The indices of one line in the old text and in the new. */
export type Match = [before: number, after: number];

/** The most lines of each text that the library compares at once. */
const WINDOW = 32;
const REPEATED = -1;

function indicesOfUnique(lines: readonly string[]): Map<string, number> {
  const indices = new Map<string, number>();
  lines.forEach((line, i) => indices.set(line, indices.has(line) ? REPEATED : i));
  return indices;
}

/** As in patience diff: the most lines that occur once in each text, and in the same order. */
function anchorsOf(before: readonly string[], after: readonly string[]): Match[] {
  type Chain = { match: Match; previous: Chain | undefined };
  const inAfter = indicesOfUnique(after);
  // For each length, the chain that ends earliest.
  const chains: Chain[] = [];
  for (const [line, i] of indicesOfUnique(before)) {
    const j = inAfter.get(line) ?? REPEATED;
    if (i === REPEATED || j === REPEATED) continue;
    const length = countWhile(chains, ({ match }) => match[1] < j);
    chains[length] = { match: [i, j], previous: chains[length - 1] };
  }
  const anchors: Match[] = [];
  for (let chain = chains.at(-1); chain; chain = chain.previous) anchors.push(chain.match);
  return anchors.reverse();
}

/** The indices of the lines that `others` has too. No other line can match. */
function candidates(lines: readonly string[], others: readonly string[]): number[] {
  const known = new Set(others);
  return [...lines.keys()].filter((i) => known.has(lines[i]));
}

function matchInWindows(before: readonly string[], after: readonly string[]): Match[] {
  const [olds, news] = [candidates(before, after), candidates(after, before)];
  const matches: Match[] = [];
  let [i, j] = [0, 0];
  while (i < olds.length && j < news.length) {
    const changes = diffArrays(
      olds.slice(i, i + WINDOW).map((index) => before[index]),
      news.slice(j, j + WINDOW).map((index) => after[index]),
    );
    // What follows the last match gets another chance in the next window, if this one got far.
    const last = changes.findLastIndex(({ added, removed }) => !added && !removed);
    const start = i + j;
    for (const [index, { added, removed, count }] of changes.entries()) {
      if (index > last && i + j - start >= WINDOW / 2) break;
      for (let k = 0; !added && !removed && k < count; k++) {
        matches.push([olds[i + k], news[j + k]]);
      }
      if (!added) i += count;
      if (!removed) j += count;
    }
  }
  return matches;
}

/** In order. They may be fewer than the most that there are, which only makes a diff longer. */
export function commonLines(before: readonly string[], after: readonly string[]): Match[] {
  const matches: Match[] = [];
  let [i, j] = [0, 0];
  for (const anchor of [...anchorsOf(before, after), [before.length, after.length] as Match]) {
    const [oldEnd, newEnd] = anchor;
    while (i < oldEnd && j < newEnd && before[i] === after[j]) matches.push([i++, j++]);
    if (i < oldEnd && j < newEnd) {
      for (const [a, b] of matchInWindows(before.slice(i, oldEnd), after.slice(j, newEnd))) {
        matches.push([i + a, j + b]);
      }
    }
    if (oldEnd < before.length) matches.push(anchor);
    [i, j] = [oldEnd + 1, newEnd + 1];
  }
  return matches;
}
