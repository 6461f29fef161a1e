/** The work on one file, which any thread can do. */
import { readFileSync } from "node:fs";
import type { Skip, Warn } from "../documents/skips.js";
import { serialize } from "../expr/serialize.js";
import { formatMarkdown, formatNotebook } from "../format/documents.js";
import { refuseMisdecodedText, refuseWideText } from "../format/encoding.js";
import { isExcludedByPragma } from "../format/pragma.js";
import { formatSelection } from "../format/selection.js";
import { formatText, type Settings } from "../format/text.js";
import { parseToExpr } from "../format/tree.js";
import { messageOf } from "../project/errors.js";
import { isDocument, isMarkdown, isNotebook } from "../project/paths.js";
import { type Position, SourceError } from "../syntax/errors.js";
import type { Span } from "../syntax/nodes.js";
import type { LineRange } from "./arguments.js";
import { frameOf } from "./frame.js";

export interface Job {
  path: string;
  /** Null to pass the bytes through, as for an ignored file. */
  settings: Settings | null;
  lines: LineRange[];
  printsAst: boolean;
}

export interface Failure {
  message: string;
  position?: Position;
  /** The source at `position`. */
  frame?: string;
}

export type Outcome =
  { before: string; after: string; skips: Skip[] } | { echo: Uint8Array } | { error: Failure };

function spansOf(lines: readonly LineRange[], text: string): Span[] {
  const starts = [0, ...Array.from(text.matchAll(/\n(?!$)/g), ({ index }) => index + 1)];
  return lines.map(({ first, last }) => {
    if (first > starts.length) {
      throw new Error(`--lines starts at ${first}, but the last line is ${starts.length}`);
    }
    return { start: starts[first - 1], end: starts[last] ?? text.length };
  });
}

function skipByPragma(text: string, { requirePragma }: Settings): Skip {
  const reason = isExcludedByPragma(text, { requirePragma })
    ? "it does not start with # @format, which requirePragma asks for"
    : "it starts with # @noformat";
  return { message: `Skipped, because ${reason}`, isIntended: true, isWholeFile: true };
}

function failureOf(error: unknown, text: string): Failure {
  if (!(error instanceof SourceError)) return { message: messageOf(error) };
  const position = error.loc.start;
  return { message: error.reason, position, frame: frameOf(text, position) };
}

function transform(job: Job, text: string, settings: Settings, warn: Warn): string {
  const { path, lines, printsAst } = job;
  if (printsAst && isDocument(path)) throw new Error("--print-ast takes only Julia files");
  if (printsAst) return `${serialize(parseToExpr(text))}\n`;
  const spans = lines.length > 0 ? spansOf(lines, text) : undefined;
  if (isMarkdown(path)) return formatMarkdown(text, settings, spans, warn);
  if (isNotebook(path) && spans) throw new Error("--lines takes only Julia and Markdown files");
  if (isNotebook(path)) return formatNotebook(text, settings, warn);
  if (isExcludedByPragma(text, settings)) warn(skipByPragma(text, settings));
  return spans ? formatSelection(text, spans, settings, warn) : formatText(text, settings, warn);
}

/** Without `input`, it reads the file. */
export function runJob(job: Job, input?: Buffer): Outcome {
  let before = "";
  try {
    const bytes = (): Buffer => input ?? readFileSync(job.path);
    if (job.settings === null) return { echo: bytes() };
    before = input?.toString() ?? readFileSync(job.path, "utf8");
    refuseWideText(before);
    if (before.includes("\ufffd")) refuseMisdecodedText(before, bytes());
    const skips: Skip[] = [];
    const after = transform(job, before, job.settings, (skip) => skips.push(skip));
    return { before, after, skips };
  } catch (error) {
    return { error: failureOf(error, before) };
  }
}
