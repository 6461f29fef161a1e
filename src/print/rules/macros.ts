/** Macro calls whose arguments are separated by spaces. */
import { type Doc, widthOf } from "../../layout/box.js";
import { anchored, append, concat, flat, hardLine, isolated } from "../../layout/doc.js";
import { Kind } from "../../syntax/kinds.js";
import type { Node, SpaceMacro } from "../../syntax/nodes.js";
import { Level } from "../../syntax/operators.js";
import { endsWith } from "../../syntax/queries.js";
import { tolerant } from "../breaks/tolerance.js";
import { type Context, Place } from "../context.js";
import { print } from "../print.js";
import { isKeyword } from "./spacing.js";

function isText(node: Node): boolean {
  return node.kind === Kind.String || node.kind === Kind.StringMacro;
}

export function argumentPlace({ items }: SpaceMacro, place: Place): Place {
  if (items.length > 1) return Place.MacroArgument;
  return place === Place.Statement || place === Place.Condition ? place : Place.Plain;
}

/** Up to this share of the width, a part is too small for a break in it to help. */
const MINOR_SHARE = 1 / 3;

/** Among parts that no break can separate, a short one stays whole: `@warn "…" norm(r) tol`. */
function asOneOfSeveral(doc: Doc, { options }: Context): Doc {
  return widthOf(doc) <= options.printWidth * MINOR_SHARE ? flat(doc) : doc;
}

export function printSpaceMacro(node: SpaceMacro, context: Context, place: Place): Doc {
  const { name, items, lastOnNextLine } = node;
  const parts = [print(name, context)];
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    if (lastOnNextLine && i === 1) {
      parts.push(hardLine, print(item, context, Place.Statement));
      break;
    }
    // After `return x`, an argument may not gain a parenthesis at its start.
    const followsReturn = i > 0 && endsWith(items[i - 1], ({ kind }) => kind === Kind.Return);
    let doc = print(item, context, followsReturn ? Place.Element : argumentPlace(node, place));
    if (items.length > 1) doc = asOneOfSeveral(doc, context);
    // A break gains nothing when the long part is the message of `@assert a == b "…"`, or the
    // names and keywords of `@load path(…) a b` and `@warn "…" at=(i, j) n=1`.
    const next = items.at(i + 1);
    if (next !== undefined && (isText(next) || next.kind === Kind.Name || isKeyword(item))) {
      doc = isolated(doc);
    }
    append(parts, " ");
    append(parts, i > 0 ? anchored(doc) : doc);
  }
  const isAssertion =
    items.length === 1 &&
    items[0].kind === Kind.Chain &&
    items[0].level >= Level.Comparison &&
    items[0].level <= Level.PipeRight;
  return items.length > 1 || isAssertion ? tolerant(concat(parts), context) : concat(parts);
}
