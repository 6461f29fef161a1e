/** From the paths on the command line, or standard input, to results. */
import { realpathSync } from "node:fs";
import { normalize } from "node:path";
import { findFiles, refuseOtherLanguage, type Scope, whyIgnored } from "../project/discovery.js";
import { messageOf } from "../project/errors.js";
import { withUnixLineEnds } from "../syntax/lines.js";
import type { Invocation } from "./arguments.js";
import { diffOf } from "./diff.js";
import type { Engine } from "./engine.js";
import { type Job, type Outcome, runJob } from "./job.js";
import { bytesOf, runJobs } from "./pool.js";
import type { Report } from "./report.js";
import { isTerminal, readStandardInput, STDOUT } from "./streams.js";
import { writeAtomically } from "./write.js";

const SIGNAL_EXIT_CODES = { SIGINT: 130, SIGTERM: 143 };

function differOnlyInLineEnds(before: string, after: string): boolean {
  if (!before.includes("\r") && !after.includes("\r")) return false;
  return withUnixLineEnds(before) === withUnixLineEnds(after);
}

export class Run {
  constructor(
    private readonly invocation: Invocation,
    private readonly scope: Scope,
    private readonly report: Report,
    private readonly engine: Engine,
  ) {}

  async formatStandardInput(): Promise<void> {
    const { action, filepath, namesInput } = this.invocation;
    const bytes = readStandardInput();
    if (bytes.length === 0 && !namesInput && this.report.isChecking) {
      throw new Error(`There is nothing to check: try prettier-julia --${action} .`);
    }
    const job = await this.jobForNamed(filepath ?? "stdin.jl");
    if (filepath !== undefined && job?.settings) refuseOtherLanguage(filepath, bytes);
    this.engine.tuneFor(bytes.length);
    if (job !== undefined) this.deliver(filepath ?? "(stdin)", runJob(job, bytes));
    this.report.flushList();
    this.report.explainLineEnds();
    this.report.explainFix();
  }

  async formatFiles(): Promise<void> {
    const { action, patterns, lines, workers } = this.invocation;
    // By real path, since two paths can lead to one file.
    const found = new Map<string, Job>();
    for (const pattern of patterns) {
      await this.orReport(pattern, () => this.collect(pattern, found));
    }
    const jobs = [...found.values()];
    if (lines.length > 0 && jobs.length > 1) throw new Error("--lines takes one file");
    if (action === "write") {
      for (const [signal, code] of Object.entries(SIGNAL_EXIT_CODES)) {
        process.on(signal, () => process.exit(code));
      }
    }
    const bytes = bytesOf(jobs);
    this.engine.tuneFor(bytes);
    const threads = Math.min(workers ?? this.engine.threadsFor(bytes), jobs.length);
    let done = 0;
    await runJobs(jobs, threads, this.engine, ({ path }, outcome) => {
      this.deliver(path, outcome);
      this.report.progress(++done, jobs.length);
    });
    this.report.explainLineEnds();
    this.report.summarize(threads);
    this.report.explainFix();
    if (jobs.length > 0) this.report.remindOfWrite();
  }

  private async orReport(path: string, task: () => Promise<void>): Promise<void> {
    await task().catch((error: unknown) => this.report.error(path, error));
  }

  private async jobFor(path: string): Promise<Job> {
    const { action, lines } = this.invocation;
    const settings = {
      ...(await this.scope.project.settingsOf(path)),
      isTrial: action === "check",
    };
    return { path, settings, lines, printsAst: action === "print-ast" };
  }

  /** An ignored file is still printed, since an editor replaces its text with what it gets back. */
  private async jobForNamed(path: string): Promise<Job | undefined> {
    const { action } = this.invocation;
    const reason = action === "print-ast" ? undefined : await whyIgnored(path, false, this.scope);
    if (reason === undefined) return this.jobFor(path);
    this.report.ignored++;
    this.report.passOver(path, reason);
    return action === "print" ? { path, settings: null, lines: [], printsAst: false } : undefined;
  }

  private async collect(pattern: string, jobs: Map<string, Job>): Promise<void> {
    const { wanted } = this.invocation;
    const { files, ignored, errors } = await findFiles(pattern, wanted, this.scope);
    this.report.ignored += ignored.length;
    for (const [path, error] of errors) this.report.error(path, error);
    for (const path of files) {
      await this.orReport(path, async () => {
        const job = await (path === normalize(pattern)
          ? this.jobForNamed(path)
          : this.jobFor(path));
        if (job !== undefined) jobs.set(realpathSync.native(path), job);
      });
    }
  }

  private deliver(path: string, outcome: Outcome): void {
    const { report } = this;
    const { action, color } = this.invocation;
    if ("error" in outcome) return report.fail(path, outcome.error);
    if ("echo" in outcome) return report.output(outcome.echo);
    const { before, after, skips } = outcome;
    for (const skip of skips) report.skip(path, skip);
    if (action === "print" || action === "print-ast") return report.output(after);
    if (before === after) {
      if (skips.some(({ isWholeFile }) => isWholeFile)) report.skipped++;
      else if (skips.some(({ isIntended }) => !isIntended)) report.partlySkipped++;
      else report.unchanged++;
      return;
    }
    try {
      if (action === "write") writeAtomically(path, before, after);
    } catch (error) {
      return report.error(path, `${messageOf(error)}, so the file is left as it was`);
    }
    report.changed++;
    if (differOnlyInLineEnds(before, after)) report.changedLineEnds.push(path);
    if (action !== "diff") return report.list(path);
    const isColored = color ?? (isTerminal(STDOUT) && process.stdout.hasColors());
    const isForReading = isColored || isTerminal(STDOUT);
    report.output(diffOf(path, before, after, { isColored, isForReading }));
  }
}
