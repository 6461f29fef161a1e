/** What the command says. Results go to standard output, and all else to standard error. */
import type { Skip } from "../documents/skips.js";
import { codeOf, ConfigError, messageOf } from "../project/errors.js";
import type { Position } from "../syntax/errors.js";
import type { Invocation } from "./arguments.js";
import { LOG_LEVELS, type LogLevel } from "./flags.js";
import type { Failure } from "./job.js";
import { isTerminal, STDERR, STDOUT, writeAll } from "./streams.js";

const PROGRESS_INTERVAL_SECONDS = 0.08;
/** Each write to a pipe wakes its reader, so the names that `--check` lists go out in batches. */
const LIST_INTERVAL_SECONDS = 0.2;
const CLEAR_LINE = "\r\x1b[K";

function files(count: number): string {
  return `${count} ${count === 1 ? "file" : "files"}`;
}

function placeOf(path: string, position: Position | undefined): string {
  return position === undefined ? path : `${path}:${position.line}:${position.column}`;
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
  skipped: number = 0;
  /** Files with nothing to change but for code that could not be read. */
  partlySkipped: number = 0;
  /** Those of the changed files in which only line ends differ. */
  readonly changedLineEnds: string[] = [];
  private readonly errors = new Set<string>();
  private isOutputOpen: boolean = true;
  private progressShownAt: number = -Infinity;
  private showsProgress: boolean = false;
  private unlisted: string = "";
  private listedAt: number = -Infinity;

  constructor(private readonly invocation: Invocation) {}

  get isChecking(): boolean {
    return this.invocation.action === "check" || this.invocation.action === "diff";
  }

  get exitCode(): number {
    if (this.errors.size > 0) return 2;
    return this.changed > 0 && this.isChecking ? 1 : 0;
  }

  shows(level: LogLevel): boolean {
    return LOG_LEVELS.indexOf(level) <= LOG_LEVELS.indexOf(this.invocation.logLevel);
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
    const isResult = this.isChecking || this.invocation.listsOnly;
    if (!this.shows(isResult ? "error" : "log")) return;
    this.unlisted += `${path}\n`;
    if (!this.isChecking || isTerminal(STDOUT)) this.flushList();
  }

  warn(message: string): void {
    this.note("warn", `[warn] ${message}`);
  }

  skip(path: string, { message, position, isIntended }: Skip): void {
    const level = isIntended ? "debug" : "warn";
    this.note(level, `[${level}] ${placeOf(path, position)}: ${message}`);
  }

  passOver(path: string, reason: string): void {
    this.skip(path, { message: `Skipped, because ${reason}`, isIntended: true });
  }

  fail(path: string, { message, position, frame }: Failure): void {
    this.noteError(`${placeOf(path, position)}: ${message}${frame ? `\n${frame}` : ""}`);
  }

  /** A fault in a configuration is told once, however many files meet it. */
  error(path: string, error: unknown): void {
    this.noteError(error instanceof ConfigError ? error.message : `${path}: ${messageOf(error)}`);
  }

  progress(done: number, total: number): void {
    if (process.uptime() - this.listedAt >= LIST_INTERVAL_SECONDS) this.flushList();
    if (total < 2 || !this.shows("log") || !isTerminal(STDERR)) return;
    if (process.uptime() - this.progressShownAt < PROGRESS_INTERVAL_SECONDS) return;
    this.progressShownAt = process.uptime();
    this.showsProgress = true;
    tell(`${CLEAR_LINE}Formatting ${done}/${total}`);
  }

  explainLineEnds(): void {
    const [first, ...others] = this.changedLineEnds;
    if (first === undefined || !this.isChecking) return;
    const subject = others.length > 0 ? `${first} and ${others.length} more` : first;
    this.warn(`Only the line ends differ in ${subject}. To keep them, add --end-of-line auto`);
  }

  summarize(threads: number): void {
    this.flushList();
    this.clearProgress();
    const { action, listsOnly } = this.invocation;
    if (listsOnly || (!this.isChecking && action !== "write")) return;
    const errors = this.errors.size;
    const parts = [
      `${files(this.changed)} ${action === "write" ? "reformatted" : "to reformat"}`,
      `${this.unchanged} already formatted`,
      ...(this.partlySkipped > 0 ? [`${this.partlySkipped} with skipped code`] : []),
      ...(this.skipped > 0 ? [`${this.skipped} skipped`] : []),
      ...(this.ignored > 0 ? [`${this.ignored} ignored`] : []),
      ...(errors > 0 ? [`${errors} ${errors === 1 ? "error" : "errors"}`] : []),
    ];
    const time = `${process.uptime().toFixed(1)} s${threads > 1 ? ` on ${threads} threads` : ""}`;
    this.note("log", `${parts.join(", ")} (${time})`);
  }

  explainFix(): void {
    const { action, patterns, listsOnly } = this.invocation;
    if (!this.isChecking || this.changed === 0 || listsOnly) return;
    const how =
      patterns.length > 0 ? `with --write in place of --${action}` : `without --${action}`;
    this.note(
      "log",
      `To format ${this.changed === 1 ? "it" : "them"}, run the same command ${how}.`,
    );
  }

  /** On a terminal, code that scrolls by looks as if the files had been formatted. */
  remindOfWrite(): void {
    if (this.invocation.action !== "print" || !isTerminal(STDOUT)) return;
    this.note("log", "No file was changed, because --write was not given.");
  }

  flushList(): void {
    const { unlisted } = this;
    if (unlisted === "") return;
    this.unlisted = "";
    this.listedAt = process.uptime();
    this.output(unlisted);
  }

  private noteError(message: string): void {
    if (!this.errors.has(message)) this.note("error", `[error] ${message}`);
    this.errors.add(message);
  }

  private note(level: LogLevel, message: string): void {
    if (!this.shows(level)) return;
    this.flushList();
    this.clearProgress();
    tell(`${message}\n`);
  }

  private clearProgress(): void {
    if (this.showsProgress) tell(CLEAR_LINE);
    this.showsProgress = false;
  }
}
