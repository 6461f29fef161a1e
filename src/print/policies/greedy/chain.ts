/** Operands between operators or commas, which break after those. */
import type { Node } from "../../../syntax/nodes.js";
import type { Context, Place } from "../../context.js";
import { alone, breakOperands } from "./chain-rows.js";
import { stepOf } from "./continuation.js";
import { type Doc, fitsIn, type Room } from "./doc/box.js";
import { concat, flat, group, line, loose, offset } from "./doc/doc.js";
import { Pieces } from "./doc/pieces.js";
import { joinRow, rowsOf } from "./rows.js";
import { overrunOfRows } from "./tolerance.js";

/** How a row of operands breaks when it is too long. */
export const enum Joints {
  /** One operand a line, unless one of them can take the breaks into its brackets. */
  Stacked,
  /** The same, for `&&` and `||`, which must stay easy to find. */
  Logical,
  /** The statement `condition && action`. */
  Guard,
  /** As many operands a line as fit. */
  Filled,
  /** `Filled`, for the items of a tuple without parentheses. */
  Commas,
  /** `Filled` if the operands are short, and else `Stacked`. */
  Sum,
  /** One operand a line, always: clauses and cases. */
  Apart,
  /** A generator in JuliaFormatter's styles: filled, and no operand opens to avoid that. */
  Clauses,
  /** The same, and not indented, for the break after its `in` or `if`. */
  Filter,
  /** The three parts of `a ? b : c`. */
  Ternary,
}

/** Each is tagged with the node that it ends in. */
export class Operands extends Pieces<Node> {
  constructor(
    readonly joints: Joints,
    readonly place: Place,
    readonly context: Context,
  ) {
    super(" ");
  }
}

/**
 * The author's rows stay, and each breaks on its own if it must.
 *
 *     a * x + b * y +
 *     c * z + d
 */
function breakRows(operands: Operands, room: Room): Doc {
  const { docs, marks, leads, context } = operands;
  const step = stepOf(operands, room);
  if (leads === null) return breakOperands(operands, { from: 0, to: docs.length }, step, room);
  // Where only comments divide the rows, they are no guide.
  const isStacked =
    context.wrap === "collapse" &&
    operands.joints !== Joints.Filled &&
    operands.joints !== Joints.Commas;
  const parts: Doc[] = [];
  for (const row of rowsOf(isStacked ? { docs, leads: docs.map(() => line) } : operands)) {
    const { from, to } = row;
    const ownStep = from > 0 && context.options.indentsFromLine ? 0 : step;
    if (from > 0) parts.push(marks[from - 1], offset([leads[from] ?? line], step));
    parts.push(
      to - from === 1
        ? alone(operands, from, room)
        : group(joinRow(operands, row, line), (own) => {
            const whole = concat(joinRow(operands, row, " "));
            // A row starts its line even after a comment.
            const startsLine = own.startsLine || from > 0;
            const isTolerated = fitsIn(whole, own.here - own.trailing + overrunOfRows(context));
            return isTolerated
              ? flat(whole)
              : breakOperands(operands, row, ownStep, { ...own, startsLine });
          }),
    );
  }
  return loose(parts);
}

export function joinOperands(operands: Operands): Doc {
  return operands.chained(breakRows);
}
