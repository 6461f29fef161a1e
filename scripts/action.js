// The check behind action.yml: runs the command, and turns what it says into GitHub's annotations.
import { spawnSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { parsePatch } from "diff";
import { split } from "shlex";

const COMMAND = fileURLToPath(new URL("../bin/prettier-julia.js", import.meta.url));

const escaped = (value, special) => String(value).replace(special, encodeURIComponent);

function annotate(level, message, place) {
  const properties = Object.entries({ ...place, title: "prettier-julia" })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${escaped(value, /[%\r\n:,]/g)}`);
  console.log(`::${level} ${properties.join(",")}::${escaped(message, /[%\r\n]/g)}`);
}

/** An insertion at the end of a file has no line of its own, and gets the last one. */
function firstChangedLine({ oldStart, oldLines, lines }) {
  const context = lines.findIndex((line) => !line.startsWith(" "));
  return oldStart + Math.max(Math.min(context, oldLines - 1), 0);
}

/** Reads `path:line:column: message`, where the path and the position may be missing. */
function placeOf(message) {
  const [, file, line, col] = /^(.*?)(?::(\d+):(\d+))?: /.exec(message) ?? [];
  return file !== undefined && existsSync(file) ? { file, line, col } : {};
}

/** As a shell would split them, with nothing expanded. */
function wordsOf(flags) {
  try {
    return split(flags);
  } catch (error) {
    annotate("error", `The action's \`flags\` cannot be read: ${error.message}`);
    process.exit(2);
  }
}

const paths = (process.env.INPUT_PATHS ?? "")
  .split("\n")
  .map((path) => path.trim())
  .filter((path) => path !== "");
const flags = wordsOf(process.env.INPUT_FLAGS ?? "");
const { stdout, stderr, status, error } = spawnSync(
  process.execPath,
  [COMMAND, "--diff", "--no-color", ...flags, "--", ...(paths.length > 0 ? paths : ["."])],
  { encoding: "utf8", maxBuffer: Infinity },
);
if (error !== undefined) throw error;

// The runner would take a line of Julia that starts with `::` for a command.
const resume = randomUUID();
console.log(`::stop-commands::${resume}\n${stdout}${stderr}::${resume}::`);

for (const { oldFileName, hunks } of parsePatch(stdout)) {
  if (hunks.length === 0) continue;
  const file = oldFileName.replace(/^a\//, "");
  annotate("error", "This file is not formatted, starting here. Run `prettier-julia --write`.", {
    file,
    line: firstChangedLine(hunks[0]),
  });
}
for (const [, level, message] of stderr.matchAll(/^\[(error|warn)\] (.*)/gm)) {
  annotate(level === "warn" ? "warning" : "error", message, placeOf(message));
}
process.exitCode = status ?? 2;
