import type { Writer } from "../../../layout/writer.js";
import type { Gap, Piece } from "../../pieces/piece.js";
import type { Ruler } from "./measure.js";
import type { Scope } from "./scope.js";

/** What each layout writes to. */
export interface Output {
  readonly writer: Writer;
  readonly ruler: Ruler;
  /** `rest` is the width of what must follow the piece on its last line. */
  write(piece: Piece, scope: Scope, rest: number): void;
}

/** Whether `width` more columns fit on the current line. */
export function fits(width: number, scope: Scope, { writer }: Output): boolean {
  return writer.column + width <= scope.width;
}

/** A line break, with the blank lines and comments that its author put there. */
export function breakLine(gap: Gap | undefined, scope: Scope, out: Output): void {
  out.writer.newline(scope.inset, 1 + (gap?.blankLines ?? 0));
  if (gap !== undefined) out.write(gap.comments, scope, 0);
}
