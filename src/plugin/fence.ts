/** Prettier does not say how far in a fence stands, as it does in a list. The saved page shows it. */
import { mapFencedCode } from "../documents/fences.js";
import { withUnixLineEnds } from "../syntax/lines.js";
import { savedTextOf } from "./saved-file.js";

/** Prettier asks for a page's fences one after the other. */
let latest = { page: "", indentations: new Map<string, number>() };

/** The columns before `code` in the page at `filepath`, or 0 if it is not there. */
export function indentationOfFence(code: string, filepath: string): number {
  const page = savedTextOf(filepath) ?? "";
  if (latest.page !== page) {
    const indentations = new Map<string, number>();
    mapFencedCode(withUnixLineEnds(page), (piece, indentation) => {
      indentations.set(piece, indentation);
      return piece;
    });
    latest = { page, indentations };
  }
  return latest.indentations.get(code) ?? 0;
}
