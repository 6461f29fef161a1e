/** The way from a node to its Doc: its comments, then the rule for its kind. */
import type { Doc } from "../layout/box.js";
import { pair, verbatim } from "../layout/doc.js";
import { isJoining, knownLine, tryOneLine } from "../layout/one-line.js";
import { Kind } from "../syntax/kinds.js";
import type { Node } from "../syntax/nodes.js";
import { headerPrintsAsItIs, printsAsItIs } from "./canonical.js";
import { type Context, Place } from "./context.js";
import { printByKind } from "./dispatch.js";

export type Rule<Printed extends Node = Node> = (
  node: Printed,
  context: Context,
  place: Place,
) => Doc;

export function print(node: Node, context: Context, place: Place = Place.Plain): Doc {
  const { comments } = context;
  const isPlain =
    isJoining() || (comments.nextStart > node.start && comments.ignoredStart !== node.start);
  return isPlain ? printByKind(node, context, place) : printWith(printByKind, node, context, place);
}

/** Whether `tryOneLine` is worth it. The code may be printed twice, which a comment must not be. */
function mayFitOneLine(start: number, end: number, context: Context): boolean {
  const { comments } = context;
  return (
    end - start <= context.options.printWidth &&
    context.file.printedBlocks === null &&
    comments.ignoredStart !== start &&
    !comments.anyBefore(end) &&
    end <= context.file.regular.endFrom(start)
  );
}

/** For a node whose first line nothing else has to measure: a statement, most items of a list. */
export function printAlone(node: Node, context: Context, place: Place): Doc {
  if (isJoining()) return printByKind(node, context, place);
  const isTried = node.kind > Kind.Number && mayFitOneLine(node.start, node.end, context);
  return isTried ? printOnOneLine(node, context, place) : print(node, context, place);
}

function printOnOneLine(node: Node, context: Context, place: Place): Doc {
  const build = (): Doc => printByKind(node, context, place);
  return printsAsItIs(node, context, place)
    ? knownLine(context.source(node), build)
    : tryOneLine(build);
}

/** As `printAlone`, for the nodes that `build` prints: the header of a statement. */
export function buildAlone(nodes: readonly Node[], context: Context, build: () => Doc): Doc {
  const [first] = nodes;
  if (!mayFitOneLine(first.start, nodes[nodes.length - 1].end, context)) return build();
  return headerPrintsAsItIs(nodes, context)
    ? knownLine(context.source(first), build)
    : tryOneLine(build);
}

/** Prints `node` with its comments, by a rule other than the usual one for its kind. */
export function printWith<Printed extends Node>(
  rule: Rule<Printed>,
  node: Printed,
  context: Context,
  place: Place = Place.Plain,
): Doc {
  const { comments } = context;
  const leading = comments.anyBefore(node.start) ? comments.leading(node.start) : "";
  if (comments.ignoredStart !== node.start) return pair(leading, rule(node, context, place));
  comments.skipTo(node.end);
  return pair(leading, verbatim(context.source(node)));
}

/** A node, and the block comments that stay between it and the comma or operator after it. */
export function printBeforeMark(node: Node, context: Context, place: Place = Place.Plain): Doc {
  const doc = print(node, context, place);
  return pair(doc, context.comments.inlineAfter(node.end));
}
