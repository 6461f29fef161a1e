/** `--diff`. */
import { FILE_HEADERS_ONLY, formatPatch, type StructuredPatchHunk } from "diff";
import { isAbsolute, sep } from "node:path";
import { sourcesOfCells } from "../documents/jupyter.js";
import { displayPath } from "../project/errors.js";
import { isNotebook } from "../project/paths.js";
import { commonLines, type Match } from "./common-lines.js";

export interface DiffOptions {
  isColored: boolean;
  /** A person reads it, so it need not be a patch. */
  isForReading: boolean;
}

/** The unchanged lines on each side of a change. */
const CONTEXT = 3;

/** The lines from `start` up to `end` differ. */
interface Change {
  start: Match;
  end: Match;
}

/** Each keeps its line break, since a last line without one differs from the same line with one. */
function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/** In groups whose context would touch. */
function changesBetween(before: readonly string[], after: readonly string[]): Change[][] {
  const groups: Change[][] = [];
  let start: Match = [0, 0];
  for (const end of [...commonLines(before, after), [before.length, after.length] as Match]) {
    if (end[0] > start[0] || end[1] > start[1]) {
      const group = groups.at(-1);
      if (group && start[0] - group.at(-1)!.end[0] <= 2 * CONTEXT) group.push({ start, end });
      else groups.push([{ start, end }]);
    }
    start = [end[0] + 1, end[1] + 1];
  }
  return groups;
}

function hunkOf(group: Change[], before: string[], after: string[]): StructuredPatchHunk {
  const lines: string[] = [];
  const add = (sign: string, source: string[], from: number, to: number): void => {
    for (const line of source.slice(from, to)) {
      if (line.endsWith("\n")) lines.push(sign + line.slice(0, -1));
      else lines.push(sign + line, "\\ No newline at end of file");
    }
  };
  const [first, last] = [group[0].start, group.at(-1)!.end];
  const lead = Math.min(CONTEXT, first[0]);
  const trail = Math.min(CONTEXT, before.length - last[0]);
  let shown = first[0] - lead;
  for (const { start, end } of group) {
    add(" ", before, shown, start[0]);
    add("-", before, start[0], end[0]);
    add("+", after, start[1], end[1]);
    shown = end[0];
  }
  add(" ", before, shown, shown + trail);
  return {
    oldStart: first[0] - lead + 1,
    oldLines: lead + last[0] - first[0] + trail,
    newStart: first[1] - lead + 1,
    newLines: lead + last[1] - first[1] + trail,
    lines,
  };
}

function colored(line: string, index: number): string {
  const code = index < 2 ? "1" : { "+": "32", "-": "31", "@": "36" }[line[0]];
  return code === undefined ? line : `\x1b[${code}m${line}\x1b[0m`;
}

/** In the form that `git apply` and `patch -p1` take. */
function patchOf(name: string, oldText: string, newText: string, label?: string): string {
  const [before, after] = [linesOf(oldText), linesOf(newText)];
  const patch = formatPatch(
    {
      oldFileName: `a/${name}`,
      newFileName: `b/${name}`,
      oldHeader: label,
      newHeader: label,
      hunks: changesBetween(before, after).map((group) => hunkOf(group, before, after)),
    },
    FILE_HEADERS_ONLY,
  );
  // Without a tab after it, `patch` ends a name at its first space.
  const needsTab = label === undefined && name.includes(" ");
  return needsTab ? patch.replace(/^(.*)\n(.*)\n/, "$1\t\n$2\t\n") : patch;
}

/** The code itself, without the JSON around it. */
function cellPatchesOf(name: string, before: string, after: string): string[] {
  const formatted = sourcesOfCells(after);
  return sourcesOfCells(before).flatMap((code, i) =>
    code === formatted[i] ? [] : patchOf(name, `${code}\n`, `${formatted[i]}\n`, `cell ${i + 1}`),
  );
}

export function diffOf(path: string, before: string, after: string, options: DiffOptions): string {
  const name = (isAbsolute(path) ? displayPath(path) : path)
    .split(sep)
    .join("/")
    .replace(/^\//, "");
  const patches =
    options.isForReading && isNotebook(path)
      ? cellPatchesOf(name, before, after)
      : [patchOf(name, before, after)];
  return patches
    .map((patch) => (options.isColored ? patch.split("\n").map(colored).join("\n") : patch))
    .join("");
}
