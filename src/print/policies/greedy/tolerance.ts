/** Lines that are better a little too long than broken inside one of their parts. */
import type { Node } from "../../../syntax/nodes.js";
import type { Context } from "../../context.js";
import { type Doc, has, Trait, widthOf } from "./doc/box.js";
import { flat, group } from "./doc/doc.js";

/** By this share of the width, such a line may be too long. */
const TOLERATED_SHARE = 1 / 16;

export function toleratedColumns({ options }: Context): number {
  return options.toleratesOverflow ? options.printWidth * TOLERATED_SHARE : 0;
}

/** By how many columns an author's row may be too long. Rows that give way get no such grace. */
export function overrunOfRows({ options, heedsBreaks }: Context): number {
  return heedsBreaks ? options.juliaOverrun : 0;
}

/**
 * For a macro's arguments, and each side of a comparison among them.
 *
 *     @deprecate load(path, mode) load!(        is no better than one long line.
 *         path; mode,
 *     )
 */
export function tolerant(doc: Doc, context: Context): Doc {
  if (typeof doc === "string" || has(doc, Trait.Forced | Trait.Opened)) return doc;
  const width = widthOf(doc) - toleratedColumns(context);
  return group([doc], ({ here, trailing }) => (width + trailing <= here ? flat(doc) : undefined));
}

/** For an entry of a table or a column, if a string in it is what makes it long. */
export function tolerantIfText(doc: Doc, node: Node, context: Context): Doc {
  return context.source(node).includes('"') ? tolerant(doc, context) : doc;
}
