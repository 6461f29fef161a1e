/** How much may follow something on its line. Too large an answer only costs the search time. */
import { lengthOf } from "../../../layout/width.js";
import { holds, Holds, PieceKind, widthOf } from "../../pieces/piece.js";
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
    const measured = measure(layouts[i], limit - columns);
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
