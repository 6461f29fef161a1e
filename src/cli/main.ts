/** The `prettier-julia` command. */
import type { Scope } from "../project/discovery.js";
import { messageOf } from "../project/errors.js";
import { exclusionsOf } from "../project/exclusions.js";
import { Project } from "../project/project.js";
import { type Invocation, parseArguments } from "./arguments.js";
import type { Engine } from "./engine.js";
import { NODE } from "./node-engine.js";
import { Report, tell } from "./report.js";
import { Run } from "./run.js";
import { describeSettings } from "./show-config.js";

/** From `scripts/version.js`. */
declare const VERSION: string;

async function perform(invocation: Invocation, report: Report, engine: Engine): Promise<void> {
  const project = new Project({
    ...invocation.project,
    warn: (message): void => report.warn(message),
  });
  switch (invocation.action) {
    case "help":
      return report.output(await (await import("./command-line.js")).helpText());
    case "version":
      return report.output(`${VERSION}\n`);
    case "lsp":
      (await import("../server/main.js")).serve(invocation.project, engine.warmsUp);
      engine.tuneFor(Infinity);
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
      const run = new Run(invocation, scope, report, engine);
      return invocation.patterns.length === 0 ? run.formatStandardInput() : run.formatFiles();
    }
  }
}

/** Returns the exit code. */
export async function main(argv: string[], engine: Engine = NODE): Promise<number> {
  try {
    const invocation = await parseArguments(argv);
    const report = new Report(invocation);
    await perform(invocation, report, engine);
    return report.exitCode;
  } catch (error) {
    tell(`[error] ${messageOf(error)}\n`);
    return 2;
  }
}
