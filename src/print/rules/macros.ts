/** Macro calls whose arguments are separated by spaces. */
import { Kind } from "../../syntax/kinds.js";
import { hasNewline } from "../../syntax/lines.js";
import type { MacroLines, Node, SpaceMacro, Wrapper } from "../../syntax/nodes.js";
import { endsWith, isChainOf } from "../../syntax/queries.js";
import { extraSpacesBefore } from "../author/spaces.js";
import { Blanks } from "../comments/queue.js";
import { type Context, Place, Within } from "../context.js";
import { MacroPiece } from "../pieces/parts.js";
import type { Piece } from "../pieces/piece.js";
import { concat, Indent, newline, pair } from "../pieces/text.js";
import { print } from "../print.js";

function placeOfArgument({ items }: SpaceMacro, index: number, place: Place): Place {
  // After `return x`, an argument may not gain a parenthesis at its start.
  if (index > 0 && endsWith(items[index - 1], ({ kind }) => kind === Kind.Return)) {
    return Place.Element;
  }
  if (items.length > 1) return Place.MacroArgument;
  return place === Place.Statement || place === Place.Condition ? place : Place.Plain;
}

/** `@Base.time`, which some styles write as `Base.@time`. */
export function printMacroName({ start, operand }: Wrapper, context: Context): Piece {
  const isPath = operand.kind === Kind.Field && /^[\w.!]+$/.test(context.source(operand));
  // In `:@Base.time`, the colon would quote only `Base`.
  const standsFree = !/[:$.\d]/.test(context.text.charAt(start - 1));
  if (!isPath || !standsFree || !context.options.putsAtSignLast) {
    return pair("@", print(operand, context));
  }
  return `${context.source(operand.target)}.@${context.source(operand.name)}`;
}

/** The context for a macro's arguments. */
export function amongArguments(items: readonly Node[], context: Context): Context {
  if (!context.options.tightensMacroKeywords) return context;
  const keywords = items.filter((item) => isChainOf(item, "="));
  return keywords.length > 1 ? context.entering(Within.MacroKeywords) : context;
}

export function printSpaceMacro(node: SpaceMacro, outer: Context, place: Place): Piece {
  const { items, lastOnNextLine } = node;
  const context = amongArguments(items, outer);
  const name = print(node.name, context);
  if (items.length === 0) return name;
  const onItsLine = (lastOnNextLine ? items.slice(0, 1) : items).map((item, i) =>
    pair(
      extraSpacesBefore(item.start, context),
      print(item, context, placeOfArgument(node, i, place)),
    ),
  );
  const call = new MacroPiece(node, name, onItsLine, context);
  return lastOnNextLine ? concat([call, newline, print(items[1], context, Place.Statement)]) : call;
}

/** `(@m a ⏎ b)` keeps its lines, and those after the first stand one level in. */
export function printMacroLines({ start, end, operand }: MacroLines, context: Context): Piece {
  const { comments, text } = context;
  const { name, items } = operand;
  const lines: Piece[][] = [[print(name, context)]];
  items.forEach((item, i) => {
    if (hasNewline(text, (items[i - 1] ?? name).end, item.start)) lines.push([newline]);
    else lines[lines.length - 1].push(" ");
    lines[lines.length - 1].push(print(item, context, Place.MacroArgument));
  });
  const later = [
    ...lines.slice(1).flat(),
    comments.inlineAfter(operand.end),
    comments.dangling(end, Blanks.None),
  ];
  const call = [...lines[0], new Indent(later, 1)];
  const opened = hasNewline(text, start, name.start) ? [new Indent([newline, ...call], 1)] : call;
  return concat(["(", ...opened, hasNewline(text, operand.end, end) ? newline : "", ")"]);
}
