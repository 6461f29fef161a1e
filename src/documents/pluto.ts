/** Pluto saves cells that do not parse. They are hidden in comments while the rest is formatted. */
import { SourceError } from "../syntax/errors.js";
import type { Span } from "../syntax/nodes.js";
import { tryParse } from "../syntax/parse.js";
import { syntaxErrorIn } from "./cells.js";

const HEADER = "### A Pluto.jl notebook ###";
/** The comment that opens a cell. */
const DELIMITER = /(?<=\n)# ╔═╡ /g;
const PRIVATE_USE_START = 0xe000;

export interface MaskedText {
  /** As long as the original, so that every offset holds for both. */
  text: string;
  /** Gives the hidden cells back to what has become of `text`. Offsets hold here too. */
  unmask: (formatted: string) => string;
  /** One for each hidden cell, placed in the original. */
  errors: SourceError[];
}

function cellsOf(text: string): Span[] {
  const starts = Array.from(text.matchAll(DELIMITER), ({ index }) => index);
  return starts.map((start, i) => ({ start, end: starts[i + 1] ?? text.length }));
}

function unusedCharacter(text: string): string {
  let code = PRIVATE_USE_START;
  while (text.includes(String.fromCharCode(code))) code++;
  return String.fromCharCode(code);
}

/**
 * Joins the lines of each broken cell to the comment that opens it. Any text but a Pluto notebook
 * comes back as it is. It must have LF line ends and no BOM.
 */
export function maskBrokenCells(text: string): MaskedText {
  const broken: Span[] = [];
  const errors: SourceError[] = [];
  for (const cell of text.startsWith(HEADER) ? cellsOf(text) : []) {
    const error = syntaxErrorIn(text.slice(cell.start, cell.end));
    if (error === undefined) continue;
    broken.push(cell);
    errors.push(new SourceError(error.reason, text, cell.start + error.offset));
  }
  if (broken.length === 0) return { text, unmask: (formatted) => formatted, errors };

  // Run as a script, one broken cell can close another's string, with good cells inside it.
  const hidden =
    tryParse(text) === undefined
      ? broken
      : [{ start: broken[0].start, end: broken[broken.length - 1].end }];
  const mark = unusedCharacter(text);
  let masked = text;
  for (const { start, end } of hidden) {
    const line = text.slice(start, end).replace(/\n(?!$)/g, mark);
    masked = masked.slice(0, start) + line + masked.slice(end);
  }
  return { text: masked, unmask: (formatted) => formatted.replaceAll(mark, "\n"), errors };
}
