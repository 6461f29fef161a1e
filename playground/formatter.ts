/** The page's side of the worker. */
import type { Shared } from "./link.js";
import type { Outcome } from "./worker.js";

/** The build puts the worker's code here: a page that is opened from a file cannot load a worker. */
declare const WORKER_CODE: string;

const WORKER_URL = URL.createObjectURL(new Blob([WORKER_CODE], { type: "text/javascript" }));

let idle: Worker | undefined;
let busy: Worker | undefined;

/** Stops the job that is running, whose outcome then never arrives. */
export function cancelFormatting(): void {
  busy?.terminate();
  busy = undefined;
}

export function formatInWorker(job: Shared, show: (outcome: Outcome) => void): void {
  cancelFormatting();
  const worker = idle ?? new Worker(WORKER_URL);
  [idle, busy] = [undefined, worker];
  worker.onmessage = ({ data }: MessageEvent<Outcome>): void => {
    if (busy !== worker) return;
    [idle, busy] = [worker, undefined];
    show(data);
  };
  worker.onerror = ({ message }): void => {
    if (busy !== worker) return;
    cancelFormatting();
    show({ message: `The formatter stopped: ${message ?? "this browser could not start it"}` });
  };
  worker.postMessage(job);
}
