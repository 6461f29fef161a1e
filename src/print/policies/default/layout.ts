/** The words in which layouts are written. `search.ts` reads them, and knows no Julia. */
import type { Piece } from "../../pieces/piece.js";
import { Text } from "../../pieces/text.js";

/**
 * One way to write something. An array is its parts in a row, a number is a cost, a piece is the
 * cheapest of its own layouts, and a function is asked once the search knows where it stands.
 */
export type Layout =
  | Piece
  | number
  | readonly Layout[]
  | ((at: Position) => Layout)
  | Break
  | Indented
  | Child
  | Choice
  | Stretch;

/** Where a layout starts. */
export interface Position {
  /** The columns that are left on this line. */
  here: number;
  /** Those of a new line with this one's indentation. */
  fresh: number;
  /** The columns that follow the layout on its last line, unless they break. */
  trailing: number;
  /** The columns of one level of indentation. */
  level: number;
  startsLine: boolean;
  /** This line is indented because it continues a chain. */
  continuesChain: boolean;
}

/** How the first line of a layout ends. */
export const enum Ending {
  OneLine,
  /** In a bracket, a block or a string that it opens. */
  Bracket,
  Operator,
}

/** They follow the kinds of pieces, so that one `switch` tells all apart. */
export const enum LayoutKind {
  Break = 100,
  Indented,
  Child,
  Choice,
  Stretch,
}

export interface Break {
  readonly kind: LayoutKind.Break;
  readonly ending: Ending;
  readonly cost: number;
  /** How far in the next line stands, beyond the indentation around the break. */
  readonly columns: number;
  readonly count: number;
  /** If given, this may stand in place of the break, at no cost. */
  readonly otherwise: string | null;
}

export interface Indented {
  readonly kind: LayoutKind.Indented;
  readonly columns: number;
  readonly layout: Layout;
  /** What follows is indented from the line before these, and not from the last of them. */
  readonly hangs: boolean;
}

export interface Child {
  readonly kind: LayoutKind.Child;
  readonly layout: Layout;
  /** By `Ending`. */
  readonly costs: readonly [number, number, number];
  /** It breaks only for its own sake, and not to make room for what follows. */
  readonly isIsolated: boolean;
  /** If given, its first line counts as ending so. */
  readonly ending: Ending | null;
}

export interface Choice {
  readonly kind: LayoutKind.Choice;
  /** Taken at once if it fits. Null if it cannot stand on one line. */
  readonly oneLine: Piece | null;
  readonly others: () => readonly Layout[];
}

/** Part of a huge row. Its layouts are made only when the search comes to them. */
export interface Stretch {
  readonly kind: LayoutKind.Stretch;
  readonly layouts: () => readonly Layout[];
}

export function isSequence(layout: Layout): layout is readonly Layout[] {
  return Array.isArray(layout);
}

function lineBreak(
  ending: Ending,
  cost: number,
  columns: number,
  count: number,
  otherwise: string | null,
): Break {
  return { kind: LayoutKind.Break, ending, cost, columns, count, otherwise };
}

/** A line break between brackets. */
export function itemBreak(cost: number, otherwise: string | null = null): Break {
  return lineBreak(Ending.Bracket, cost, 0, 1, otherwise);
}

export const KEPT_ITEM_BREAK: Break = itemBreak(0);
export const KEPT_BLANK_LINE: Break = lineBreak(Ending.Bracket, 0, 0, 2, null);

/** A line break at an operator, after which the line stands `columns` further in. */
export function operatorBreak(
  cost: number,
  columns: number,
  otherwise: string | null = null,
): Break {
  return lineBreak(Ending.Operator, cost, columns, 1, otherwise);
}

export function indented(columns: number, layout: Layout): Indented {
  return { kind: LayoutKind.Indented, columns, layout, hangs: false };
}

/** Its lines stand under the column after `at`'s next one, which holds the bracket. */
export function underBracket(at: Position, layout: Layout): Indented {
  return { kind: LayoutKind.Indented, columns: at.fresh - at.here + 1, layout, hangs: true };
}

/** Its lines stand under the column at which it starts. */
export function underStart(layout: Layout): Layout {
  return (at: Position): Layout => underBracket({ ...at, here: at.here + 1 }, layout);
}

/** Is indented from the line on which it starts, and costs more in one ending or another. */
export function child(
  layout: Layout,
  ifBracket: number = 0,
  ifOperator: number = 0,
  ifOneLine: number = 0,
): Layout {
  if (typeof layout === "string" && ifOneLine === 0) return layout;
  const costs = [ifOneLine, ifBracket, ifOperator] as const;
  return { kind: LayoutKind.Child, layout, costs, isIsolated: false, ending: null };
}

const FREE = [0, 0, 0] as const;

/** For a comment that ends a line in the middle of an expression. */
export function endingAtOperator(layout: Layout): Layout {
  return {
    kind: LayoutKind.Child,
    layout,
    costs: FREE,
    isIsolated: false,
    ending: Ending.Operator,
  };
}

/** Is laid out as if nothing followed it on its line. */
export function isolated(layout: Layout): Layout {
  return { kind: LayoutKind.Child, layout, costs: FREE, isIsolated: true, ending: null };
}

export function choice(oneLine: Piece | null, others: () => readonly Layout[]): Choice {
  return { kind: LayoutKind.Choice, oneLine, others };
}

export function textOfWidth(text: string, width: number): Piece {
  return width === text.length ? text : new Text(text, width);
}

/** The piece on one line, whatever breaks its author made. It must hold no `Holds.Newline`. */
export function flat(piece: Piece): Piece {
  return typeof piece === "string" ? piece : textOfWidth(piece.text, piece.width);
}
