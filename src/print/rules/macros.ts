/** Macro calls whose arguments are separated by spaces. */
import { type Doc, has, Trait } from "../../layout/box.js";
import { append, concat, hardLine, isolated, reluctant } from "../../layout/doc.js";
import { Kind } from "../../syntax/kinds.js";
import type { Node, SpaceMacro } from "../../syntax/nodes.js";
import { type Context, Place } from "../context.js";
import { print } from "../print.js";

function isMessage(node: Node): boolean {
  return node.kind === Kind.String || node.kind === Kind.StringMacro;
}

function argumentPlace({ items }: SpaceMacro, place: Place): Place {
  if (items.length > 1) return Place.MacroArgument;
  return place === Place.Statement || place === Place.Condition ? place : Place.Plain;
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
    let doc = print(item, context, argumentPlace(node, place));
    // Breaking `@assert a == b "…"` inside the test gains nothing when the message is the long part.
    if (i + 1 < items.length && isMessage(items[i + 1])) doc = isolated(doc);
    // The `atol=eps(T)` of a test stays whole while the test itself can break.
    else if (i > 0 && has(parts[parts.length - 1], Trait.Breakable)) {
      doc = reluctant(doc, context.options.printWidth / 3);
    }
    append(parts, " ");
    append(parts, doc);
  }
  return concat(parts);
}
