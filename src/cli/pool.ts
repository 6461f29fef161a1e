/** Spreads jobs over this thread and workers, each taking the next job as it comes free. */
import { statSync } from "node:fs";
import type { Engine } from "./engine.js";
import { type Job, type Outcome, runJob } from "./job.js";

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

/** Calls `report` for every job, in order. */
export async function runJobs(
  jobs: Job[],
  threads: number,
  engine: Engine,
  report: (job: Job, outcome: Outcome) => void,
): Promise<void> {
  const queue: Queue = { jobs, next: new Int32Array(new SharedArrayBuffer(4)) };
  const waiting = new Map<number, Outcome>();
  let reported = 0;
  let onAllReported = (): void => {};
  const allReported = new Promise<void>((resolve) => (onAllReported = resolve));
  const finish = ([index, outcome]: Finished): void => {
    waiting.set(index, outcome);
    for (let due; (due = waiting.get(reported)) !== undefined; reported++) {
      waiting.delete(reported);
      report(jobs[reported], due);
    }
    if (reported === jobs.length) onAllReported();
  };

  let crash = "";
  const workers = Array.from({ length: threads - 1 }, () => {
    const worker = engine.startWorker({ workerData: queue });
    worker.on("message", finish).on("error", ({ message }: Error) => (crash = message));
    return new Promise((resolve) => worker.on("exit", resolve));
  });
  // A worker may still be starting when the work is done, and takes time to end.
  await Promise.race([allReported, Promise.all([workThrough(queue, finish), ...workers])]);
  while (reported < jobs.length) {
    finish([reported, { error: { message: `The thread for this file stopped: ${crash}` } }]);
  }
}
