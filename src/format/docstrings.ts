/** `juliaFormatDocstrings`: the code fences in the docstrings of an already formatted file. */
import { findTreeChange, type Tolerance } from "../expr/compare.js";
import { escapedChunks, rawValue, unescapedLiteral } from "../expr/strings.js";
import { mapFencedCode } from "../documents/fences.js";
import type { PrintedBlock } from "../print/context.js";
import type { FormatOptions } from "../print/styles.js";
import { printFile } from "../print/file.js";
import { Kind } from "../syntax/kinds.js";
import type { Node, Quoted, Span } from "../syntax/nodes.js";
import { parse, tryParse } from "../syntax/parse.js";
import { isDocMacroName, isNamed, isQuoted } from "../syntax/queries.js";
import { commonIndentation, textChunks } from "../syntax/string-text.js";
import { applyEdits, type Edit } from "./edits.js";
import { checkOutput, findCommentChange } from "./self-check.js";

/** Formats the code of a fence, which stands `indentation` columns in. */
export type FormatExample = (code: string, indentation: number, options: FormatOptions) => string;

function docstringOf(statement: Node): Quoted[] {
  let literal: Node | undefined;
  if (statement.kind === Kind.Docstring) literal = statement.documentation;
  else if (statement.kind === Kind.SpaceMacro && isDocMacroName(statement.name)) {
    literal = statement.items[0];
  }
  if (literal?.kind === Kind.StringMacro && isNamed(literal.target, "raw")) {
    literal = literal.literal;
  }
  return (literal?.kind === Kind.String || literal?.kind === Kind.RawString) && literal.triple
    ? [literal]
    : [];
}

/**
 * Formatting keeps quotes, backslashes and dollars in their order, so each gets back the spelling
 * that it had. Code with an interpolation or any other escape is not all there to see, and stays.
 */
function formatEscaped(source: string, format: (code: string) => string): string {
  const spellings = source.match(/\\[^]?|["$`']/g) ?? [];
  if (spellings.some((spelling) => !/^(?:\\[\\"$`']|["`'])$/.test(spelling))) return source;
  let index = 0;
  return format(source.replace(/\\([^])/g, "$1")).replace(/[\\"$`']/g, () => spellings[index++]);
}

function editOf(
  node: Quoted,
  text: string,
  options: FormatOptions,
  formatExample: FormatExample,
): Edit {
  const start = node.start + 3;
  const end = node.end - 3;
  const margin = commonIndentation(textChunks(node, text));
  const formatCode = (source: string, indentation: number): string => {
    const format = (code: string): string => formatExample(code, indentation, options);
    if (node.kind === Kind.String) return formatEscaped(source, format);
    return source.includes('\\"') ? source : format(source);
  };
  const replacement = mapFencedCode(margin + text.slice(start, end), formatCode, {
    margin: margin.length,
  });
  return { start, end, replacement: replacement.slice(margin.length) };
}

/** The docstring's value. An interpolation is marked off, so that no text can pass for it. */
function valueOf(node: Quoted, text: string): string {
  if (node.kind !== Kind.String) return rawValue(node, text);
  const marked = node.interpolations.map(({ start, end }) => `\0${text.slice(start, end)}\0`);
  return escapedChunks(node, text)
    .map((chunk, i) => Object.values(unescapedLiteral("String", chunk))[0] + (marked[i] ?? ""))
    .join("");
}

function splitValue(value: string): { prose: string; snippets: string[] } {
  const snippets: string[] = [];
  return { prose: mapFencedCode(value, (code) => `snippet${snippets.push(code)}`), snippets };
}

function sameSnippet(before: string, after: string): boolean {
  if (before === after) return true;
  const [a, b] = [tryParse(before), tryParse(after)];
  if (a === undefined || b === undefined || findCommentChange(a, b) !== undefined) return false;
  return findTreeChange(a, b, toleratesFences(a.text, b.text)) === undefined;
}

/** Two strings may differ in the layout of their fenced code, and in nothing else. */
function toleratesFences(beforeText: string, afterText: string): Tolerance {
  return (a, b) => {
    if (!isQuoted(a) || !isQuoted(b)) return false;
    const old = splitValue(valueOf(a, beforeText));
    const fresh = splitValue(valueOf(b, afterText));
    return (
      old.prose === fresh.prose &&
      old.snippets.every((code, i) => sameSnippet(code, fresh.snippets[i]))
    );
  };
}

export function formatDocstrings(
  formatted: string,
  options: FormatOptions,
  formatExample: FormatExample,
  within?: readonly Span[],
): string {
  const file = parse(formatted);
  const blocks: PrintedBlock[] = [];
  printFile(file, options, blocks);
  const edits = blocks
    .flatMap(({ entries }) =>
      entries.flatMap(({ node }) => (node === null ? [] : docstringOf(node))),
    )
    .filter(
      ({ start, end }) => within?.some((span) => span.start <= start && end <= span.end) ?? true,
    )
    .sort((a, b) => a.start - b.start)
    .map((node) => editOf(node, file.text, options, formatExample));
  const text = applyEdits(file.text, edits);
  return checkOutput(file, text, toleratesFences(file.text, text)).text;
}
