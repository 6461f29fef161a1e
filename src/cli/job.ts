/** The work on one file, which any thread can do. */
import { readFileSync } from "node:fs";
import { serialize } from "../expr/serialize.js";
import { formatMarkdown, formatNotebook } from "../format/documents.js";
import { refuseMisdecodedText, refuseWideText } from "../format/encoding.js";
import { formatSelection } from "../format/selection.js";
import type { Warn } from "../format/source.js";
import { formatText, type Settings } from "../format/text.js";
import { parseToExpr } from "../format/tree.js";
import { messageOf } from "../project/errors.js";
import { isDocument, isMarkdown, isNotebook } from "../project/paths.js";
import type { Span } from "../syntax/nodes.js";
import type { LineRange } from "./arguments.js";

export interface Job {
  path: string;
  /** Null to pass the bytes through, as for an ignored file. */
  settings: Settings | null;
  lines: LineRange[];
  printsAst: boolean;
}

export type Outcome =
  { before: string; after: string; warnings: string[] } | { echo: Uint8Array } | { error: string };

function spansOf(lines: readonly LineRange[], text: string): Span[] {
  const starts = [0, ...Array.from(text.matchAll(/\n(?!$)/g), ({ index }) => index + 1)];
  return lines.map(({ first, last }) => {
    if (first > starts.length) {
      throw new Error(`--lines starts at ${first}, but the last line is ${starts.length}`);
    }
    return { start: starts[first - 1], end: starts[last] ?? text.length };
  });
}

function transform(job: Job, text: string, settings: Settings, warn: Warn): string {
  const { path, lines, printsAst } = job;
  if (printsAst && isDocument(path)) throw new Error("--print-ast takes only Julia files");
  if (printsAst) return `${serialize(parseToExpr(text))}\n`;
  const spans = lines.length > 0 ? spansOf(lines, text) : undefined;
  if (isMarkdown(path)) return formatMarkdown(text, settings, spans);
  if (isNotebook(path) && spans) throw new Error("--lines takes only Julia and Markdown files");
  if (isNotebook(path)) return formatNotebook(text, settings, warn);
  return spans ? formatSelection(text, spans, settings, warn) : formatText(text, settings, warn);
}

/** Without `input`, it reads the file. */
export function runJob(job: Job, input?: Buffer): Outcome {
  try {
    const bytes = (): Buffer => input ?? readFileSync(job.path);
    if (job.settings === null) return { echo: bytes() };
    const before = input?.toString() ?? readFileSync(job.path, "utf8");
    refuseWideText(before);
    if (before.includes("\ufffd")) refuseMisdecodedText(before, bytes());
    const warnings: string[] = [];
    const after = transform(job, before, job.settings, (warning) => warnings.push(warning));
    return { before, after, warnings };
  } catch (error) {
    return { error: messageOf(error) };
  }
}
