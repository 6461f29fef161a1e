/** What the command says. Results go to standard output, and all else to standard error. */
import type { Invocation } from "./arguments.js";

const PROGRESS_INTERVAL_MS = 80;

function files(count: number): string {
  return `${count} ${count === 1 ? "file" : "files"}`;
}

export class Report {
  changed: number = 0;
  unchanged: number = 0;
  ignored: number = 0;
  private errors: number = 0;
  private progressShownAt: number = 0;
  private showsProgress: boolean = false;

  constructor(private readonly action: Invocation["action"]) {}

  get exitCode(): number {
    if (this.errors > 0) return 2;
    return this.changed > 0 && (this.action === "check" || this.action === "diff") ? 1 : 0;
  }

  output(text: string): void {
    this.clearProgress();
    process.stdout.write(text);
  }

  note(message: string): void {
    this.clearProgress();
    process.stderr.write(`${message}\n`);
  }

  error(path: string, message: string): void {
    this.errors++;
    this.note(`[error] ${path}: ${message}`);
  }

  progress(done: number, total: number): void {
    if (
      !process.stderr.isTTY ||
      total < 2 ||
      performance.now() - this.progressShownAt < PROGRESS_INTERVAL_MS
    ) {
      return;
    }
    this.progressShownAt = performance.now();
    this.showsProgress = true;
    process.stderr.write(`\r\x1b[KFormatting ${done}/${total}`);
  }

  clearProgress(): void {
    if (this.showsProgress) process.stderr.write("\r\x1b[K");
    this.showsProgress = false;
  }

  summarize(threads: number): void {
    this.clearProgress();
    if (this.action === "print" || this.action === "ast") return;
    const parts = [
      `${files(this.changed)} ${this.action === "write" ? "reformatted" : "to reformat"}`,
      `${this.unchanged} already formatted`,
      ...(this.ignored > 0 ? [`${this.ignored} ignored`] : []),
      ...(this.errors > 0 ? [`${this.errors} ${this.errors === 1 ? "error" : "errors"}`] : []),
    ];
    const time = `${(performance.now() / 1000).toFixed(1)} s${threads > 1 ? ` on ${threads} threads` : ""}`;
    this.note(`${parts.join(", ")} (${time})`);
  }
}
