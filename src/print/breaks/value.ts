/** The value after `=`, `=>` or `->`: on the line of its operator, or below. */
import { type Doc, fitsIn, has, headOf, type Room, Trait } from "../../layout/box.js";
import { group, indent, line, pair } from "../../layout/doc.js";
import { Kind } from "../../syntax/kinds.js";
import type { Node } from "../../syntax/nodes.js";
import { isCompound } from "../../syntax/queries.js";
import { endsLine } from "../comments/queue.js";
import { type Context, Place } from "../context.js";
import { print } from "../print.js";
import { isOperatorChain, Shape, shapeOf } from "./shapes.js";

const enum ValueLayout {
  /** A block or a long string starts on the line of its operator. */
  Attached,
  /** A call or a bracket does too, if its opening fits there. */
  Opening,
  /** The value takes the next line if it fits there whole, and otherwise is as `Opening`. */
  WholeBelow,
  /** A chain takes the next line and breaks there. */
  Below,
}

function chooseLayout(value: Node, doc: Doc, isBody: boolean): ValueLayout {
  if (isOperatorChain(value)) return ValueLayout.Below;
  // `@inbounds a + b` is a chain to the eye.
  const isMacroChain =
    value.kind === Kind.SpaceMacro && value.items.length === 1 && isOperatorChain(value.items[0]);
  if (isMacroChain && isBody) return ValueLayout.Below;
  if (isCompound(value)) return ValueLayout.Attached;
  const isString =
    value.kind === Kind.String || value.kind === Kind.StringMacro || value.kind === Kind.Command;
  if (isString && has(doc, Trait.Hard)) return ValueLayout.Attached;
  const opens = value.kind === Kind.Lambda || shapeOf(value) !== Shape.Other;
  return opens && !isBody ? ValueLayout.Opening : ValueLayout.WholeBelow;
}

/** The value on the operator's line, or undefined to move it to the next. */
function keepOnLine(doc: Doc, layout: ValueLayout, room: Room): Doc | undefined {
  const here = room.here - 1;
  const below = room.fresh - room.tabWidth;
  const fitsBelow = fitsIn(doc, below - room.trailing);
  if (fitsBelow && layout !== ValueLayout.Opening) return undefined;
  if (layout === ValueLayout.Below && typeof doc !== "string") {
    return doc.alternative?.({ ...room, here, start: below, fresh: below });
  }
  if (!has(doc, Trait.Breakable)) return fitsBelow ? undefined : doc;
  return headOf(doc) <= here || below <= here ? doc : undefined;
}

/** What follows the operator, with the space or line break before it. */
export function printValue(value: Node, context: Context, isBody: boolean): Doc {
  const followsComment = context.comments.findBefore(value.start, endsLine);
  const doc = print(value, context, isOperatorChain(value) ? Place.Flush : Place.Plain);
  return followsComment ? indent([line, doc]) : movableValue(doc, chooseLayout(value, doc, isBody));
}

function movableValue(doc: Doc, layout: ValueLayout): Doc {
  if (layout === ValueLayout.Attached) return pair(" ", doc);
  return group([indent([line, doc])], (room) => {
    const kept = keepOnLine(doc, layout, room);
    return kept === undefined ? undefined : pair(" ", kept);
  });
}
