import { maskBrokenCells } from "../documents/pluto.js";
import type { Warn } from "../documents/skips.js";
import { needsBlock } from "../print/comments/directives.js";
import type { File } from "../syntax/nodes.js";
import { parse } from "../syntax/parse.js";

export type { Warn };

export interface Source {
  file: File;
  /** Must be applied to whatever `file` is formatted to. It keeps every offset. */
  unmask: (formatted: string) => string;
}

/** For printing the file as a whole, which needs little of a long one's tree at a time. */
export function parseToPrint(text: string): File {
  return parse(text, needsBlock);
}

/** Parses a file's text, but for the cells of a Pluto notebook that do not parse. */
export function parseSource(text: string, isForRanges: boolean, warn?: Warn): Source {
  const { text: masked, unmask, errors } = maskBrokenCells(text);
  const file = isForRanges ? parse(masked) : parseToPrint(masked);
  for (const { reason, loc } of errors) {
    const message = `This cell is skipped, because it does not parse: ${reason}`;
    warn?.({ message, position: loc.start });
  }
  return { file, unmask };
}
