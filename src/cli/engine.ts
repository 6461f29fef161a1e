/** The formatter works for seconds in all, and V8's defaults are made for hours of work. */

/** Below this, loading `node:v8` takes longer than the flags save. */
const LEAST_BYTES = 100_000;

const FLAGS = [
  // With less to inline, the optimizer is done with the hot functions sooner.
  "--max-inlined-bytecode-size-cumulative=100",
  // The same goes for loops whose first turn it need not copy.
  "--no-turbo-loop-peeling",
  // The young heap reaches its full size at once, so that fewer collections copy a live tree.
  "--semi-space-growth-factor=16",
];

/** For all threads. It changes no result. */
export function tuneEngine(): void {
  const { setFlagsFromString } = process.getBuiltinModule("node:v8");
  for (const flag of FLAGS) setFlagsFromString(flag);
}

export function tuneEngineFor(bytes: number): void {
  if (bytes >= LEAST_BYTES) tuneEngine();
}
