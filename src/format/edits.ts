import type { Span } from "../syntax/nodes.js";

export interface Edit extends Span {
  replacement: string;
}

/** `edits` are in order and do not overlap. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = "";
  let offset = 0;
  for (const { start, end, replacement } of edits) {
    result += text.slice(offset, start) + replacement;
    offset = end;
  }
  return result + text.slice(offset);
}

/** Where each replacement stands in the edited text. */
export function editedSpans(edits: readonly Edit[]): Span[] {
  let shift = 0;
  return edits.map(({ start, end, replacement }) => {
    const span = { start: start + shift, end: start + shift + replacement.length };
    shift = span.end - end;
    return span;
  });
}
