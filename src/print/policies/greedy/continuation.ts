/** How far in the lines stand on which a statement goes on. */
import { type Context, Place } from "../../context.js";
import { isInMacro } from "./chain-hugging.js";
import { Joints, type Operands } from "./chain.js";
import type { Doc, Room } from "./doc/box.js";
import { continued, indent } from "./doc/doc.js";

/**
 * Runic's indentation, where `indentsFromLine` is off. A chain indents only the lines that its own
 * operators start. A few constructs indent all their lines, once however they nest.
 *
 *     struct Pair{                 total = first +
 *             A, B,                    second(
 *         } <: Tuple                   x
 *                                  )
 */
export function continuing(doc: Doc, { options }: Context): Doc {
  return options.indentsFromLine ? doc : continued([doc]);
}

/** The header of a function, `if`, `while`, `for` or `let`, which stands a level in as a whole. */
export function asHeader(doc: Doc, { options }: Context): Doc {
  return options.indentsFromLine ? doc : indent([doc]);
}

/**
 * How many columns in the lines after the first stand.
 *
 *     return a +        total =        if a &&          return a +
 *         b                 a +                b               b
 *                           b              body
 */
export function stepOf(operands: Operands, room: Room): number {
  const {
    place,
    joints,
    context: { options },
  } = operands;
  const { tabWidth, startsLine } = room;
  if (joints === Joints.Filter) return 0;
  if (!options.indentsFromLine) return room.isContinued ? 0 : tabWidth;
  if (place === Place.Condition && !startsLine && options.conditionLevels > 0) {
    return options.conditionLevels * tabWidth;
  }
  if (options.chains === "indented") {
    return place === Place.Flush && room.here === room.fresh ? 0 : tabWidth;
  }
  const isGuard =
    place === Place.Statement &&
    startsLine &&
    (joints === Joints.Guard || joints === Joints.Logical);
  if (options.conditionLevels === 1 && isInMacro(operands, room)) return tabWidth;
  if (joints === Joints.Commas && !options.juliaAlignArguments) return 0;
  return isGuard ? tabWidth : Math.max(room.fresh - room.here, 0);
}
