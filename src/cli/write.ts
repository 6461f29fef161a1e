/** Replaces a file's text all at once, or not at all. */
import { randomBytes } from "node:crypto";
import fs from "node:fs";
import { dirname, join } from "node:path";

function copyOwner(descriptor: number, { uid, gid }: fs.Stats): void {
  try {
    fs.fchownSync(descriptor, uid, gid);
  } catch {
    // Only root may give a file away; for anyone else it becomes theirs.
  }
}

/**
 * Writes a temporary file beside the real one, and renames it when all of it is on disk. It is
 * synchronous so that a signal handler cannot run in between and leave the temporary file behind.
 * The usual library for this takes a short write, as on a full disk, for success.
 */
export function writeAtomically(path: string, text: string): void {
  const target = fs.realpathSync(path);
  // A rename needs only the folder to be writable.
  fs.accessSync(target, fs.constants.W_OK);
  const stats = fs.statSync(target);
  const temporary = join(dirname(target), `.prettier-julia-${randomBytes(6).toString("hex")}.tmp`);
  const descriptor = fs.openSync(temporary, "wx", 0o600);
  try {
    try {
      fs.writeFileSync(descriptor, text);
      copyOwner(descriptor, stats);
      fs.fchmodSync(descriptor, stats.mode);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    fs.renameSync(temporary, target);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
}
