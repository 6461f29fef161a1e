/** Splits a run of items into as few lines as fit, all about equally long. */

/** The search grows quickly with the lines, and a longer list looks no better for it. */
const MOST_BALANCED_LINES = 6;

function filled(widths: readonly number[], room: number): number[] {
  const starts: number[] = [];
  let line = 0;
  widths.forEach((width, i) => {
    if (i > 0 && line + width > room) {
      starts.push(i);
      line = 0;
    }
    line += width;
  });
  return starts;
}

interface Split {
  starts: number[];
  shortest: number;
  longest: number;
}

/** Of the splits into `count` lines, the one whose longest and shortest differ least. */
function evenest(widths: readonly number[], count: number): Split {
  let best: Split = { starts: [], shortest: 0, longest: Infinity };
  const extend = (from: number, rest: number, split: Split): void => {
    const lines = count - split.starts.length;
    // Some line is at least as long as the mean, and some is at most.
    const longest = Math.max(split.longest, rest / lines);
    const shortest = Math.min(split.shortest, rest / lines);
    if (longest - shortest >= best.longest - best.shortest) return;
    if (lines === 1) return void (best = { starts: split.starts, shortest, longest });
    for (let end = from + 1, line = 0; end <= widths.length - lines + 1; end++) {
      line += widths[end - 1];
      extend(end, rest - line, {
        starts: [...split.starts, end],
        shortest: Math.min(split.shortest, line),
        longest: Math.max(split.longest, line),
      });
    }
  };
  const total = widths.reduce((sum, width) => sum + width, 0);
  extend(0, total, { starts: [], shortest: Infinity, longest: 0 });
  return best;
}

/** The items that start a line, but for the first. If one is too long even alone, all do. */
export function balancedStarts(widths: readonly number[], room: number): number[] {
  const everyItem = widths.map((_, i) => i).slice(1);
  if (widths.some((width) => width > room)) return everyItem;
  const fewest = filled(widths, room);
  if (fewest.length === 0) return fewest;
  for (let count = fewest.length + 1; count <= MOST_BALANCED_LINES; count++) {
    if (count === widths.length) return everyItem;
    const { starts, longest } = evenest(widths, count);
    if (longest <= room) return starts;
  }
  return fewest;
}
