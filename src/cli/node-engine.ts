/** The formatter works for seconds in all, and V8's defaults are made for hours of work. */
import { join } from "node:path";
import type { Engine } from "./engine.js";

/** Below this, loading `node:v8` takes longer than the flags save. */
const LEAST_BYTES_TO_TUNE = 100_000;

/** Every thread has to load and warm up its own copy of the formatter, which takes this to repay. */
const BYTES_PER_THREAD = 4_000_000;

const FLAGS = [
  // With less to inline, the optimizer is done with the hot functions sooner.
  "--max-inlined-bytecode-size-cumulative=100",
  // The same goes for loops whose first turn it need not copy.
  "--no-turbo-loop-peeling",
  // The young heap reaches its full size at once, so that fewer collections copy a live tree.
  "--semi-space-growth-factor=16",
];

/** A function that has run for longer has met more kinds of piece, and is optimized only once. */
const FLAGS_OF_NODE_20 = ["--interrupt-budget=120000"];

/** It imports Node's modules late, because most runs would load them for nothing. */
export const NODE: Engine = {
  warmsUp: true,

  tuneFor(bytes) {
    if (bytes < LEAST_BYTES_TO_TUNE) return;
    const { setFlagsFromString } = process.getBuiltinModule("node:v8");
    // V8 complains of a flag that it does not know.
    const own = process.versions.node.startsWith("20.") ? FLAGS_OF_NODE_20 : [];
    for (const flag of [...FLAGS, ...own]) setFlagsFromString(flag);
  },

  threadsFor(bytes) {
    const worthwhile = Math.floor(bytes / BYTES_PER_THREAD);
    if (worthwhile < 2) return 1;
    // While a thread warms up, V8 keeps a second core busy compiling for it.
    const pairs = process.getBuiltinModule("node:os").availableParallelism() >> 1;
    return Math.max(1, Math.min(worthwhile, pairs));
  },

  startWorker(options) {
    const { Worker } = process.getBuiltinModule("node:worker_threads");
    return new Worker(join(import.meta.dirname, "worker.cjs"), options);
  },
};
