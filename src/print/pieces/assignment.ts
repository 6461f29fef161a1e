import type { Chain, Lambda, Node } from "../../syntax/nodes.js";
import type { Context } from "../context.js";
import { type Gap, Holds, holdsOfGap, Measured, type Piece, PieceKind } from "./piece.js";

/** What the value is the body of. */
export const enum Body {
  None,
  Lambda,
  Function,
}

/** `a = b`, `a => b` and `a -> b`, with spaces. A line can break after the operator. */
export class AssignmentPiece extends Measured {
  readonly kind = PieceKind.Assignment;

  constructor(
    readonly node: Chain | Lambda,
    readonly target: Piece,
    /** With the spaces before it. */
    readonly operator: Piece,
    readonly gap: Gap | undefined,
    readonly value: Piece,
    readonly valueNode: Node,
    readonly body: Body,
    /** Its operator stands in a column with those of its neighbours. */
    readonly isInColumn: boolean,
    readonly context: Context,
  ) {
    super();
    this.measure(target);
    this.measure(operator);
    this.measure(" ");
    this.measure(value);
    this.holds |= Holds.PossibleBreak | (gap === undefined ? Holds.Nothing : holdsOfGap(gap));
  }
}
