/**
 * A literal that lacks its closing quote runs on to the next quote in the file, and the parser trips
 * only after that. This finds the literal.
 */
import { SourceError } from "./errors.js";
import { lineEnd, lineStart } from "./lines.js";

/** How far back to look, and how many repairs to try. Each repair costs a parse. */
const MAX_SUSPECTS = 4;

/** `starts` has the literals so far that run past their line. `reach` tells how far a text parses. */
export function findUnclosedLiteral(
  error: SourceError,
  starts: readonly number[],
  text: string,
  reach: (text: string) => number,
): SourceError | undefined {
  const suspects = starts.slice(-MAX_SUSPECTS);
  const triples = suspects.filter((start) => text.startsWith('"""', start));
  return (
    findShortCloser(triples, text, reach) ??
    findOpenLine(suspects, error.offset, text) ??
    findOpenTriple(triples.at(-1), text)
  );
}

export function neverClosed(text: string, start: number, closer: string): SourceError {
  const what = closer.startsWith("`") ? "command" : "string";
  return new SourceError(`This ${what} is never closed: ${closer} is missing`, text, start);
}

/** Where the first `quote` after `offset` stands that no backslash escapes, or the text's end. */
function nextQuote(text: string, offset: number, quote: string): number {
  let at = offset;
  while (at < text.length && !text.startsWith(quote, at)) at += text[at] === "\\" ? 2 : 1;
  return Math.min(at, text.length);
}

/** A line of a `"""` string that ends in `""`, or is one `"`, where a third quote helps. */
function findShortCloser(
  starts: readonly number[],
  text: string,
  reach: (text: string) => number,
): SourceError | undefined {
  const closers = starts.flatMap((start) => {
    const inside = text.slice(start + 3, nextQuote(text, start + 3, '"""'));
    const matches = inside.matchAll(/(?:(?<!["\\])""|"(?<=\n[ \t]*"))(?=[ \t]*\r?\n)/g);
    return Array.from(matches, (match) => ({ offset: start + 3 + match.index, quotes: match[0] }));
  });
  if (closers.length === 0) return undefined;
  const before = reach(text);
  for (const { offset, quotes } of closers.slice(0, MAX_SUSPECTS)) {
    const repaired = `${text.slice(0, offset)}"""${text.slice(offset + quotes.length)}`;
    if (reach(repaired) <= lineEnd(text, before) + 2) continue;
    return new SourceError(`This string opens with """ but closes with ${quotes}`, text, offset);
  }
  return undefined;
}

/** A string in single quotes that took its closer from a line whose own quotes are paired. */
function findOpenLine(
  starts: readonly number[],
  errorOffset: number,
  text: string,
): SourceError | undefined {
  let found: SourceError | undefined;
  let next = errorOffset;
  // The code between two real strings may itself have been read as a string, so go on backwards.
  for (const start of starts.toReversed()) {
    const quote = text[start];
    if (text.startsWith(quote.repeat(3), start)) break;
    const closer = nextQuote(text, lineEnd(text, start), quote);
    if (lineEnd(text, closer) < next) break;
    const line = text.slice(lineStart(text, closer), lineEnd(text, closer)).replace(/\\./g, "");
    const isPaired = line.split(quote).length % 2 === 1 || line.includes(quote.repeat(3));
    if (isPaired) found = neverClosed(text, start, quote);
    next = start;
  }
  return found;
}

/** A docstring with no closer takes the opener of the next one, which follows a blank line. */
function findOpenTriple(start: number | undefined, text: string): SourceError | undefined {
  if (start === undefined || text.split('"""').length % 2 === 1) return undefined;
  const closer = nextQuote(text, start + 3, '"""');
  const followsBlank = /\n[ \t\r]*\n[ \t]*$/.test(text.slice(Math.max(start, closer - 80), closer));
  return followsBlank ? neverClosed(text, start, '"""') : undefined;
}
