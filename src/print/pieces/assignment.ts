import type { Chain, Lambda, Node } from "../../syntax/nodes.js";
import type { Context } from "../context.js";
import { Measure } from "./measure.js";
import { type Gap, Holds, holdsOfGap, type Measures, type Piece, PieceKind } from "./piece.js";

/** What the value is the body of. */
export const enum Body {
  None,
  Lambda,
  Function,
}

/** `a = b`, `a => b` and `a -> b`, with spaces. A line can break after the operator. */
export class AssignmentPiece implements Measures {
  readonly kind = PieceKind.Assignment;
  readonly text: string;
  readonly width: number;
  readonly holds: Holds;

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
    const line = new Measure();
    line.add(target);
    line.add(operator);
    line.addSeparator(" ");
    line.add(value);
    this.text = line.text;
    this.width = line.width;
    this.holds =
      line.holds | Holds.PossibleBreak | (gap === undefined ? Holds.Nothing : holdsOfGap(gap));
  }
}
