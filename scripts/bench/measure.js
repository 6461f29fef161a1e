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
    // The order rotates, or a garbage collection could fall on the same task every round.
    for (let turn = 0; turn < tasks.length; turn++) {
      const i = (turn + round + warmUps) % tasks.length;
      const time = await milliseconds(tasks[i]);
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

export const duration = (time) =>
  time < 999.5 ? `${time.toFixed(0)} ms` : `${(time / 1000).toFixed(1)} s`;

export const multiple = (ratio) => `${ratio.toFixed(ratio < 2 ? 2 : ratio < 10 ? 1 : 0)}×`;

export const sizeOf = (bytes) =>
  bytes < 1e5 ? `${(bytes / 1000).toFixed(0)} KB` : `${(bytes / 1e6).toFixed(1)} MB`;
