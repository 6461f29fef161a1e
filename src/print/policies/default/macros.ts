/**
 * No break can separate a macro's arguments, so one of them has to take it. The last one does so
 * best, and a long line is often better still.
 *
 *     in the last argument              in another
 *
 *     @test_throws Failure solve(       @test solve(problem, method) ≈
 *         problem, method,                  expected(problem) atol=1e-9
 *     )
 */
import { Kind } from "../../../syntax/kinds.js";
import type { Node } from "../../../syntax/nodes.js";
import { Level } from "../../../syntax/operators.js";
import type { MacroPiece } from "../../pieces/parts.js";
import { holds, Holds, textOf, widthOf } from "../../pieces/piece.js";
import { isKeyword } from "../../rules/spacing.js";
import { isAtom, isOperatorChain } from "../../shapes.js";
import { COST, costOfTearing, SHARE } from "./costs.js";
import { costToBreak, mustBreak, whole } from "./kept-breaks.js";
import { child, flat, isolated, type Layout } from "./layout.js";

/** `@test a == b` */
function isAssertion([first]: readonly Node[]): boolean {
  return (
    first.kind === Kind.Chain && first.level >= Level.Comparison && first.level <= Level.PipeRight
  );
}

function amongOthers({ node, name, items, context }: MacroPiece, index: number): Layout {
  const item = items[index];
  if (!holds(item, Holds.PossibleBreak)) return child(item);
  const { printWidth } = context.options;
  const next = node.items.at(index + 1);
  const isNamed = isKeyword(node.items[index]);
  // `@warn "…" norm(r) tol` and `@info "…" mean=mean(xs) maxlog=1`
  const share = isNamed ? SHARE.minorKeyword : SHARE.minorArgument;
  if (!mustBreak(item) && widthOf(item) <= printWidth * share) return flat(item);
  // In `@deprecate old(a) new(⏎`, the two calls would blur.
  if (textOf(name).endsWith("@deprecate")) return whole(item);
  // After `@test_throws Failure(⏎"…",⏎)`, the call that is tested gets lost.
  if (node.items[index].kind === Kind.Call && next?.kind === Kind.Call) return whole(item);
  if (next === undefined && !isNamed) return child(item);
  const isChain = isOperatorChain(node.items[index]);
  const opening = isChain ? COST.tailAfterCloser : costOfTearing("macroArgument");
  const layout = child(item, costToBreak(item, opening));
  // Only a comparison makes room for what follows, and not for the message of `@assert a == b "…"`.
  const makesRoom =
    isChain && next !== undefined && !isAtom(next) && next.kind !== Kind.StringMacro;
  return makesRoom ? layout : isolated(layout);
}

export function macroLayouts(piece: MacroPiece): Layout[] {
  const { node, name, items } = piece;
  const isSeveral = node.items.length > 1;
  const tolerance = isSeveral
    ? costOfTearing("macroArguments")
    : isAssertion(node.items)
      ? costOfTearing("macroCall")
      : 0;
  const parts: Layout[] = [costToBreak(piece, tolerance), name];
  items.forEach((item, i) => parts.push(" ", isSeveral ? amongOthers(piece, i) : item));
  return [parts];
}
