import { explain } from "./diagnosis.js";
import { findExtraEnd } from "./ends.js";
import { SourceError } from "./errors.js";
import { parseTopLevel } from "./grammar/statements.js";
import { checkLength, withinStack } from "./limits.js";
import type { File } from "./nodes.js";
import { LONG_FILE, type NeedsBlock, Outliner } from "./outline.js";
import { Parser } from "./parser.js";
import { type Equality, Reuse } from "./reuse.js";
import { findUnclosedLiteral } from "./unclosed.js";

/** An error, and the parser as it stood then. */
interface Failure {
  error: SourceError;
  parser: Parser;
}

/** Parses a whole file, or throws a `SourceError`. With `needsBlock`, a long one is kept in outline. */
export function parse(text: string, needsBlock?: NeedsBlock): File {
  checkLength(text);
  const result = parseByAnyVersion(text, text.length > LONG_FILE ? needsBlock : undefined);
  if (!("error" in result)) return result;
  const { error, parser } = result;
  throw (
    findUnclosedLiteral(error, parser.longLiterals, text, reach) ??
    findExtraEnd(error, parser) ??
    explain(error, text)
  );
}

/**
 * Parses a text that has much in common with `earlier`. The statements and comments that they share
 * are the very objects of `earlier`, positions and all, so the result serves only to be compared.
 */
export function reparse(text: string, earlier: File, isEqual: Equality): File {
  const result = run(new Parser(text, earlier.needsNewest, new Reuse(earlier, isEqual)));
  if ("error" in result) throw result.error;
  return result;
}

export function tryParse(code: string): File | undefined {
  try {
    return parse(code);
  } catch (error) {
    if (error instanceof SourceError) return undefined;
    throw error;
  }
}

function parserFor(text: string, isNewest: boolean, needsBlock?: NeedsBlock): Parser {
  const parser = new Parser(text, isNewest, null);
  if (needsBlock === undefined) return parser;
  // A long text has codes of its own, which stay valid.
  const { codes } = parser;
  parser.outliner = new Outliner(needsBlock, () => new Parser(text, isNewest, null, codes));
  return parser;
}

/** The older grammar comes first: `typegroup = 1` is valid there, and `typegroup … end` is not. */
function parseByAnyVersion(text: string, needsBlock?: NeedsBlock): File | Failure {
  const older = run(parserFor(text, false, needsBlock));
  if (!("error" in older)) return older;
  const newest = run(parserFor(text, true, needsBlock));
  return "error" in newest && newest.parser.start <= older.parser.start ? older : newest;
}

/** How much of `text` can be read. */
function reach(text: string): number {
  const result = parseByAnyVersion(text);
  return "error" in result ? result.parser.start : Infinity;
}

function run(parser: Parser): File | Failure {
  const { text } = parser;
  try {
    parser.advance();
    const body = withinStack(text, () => parseTopLevel(parser));
    const { comments, blocks, exactNewlines, isNewest } = parser;
    const hasOutlines = parser.outliner !== null;
    return { text, body, comments, blocks, exactNewlines, needsNewest: isNewest, hasOutlines };
  } catch (error) {
    if (error instanceof SourceError) return { error, parser };
    throw error;
  }
}
