/** The value after `=`, `=>` or `->`: on the line of its operator, or below. */
import { Kind } from "../../../syntax/kinds.js";
import type { Node } from "../../../syntax/nodes.js";
import { Level } from "../../../syntax/operators.js";
import { isCompound, isQuoted } from "../../../syntax/queries.js";
import type { Context } from "../../context.js";
import { type AssignmentPiece, Body } from "../../pieces/assignment.js";
import { isOperatorChain, Shape, shapeOf, withoutShortComparison } from "../../shapes.js";
import type { Style } from "../../styles.js";
import { leadOf, SHORT_SUBSCRIPT_WIDTH, type Translator } from "./arrangement.js";
import { hugsIn } from "./chain-hugging.js";
import { type Doc, has, headOf, type Room, Trait, widthOf } from "./doc/box.js";
import {
  anchored,
  continued,
  group,
  indent,
  keptLine,
  line,
  offset,
  pair,
  softKeptLine,
} from "./doc/doc.js";
import { isForced, openingOf } from "./rows.js";
import { toleratedColumns } from "./tolerance.js";

const enum ValueLayout {
  /** A call or a bracket starts on the line of its operator, if its opening fits there. */
  Opening,
  /** The value takes the next line if it fits there whole, and otherwise is as `Opening`. */
  WholeBelow,
  /** A chain takes the next line and breaks there. */
  Below,
  AlwaysBelow,
}

/** A block or a long string starts on the line of its operator, and in some styles anything does. */
function isAttached(value: Node, doc: Doc, body: Body, { values }: Style): boolean {
  if (values === "beside") return true;
  if (values === "bodies") return body !== Body.Function || isForced(doc);
  if (isCompound(value)) return !isSetApart(value, body, values);
  return has(doc, Trait.Hard) && (isQuoted(value) || value.kind === Kind.StringMacro);
}

/** JuliaFormatter gives a function's block a line of its own, unless it is a plain `begin`. */
function isSetApart(value: Node, body: Body, values: Style["values"]): boolean {
  const isBlock =
    value.kind === Kind.Do ||
    (isCompound(value) && value.kind !== Kind.Begin && value.kind !== Kind.QuoteBlock);
  return isBlock && body === Body.Function && values !== "compact";
}

/** Opened, `match(…).captures` and `findmin(…)[2]` would trail their last step after the `)`. */
function endsAfterCall(value: Node): boolean {
  return (value.kind === Kind.Field || value.kind === Kind.Index) && shapeOf(value) === Shape.Call;
}

function chooseLayout(value: Node, body: Body, { values }: Style): ValueLayout {
  if (values === "bodies") return ValueLayout.WholeBelow;
  if (isSetApart(value, body, values)) return ValueLayout.AlwaysBelow;
  const isBody = body !== Body.None;
  if (isOperatorChain(withoutShortComparison(value))) return ValueLayout.Below;
  // `@inbounds a + b` is a chain to the eye.
  const isMacroChain =
    value.kind === Kind.SpaceMacro && value.items.length === 1 && isOperatorChain(value.items[0]);
  if (isMacroChain && isBody) return ValueLayout.Below;
  const opens = value.kind === Kind.Lambda || shapeOf(value) !== Shape.Other;
  const prefersOpening =
    values === "compact"
      ? !isBody && !endsAfterCall(value)
      : values === "opening" && value.kind !== Kind.Lambda;
  return opens && prefersOpening ? ValueLayout.Opening : ValueLayout.WholeBelow;
}

/**
 * The value on the operator's line, or undefined to move it to the next.
 *
 *     table = lookup(        total =          area(r) =
 *         key, default,          first +          pi * radius_of(r)^2
 *     )                          second
 */
function keepOnLine(doc: Doc, layout: ValueLayout, room: Room, context: Context): Doc | undefined {
  const { values, juliaAlignArguments, juliaOverrun } = context.options;
  const here = room.here - 1;
  const under = room.fresh + room.continuation - room.tabWidth;
  if (layout === ValueLayout.AlwaysBelow) return undefined;
  // A macro's first line may have been tolerated.
  const tolerated = has(doc, Trait.Loose) ? toleratedColumns(context) : 0;
  if (isForced(doc) && widthOf(doc) <= here + tolerated) return doc;
  const fitsBelow = widthOf(doc) + (isForced(doc) ? 0 : room.trailing) <= under;
  // A list that hangs or may overrun need have no break that makes its first line fit.
  const opening =
    juliaAlignArguments || juliaOverrun > 0 ? Trait.Opened | Trait.Kept : Trait.Opened;
  const wasOpened = has(doc, opening) && headOf(doc) <= here;
  if (has(doc, Trait.Opened) && layout === ValueLayout.Opening) return doc;
  // After a long left side, two lines are better than three.
  const opensFirst =
    layout === ValueLayout.Opening &&
    !(values === "compact" && room.continuation === 0 && here < room.fresh / 2);
  if (fitsBelow && !opensFirst && !wasOpened) return undefined;
  if (layout === ValueLayout.Below) {
    // A chain opens a bracket here only if it would have to below as well.
    if (isForced(doc) || headOf(doc) > here) return undefined;
    const mustOpen =
      has(doc, Trait.Opened) ||
      hugsIn(doc, { ...room, here: under, fresh: under, startsLine: true });
    return mustOpen && hugsIn(doc, { ...room, here, startsLine: false }) ? doc : undefined;
  }
  if (!has(doc, Trait.Breakable | Trait.Reluctant)) {
    // Of a long text after it, only the start may be left on the line.
    const hasRoom =
      room.trailing > SHORT_SUBSCRIPT_WIDTH ? widthOf(doc) <= under && under > here : fitsBelow;
    return hasRoom ? undefined : doc;
  }
  return openingOf(doc) <= here || under <= here ? doc : undefined;
}

