/** How much may follow something on its line. Too large an answer only costs the search time. */
import { lengthOf } from "../../../layout/width.js";
import { holds, Holds, type Piece, PieceKind, widthOf } from "../../pieces/piece.js";
import { Spreadable } from "../../pieces/text.js";
import { isSequence, type Layout, LayoutKind } from "./layout.js";

/** The columns up to the first break that is certain, as `-1 - columns`, or else all of them. */
function measure(layout: Layout, limit: number): number {
  if (typeof layout === "string") return lengthOf(layout);
  if (typeof layout === "number") return 0;
  if (typeof layout === "function") return limit;
  if (isSequence(layout)) return measureAll(layout, 0, limit);
  switch (layout.kind) {
    case LayoutKind.Break:
      return layout.otherwise === null ? -1 : layout.otherwise.length;
    case LayoutKind.Indented:
    case LayoutKind.Child:
      return measure(layout.layout, limit);
    case LayoutKind.Stretch:
      return measureAll(layout.layouts(), 0, limit);
    case LayoutKind.Choice:
      return layout.oneLine === null ? limit : widthOf(layout.oneLine);
    case PieceKind.Newline:
    case PieceKind.TrailingComment:
    case PieceKind.Block:
      return -1;
    case PieceKind.Verbatim:
      return -1 - layout.source.indexOf("\n");
    case PieceKind.Concat:
    case PieceKind.Indent:
      return holds(layout, Holds.Newline) ? measureAll(layout.parts, 0, limit) : layout.width;
    default:
      return holds(layout, Holds.Newline) ? limit : layout.width;
  }
}

function measureAll(layouts: readonly Layout[], from: number, limit: number): number {
  let columns = 0;
  for (let i = from; i < layouts.length && columns < limit; i++) {
    const layout = layouts[i];
    const measured =
      typeof layout === "string" ? lengthOf(layout) : measure(layout, limit - columns);
    if (measured < 0) return measured - columns;
    columns += measured;
  }
  return columns;
}

/** The columns from `layouts[from]` to the end of the line, up to `limit`. `trailing` follow them all. */
export function widthAhead(
  layouts: readonly Layout[],
  from: number,
  trailing: number,
  limit: number,
): number {
  const measured = measureAll(layouts, from, limit);
  return Math.min(measured < 0 ? -1 - measured : measured + trailing, limit);
}

/** Follows the lines of a piece that gets no new break. */
class Lines {
  /** The current line has a place where it could break. */
  private mayBreak: boolean = false;

  constructor(
    private column: number,
    private readonly inset: number,
    private readonly width: number,
  ) {}

  fit(piece: Piece): boolean {
    if (typeof piece === "string") return this.fitText(lengthOf(piece));
    if ((piece.holds & Holds.AuthorsBreak) !== 0) return false;
    if ((piece.holds & Holds.Newline) === 0) {
      this.mayBreak ||= (piece.holds & Holds.PossibleBreak) !== 0;
      return this.fitText(piece.width);
    }
    switch (piece.kind) {
      case PieceKind.Concat:
        if (piece.isCommentBreak || piece instanceof Spreadable) return false;
        for (let i = 0; i < piece.parts.length; i++) if (!this.fit(piece.parts[i])) return false;
        return true;
      case PieceKind.Newline:
      case PieceKind.TrailingComment:
      case PieceKind.Block:
        this.column = this.inset;
        this.mayBreak = false;
        return true;
      case PieceKind.Verbatim:
        // Its lines are not measured, so they count as too long.
        return this.fitText(this.width + 1);
      default:
        return false;
    }
  }

  private fitText(width: number): boolean {
    this.column += width;
    return !this.mayBreak || this.column <= this.width;
  }
}

/**
 * Whether its author made no break, and no line is too long that a break could shorten. It then
 * costs nothing as it is, which spares most blocks, comments and docstrings the search.
 */
export function fitsAsItIs(piece: Piece, column: number, inset: number, width: number): boolean {
  return new Lines(column, inset, width).fit(piece);
}
