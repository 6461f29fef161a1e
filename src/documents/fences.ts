/** Finds the Julia code in Markdown's fences. Every other byte passes through. */
import type { Span } from "../syntax/nodes.js";
import { syntaxErrorIn } from "./cells.js";
import { closes, type Fence, findFences } from "./markdown.js";
import { showsOptionalArgument } from "./signatures.js";
import type { Warn } from "./skips.js";
import {
  type CodeMapper,
  hasPrompt,
  mapDoctest,
  mapReplInputs,
  type PieceVisitor,
  showsLineNumbers,
} from "./transcripts.js";

export interface PageOptions {
  /** How many columns in the page is. */
  margin?: number;
  /** Only the fences that these touch are mapped. */
  ranges?: readonly Span[];
  warn?: Warn;
}

type FenceMapper = (code: string, visitor: PieceVisitor) => string;

function mapperFor(info: string): FenceMapper | undefined {
  switch (/^\{?\.?([\w@-]+)/.exec(info)?.[1].toLowerCase()) {
    case "julia":
    case "jl":
    case "@eval":
    case "@example":
    case "@repl":
    case "@setup":
      return (code, visitor) =>
        hasPrompt(code) ? mapReplInputs(code, visitor) : visitor.map(code, 0, 0);
    case "julia-repl":
      return mapReplInputs;
    case "jldoctest":
      return mapDoctest;
    default:
      return undefined;
  }
}

/**
 * The doctests that would fail if their code gained a line. Those of one name share their
 * definitions, so one of them can show the line numbers of another.
 */
function doctestsBoundToLines(fences: readonly Fence[], lines: readonly string[]): Set<Fence> {
  const doctests = fences.filter(({ info }) => mapperFor(info) === mapDoctest);
  const sessionOf = (fence: Fence): string | Fence =>
    /^jldoctest\s+([^\s;]+)/.exec(fence.info)?.[1] ?? fence;
  const bound = new Set(
    doctests
      .filter(({ first, end }) => lines.slice(first, end).some(showsLineNumbers))
      .map(sessionOf),
  );
  return new Set(doctests.filter((fence) => bound.has(sessionOf(fence))));
}

function visitorFor({ first, prefix }: Fence, map: CodeMapper, warn?: Warn): PieceVisitor {
  const leave: PieceVisitor["leave"] = (code, indentation, line) => {
    if (warn === undefined) return;
    const [above, left] = [first + line, prefix.length + indentation];
    if (showsOptionalArgument(code)) {
      const message = "This code is skipped, because it shows an optional argument in brackets";
      return warn({ message, position: { line: above + 1, column: left + 1 }, isIntended: true });
    }
    // A message can name a second line, which must be the page's too.
    const error = syntaxErrorIn(code) && syntaxErrorIn("\n".repeat(above) + code);
    if (error === undefined) return;
    const message = `This code is skipped, because it does not parse: ${error.reason}`;
    const { start } = error.loc;
    warn({ message, position: { line: start.line, column: left + start.column } });
  };
  return {
    leave,
    map(code, indentation, line): string {
      const mapped = map(code, indentation + prefix.length);
      if (mapped === code) leave(code, indentation, line);
      return mapped;
    },
  };
}

/** Why a fence cannot be read as code, if it cannot. */
function faultOf({ first, end, prefix }: Fence, lines: readonly string[]): string | undefined {
  if (end === lines.length) return "it is never closed";
  const bare = lines.slice(first, end).map((line) => line.replace(/\r$/, ""));
  if (bare.some((line) => line.includes("\r"))) return "it holds a lone carriage return (CR)";
  const isInLine = bare.every((line) => line.startsWith(prefix) || prefix.startsWith(line));
  return isInLine ? undefined : "a line of it is not indented as its fence is";
}

/** A fence's lines with `map` applied. */
function mapLines(lines: string[], prefix: string, map: (code: string) => string): string[] {
  const code = lines.map((line) => line.replace(/\r$/, "").slice(prefix.length)).join("\n");
  const mapped = code.trim() === "" ? code : map(code);
  if (mapped === code) return lines;
  const lineEnd = lines[0].endsWith("\r") ? "\r" : "";
  return mapped
    .split("\n")
    .map((line) => (line === "" ? prefix.trimEnd() : prefix + line) + lineEnd);
}

/** Replaces each piece of Julia code by what `map` makes of it. */
export function mapFencedCode(
  markdown: string,
  map: CodeMapper,
  { margin = 0, ranges, warn }: PageOptions = {},
): string {
  const lines = markdown.split("\n");
  const starts = [0];
  for (const line of lines) starts.push(starts.at(-1)! + line.length + 1);
  const fences = findFences(lines, margin);
  const boundToLines = doctestsBoundToLines(fences, lines);
  const chunks: string[][] = [];
  let copied = 0;
  for (const fence of fences) {
    const { info, prefix, first, end, hiddenBy } = fence;
    const mapper = mapperFor(info);
    const isOutside = (range: Span): boolean =>
      range.end <= starts[first] || starts[end] <= range.start;
    if (mapper === undefined || ranges?.every(isOutside)) continue;
    const intent = hiddenBy
      ? `of ${hiddenBy}`
      : boundToLines.has(fence) && "the output of its doctest shows line numbers";
    const reason = intent || faultOf(fence, lines);
    if (reason !== undefined) {
      warn?.({
        message: `This code block is skipped, because ${reason}`,
        position: { line: first, column: prefix.length + 1 },
        isIntended: Boolean(intent),
      });
      continue;
    }
    const visitor = visitorFor(fence, map, warn);
    const mapped = mapLines(lines.slice(first, end), prefix, (code) => mapper(code, visitor));
    if (mapped.some((line) => closes(line, fence))) continue;
    chunks.push(lines.slice(copied, first), mapped);
    copied = end;
  }
  return [...chunks, lines.slice(copied)].flat().join("\n");
}
