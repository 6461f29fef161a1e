import { explain } from "./diagnosis.js";
import { SourceError } from "./errors.js";
import { parseTopLevel } from "./grammar/statements.js";
import { checkLength, withinStack } from "./limits.js";
import type { File } from "./nodes.js";
import { Parser } from "./parser.js";
import { type Equality, Reuse } from "./reuse.js";

/** Parses a whole file, or throws a `SourceError`. */
export function parse(text: string): File {
  checkLength(text);
  return run(new Parser(text, null));
}

/**
 * Parses a text that has much in common with `earlier`. The statements and comments that they share
 * are the very objects of `earlier`, positions and all, so the result serves only to be compared.
 */
export function reparse(text: string, earlier: File, isEqual: Equality): File {
  return run(new Parser(text, new Reuse(earlier, isEqual)));
}

function run(parser: Parser): File {
  const { text } = parser;
  try {
    parser.advance();
    const body = withinStack(text, () => parseTopLevel(parser));
    const { comments, blocks, exactNewlines } = parser;
    return { text, body, comments, blocks, exactNewlines };
  } catch (error) {
    throw error instanceof SourceError ? explain(error, text) : error;
  }
}

export function tryParse(code: string): File | undefined {
  try {
    return parse(code);
  } catch (error) {
    if (error instanceof SourceError) return undefined;
    throw error;
  }
}
