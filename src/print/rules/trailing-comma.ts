/** The comma after the last item of a list whose closer has a line of its own. */
import { Kind } from "../../syntax/kinds.js";
import type { Node } from "../../syntax/nodes.js";
import { endsWith, isLoneColon, isOpenEnded } from "../../syntax/queries.js";
import { holdsNewline } from "../author/breaks.js";
import type { Context } from "../context.js";
import type { Bracketed } from "../pieces/list.js";

/** A comma after these is an error, or becomes part of them. */
function refusesComma(node: Node): boolean {
  return node.kind === Kind.Generator || node.kind === Kind.Jump || isOpenEnded(node);
}

/**
 * Runic leaves the comma of a call as written. JuliaFormatter's versions differ over a macro's
 * list, and over one that keeps its breaks.
 */
function staysAsWritten(
  { kind, items, start, end }: Bracketed,
  { options, text, heedsBreaks }: Context,
): boolean {
  if (options.juliaKeepTrailingComma) {
    return options.hangingLists !== "opened" || kind === Kind.Arguments;
  }
  if (options.tidies || options.hangingLists === "opened" || options.trailingComma === "none") {
    return false;
  }
  if (!holdsNewline(text, items[items.length - 1].end, end)) return false;
  return (
    (heedsBreaks && options.longLists !== "filled") ||
    /@[\w.!]+$/.test(text.slice(Math.max(start - 80, 0), start))
  );
}

/** `isWanted` is false where the layout has no use for a comma that the code can do without. */
export function trailingCommaOf(
  list: Bracketed,
  context: Context,
  isWanted: boolean = true,
): string {
  const { kind, items, semicolons, end } = list;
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
  return isWanted && /^(?:\s|#=[^]*?=#|#.*\n)*,/.test(context.text.slice(last.end, end)) ? "," : "";
}
