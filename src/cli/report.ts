/** What the command says. Results go to standard output, and all else to standard error. */
import { codeOf, ConfigError, messageOf } from "../project/errors.js";
import type { Action } from "./arguments.js";
import { isTerminal, STDERR, STDOUT, writeAll } from "./streams.js";

const PROGRESS_INTERVAL_SECONDS = 0.08;
/** Each write to a pipe wakes its reader, so the names that `--check` lists go out in batches. */
const LIST_INTERVAL_SECONDS = 0.2;
const CLEAR_LINE = "\r\x1b[K";

function files(count: number): string {
  return `${count} ${count === 1 ? "file" : "files"}`;
}

/** With nobody left to tell, the work still goes on. */
export function tell(text: string): void {
  try {
    writeAll(STDERR, text);
  } catch {
    // The exit code has the result.
  }
}

export class Report {
  changed: number = 0;
  unchanged: number = 0;
  ignored: number = 0;
  /** Those of the changed files in which only line ends differ. */
  readonly changedLineEnds: string[] = [];
  private readonly errors = new Set<string>();
  private isOutputOpen: boolean = true;
  private progressShownAt: number = -Infinity;
  private showsProgress: boolean = false;
  private unlisted: string = "";
  private listedAt: number = -Infinity;

  constructor(private readonly action: Action) {}

  get isChecking(): boolean {
    return this.action === "check" || this.action === "diff";
  }

  get exitCode(): number {
    if (this.errors.size > 0) return 2;
    return this.changed > 0 && this.isChecking ? 1 : 0;
  }

  output(data: string | Uint8Array): void {
    this.clearProgress();
    try {
      if (this.isOutputOpen) writeAll(STDOUT, data);
    } catch (error) {
      this.isOutputOpen = false;
      // A reader that has seen enough, as `head` has, is no failure.
      if (codeOf(error) !== "EPIPE") this.error("Standard output", error);
    }
  }

  /** A file that was rewritten is named at once, since a signal may end the run. */
  list(path: string): void {
    this.unlisted += `${path}\n`;
    if (!this.isChecking || isTerminal(STDOUT)) this.flushList();
  }

  warn(message: string): void {
    this.note(`[warn] ${message}`);
  }

  /** A fault in a configuration is told once, however many files meet it. */
  error(path: string, error: unknown): void {
    const message = error instanceof ConfigError ? error.message : `${path}: ${messageOf(error)}`;
    if (!this.errors.has(message)) this.note(`[error] ${message}`);
    this.errors.add(message);
  }

  progress(done: number, total: number): void {
    if (process.uptime() - this.listedAt >= LIST_INTERVAL_SECONDS) this.flushList();
    if (total < 2 || !isTerminal(STDERR)) return;
    if (process.uptime() - this.progressShownAt < PROGRESS_INTERVAL_SECONDS) return;
    this.progressShownAt = process.uptime();
    this.showsProgress = true;
    tell(`${CLEAR_LINE}Formatting ${done}/${total}`);
  }

  explainLineEnds(): void {
    const [first, ...others] = this.changedLineEnds;
    if (first === undefined || !this.isChecking) return;
    const subject = others.length > 0 ? `${first} and ${others.length} more` : first;
    this.warn(`Only the line ends differ in ${subject}: --end-of-line auto keeps a file's own`);
  }

  summarize(threads: number): void {
    this.flushList();
    this.clearProgress();
    if (!this.isChecking && this.action !== "write") return;
    const errors = this.errors.size;
    const parts = [
      `${files(this.changed)} ${this.action === "write" ? "reformatted" : "to reformat"}`,
      `${this.unchanged} already formatted`,
      ...(this.ignored > 0 ? [`${this.ignored} ignored`] : []),
      ...(errors > 0 ? [`${errors} ${errors === 1 ? "error" : "errors"}`] : []),
    ];
    const time = `${process.uptime().toFixed(1)} s${threads > 1 ? ` on ${threads} threads` : ""}`;
    this.note(`${parts.join(", ")} (${time})`);
  }

  flushList(): void {
    const { unlisted } = this;
    if (unlisted === "") return;
    this.unlisted = "";
    this.listedAt = process.uptime();
    this.output(unlisted);
  }

  private note(message: string): void {
    this.flushList();
    this.clearProgress();
    tell(`${message}\n`);
  }

  private clearProgress(): void {
    if (this.showsProgress) tell(CLEAR_LINE);
    this.showsProgress = false;
  }
}
