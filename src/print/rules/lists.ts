/** Which commas and semicolons each kind of list needs. */
import { Kind } from "../../syntax/kinds.js";
import type { List, Node } from "../../syntax/nodes.js";
import { isChainOf } from "../../syntax/queries.js";
import { hangsOnComma, needsCommaBeforeComment } from "../../syntax/versions.js";
import { type Context, Place, Within } from "../context.js";
import { Bracketed } from "../pieces/list.js";
import type { Piece } from "../pieces/piece.js";
import { isOperatorChain } from "../shapes.js";
import { printItems } from "./items.js";
import { amongArguments } from "./macros.js";
import { isKeyword } from "./spacing.js";
import { keepsCommaInAnyLayout } from "./trailing-comma.js";

/** `needsComma` is for lists that one item without a comma would turn into something else. */
export function describeList(
  list: List,
  place: Place,
  needsComma: boolean,
  context: Context,
): Bracketed {
  const { items, semicolons, firstComma, kind } = list;
  const isFlush = place === Place.Argument && items.length === 1 && isOperatorChain(items[0]);
  const described = new Bracketed(list, items, isFlush ? Place.Flush : place);
  described.semicolons = semicolons;
  described.commaBeforeSemicolon =
    semicolons.length > 0 &&
    semicolons[0] === 1 &&
    firstComma &&
    (needsComma || kind !== Kind.Arguments);
  described.kind = kind;
  described.needsLastComma =
    semicolons.length === 0
      ? (needsComma && firstComma && items.length === 1) ||
        needsCommaBeforeComment(list, context.text)
      : semicolons.at(-1) !== items.length && hangsOnComma(list);
  described.needsLastComma ||=
    keepsCommaInAnyLayout(described, context) && semicolons.at(-1) !== items.length;
  return described;
}

/** In `@transform(df, :net = a, $target = b)`, one `=` that must have spaces gives them to all. */
function isSpacedAssignment(node: Node): boolean {
  return isChainOf(node, "=") && !isKeyword(node);
}

/** JuliaFormatter 2 spaces the `=` in `(a=1; b)` as a keyword's, and version 1 does not. */
function placeInParenBlock({ options }: Context): Place {
  if (options.juliaFormatterVersion === "2") return Place.Argument;
  return options.operatorSpacing === "operation" && !options.juliaKeywordSpacing
    ? Place.MacroArgument
    : Place.Plain;
}

function placeOfItems({ kind }: List, { options, within }: Context): Place {
  if (kind !== Kind.Braces) return kind === Kind.Vector ? Place.Plain : Place.Argument;
  const isType = options.operatorSpacing !== "operation" || (within & Within.Type) !== 0;
  return isType ? Place.TypeParameter : Place.Plain;
}

export function printList(list: List, context: Context, outer: Place): Piece {
  const { kind, items } = list;
  if (kind === Kind.ParenBlock) {
    // One semicolon between statements, and one at the end if that is what makes the block.
    const tidy = items.length === 1 ? [1] : items.map((_, i) => i).slice(1);
    const block = new Bracketed(list, items, placeInParenBlock(context));
    block.semicolons = items.length === 0 ? list.semicolons : tidy;
    block.kind = kind;
    return printItems(block, context);
  }
  const isMacroCall = outer === Place.MacroArgument && kind === Kind.Arguments;
  if (isMacroCall && context.options.operatorSpacing !== "binding") {
    // JuliaFormatter's versions differ over `=` in a macro's parentheses.
    return printItems(describeList(list, outer, false, context), amongArguments(items, context));
  }
  const described = describeList(list, placeOfItems(list, context), kind === Kind.Tuple, context);
  if (isMacroCall && items.some(isSpacedAssignment)) described.place = Place.Plain;
  return printItems(described, context);
}
