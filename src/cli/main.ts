/** The `prettier-julia` command. */
import { realpathSync } from "node:fs";
import { constants } from "node:os";
import { buffer } from "node:stream/consumers";
import { type Invocation, parseArguments } from "./arguments.js";
import { settingsFinder } from "../project/configuration.js";
import { unifiedDiff } from "./diff.js";
import { findFiles } from "../project/discovery.js";
import { messageOf, UsageError } from "../project/errors.js";
import { ignoreTest } from "../project/ignore-files.js";
import { type Job, type Outcome, runJob } from "./job.js";
import { runJobs, threadsFor } from "./pool.js";
import { Report } from "./report.js";
import { writeAtomically } from "./write.js";

/** Makes the job for a file, or null if the file is ignored. */
type Planner = (path: string) => Promise<Job | null>;

function plannerFor(invocation: Invocation, report: Report): Planner {
  const isIgnored = ignoreTest(invocation.ignorePaths);
  const settingsOf = settingsFinder(invocation, (message) => report.note(`[warn] ${message}`));
  return async (path) => {
    const settings = isIgnored(path) ? null : await settingsOf(path);
    return (
      settings && {
        path,
        settings,
        lines: invocation.lines,
        printsAst: invocation.action === "ast",
      }
    );
  };
}

function deliver(
  path: string,
  outcome: Outcome,
  { action, color }: Invocation,
  report: Report,
): void {
  if ("error" in outcome) return report.error(path, outcome.error);
  const { before, after } = outcome;
  if (action === "print" || action === "ast") return report.output(after);
  if (before === after) {
    report.unchanged++;
    return;
  }
  try {
    if (action === "write") writeAtomically(path, after);
  } catch (error) {
    return report.error(path, `${messageOf(error)}, so the file is left as it was`);
  }
  report.changed++;
  const isColored = color ?? (process.stdout.isTTY && process.stdout.hasColors());
  report.output(action === "diff" ? unifiedDiff(path, before, after, isColored) : `${path}\n`);
}

async function formatStandardInput(
  invocation: Invocation,
  plan: Planner,
  report: Report,
): Promise<void> {
  const bytes = await buffer(process.stdin);
  const path = invocation.stdinFilepath ?? "stdin.jl";
  const job = await plan(path);
  if (job !== null) {
    deliver(invocation.stdinFilepath ?? "(stdin)", await runJob(job, bytes), invocation, report);
  }
  // An editor replaces its text with what it gets back.
  else if (invocation.action === "print") process.stdout.write(bytes);
}

async function collectJobs(
  { patterns, markdown }: Invocation,
  plan: Planner,
  report: Report,
): Promise<Job[]> {
  const jobs = new Map<string, Job>();
  const orReport = <Value>(path: string, task: Promise<Value>): Promise<Value | void> =>
    task.catch((error: unknown) => report.error(path, messageOf(error)));
  for (const pattern of patterns) {
    const paths = (await orReport(pattern, findFiles(pattern, markdown))) ?? [];
    for (const job of await Promise.all(paths.map((path) => orReport(path, plan(path))))) {
      if (job === null) report.ignored++;
      // Two paths can lead to one file.
      else if (job !== undefined) jobs.set(realpathSync.native(job.path), job);
    }
  }
  return [...jobs.values()];
}

async function formatFiles(invocation: Invocation, plan: Planner, report: Report): Promise<void> {
  const jobs = await collectJobs(invocation, plan, report);
  if (invocation.lines.length > 0 && jobs.length > 1) {
    throw new UsageError("--lines takes one file");
  }
  if (invocation.action === "write") {
    for (const signal of ["SIGINT", "SIGTERM"] as const) {
      process.on(signal, () => process.exit(128 + constants.signals[signal]));
    }
  }
  const threads = threadsFor(jobs, invocation.workers);
  let done = 0;
  await runJobs(jobs, threads, ({ path }, outcome) => {
    deliver(path, outcome, invocation, report);
    report.progress(++done, jobs.length);
  });
  report.summarize(threads);
}

/** A reader that has seen enough, as `head` has, is no failure. */
function ignoreClosedPipe(error: NodeJS.ErrnoException): void {
  if (error.code === "EPIPE") return;
  process.stderr.write(`[error] Standard output: ${messageOf(error)}\n`);
  process.exit(2);
}

/** Returns the exit code. */
export async function main(argv: string[]): Promise<number> {
  process.stdout.on("error", ignoreClosedPipe);
  try {
    const invocation = parseArguments(argv);
    if (invocation === null) return 0;
    const report = new Report(invocation.action);
    const run = invocation.patterns.length === 0 ? formatStandardInput : formatFiles;
    await run(invocation, plannerFor(invocation, report), report);
    return report.exitCode;
  } catch (error) {
    process.stderr.write(`[error] ${messageOf(error)}\n`);
    return 2;
  }
}