/** Below a left side that wraps, the value stands level with its last line. */
function below(doc: Doc, room: Room): Doc {
  return offset([line, doc], room.tabWidth - room.continuation);
}

/** A list that hung in the source, and that its rows now open. */
function opensAnew(value: Node, doc: Doc, context: Context): boolean {
  return (
    (value.kind === Kind.Call || value.kind === Kind.Vector) &&
    !has(doc, Trait.Hard) &&
    !context.options.juliaAlignArguments &&
    !/\n\s*[)\]}]/.test(context.source(value))
  );
}

/** A call that has to open anyway moves up, and so does a body that would leave `) =` alone. */
function movesUp(value: Node, doc: Doc, body: Body, room: Room): boolean {
  const width = widthOf(doc) + room.trailing;
  if (isForced(doc)) return body === Body.None && widthOf(doc) < room.here;
  if (body === Body.Function) return room.fresh - room.here <= ") =".length && width < room.here;
  const mustOpen = width > room.fresh + room.continuation - room.tabWidth;
  return (
    body === Body.None &&
    value.kind === Kind.Call &&
    has(doc, Trait.Breakable) &&
    mustOpen &&
    headOf(doc) < room.here
  );
}

/**
 * The author's break after the operator stays, as a rule.
 *
 *     area(r) =
 *         pi * r^2
 */
function printAfterLead(lead: Doc, value: Node, doc: Doc, body: Body, context: Context): Doc {
  const { options } = context;
  if (lead === softKeptLine) return group([lead, doc], (room) => below(doc, room));
  if (!options.indentsFromLine) {
    // Its `end` would not move along.
    const staysPut = [Kind.If, Kind.Try, Kind.Function, Kind.Let].includes(value.kind);
    return pair(staysPut ? lead : continued([lead]), doc);
  }
  if (
    lead !== keptLine ||
    options.values !== "compact" ||
    (isForced(doc) && !opensAnew(value, doc, context))
  ) {
    return indent([lead, doc]);
  }
  return group([lead, doc], (room) =>
    movesUp(value, doc, body, room) ? pair(" ", doc) : below(doc, room),
  );
}

function movableValue(gap: Doc, value: Node, doc: Doc, body: Body, context: Context): Doc {
  return group([gap, doc], (room) => {
    if (gap === keptLine) return below(doc, room);
    const kept = keepOnLine(doc, chooseLayout(value, body, context.options), room, context);
    return kept === undefined ? below(doc, room) : pair(" ", kept);
  });
}

/** `a || (…) || c` with its middle open gets a line for each clause, so it ends its first at `||`. */
function getsStacked(value: Node, doc: Doc, { options, heedsBreaks }: Context): boolean {
  const isLogical =
    value.kind === Kind.Chain && (value.level === Level.And || value.level === Level.Or);
  if (!isLogical || !heedsBreaks || options.longChains !== "compact" || typeof doc === "string") {
    return false;
  }
  const first = doc.parts.findIndex(isForced);
  return first > 0 && first < doc.parts.length - 1 && !has(doc.parts[first], Trait.Hard);
}

/** What follows the operator after `left`, with the space or line break before it. */
export function valueDoc(piece: AssignmentPiece, to: Translator): Doc {
  const { valueNode: value, body } = piece;
  const context = to.contextOf(piece);
  const lead = leadOf(piece.gap, context, to);
  const doc = to.doc(piece.value);
  const { options } = context;
  const isLooseChain =
    (has(doc, Trait.Loose) || getsStacked(value, doc, context)) &&
    chooseLayout(value, body, options) === ValueLayout.Below;
  if (lead !== undefined) {
    const isFirm = lead === softKeptLine && isLooseChain;
    return printAfterLead(isFirm ? keptLine : lead, value, doc, body, context);
  }
  if (isAttached(value, doc, body, options)) return pair(" ", anchored(doc));
  return movableValue(isLooseChain ? keptLine : line, value, doc, body, context);
}
