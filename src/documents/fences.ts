/** Finds the Julia code in Markdown's fences. Every other byte passes through. */
import { leadingWhitespace } from "../syntax/lines.js";
import type { Span } from "../syntax/nodes.js";
import { type CodeMapper, hasPrompt, mapDoctest, mapReplInputs } from "./transcripts.js";

const OPENING = /^([ \t>]*(?:(?:[-*+]|\d+[.)])[ \t]+)?)(`{3,}(?!.*`)|~{3,})[ \t]*(.*)$/;
/** What makes a fence four columns in part of the page, and not an example of a fence. */
const CONTAINER = /^\s*(?:!!! |[-*+]\s|\d+[.)]\s|\[\^.+\]:|>|:\s)/;

function mapperFor(info: string): typeof mapDoctest | undefined {
  const language = /^\{?\.?([\w@-]+)/.exec(info)?.[1];
  switch (language) {
    case "julia":
    case "jl":
    case "@example":
    case "@repl":
    case "@setup":
      return (code, map) => (hasPrompt(code) ? mapReplInputs(code, map) : map(code, 0));
    case "julia-repl":
      return mapReplInputs;
    case "jldoctest":
      return mapDoctest;
    default:
      return undefined;
  }
}

function leadingColumns(line: string): number {
  return leadingWhitespace(line, 0).replaceAll("\t", "    ").length;
}

function isIndentedCode(lines: readonly string[], index: number, margin: number): boolean {
  const indentation = leadingColumns(lines[index]);
  if (indentation < margin + 4) return false;
  const parent = lines.findLast(
    (line, i) => i < index && line.trim() !== "" && leadingColumns(line) < indentation,
  );
  return parent === undefined || !CONTAINER.test(parent);
}

function isIgnored(lines: readonly string[], index: number): boolean {
  const previous = lines.slice(Math.max(index - 2, 0), index).join("\n");
  return /<!--\s*prettier-ignore\s*-->\s*$/.test(previous);
}

function closes(line: string, fence: string, prefix: string): boolean {
  const { 1: before, 2: marks } = /^([ \t>]*)(`+|~+)\s*$/.exec(line) ?? [];
  return marks !== undefined && marks.startsWith(fence) && before.length < prefix.length + 4;
}

/** The fence's lines with `map` applied, or as they are if any lacks the fence's prefix. */
function mapLines(lines: string[], prefix: string, map: (code: string) => string): string[] {
  const lineEnd = lines[0].endsWith("\r") ? "\r" : "";
  const bare = lines.map((line) => line.replace(/\r$/, ""));
  if (!bare.every((line) => line.startsWith(prefix) || prefix.startsWith(line))) return lines;
  const code = bare.map((line) => line.slice(prefix.length)).join("\n");
  const mapped = code.includes("\r") || code.trim() === "" ? code : map(code);
  if (mapped === code) return lines;
  return mapped
    .split("\n")
    .map((line) => (line === "" ? prefix.trimEnd() : prefix + line) + lineEnd);
}

/**
 * Replaces each piece of Julia code by what `map` makes of it, or each in a fence that `ranges`
 * touch. The page is `margin` columns in.
 */
export function mapFencedCode(
  markdown: string,
  map: CodeMapper,
  margin: number = 0,
  ranges?: readonly Span[],
): string {
  const lines = markdown.split("\n");
  const starts = [0];
  for (const line of lines) starts.push(starts.at(-1)! + line.length + 1);
  const chunks: string[][] = [];
  let copied = 0;
  for (let i = 0; i < lines.length; i++) {
    const opening = OPENING.exec(lines[i].replace(/^\ufeff|\r$/g, ""));
    if (opening === null || isIndentedCode(lines, i, margin)) continue;
    const { 1: lead, 2: fence, 3: info } = opening;
    const prefix = lead.replace(/[^\t>]/g, " ");
    const first = i + 1;
    for (i = first; i < lines.length && !closes(lines[i], fence, prefix);) i++;
    const mapper = isIgnored(lines, first - 1) ? undefined : mapperFor(info);
    if (mapper === undefined || i === lines.length || i === first) continue;
    if (ranges?.every(({ start, end }) => end <= starts[first] || starts[i] <= start)) continue;
    const mapped = mapLines(lines.slice(first, i), prefix, (code) =>
      mapper(code, (piece, indentation) => map(piece, indentation + prefix.length)),
    );
    if (mapped.some((line) => closes(line, fence, prefix))) continue;
    chunks.push(lines.slice(copied, first), mapped);
    copied = i;
  }
  return [...chunks, lines.slice(copied)].flat().join("\n");
}
