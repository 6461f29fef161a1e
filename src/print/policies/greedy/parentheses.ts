/**
 * Parentheses that stay on the first and the last line of the chain in them.
 *
 *     (is_wall(north) || is_wall(east) ||
 *      is_wall(south) || is_wall(west)) && mark!(cell)
 */
import { Kind } from "../../../syntax/kinds.js";
import { isOperatorChain } from "../../shapes.js";
import { isClosedApart, isKeptOpen } from "./arrangement.js";
import { breaksAtOperator } from "./chain-hugging.js";
import { type Box, type Doc, has, type Room, Trait, widthOf } from "./doc/box.js";
import { concat, hanging, keptLine, line } from "./doc/doc.js";
import type { PrintedList } from "./list.js";

/** After this share of the line, a chain has too little room under its first operand. */
const MOST_OFFSET_SHARE = 1 / 4;

/** Whether the chain fits if it breaks at each `joint`, and nowhere else. */
function fitsBrokenAt(joint: Doc, { parts }: Box, { here, trailing }: Room): boolean {
  let width = 0;
  for (const part of parts) {
    const isJoint = part === joint;
    width = isJoint ? 0 : width + widthOf(part);
    if (width > here || (!isJoint && has(part, Trait.Forced))) return false;
  }
  return width + trailing <= here;
}

/** They do if their author wrote them so, or if the `(` would be alone on its line. */
export function hangParentheses(printed: PrintedList, room: Room): Doc | undefined {
  const { list, docs, context } = printed;
  const [chain] = docs;
  const step = room.fresh - room.here + "(".length;
  const mayHang =
    list.kind === Kind.Parens &&
    list.semicolons.length === 0 &&
    isOperatorChain(list.items[0]) &&
    context.options.hangingLists === "joined" &&
    context.wrap !== "join" &&
    step <= room.fresh * MOST_OFFSET_SHARE &&
    // After `if (`, the chain would stand level with the block below.
    (room.startsLine || step !== room.tabWidth) &&
    !printed.hasComments &&
    !isKeptOpen(printed) &&
    !isClosedApart(printed);
  if (!mayHang || typeof chain === "string") return undefined;
  const columns = room.fresh - step;
  const inner = { ...room, here: columns, fresh: columns, trailing: room.trailing + ")".length };
  const hangs = has(chain, Trait.Loose)
    ? fitsBrokenAt(keptLine, chain, inner)
    : room.startsLine && fitsBrokenAt(line, chain, inner) && breaksAtOperator(chain, inner);
  return hangs ? concat(["(", hanging(docs, step), ")"]) : undefined;
}
