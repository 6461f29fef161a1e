/** Files that hold Julia code among other things. Only the code changes. */
import { mapCell } from "../documents/cells.js";
import { mapFencedCode } from "../documents/fences.js";
import { mapJupyterCells } from "../documents/jupyter.js";
import type { CodeMapper } from "../documents/transcripts.js";
import type { Span } from "../syntax/nodes.js";
import { formatExample, formatSnippet } from "./format.js";
import { formatOptionsOf } from "./options.js";
import type { Warn } from "./source.js";
import type { Settings } from "./text.js";

function formatterFor(settings: Settings): CodeMapper {
  const options = formatOptionsOf(settings);
  return (code, indentation) => formatSnippet(code, indentation, options);
}

/** Every fence, or those that `ranges` touch. */
export function formatMarkdown(
  page: string,
  settings: Settings,
  ranges?: readonly Span[],
  warn?: Warn,
): string {
  // Markdown, unlike Julia, also ends a line at a CR.
  const lineEnd = page.includes("\n") ? "\n" : "\r";
  const lines = page.replaceAll(lineEnd, "\n");
  const options = formatOptionsOf(settings);
  const format: CodeMapper = (code, indentation) => formatExample(code, indentation, options);
  return mapFencedCode(lines, format, { ranges, warn }).replaceAll("\n", lineEnd);
}

export function formatNotebook(json: string, settings: Settings, warn: Warn): string {
  return mapJupyterCells(json, formatterFor(settings), warn);
}

/** One cell of a notebook, as an editor holds it. */
export function formatCell(cell: string, settings: Settings): string {
  return mapCell(cell, formatterFor(settings));
}
