/** Where the executable starts. Bun compiles it to machine code, so nothing in it warms up. */
import type { Engine } from "./engine.js";
import { main } from "./main.js";

/** A thread takes about half as long to start as this takes to format. */
const BYTES_PER_THREAD = 100_000;
/** Each has a heap of its own, and one of them finds the files and writes all results. */
const MOST_THREADS = 8;

const COMPILED: Engine = {
  warmsUp: false,

  tuneFor() {},

  threadsFor(bytes) {
    const worthwhile = Math.floor(bytes / BYTES_PER_THREAD);
    if (worthwhile < 2) return 1;
    const cores = process.getBuiltinModule("node:os").availableParallelism();
    return Math.min(worthwhile, cores, MOST_THREADS);
  },

  startWorker(options) {
    const { Worker } = process.getBuiltinModule("node:worker_threads");
    return new Worker(new URL("./worker.ts", import.meta.url), options);
  },
};

// All output is written by then, and an orderly shutdown would only take time.
process.exit(await main(process.argv.slice(2), COMPILED));
