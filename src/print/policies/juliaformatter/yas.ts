/**
 * YAS. Lists are aligned, and a value stays beside its `=` or `->`.
 *
 *     path = solve(problem, method;
 *                  tolerance=1)
 */
import { DEFAULT_STYLE } from "./default-style.js";
import type { Variant } from "./layout.js";
import { type Operation, OperationKind } from "./operation.js";
import { isWrittenBeside } from "./version-1.js";

/** No line breaks after `=` or `->`. In version 1, none does after `=>` either. */
function breaksAfter(operation: Operation): boolean {
  const { kind } = operation;
  return kind === OperationKind.Pair ? !isWrittenBeside(operation) : kind > OperationKind.Lambda;
}

export const YAS: Variant = {
  ...DEFAULT_STYLE,
  breaksAfter,
  breaksLeftSide: false,
  realigns: true,
  fillsLines: true,
};
