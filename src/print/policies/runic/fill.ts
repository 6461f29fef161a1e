/**
 * Parts without brackets keep their author's breaks. With a width, a line takes as many as fit.
 *
 *     valid = isfinite(x) && isfinite(y) &&
 *         x < y
 */
import { widthOf } from "../../pieces/piece.js";
import { NO_WIDTH } from "../../styles.js";
import { Until } from "./measure.js";
import { breakLine, fits, type Output } from "./output.js";
import { Continues, type Part } from "./part.js";
import type { Scope } from "./scope.js";

/**
 * A part that is too long for a line of its own starts where it is, and breaks inside.
 *
 *     isvalid(x) || throw(
 *         ArgumentError(message)
 *     )
 */
function needsNewLine(part: Part, scope: Scope, rest: number, out: Output): boolean {
  const { piece, space } = part;
  const fitsUntil = (until: Until): boolean =>
    fits(space.length + out.ruler.firstLine(piece, until, rest), scope, out);
  if (fitsUntil(Until.KeptBreak)) return false;
  const nextLineStart = out.writer.columnOf(scope.continued().inset);
  if (nextLineStart >= out.writer.column + space.length) return false;
  const fitsBelow =
    !out.ruler.spansLines(piece) && nextLineStart + widthOf(piece) + rest <= scope.width;
  return fitsBelow || !fitsUntil(Until.PossibleBreak);
}

/** `keeps` says which of the author's breaks stay. */
export function fill(
  parts: readonly Part[],
  keepsBreaks: boolean,
  scope: Scope,
  rest: number,
  out: Output,
): void {
  const rests = scope.width === NO_WIDTH ? null : out.ruler.restAfter(parts, rest);
  parts.forEach((part, i) => {
    const { piece, space, gap, continues, mayStartLine } = part;
    const isBroken =
      (gap !== undefined && (keepsBreaks || gap.comments !== "")) ||
      (rests !== null && mayStartLine && needsNewLine(part, scope, rests[i], out));
    if (isBroken) breakLine(gap, continues === Continues.Nowhere ? scope : scope.continued(), out);
    else if (space !== "") out.writer.write(space, space.length);
    out.write(
      piece,
      continues === Continues.Throughout ? scope.continued() : scope,
      rests?.[i] ?? 0,
    );
  });
}
