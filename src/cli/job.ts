/** The work on one file, which any thread can do. */
import { readFileSync } from "node:fs";
import { format } from "prettier";
import { serialize } from "../expr/serialize.js";
import plugin, { parseToExpr } from "../index.js";
import { mapFencedCode } from "../documents/fences.js";
import { refuseDamagedText } from "../format/encoding.js";
import { formatSnippet } from "../format/format.js";
import { formatOptionsOf } from "../format/options.js";
import type { LineRange, Settings } from "./arguments.js";
import { messageOf } from "../project/errors.js";
import { isMarkdown } from "../project/paths.js";

export interface Job {
  path: string;
  settings: Settings;
  lines: LineRange[];
  printsAst: boolean;
}

export type Outcome = { before: string; after: string } | { error: string };

async function transform(
  { path, settings, lines, printsAst }: Job,
  bytes: Buffer,
): Promise<Outcome> {
  const before = bytes.toString("utf8");
  const isPage = isMarkdown(path);
  if (isPage && (printsAst || lines.length > 0)) {
    throw new Error("--lines and --print-ast take only Julia files");
  }
  refuseDamagedText(before, bytes, !isPage);
  if (printsAst) return { before, after: `${serialize(parseToExpr(before))}\n` };
  const options = { ...settings, parser: "julia", plugins: [plugin] };
  if (!isPage && lines.length === 0) return { before, after: await format(before, options) };

  // Prettier does not see these texts, but it knows how to refuse a bad setting.
  await format("", options);
  const ours = formatOptionsOf(settings);
  if (isPage) {
    return {
      before,
      after: mapFencedCode(before, (code, indentation) => formatSnippet(code, indentation, ours)),
    };
  }
  const { formatLines } = await import("./lines.js");
  return { before, after: formatLines(before, lines, ours) };
}

/** Without `bytes`, it reads the file. */
export async function runJob(job: Job, bytes?: Buffer): Promise<Outcome> {
  try {
    return await transform(job, bytes ?? readFileSync(job.path));
  } catch (error) {
    return { error: messageOf(error) };
  }
}
