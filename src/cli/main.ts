/** The `prettier-julia` command. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Scope } from "../project/discovery.js";
import { messageOf } from "../project/errors.js";
import { exclusionsOf } from "../project/exclusions.js";
import { Project } from "../project/project.js";
import { type Invocation, parseArguments } from "./arguments.js";
import { tuneEngine } from "./engine.js";
import { Report, tell } from "./report.js";
import { Run } from "./run.js";
import { describeSettings } from "./show-config.js";

async function perform(invocation: Invocation, report: Report): Promise<void> {
  const project = new Project({
    ...invocation.project,
    warn: (message): void => report.warn(message),
  });
  switch (invocation.action) {
    case "help":
      return report.output(await (await import("./command-line.js")).helpText());
    case "version": {
      const manifest = readFileSync(join(import.meta.dirname, "../../package.json"), "utf8");
      return report.output(`${(JSON.parse(manifest) as { version: string }).version}\n`);
    }
    case "lsp":
      (await import("../server/main.js")).serve(invocation.project);
      tuneEngine();
      // The server ends the process when its client is done.
      return new Promise(() => {});
    case "show-config":
      return report.output(await describeSettings(invocation.filepath!, project));
    default: {
      const scope: Scope = {
        project,
        exclusions: await exclusionsOf(invocation.excluded, invocation.negated),
        explain: report.shows("debug") ? report.passOver.bind(report) : undefined,
      };
      const run = new Run(invocation, scope, report);
      return invocation.patterns.length === 0 ? run.formatStandardInput() : run.formatFiles();
    }
  }
}

/** Returns the exit code. */
export async function main(argv: string[]): Promise<number> {
  try {
    const invocation = await parseArguments(argv);
    const report = new Report(invocation);
    await perform(invocation, report);
    return report.exitCode;
  } catch (error) {
    tell(`[error] ${messageOf(error)}\n`);
    return 2;
  }
}
