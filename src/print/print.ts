/** The way from a node to its piece: its comments, then the rule for its kind. */
import type { Node } from "../syntax/nodes.js";
import { type Context, Place, type Rule } from "./context.js";
import type { Piece } from "./pieces/piece.js";
import { pair, verbatim } from "./pieces/text.js";

export function print(node: Node, context: Context, place: Place = Place.Plain): Piece {
  const { comments } = context;
  const { printByKind } = context.file.rules;
  const isPlain = comments.nextStart > node.start && comments.ignoredStart !== node.start;
  return isPlain ? printByKind(node, context, place) : printWith(printByKind, node, context, place);
}

/** Prints `node` with its comments, by a rule other than the usual one for its kind. */
export function printWith<Printed extends Node>(
  rule: Rule<Printed>,
  node: Printed,
  context: Context,
  place: Place = Place.Plain,
): Piece {
  const { comments } = context;
  const leading = comments.anyBefore(node.start) ? comments.leading(node.start) : "";
  if (comments.ignoredStart !== node.start) return pair(leading, rule(node, context, place));
  comments.skipTo(node.end);
  return pair(leading, verbatim(context.source(node)));
}

/** A node, and the block comments that stay between it and the comma or operator after it. */
export function printBeforeMark(node: Node, context: Context, place: Place = Place.Plain): Piece {
  const piece = print(node, context, place);
  return pair(piece, context.comments.inlineAfter(node.end));
}
