/** Searches among things in source order. */
import type { Span } from "./nodes.js";

/** How many items pass `test`, given that those come first. */
export function countWhile<Item>(items: readonly Item[], test: (item: Item) => boolean): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(items[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The index of the last span that starts at or before `offset`, or -1. */
export function lastStartingBy(spans: readonly Span[], offset: number): number {
  return countWhile(spans, ({ start }) => start <= offset) - 1;
}

/** Whether `offset` lies in none of the siblings. */
export function isBetween(siblings: readonly Span[], offset: number): boolean {
  const index = lastStartingBy(siblings, offset);
  return index === -1 || siblings[index].end <= offset;
}
