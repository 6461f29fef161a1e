/** The comma after the last item of a list. */
import { Kind } from "../../syntax/kinds.js";
import type { Node } from "../../syntax/nodes.js";
import { endsWith, isLoneColon, isOpenEnded } from "../../syntax/queries.js";
import { hasTrailingComma } from "../author/breaks.js";
import { type Context, Place } from "../context.js";
import type { Bracketed } from "../pieces/list.js";
import { isBracketed } from "../shapes.js";

/** A comma after these is an error, or becomes part of them. */
function refusesComma(node: Node): boolean {
  return node.kind === Kind.Generator || node.kind === Kind.Jump || isOpenEnded(node);
}

function staysAsWritten({ kind }: Bracketed, { options }: Context): boolean {
  return (
    options.juliaKeepTrailingComma &&
    (options.keptTrailingCommas !== "openCalls" || kind === Kind.Arguments)
  );
}

/** `f([a, b],)`: JuliaFormatter removes a comma only where it could also have added one. */
export function keepsCommaInAnyLayout(list: Bracketed, context: Context): boolean {
  const { options } = context;
  const { items, kind, place } = list;
  if (options.keptTrailingCommas !== "all" || items.length === 0) return false;
  const isMacroCall = kind === Kind.Arguments && place === Place.MacroArgument;
  if (isMacroCall && options.juliaFormatterVersion === "2") return hasTrailingComma(list, context);
  if (options.juliaAlignArguments) return false;
  const staysClosed =
    isBracketed(items[0]) || place === Place.Subscript || !options.juliaBreakLoneArgument;
  const isKept = (items.length === 1 && staysClosed) || options.juliaKeepTrailingComma;
  return isKept && hasTrailingComma(list, context);
}

/**
 * For a list whose closer has a line of its own. `isWanted` is false where the layout has no use
 * for a comma that the code can do without.
 */
export function trailingCommaOf(
  list: Bracketed,
  context: Context,
  isWanted: boolean = true,
): string {
  const { kind, items, semicolons } = list;
  const last = items[items.length - 1];
  const isPossible =
    kind !== Kind.Parens &&
    kind !== Kind.ParenBlock &&
    !list.needsLastComma &&
    semicolons.at(-1) !== items.length;
  if (!isPossible || endsWith(last, refusesComma)) return "";
  // A line break after a lone `:` is an error.
  if (endsWith(last, isLoneColon)) return ",";
  if (!staysAsWritten(list, context)) {
    return isWanted && context.options.trailingComma !== "none" ? "," : "";
  }
  return isWanted && hasTrailingComma(list, context) ? "," : "";
}
