/** Items with commas between them and no brackets around them. */
import { Kind } from "../../syntax/kinds.js";
import type { BareTuple, Node } from "../../syntax/nodes.js";
import { gapBetween, gapOfComments } from "../author/breaks.js";
import { keepsSpacesAtBreaks, spacesAfter, spacesBefore } from "../author/spaces.js";
import { type Context, Place } from "../context.js";
import { ChainForm, ChainPiece } from "../pieces/chain.js";
import type { Piece } from "../pieces/piece.js";
import { pair } from "../pieces/text.js";
import { print, printBeforeMark } from "../print.js";

/** `a, b, c` with no brackets around it. A comment ends its line even without `keepsBreaks`. */
export function printCommaSeparated(
  nodes: Node[],
  context: Context,
  place: Place,
  form: ChainForm,
  keepsBreaks: boolean = true,
): Piece {
  const [first] = nodes;
  if (nodes.length === 1) {
    return print(first, context, place === Place.Condition ? place : Place.Plain);
  }
  const inner = place === Place.Element ? place : Place.Plain;
  const piece = printBeforeMark(first, context, inner);
  const chain = new ChainPiece(form, first, piece, first, place, context);
  for (let i = 1; i < nodes.length; i++) {
    const gap = keepsBreaks
      ? gapBetween(nodes[i - 1].end, nodes[i], context)
      : gapOfComments(nodes[i], context);
    const item = (i < nodes.length - 1 ? printBeforeMark : print)(nodes[i], context, inner);
    // Runic has no rule for the spaces between loop variables.
    const isAsSpaced = nodes[i].kind === Kind.Iteration && keepsSpacesAtBreaks(context);
    const spaces = isAsSpaced ? spacesBefore(nodes[i].start, " ", context) : " ";
    const comma = isAsSpaced ? `${spacesAfter(nodes[i - 1].end, "", context)},` : ",";
    if (spaces === "" && gap === undefined) chain.extend(pair(comma, item), nodes[i]);
    else chain.add(comma, gap, pair(spaces.slice(1), item), nodes[i]);
  }
  return chain;
}

export function printBareTuple(node: BareTuple, context: Context, place: Place): Piece {
  const piece = printCommaSeparated(node.items, context, place, ChainForm.Tuple);
  return node.trailingComma ? pair(piece, ",") : piece;
}
