/** Replaces a file's text all at once, or not at all. */
import fs from "node:fs";
import { dirname, join } from "node:path";

const KEEP = -1;

/** Only root may give a file away, but any member of its group can keep that. */
function copyOwner(descriptor: number, { uid, gid }: fs.Stats): void {
  for (const owner of [uid, KEEP]) {
    try {
      return fs.fchownSync(descriptor, owner, gid);
    } catch {
      // The file becomes the user's own.
    }
  }
}

/**
 * Writes a temporary file beside the real one, and renames it when all of it is on disk. It is
 * synchronous so that a signal handler cannot run in between and leave the temporary file behind.
 * The usual library for this takes a short write, as on a full disk, for success.
 */
export function writeAtomically(path: string, before: string, after: string): void {
  const target = fs.realpathSync(path);
  // A rename needs only the folder to be writable.
  fs.accessSync(target, fs.constants.W_OK);
  const stats = fs.statSync(target);
  const temporary = join(
    dirname(target),
    `.prettier-julia-${Math.random().toString(36).slice(2)}.tmp`,
  );
  const descriptor = fs.openSync(temporary, "wx", 0o600);
  try {
    try {
      fs.writeFileSync(descriptor, after);
      copyOwner(descriptor, stats);
      fs.fchmodSync(descriptor, stats.mode);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    // As late as can be, since an editor may save at any time.
    if (!fs.readFileSync(target).equals(Buffer.from(before))) {
      throw new Error("It was changed by another program during the run");
    }
    fs.renameSync(temporary, target);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
}
