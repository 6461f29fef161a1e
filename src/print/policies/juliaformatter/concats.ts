/**
 * Parts with no break between them. In a run of calls and indices the last brackets open first,
 * and earlier ones only if the line is too long even then.
 *
 *     Solver{Float64}(problem).advance(
 *         steps,
 *     )
 */
import { codePointAt, startsName } from "../../../syntax/characters.js";
import type { ListPiece } from "../../pieces/list.js";
import { Role } from "../../pieces/parts.js";
import { holds, Holds, type Piece, PieceKind, widthOf } from "../../pieces/piece.js";
import type { Concat } from "../../pieces/text.js";
import { writeHeader } from "./headers.js";
import type { Layout } from "./layout.js";
import { bracketedList, mayOpen } from "./list.js";
import { Position, type Slot, slotOf } from "./slot.js";

function isSuffix(part: Piece): part is ListPiece {
  return typeof part !== "string" && part.kind === PieceKind.List && part.list.target !== null;
}

/** The width up to the first line break that is always there. A field's name goes uncounted. */
export function widthOnLine(part: Piece, layout: Layout): number {
  if (typeof part === "string") {
    if (part.startsWith("()")) return 1;
    return part[0] === "." && startsName(codePointAt(part, 1)) ? 0 : part.length;
  }
  if (!holds(part, Holds.Newline)) return widthOf(part);
  if (part.kind !== PieceKind.Concat) return 0;
  const end = part.parts.findIndex((each) => holds(each, Holds.Newline));
  return part.parts.slice(0, end).reduce<number>((sum, each) => sum + layout.widthOf(each), 0);
}

/** For each part, the width that must fit after it, and the width before it on one line. */
function measure(
  parts: readonly Piece[],
  layout: Layout,
  slot: Slot,
): { before: number[]; after: number[] } {
  const before = [0];
  if (parts.at(-1) === "end") return { before, after: parts.map(() => slot.after) };
  const lastSuffix = parts.findLastIndex(isSuffix);
  for (let i = 0; i < lastSuffix; i++) before.push(before[i] + layout.widthOf(parts[i]));
  const after = new Array<number>(parts.length);
  let following = slot.after;
  for (let i = parts.length - 1; i >= 0; i--) {
    const part = parts[i];
    after[i] = following;
    if (i === 0 || (i === 1 && typeof parts[0] === "string")) continue;
    if (!isSuffix(part)) {
      following = widthOnLine(part, layout) + (holds(part, Holds.Newline) ? slot.after : following);
    } else if (layout.options.juliaAlignArguments) following = 1;
    else if (mayOpen(part) && !layout.fits(before[i] + layout.widthOf(part) + following)) {
      following = 0;
    } else following++;
  }
  return { before, after };
}

export function writeConcat({ parts }: Concat, layout: Layout, slot: Slot): void {
  const { before, after } = measure(parts, layout, slot);
  const position = typeof parts[0] === "string" ? Position.Plain : slot.position;
  const start = layout.column;
  for (let i = 0; i < parts.length && !layout.isDone; i++) {
    const part = parts[i];
    if (typeof part === "string") {
      layout.text(part);
      continue;
    }
    const own = slotOf(slot.indent, after[i], position);
    if (part.kind === PieceKind.Marked && part.role === Role.Header) {
      writeHeader(parts[0], part, parts[i + 1], layout, own);
    } else if (isSuffix(part) && start + before[i] > layout.column) {
      // What broke before it counts as if it had not.
      const width = layout.widthOf(part) + start + before[i] - layout.column;
      layout.variant.writeList(bracketedList(part, width), layout, own);
    } else layout.write(part, own);
  }
}
