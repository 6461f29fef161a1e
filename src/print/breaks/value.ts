/** The value after `=`, `=>` or `->`: on the line of its operator, or below. */
import { type Doc, has, headOf, type Room, Trait, widthOf } from "../../layout/box.js";
import {
  anchored,
  continued,
  group,
  indent,
  keptLine,
  line,
  pair,
  softKeptLine,
} from "../../layout/doc.js";
import { Kind } from "../../syntax/kinds.js";
import type { Node, Span } from "../../syntax/nodes.js";
import { isCompound } from "../../syntax/queries.js";
import { type Context, Place } from "../context.js";
import { print } from "../print.js";
import type { Style } from "../styles.js";
import { leadBetween } from "./arrangement.js";
import { isForced } from "./rows.js";
import { isOperatorChain, Shape, shapeOf, withoutShortComparison } from "./shapes.js";

const enum ValueLayout {
  /** A block or a long string starts on the line of its operator. */
  Attached,
  /** A call or a bracket does too, if its opening fits there. */
  Opening,
  /** The value takes the next line if it fits there whole, and otherwise is as `Opening`. */
  WholeBelow,
  /** A chain takes the next line and breaks there. */
  Below,
  AlwaysBelow,
}

/** What the value is the body of. */
export const enum Body {
  None,
  Lambda,
  Function,
}

function chooseLayout(
  value: Node,
  doc: Doc,
  body: Body,
  { values, longLists }: Style,
): ValueLayout {
  if (values === "bodies" && body === Body.Function && !isForced(doc)) {
    return ValueLayout.WholeBelow;
  }
  if (values === "beside" || values === "bodies") return ValueLayout.Attached;
  // JuliaFormatter gives a function's block a line of its own, unless it is a plain `begin`.
  const isBlock =
    value.kind === Kind.Do ||
    (isCompound(value) && value.kind !== Kind.Begin && value.kind !== Kind.QuoteBlock);
  if (values === "below" && body === Body.Function && isBlock) return ValueLayout.AlwaysBelow;
  const isBody = body !== Body.None;
  if (isOperatorChain(withoutShortComparison(value))) return ValueLayout.Below;
  // `@inbounds a + b` is a chain to the eye.
  const isMacroChain =
    value.kind === Kind.SpaceMacro && value.items.length === 1 && isOperatorChain(value.items[0]);
  if (isMacroChain && isBody) return ValueLayout.Below;
  if (isCompound(value)) return ValueLayout.Attached;
  const isString =
    value.kind === Kind.String || value.kind === Kind.StringMacro || value.kind === Kind.Command;
  if (isString && has(doc, Trait.Hard)) return ValueLayout.Attached;
  const opens = value.kind === Kind.Lambda || shapeOf(value) !== Shape.Other;
  const prefersOpening =
    values === "compact" ? !isBody : longLists === "line" && value.kind !== Kind.Lambda;
  return opens && prefersOpening ? ValueLayout.Opening : ValueLayout.WholeBelow;
}

/**
 * The value on the operator's line, or undefined to move it to the next.
 *
 *     table = lookup(        total =          area(r) =
 *         key, default,          first +          pi * radius_of(r)^2
 *     )                          second
 */
function keepOnLine(doc: Doc, layout: ValueLayout, room: Room): Doc | undefined {
  const here = room.here - 1;
  const below = room.fresh - room.tabWidth;
  if (layout === ValueLayout.Below && has(doc, Trait.Loose)) return undefined;
  if (isForced(doc) && widthOf(doc) <= here) return doc;
  const fitsBelow = widthOf(doc) + (isForced(doc) ? 0 : room.trailing) <= below;
  const wasOpened = has(doc, Trait.Opened) && headOf(doc) <= here;
  if (has(doc, Trait.Opened) && layout === ValueLayout.Opening) return doc;
  if (fitsBelow && layout !== ValueLayout.Opening && !wasOpened) return undefined;
  if (layout === ValueLayout.Below && typeof doc !== "string") {
    const hugged =
      isForced(doc) || headOf(doc) > here
        ? undefined
        : doc.alternative?.({ ...room, here, startsLine: false });
    return hugged === undefined || has(hugged, Trait.Loose) ? undefined : hugged;
  }
  if (!has(doc, Trait.Breakable | Trait.Reluctant)) return fitsBelow ? undefined : doc;
  return (headOf(doc) <= here && has(doc, Trait.Breakable)) || below <= here ? doc : undefined;
}

/** What follows the operator after `left`, with the space or line break before it. */
export function printValue(left: Span, value: Node, context: Context, body: Body): Doc {
  const lead = leadBetween(left, value, context);
  const doc = print(value, context, isOperatorChain(value) ? Place.Flush : Place.Plain);
  if (lead === softKeptLine) return group([indent([lead, doc])]);
  if (lead !== undefined && !context.options.indentsFromLine) {
    // Its `end` would not move along.
    const staysPut = [Kind.If, Kind.Try, Kind.Function, Kind.Let].includes(value.kind);
    return pair(staysPut ? lead : continued([lead]), doc);
  }
  if (lead !== undefined) return anchored(indent([lead, doc]));
  const layout = chooseLayout(value, doc, body, context.options);
  if (layout === ValueLayout.AlwaysBelow) return group([indent([line, doc])]);
  if (layout === ValueLayout.Attached) return pair(" ", anchored(doc));
  return group(
    [layout === ValueLayout.Below && has(doc, Trait.Loose) ? keptLine : line, doc],
    (room) => {
      const kept = keepOnLine(doc, layout, room);
      return kept === undefined ? indent([line, doc]) : pair(" ", kept);
    },
  );
}
