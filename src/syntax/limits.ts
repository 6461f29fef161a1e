/** What the formatter refuses for its size. docs/guarantees.md states these. */
import { SourceError } from "./errors.js";

/** Counts operands inside operands. Each of the 256 levels can take three, as `@test !f(…)` does. */
export const MAX_NESTING = 800;
const MAX_LENGTH = 32 * 1024 * 1024;

export function tooDeep(text: string, offset: number): SourceError {
  return new SourceError(
    "This code is nested too deeply: the limit is 256 levels of brackets and blocks",
    text,
    offset,
  );
}

export function checkLength(text: string): void {
  if (text.length > MAX_LENGTH) {
    throw new SourceError("This file is too large: the limit is 32 MB", text.slice(0, 1), 0);
  }
}

/** Runs `task`, and names the nesting limit if the engine's stack gives out before it does. */
export function withinStack<Result>(text: string, task: () => Result): Result {
  try {
    return task();
  } catch (error) {
    if (error instanceof Error && /call stack|too much recursion/.test(error.message)) {
      throw tooDeep(text, 0);
    }
    throw error;
  }
}
