import { maskBrokenCells } from "../documents/pluto.js";
import type { Warn } from "../documents/skips.js";
import type { File } from "../syntax/nodes.js";
import { parse } from "../syntax/parse.js";

export type { Warn };

export interface Source {
  file: File;
  /** Must be applied to whatever `file` is formatted to. It keeps every offset. */
  unmask: (formatted: string) => string;
}

/** Parses a file's text, but for the cells of a Pluto notebook that do not parse. */
export function parseSource(text: string, warn?: Warn): Source {
  const { text: masked, unmask, errors } = maskBrokenCells(text);
  const file = parse(masked);
  for (const { reason, loc } of errors) {
    const message = `This cell is skipped, because it does not parse: ${reason}`;
    warn?.({ message, position: loc.start });
  }
  return { file, unmask };
}
