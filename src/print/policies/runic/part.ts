import type { Context } from "../../context.js";
import type { Gap, Piece } from "../../pieces/piece.js";

/** Which of a part's lines stand one level in, as continuations. */
export const enum Continues {
  Nowhere,
  /** The line that it starts, if it starts one. */
  AtStart,
  /** That, and every line inside it. */
  Throughout,
}

/** An item or an operand with its comma or operator. A line can break only between two parts. */
export class Part {
  constructor(
    readonly piece: Piece,
    /** What stands before it within a line. */
    readonly space: string = "",
    readonly gap: Gap | undefined = undefined,
    readonly continues: Continues = Continues.Nowhere,
    /** Whether a line that is too long may break before it. */
    readonly mayStartLine: boolean = false,
  ) {}
}

/** Whether the author's break stays even where all would fit on one line. */
export function isKept(gap: Gap | undefined, { heedsBreaks }: Context): boolean {
  return gap !== undefined && (heedsBreaks || gap.comments !== "");
}
