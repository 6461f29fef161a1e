/** Finds the Julia cells of a Jupyter notebook. Every other byte of its JSON passes through. */
import {
  findNodeAtLocation,
  getNodeValue,
  type Node,
  type ParseError,
  parseTree,
} from "jsonc-parser";
import { SourceError } from "../syntax/errors.js";
import { holdsJulia, mapCell, syntaxErrorIn } from "./cells.js";
import type { Warn } from "./skips.js";
import type { CodeMapper } from "./transcripts.js";

/** Where tools record a language, the most telling first. */
const NOTEBOOK_LANGUAGE = ["kernelspec.language", "language_info.name", "kernelspec.name"];
const CELL_LANGUAGE = ["vscode.languageId", "polyglot_notebook.kernelName", "kernel", "language"];
const ESCAPE = /\\ud[89ab]\w\w\\ud[c-f]\w\w|\\u\w{4}|\\./gi;

function valueAt(node: Node, path: string): unknown {
  return findNodeAtLocation(node, path.split("."))?.value;
}

function languageOf(node: Node, paths: readonly string[]): string | undefined {
  return paths
    .map((path) => valueAt(node, `metadata.${path}`))
    .find((value): value is string => typeof value === "string" && value !== "");
}

function isJulia(language: string): boolean {
  return /^julia/i.test(language);
}

function parseNotebook(text: string): Node {
  const errors: ParseError[] = [];
  // A space for the BOM keeps the offsets.
  const notebook = parseTree(text.replace(/^\ufeff/, " "), errors, { disallowComments: true });
  if (notebook === undefined || errors.length > 0) {
    throw new SourceError("This notebook is not valid JSON", text, errors[0]?.offset ?? 0);
  }
  if (findNodeAtLocation(notebook, ["cells"])?.type !== "array") {
    throw new SourceError('This is not a notebook of format 4: it has no list of "cells"', text, 0);
  }
  return notebook;
}

/** A cell's source is a string, or a list of strings to be joined. */
function joinedSource(source: Node): string | undefined {
  const pieces = [getNodeValue(source) as unknown].flat();
  return pieces.every((piece) => typeof piece === "string") ? pieces.join("") : undefined;
}

function cellsOf(notebook: Node): Node[] {
  return findNodeAtLocation(notebook, ["cells"])?.children ?? [];
}

/** The text of every cell, of whatever kind. */
export function sourcesOfCells(text: string): string[] {
  return cellsOf(parseNotebook(text)).map((cell) => {
    const source = findNodeAtLocation(cell, ["source"]);
    return (source && joinedSource(source)) ?? "";
  });
}

/** Writes a string with the escapes that `json` uses, such as `\u03b1` for `α`. */
function quoterLike(json: string): (value: string) => string {
  const spellings = new Map<string, string>();
  for (const [escape] of json.matchAll(ESCAPE)) {
    spellings.set(JSON.parse(`"${escape}"`) as string, escape);
  }
  const spell = (character: string): string =>
    spellings.get(character) ?? JSON.stringify(character).slice(1, -1);
  return (value) => `"${Array.from(value, spell).join("")}"`;
}

/** `code` as JSON, laid out as `source` is. */
function sourceLike(source: Node, text: string, code: string): string {
  const end = (node: Node): number => node.offset + node.length;
  const quote = quoterLike(text.slice(source.offset, end(source)));
  const lines = source.children;
  if (lines === undefined) return quote(code);
  const opening = text.slice(source.offset, lines[0].offset);
  const afterColon = text[source.offset - 1] === " " ? " " : "";
  const separator =
    lines.length > 1
      ? text.slice(end(lines[0]), lines[1].offset)
      : `,${opening.slice(1) || afterColon}`;
  const closing = text.slice(end(lines[lines.length - 1]), end(source));
  const quoted = code.split(/(?<=\n)/).map(quote);
  return opening + quoted.join(separator) + closing;
}

/** Replaces the code of each Julia cell by what `map` makes of it. */
export function mapJupyterCells(text: string, map: CodeMapper, warn: Warn): string {
  const notebook = parseNotebook(text);
  const language = languageOf(notebook, NOTEBOOK_LANGUAGE);
  if (language === undefined || !isJulia(language)) {
    const reason =
      language === undefined
        ? "it names no language. Save it with a Julia kernel to have it formatted"
        : `its language is ${language}`;
    warn({ message: `This notebook is skipped, because ${reason}`, isWholeFile: true });
    return text;
  }
  let result = "";
  let copied = 0;
  cellsOf(notebook).forEach((cell, index) => {
    if (valueAt(cell, "cell_type") !== "code") return;
    const skip = (reason: string, isIntended: boolean): void =>
      warn({ message: `Cell ${index + 1} is skipped, because ${reason}`, isIntended });
    const own = languageOf(cell, CELL_LANGUAGE) ?? language;
    if (!isJulia(own)) return skip(`its language is ${own}`, true);
    const source = findNodeAtLocation(cell, ["source"]);
    const before = source && joinedSource(source);
    if (source === undefined || before === undefined) return;
    if (/\r(?!\n)/.test(before)) return skip("it holds a lone carriage return (CR)", true);
    if (before.trim() !== "" && !holdsJulia(before)) {
      return skip("it holds a prompt, a magic or a command for another mode", true);
    }
    const after = mapCell(before, (code, indentation) => {
      const error = syntaxErrorIn(code);
      if (error === undefined) return map(code, indentation);
      const { line, column } = error.loc.start;
      skip(`it does not parse at its line ${line}, column ${column}: ${error.reason}`, false);
      return code;
    });
    if (after === before) return;
    result += text.slice(copied, source.offset) + sourceLike(source, text, after);
    copied = source.offset + source.length;
  });
  return result + text.slice(copied);
}
