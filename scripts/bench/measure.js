export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export async function milliseconds(task) {
  const start = performance.now();
  await task();
  return performance.now() - start;
}

/** Runs the tasks in turn, so that all meet the same noise. Returns each one's times. */
export async function interleaved(tasks, { warmUps, rounds }) {
  const times = tasks.map(() => []);
  for (let round = -warmUps; round < rounds; round++) {
    for (const [i, task] of tasks.entries()) {
      const time = await milliseconds(task);
      if (round >= 0) times[i].push(time);
    }
  }
  return times;
}

/** The median of the ratios within each round. */
export const medianRatio = (times, others) =>
  median(times.map((time, round) => time / others[round]));

export function row(label, text) {
  console.log(`  ${label.padEnd(34)}${text}`);
}
