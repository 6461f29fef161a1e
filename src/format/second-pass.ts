/**
 * The net under stability. A second pass takes the first one's breaks for the author's, so it can
 * differ only where those are new. Such statements are printed again alone, which is cheap, and if
 * one comes out differently, the whole file gets its second pass at once.
 */
import { columnsOf } from "../layout/writer.js";
import { layOut, printFile } from "../print/file.js";
import type { FormatOptions } from "../print/styles.js";
import { hasNewline, leadingWhitespace, lineEnd, lineStart } from "../syntax/lines.js";
import type { Block, File, Span } from "../syntax/nodes.js";
import { tryParse } from "../syntax/parse.js";
import { lastStartingBy } from "../syntax/spans.js";
import { checkOutput, type Output, SelfCheckError, sourceOffset } from "./self-check.js";
import { parseToPrint } from "./source.js";

const MOST_PASSES = 6;

/** Stands for the statements of a block, on which nothing around them depends. */
const BODY = "\n_body\n";
const INDENTED_BODY = /\n\s*_body\n/g;

/**
 * Any line break but those between the rows of a list, which stay as they are while they fit. The one
 * before the closer counts if an operator follows that, where a chain could then break.
 */
const LOOSE_BREAK = /\n(?<![,;([{]\n)(?![ \t]*[)}])|\n[ \t]*[)}]+ (?![\w#]|=\s)/;

/** The lines of a statement, in the runs that lie around its blocks of several lines. */
function ownLines({ start, end }: Span, text: string, blocks: readonly Block[]): string[] {
  const runs: string[] = [];
  let from = lineStart(text, start);
  let block = blocks.at(lastStartingBy(blocks, start) + 1);
  for (; block && block.start < end; block = blocks.at(lastStartingBy(blocks, block.end) + 1)) {
    if (block.statements.length === 0 || !hasNewline(text, block.start, block.end)) continue;
    runs.push(text.slice(from, block.start));
    from = lineStart(text, block.end);
  }
  runs.push(text.slice(from, lineEnd(text, end)));
  return runs;
}

/** What is still too long might break further once the breaks around it count as the author's. */
function hasLongLine(lines: string, { printWidth }: FormatOptions): boolean {
  return lines.length > printWidth && lines.split("\n").some((line) => line.length > printWidth);
}

function hasNewBreaks(runs: readonly string[], source: string, options: FormatOptions): boolean {
  if (runs.length === 1 && !runs[0].includes("\n")) return source.includes("\n");
  // The long header of a block may have been joined.
  const broken = runs.filter((run) => run.includes("\n") || hasLongLine(run, options));
  const hasInnerBlock = runs.length > 1 && !runs[runs.length - 1].endsWith("end");
  const mayChange = (run: string): boolean => LOOSE_BREAK.test(run) || hasLongLine(run, options);
  if (!hasInnerBlock && !broken.some(mayChange)) return false;
  let at = 0;
  return broken.some((run) => (at = source.indexOf(run.trimStart(), at)) === -1);
}

function staysAlone(lines: string, options: FormatOptions): boolean {
  const file = tryParse(lines);
  if (file === undefined) return false;
  const indentation = leadingWhitespace(lines, 0);
  const tabWidth = options.tabWidth || 1;
  const level = Math.floor(columnsOf(indentation, tabWidth) / tabWidth);
  const again = layOut(printFile(file, options, null, level), options, { indentation, column: 0 });
  return again === lines || again.replace(INDENTED_BODY, BODY) === lines;
}

/**
 * In JuliaFormatter's styles, a block's statements depend on what stands around it, so none can be
 * tried alone. With the two options, even a break between the rows of a list may go again.
 */
function needsWholePass({ policy, juliaWrap, juliaAlignArguments }: FormatOptions): boolean {
  return policy === "juliaformatter" || juliaWrap === "join" || juliaAlignArguments;
}

function isStable(source: string, output: Output, options: FormatOptions): boolean {
  const { text, changes, blocks } = output;
  if (needsWholePass(options)) return changes.length === 0;
  return changes.every(({ before, after }) => {
    const runs = ownLines(after, text, blocks);
    const wasWritten = source.slice(before.start, before.end);
    return !hasNewBreaks(runs, wasWritten, options) || staysAlone(runs.join(BODY), options);
  });
}

function firstDifference(one: string, other: string): number {
  let at = 0;
  while (at < one.length && one[at] === other[at]) at++;
  return at;
}

export function printOnce(file: File, options: FormatOptions): Output {
  return checkOutput(file, layOut(printFile(file, options), options));
}

/** Prints and checks `file`, as often as it takes until another pass would change nothing. */
export function printUntilStable(file: File, options: FormatOptions): string {
  for (let input = file, pass = 1; ; pass++) {
    const output = printOnce(input, options);
    const { text } = output;
    if (isStable(input.text, output, options)) return text;
    if (pass === MOST_PASSES) {
      const offset = sourceOffset(file.text, text, firstDifference(text, input.text));
      throw new SelfCheckError("change this code again at every pass", file.text, offset);
    }
    input = parseToPrint(text);
  }
}
