import { explain } from "./diagnosis.js";
import { SourceError } from "./errors.js";
import { parseTopLevel } from "./grammar/statements.js";
import { checkLength, withinStack } from "./limits.js";
import type { File } from "./nodes.js";
import { Parser } from "./parser.js";

/** Parses a whole file, or throws a `SourceError`. */
export function parse(text: string): File {
  checkLength(text);
  const parser = new Parser(text);
  try {
    parser.advance();
    const body = withinStack(text, () => parseTopLevel(parser));
    return { text, body, comments: parser.comments, blocks: parser.blocks };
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
