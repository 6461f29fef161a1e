import { flattened, lengthOf } from "../../layout/width.js";
import { Holds, type Piece } from "./piece.js";

/** In columns. */
const STRETCH = 2048;

/** Adds up parts that stand in a row, for a piece to take its measures from. */
export class Measure {
  width: number = 0;
  holds: Holds = Holds.Nothing;
  /** The text is `earlier` and then `recent`. A huge one so takes little more room than its letters. */
  private earlier: string = "";
  private recent: string = "";
  private earlierWidth: number = 0;

  get text(): string {
    return this.earlier + this.recent;
  }

  add(piece: Piece): void {
    if (typeof piece === "string") {
      this.recent += piece;
      this.width += lengthOf(piece);
    } else {
      this.recent += piece.text;
      this.width += piece.width;
      this.holds |= piece.holds;
    }
  }

  /** For what stands between the items of a row, of which there may be millions. */
  addSeparator(text: string): void {
    this.recent += text;
    this.width += text.length;
    if (this.width - this.earlierWidth < STRETCH) return;
    this.earlier += flattened(this.recent);
    this.recent = "";
    this.earlierWidth = this.width;
  }
}
