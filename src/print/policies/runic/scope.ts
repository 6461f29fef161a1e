/**
 * Runic indents in two ways. Blocks and brackets nest: each adds a level to all that it holds. A
 * line that continues an expression stands one level further in, and that level never adds up.
 *
 *     total = base +
 *         rate *
 *         hours +
 *         bonus(
 *         year
 *     )
 */
import { NO_WIDTH } from "../../styles.js";

/** What a piece is written in. */
export class Scope {
  constructor(
    readonly levelWidth: number,
    /** The column that no line should pass. */
    readonly width: number,
    /** How many blocks and brackets are open. */
    private readonly depth: number = 0,
    /** Every line is a continuation, even in a block or a bracket. */
    readonly isContinued: boolean = false,
  ) {}

  /** How far in a new line starts. */
  get inset(): number {
    return Math.max(this.depth + Number(this.isContinued), 0) * this.levelWidth;
  }

  nested(levels: number = 1): Scope {
    return new Scope(this.levelWidth, this.width, this.depth + levels, this.isContinued);
  }

  continued(isContinued: boolean = true): Scope {
    return new Scope(this.levelWidth, this.width, this.depth, isContinued);
  }

  /** For what must get no new line break. */
  withoutWidth(): Scope {
    return new Scope(this.levelWidth, NO_WIDTH, this.depth, this.isContinued);
  }
}
