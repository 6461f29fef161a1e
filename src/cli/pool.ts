/** Spreads jobs over this thread and workers, each taking the next job as it comes free. */
import { statSync } from "node:fs";
import { join } from "node:path";
import { type Job, type Outcome, runJob } from "./job.js";

/** Every thread has to load and warm up its own copy of the formatter, which takes this to repay. */
const BYTES_PER_THREAD = 4_000_000;

export interface Queue {
  jobs: Job[];
  /** One number, in shared memory: the index of the next job. */
  next: Int32Array;
}

export type Finished = [index: number, outcome: Outcome];

export async function workThrough(
  { jobs, next }: Queue,
  finish: (finished: Finished) => void,
): Promise<void> {
  for (let index; (index = Atomics.add(next, 0, 1)) < jobs.length;) {
    finish([index, runJob(jobs[index])]);
    // Lets signals and the workers' messages in.
    await new Promise(setImmediate);
  }
}

export function bytesOf(jobs: Job[]): number {
  const size = (job: Job): number => statSync(job.path, { throwIfNoEntry: false })?.size ?? 0;
  return jobs.reduce((sum, job) => sum + size(job), 0);
}

export function threadsFor(bytes: number): number {
  const worthwhile = Math.floor(bytes / BYTES_PER_THREAD);
  if (worthwhile < 2) return 1;
  // While a thread warms up, V8 keeps a second core busy compiling for it.
  const pairs = process.getBuiltinModule("node:os").availableParallelism() >> 1;
  return Math.max(1, Math.min(worthwhile, pairs));
}

/** Calls `report` for every job, in order. */
export async function runJobs(
  jobs: Job[],
  threads: number,
  report: (job: Job, outcome: Outcome) => void,
): Promise<void> {
  const queue: Queue = { jobs, next: new Int32Array(new SharedArrayBuffer(4)) };
  const waiting = new Map<number, Outcome>();
  let reported = 0;
  const finish = ([index, outcome]: Finished): void => {
    waiting.set(index, outcome);
    for (let due; (due = waiting.get(reported)) !== undefined; reported++) {
      waiting.delete(reported);
      report(jobs[reported], due);
    }
  };

  let crash = "";
  const workers = Array.from({ length: threads - 1 }, () => {
    // Not imported above, because most runs would load it for nothing.
    const { Worker } = process.getBuiltinModule("node:worker_threads");
    const worker = new Worker(join(import.meta.dirname, "worker.cjs"), { workerData: queue });
    worker.on("message", finish).on("error", ({ message }: Error) => (crash = message));
    return new Promise((resolve) => worker.on("exit", resolve));
  });
  await Promise.all([workThrough(queue, finish), ...workers]);
  while (reported < jobs.length) {
    finish([reported, { error: { message: `The thread for this file stopped: ${crash}` } }]);
  }
}
