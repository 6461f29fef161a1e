/** The fewest letters to add, drop or change. */
function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + Number(a[i] !== b[j])));
    }
    row = next;
  }
  return row[b.length];
}

/** The name that `word` is a slip for, case, dashes and underscores aside. */
export function closestTo(word: string, names: readonly string[]): string | undefined {
  const letters = (name: string): string => name.toLowerCase().replace(/[-_]/g, "");
  const distances = names.map((name) => editDistance(letters(word), letters(name)));
  const least = Math.min(...distances);
  return least <= Math.min(2, word.length / 2) ? names[distances.indexOf(least)] : undefined;
}
