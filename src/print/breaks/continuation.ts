/**
 * Runic's indentation, where `indentsFromLine` is off. A chain indents only the lines that its own
 * operators start. A few constructs indent all their lines, once however they nest.
 *
 *     struct Pair{                 total = first +
 *             A, B,                    second(
 *         } <: Tuple                   x
 *                                  )
 */
import type { Doc } from "../../layout/box.js";
import { continued, indent } from "../../layout/doc.js";
import type { Context } from "../context.js";

export function continuing(doc: Doc, { options }: Context): Doc {
  return options.indentsFromLine ? doc : continued([doc]);
}

/** The header of a function, `if`, `while`, `for` or `let`, which stands a level in as a whole. */
export function asHeader(doc: Doc, { options }: Context): Doc {
  return options.indentsFromLine ? doc : indent([doc]);
}
