/** What depends on the engine that runs the command: Node's, or the executable's machine code. */
import type { Worker, WorkerOptions } from "node:worker_threads";

export interface Engine {
  /** Whether code gets faster as it runs, so that the server gains by rehearsing. */
  warmsUp: boolean;
  /**
   * Prepares all threads for this much source. It changes no result, but V8 then refuses its code
   * caches, so call it when all is loaded.
   */
  tuneFor(bytes: number): void;
  /** How many threads format this much source soonest. */
  threadsFor(bytes: number): number;
  /** Runs `worker.ts`. */
  startWorker(options: WorkerOptions): Worker;
}
