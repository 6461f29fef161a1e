/**
 * Standard input and output, by descriptor. Node's streams take long to load, and the one for a
 * file takes a short write, as on a full disk, for success.
 */
import { fstatSync, readSync, writeSync } from "node:fs";
import { codeOf } from "../project/errors.js";

export const [STDIN, STDOUT, STDERR] = [0, 1, 2] as const;

const terminals: boolean[] = [];

export function isTerminal(descriptor: 0 | 1 | 2): boolean {
  return (terminals[descriptor] ??=
    fstatSync(descriptor).isCharacterDevice() &&
    process[(["stdin", "stdout", "stderr"] as const)[descriptor]].isTTY === true);
}

/** Another process may have left a shared pipe in the mode that does not wait. */
function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      // Windows reports the end of a pipe as an error.
      if (codeOf(error) === "EOF") return 0;
      if (codeOf(error) !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

export function readStandardInput(): Buffer {
  const chunks: Buffer[] = [];
  const buffer = Buffer.allocUnsafe(1 << 16);
  for (let length; (length = whenReady(() => readSync(STDIN, buffer))) > 0;) {
    chunks.push(Buffer.from(buffer.subarray(0, length)));
  }
  return Buffer.concat(chunks);
}

/** Writes all of `data`, or throws. */
export function writeAll(descriptor: 1 | 2, data: string | Uint8Array): void {
  // Only a stream gets Unicode to a Windows console.
  if (process.platform === "win32" && isTerminal(descriptor)) {
    (descriptor === STDOUT ? process.stdout : process.stderr).write(data);
    return;
  }
  const bytes = typeof data === "string" ? Buffer.from(data) : data;
  for (let done = 0; done < bytes.length;) {
    done += whenReady(() => writeSync(descriptor, bytes, done));
  }
}
