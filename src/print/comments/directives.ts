/** Comments that mean something: to this formatter, to another tool, or to Pluto. */
import { isWhitespace } from "../../syntax/characters.js";
import { lineStart } from "../../syntax/lines.js";
import type { Block, Comment, File, Node, Span } from "../../syntax/nodes.js";
import { lastStartingBy } from "../../syntax/spans.js";
import type { Remark } from "./queue.js";

const IGNORE = /^#+\s*prettier-ignore(?![\w-])/;
/** JuliaFormatter's and Runic's spellings, also after Literate.jl's filters and with its `##`. */
const SWITCH =
  /^(?:#(?:src|!?(?:md|nb|jl))\s+)?#+(!?)\s*(format|runic)\s*:\s*(off|on|noindent)\b(.*)/;
/** What may follow `# format: on`: a reason that is set apart, but not `the wire it is JSON`. */
const ENDS_SWITCH = /^\s*(?:$|[#(,;:.])|^\s+[-–—]/;
/** What other tools look for at the end of a line: Literate, Documenter, Quarto and Coverage. */
const LINE_MARKER = /#(?:!?(?:src|md|nb|jl)|\s*hide|\s*<\d+>)$|COV_EXCL_(?:LINE|START|STOP)/;

export function startsWithLineFilter(text: string): boolean {
  return /^#(?:src|!?(?:md|nb|jl))(?!\S)/.test(text);
}

/** Pluto cuts a fixed number of line breaks off each cell, so the blank lines before this stay. */
export function startsPlutoCell(text: string): boolean {
  return text.startsWith("# ╔═╡ ");
}

/** Pluto knows a line of metadata by a prefix that ends in a space, so that space stays. */
export function isEmptyPlutoMetadata(text: string): boolean {
  return text === "#>" || text === "# ╠═╡";
}

export function isIgnoreDirective(text: string): boolean {
  return IGNORE.test(text);
}

/** `off`, `on` or `noindent`, for a comment that starts its line. */
export function switchIn(text: string): string | null {
  const match = SWITCH.exec(text);
  if (match === null) return null;
  const [, bang, tool, state, rest] = match;
  const isProse = bang === "" && tool === "format" && !ENDS_SWITCH.test(rest);
  return isProse ? null : state;
}

export function turnsOff(remark: Remark): boolean {
  return remark.switch === "off";
}

export function isNoIndent(remark: Remark): boolean {
  return remark.switch === "noindent";
}

export function isDirective(remark: Remark): boolean {
  const { text } = remark;
  return (
    remark.switch !== null ||
    isIgnoreDirective(text) ||
    startsWithLineFilter(text) ||
    startsPlutoCell(text) ||
    isEmptyPlutoMetadata(text)
  );
}

/** From an `off` to its `on`. Without one, it lasts to the end of its block or list. */
export interface Region {
  off: Remark;
  on: Remark | null;
  /** The innermost block that holds both. */
  block: Block;
  /** The `off` stands in a block inside that one. */
  startsDeeper: boolean;
}

export function findRegions(remarks: readonly Remark[], { blocks }: File): Region[] {
  const switches = remarks.filter((remark) => turnsOff(remark) || remark.switch === "on");
  const innermost = (first: Span, last: Span): Block =>
    blocks.findLast(({ start, end }) => start <= first.start && last.end <= end)!;
  return switches.flatMap((off, i) => {
    if (!turnsOff(off)) return [];
    const own = innermost(off, off);
    // A second `off` in its block changes nothing, but one after that block starts a new region.
    let next = i + 1;
    while (next < switches.length && turnsOff(switches[next]) && switches[next].start < own.end) {
      next++;
    }
    const on = next < switches.length && !turnsOff(switches[next]) ? switches[next] : null;
    const block = on === null ? own : innermost(off, on);
    return [{ off, on, block, startsDeeper: block !== own }];
  });
}

export function trimmedEnd(text: string, offset: number): number {
  let end = offset;
  while (end > 0 && isWhitespace(text.charCodeAt(end - 1))) end--;
  return end;
}

export const enum Pin {
  /** Its line ends in another tool's marker, so it is neither split nor joined. */
  Lines,
  /** Its line ends in `# prettier-ignore`, or another tool owns it. */
  Text,
}

/** The code on a line that ends in a marker, from its first token to its comment. */
function markedLine({ start, end, isBlock }: Comment, text: string): (Span & { pin: Pin }) | null {
  if (isBlock) return null;
  let first = lineStart(text, start);
  while (isWhitespace(text.charCodeAt(first))) first++;
  if (first >= start) return null;
  const comment = text.slice(start, end);
  const isIgnore = isIgnoreDirective(comment);
  if (!isIgnore && !LINE_MARKER.test(comment)) return null;
  return { start: first, end: start, pin: isIgnore ? Pin.Text : Pin.Lines };
}

/** Whether the block around the comment is looked up, for a region or for a marked line. */
export function needsBlock(comment: Comment, text: string): boolean {
  return (
    switchIn(text.slice(comment.start, comment.end)) !== null || markedLine(comment, text) !== null
  );
}

/** Pluto writes all that precedes the first cell anew at each save, as its `macro bind`. */
function plutoHeaderOf({ body, text }: File): Node[] {
  if (!text.startsWith("### A Pluto.jl notebook ###")) return [];
  const firstCell = text.indexOf("\n# ╔═╡ ");
  return body.statements.filter(({ end }) => end <= firstCell);
}

/** The statements that a marked line runs through, in the innermost block that holds it whole. */
export function findPinnedStatements(file: File): ReadonlyMap<Node, Pin> {
  const { comments, blocks, text } = file;
  const pinned = new Map<Node, Pin>(plutoHeaderOf(file).map((node) => [node, Pin.Text]));
  const lines = comments
    .map((comment) => markedLine(comment, text))
    .filter((line) => line !== null);
  if (lines.length === 0) return pinned;
  const claimed = new Set<Span>();
  for (const { start, end, statements } of blocks.toReversed()) {
    for (
      let i = lastStartingBy(lines, start - 1) + 1;
      i < lines.length && lines[i].end < end;
      i++
    ) {
      if (claimed.has(lines[i])) continue;
      claimed.add(lines[i]);
      for (let s = lastStartingBy(statements, lines[i].end); s >= 0; s--) {
        if (statements[s].end <= lines[i].start) break;
        pinned.set(statements[s], lines[i].pin);
      }
    }
  }
  return pinned;
}
