/** Lists of numbers, which are packed instead of set one a line. */
import { type Doc, headOf, type Room, widthOf } from "../../layout/box.js";
import { blankLine, packedLine } from "../../layout/doc.js";
import { Kind } from "../../syntax/kinds.js";
import { newlinesBefore } from "../../syntax/lines.js";
import type { Node } from "../../syntax/nodes.js";
import type { Context } from "../context.js";
import type { Bracketed } from "../rules/lists.js";

function isNumber(node: Node): boolean {
  if (node.kind === Kind.Prefix) {
    return node.operator.splitsElements && node.operand.kind === Kind.Number;
  }
  return node.kind === Kind.Number;
}

export function isNumberList({ items, semicolons }: Bracketed): boolean {
  return items.length > 1 && semicolons.length === 0 && items.every(isNumber);
}

function rowsFit(
  parts: readonly Doc[],
  startsRow: (index: number) => boolean,
  columns: number,
): boolean {
  let width = -1;
  for (let i = 0; 3 * i + 2 < parts.length; i++) {
    if (i > 0 && startsRow(i)) width = -1;
    width += 1 + widthOf(parts[3 * i + 1]) + headOf(parts[3 * i + 2]);
    if (width > columns) return false;
  }
  return true;
}

/** `parts` has three for each item: the break before it, the item, and its separator. */
export function packNumbers(
  { items }: Bracketed,
  parts: readonly Doc[],
  isOpen: boolean,
  hasComments: boolean,
  room: Room,
  { text }: Context,
): Doc[] {
  // A region that is left alone stands for several items.
  if (parts.length < 3 * items.length) return [...parts];
  const startsRow = (index: number): boolean => newlinesBefore(text, items[index].start) > 0;
  const keepsRows =
    hasComments || (isOpen && rowsFit(parts, startsRow, room.fresh - room.tabWidth));
  return parts.map((part, i) => {
    const isBetweenItems = i % 3 === 0 && i > 0 && i < 3 * items.length;
    if (!isBetweenItems || part === blankLine) return part;
    return keepsRows && startsRow(i / 3) ? part : packedLine;
  });
}
