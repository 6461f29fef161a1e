/** What a piece must know of its surroundings. */
export interface Slot {
  /** The indentation from which its brackets and blocks count their levels. */
  readonly indent: number;
  /** The width that must still fit on the line after it: a comma, an operator, ` do x`. */
  readonly after: number;
  readonly position: Position;
}

/** Where a chain of operators stands, which decides how its later lines are indented. */
export const enum Position {
  Plain,
  /** A statement or an item, where `a && b` continues one level in. */
  Alone,
  /** After `if`, or in a macro call. */
  Condition,
  /** Beside the `in` of a loop. */
  Loop,
}

export function slotOf(indent: number, after: number, position: Position = Position.Plain): Slot {
  return { indent, after, position };
}
