/** A last argument that opens on the line of the call and closes with it. */
import { type Doc, has, headOf, type Room, Trait, widthOf } from "../../layout/box.js";
import { commaIfBroken, concat, flat, softLine } from "../../layout/doc.js";
import type { Node } from "../../syntax/nodes.js";
import type { Context } from "../context.js";
import type { Bracketed } from "../rules/lists.js";
import { endsInBlock, Shape, shapeOf, valueOf } from "./shapes.js";

function wantsToHug(items: readonly Node[], doc: Doc, room: Room, context: Context): boolean {
  const last = items[items.length - 1];
  if (has(doc, Trait.Hard)) return endsInBlock(last, doc);
  if (!has(doc, Trait.Breakable)) return false;
  const value = valueOf(last);
  const shape = shapeOf(value);
  if (shape === Shape.Other) return false;
  // Its author opened it there, or an earlier pass did by one of the rules below.
  if (has(doc, Trait.Open)) return true;
  if (items.length === 1) {
    // One call in another would make a staircase if the inner one had to break as well.
    const isTooWideAlone = widthOf(doc) + 1 > room.fresh - room.tabWidth;
    if (value === last && isTooWideAlone) return true;
  } else if (shapeOf(valueOf(items[items.length - 2])) === Shape.Array) return false;
  return value === last && shape === Shape.Array && widthOf(doc) > context.options.printWidth / 4;
}

/** `parts` has three for each item: the break before it, the item, and its separator. */
export function hugLastItem(
  { items }: Bracketed,
  open: string,
  parts: readonly Doc[],
  close: string,
  room: Room,
  context: Context,
): Doc | undefined {
  const last = parts[parts.length - 2];
  if (!wantsToHug(items, last, room, context)) return undefined;
  const before = concat([
    open,
    ...parts.slice(0, -3),
    parts[parts.length - 3] === softLine ? "" : " ",
  ]);
  const opening = has(last, Trait.Hard) ? widthOf(last) : headOf(last);
  if (has(before, Trait.Forced) || widthOf(before) + opening > room.here) return undefined;
  const separator = parts[parts.length - 1];
  return concat([flat(before), last, separator === commaIfBroken ? "" : separator, close]);
}
