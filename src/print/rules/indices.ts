/** What counts as part of an index in the styles that space each operation by itself. */
import { Kind } from "../../syntax/kinds.js";
import type { Node, Postfix } from "../../syntax/nodes.js";
import { type Context, Within } from "../context.js";
import { isOperation } from "../shapes.js";

/** Where it aligns arguments, JuliaFormatter 2 leaves the spaces of an index alone. */
export function insideIndex(context: Context): Context {
  const { juliaAlignArguments } = context.options;
  return context.entering(juliaAlignArguments ? Within.Index : Within.Index | Within.SpacedIndex);
}

/** Only an operation is spaced as an index is: `v[i+1, f(j + 1)]`. */
export function contextOfIndex(item: Node, context: Context): Context {
  const counts = context.options.operatorSpacing === "operation" && isOperation(item);
  return counts ? insideIndex(context) : context;
}

function indexesOperation(step: Postfix): boolean {
  if (step.kind !== Kind.Index || step.list.kind === Kind.Matrix) return false;
  return step.target.kind === Kind.Field || step.target.kind === Kind.Adjoint;
}

/** How many of the first steps count too. To JuliaFormatter 2, the sum in `f(a+b).u[i]` does. */
export function stepsInIndex(steps: readonly Postfix[], { options }: Context): number {
  if (options.operatorSpacing !== "operation") return 0;
  return Math.max(steps.findLastIndex(indexesOperation), 0);
}
