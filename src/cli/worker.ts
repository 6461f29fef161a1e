import { parentPort, workerData } from "node:worker_threads";
import { type Queue, workThrough } from "./pool.js";

void workThrough(workerData as Queue, (finished) => parentPort?.postMessage(finished));
