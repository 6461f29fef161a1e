/**
 * One operator after which no line breaks: it is tight, or in an index, or a keyword's `=`, or the
 * style keeps values beside theirs. Only the two sides can break.
 *
 *     scale(values; factor = norm(
 *         weights,
 *     ))
 */
import { holds, Holds } from "../../pieces/piece.js";
import { NO_WIDTH } from "../../styles.js";
import type { Steps } from "./chains.js";
import type { Layout } from "./layout.js";
import { keptGap } from "./list.js";
import { type Operation, OperationKind } from "./operation.js";
import { Position, type Slot, slotOf } from "./slot.js";
import { isWrittenBeside, mayBeVersion1 } from "./version-1.js";

/** The left side needs room for the right one only up to the first place where that could break. */
function widthAfterLeftSide(
  operation: Operation,
  isBreakable: boolean,
  layout: Layout,
  { after }: Slot,
): number {
  const { kind, operator, space, right } = operation;
  if (kind === OperationKind.Keyword) return after;
  const between = layout.widthOf(operator) + space.length;
  if (kind !== OperationKind.Annotation) {
    if (isBreakable && space === "") return between;
    const { width, breaks } = layout.tryAt(NO_WIDTH, right, slotOf(0, 0));
    if (breaks) return between + width;
  }
  return between + layout.widthOf(right) + after;
}

function writeRightSide(operation: Operation, layout: Layout, slot: Slot): void {
  const { kind, operator, space, right, context } = operation;
  const gap = keptGap(operation.gap, context);
  if (kind === OperationKind.Annotation && gap?.isBeforeOperator) layout.newline(slot.indent);
  layout.operator(operator, slot);
  if (gap?.comments) {
    const indent = slot.indent + layout.level;
    layout.breakAt(gap, indent);
    return layout.write(right, slotOf(indent, slot.after));
  }
  if (kind === OperationKind.Keyword && gap !== undefined) layout.newline(slot.indent);
  else layout.text(space);
  layout.write(right, slot);
}

/** `isBreakable` says that only its length or its tightness keeps the operator from breaking. */
export function unbrokenSteps(
  operation: Operation,
  isBreakable: boolean,
  layout: Layout,
  slot: Slot,
): Steps {
  const { kind, left, context } = operation;
  const { variant } = layout;
  const position = kind === OperationKind.Iteration ? Position.Loop : Position.Plain;
  const isFixed = !isBreakable && kind !== OperationKind.Keyword;
  // In Blue and YAS, each side of such an operator is laid out as if nothing followed it.
  const isApart = isFixed && !variant.breaksLeftSide;
  const rightSlot = slotOf(slot.indent, isApart ? 0 : slot.after, position);
  const writeRest = (): void => writeRightSide(operation, layout, rightSlot);
  if (typeof left === "string") return { first: left, slot, writeRest };

  // Version 1 breaks no left side in SciML either.
  const isOnly1 = isFixed && !variant.breaksAfter(operation) && isWrittenBeside(operation);
  const mayKeepBreaks = context.heedsBreaks || mayBeVersion1(context.options);
  if ((isApart || isOnly1) && !holds(left, mayKeepBreaks ? Holds.AnyBreak : Holds.Newline)) {
    layout.writeUnbroken(left, slot);
    return { first: "", slot, writeRest };
  }
  const after = isApart ? 0 : widthAfterLeftSide(operation, isBreakable, layout, slot);
  return { first: left, slot: slotOf(slot.indent, after, position), writeRest };
}
