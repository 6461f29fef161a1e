/** An `end` too few or too many shows only lines later. The indentation tells where it is. */
import { positionAt, SourceError } from "./errors.js";
import { indentationAt, lineStart } from "./lines.js";
import type { Span } from "./nodes.js";
import type { Parser } from "./parser.js";
import { Token } from "./tokens.js";

function keywordAt(text: string, offset: number): string {
  return /^[a-z]*/.exec(text.slice(offset, offset + 12))![0];
}

function describeForm(text: string, start: number): string {
  return `the \`${keywordAt(text, start)}\` on line ${positionAt(text, start).line}`;
}

/** How much further in than the form's first line its `end` stands, if that starts a line. */
function endShift({ start, end }: Span, text: string): number {
  const column = end - 3 - lineStart(text, end);
  const isUnderKeyword = column === start - lineStart(text, start);
  if (isUnderKeyword || column !== indentationAt(text, end).length) return 0;
  return column - indentationAt(text, start).length;
}

/** The parser is at something other than the `end` of the form at `start`. */
export function missingEnd(parser: Parser, start: number): SourceError {
  const { text } = parser;
  if (!parser.at(Token.EndOfFile)) {
    const reason = `Expected the \`end\` of ${describeForm(text, start)}, but found ${parser.found()}`;
    return new SourceError(reason, text, parser.start);
  }
  // An inner block that took an `end` from further left is the one that lacks its own.
  const suspect = parser.closedForms.find((form) => form.start > start && endShift(form, text) < 0);
  const offset = suspect?.start ?? start;
  const reason = `This \`${keywordAt(text, offset)}\` is never closed: \`end\` is missing`;
  return new SourceError(reason, text, offset);
}

/** If the parser failed at an `end`, `else` or `catch` whose block an extra `end` closed early. */
export function findExtraEnd(error: SourceError, parser: Parser): SourceError | undefined {
  const { text, closedForms, token } = parser;
  if (error.offset !== parser.start || token < Token.End || token > Token.Finally) return undefined;
  const isEarly = (form: Span): boolean => endShift(form, text) > 0;
  const indentation = indentationAt(text, parser.start);
  const outer = closedForms.findLast(
    (form) => isEarly(form) && indentationAt(text, form.start) === indentation,
  );
  if (outer === undefined) return undefined;
  // From the extra one on, each `end` closes the block around its own.
  const { start, end } = closedForms.find((form) => form.start >= outer.start && isEarly(form))!;
  const reason = `This \`end\` is one too many: it closes ${describeForm(text, start)}, which stands further left`;
  return new SourceError(reason, text, end - 3);
}
