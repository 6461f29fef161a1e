/**
 * One operator between two sides. If they are too long, the right side moves to the next line: one
 * level in after `=`, `=>`, `->` and a lone `&&`, and otherwise under the left side.
 *
 *     total =                              isapprox(computed, expected) ==
 *         sum(weights, values)             is_close
 *
 * A right side that must break even there stays beside the operator, unless it is an operation too.
 *
 *     total = sum(
 *         weights,
 *         values,
 *     )
 */
import { Kind } from "../../../syntax/kinds.js";
import { holds, Holds, type Piece, PieceKind, textOf } from "../../pieces/piece.js";
import { continuationIndent, type Steps } from "./chains.js";
import { widthOnLine } from "./concats.js";
import type { Layout } from "./layout.js";
import { keptGap } from "./list.js";
import { isInIndex, type Operation, OperationKind } from "./operation.js";
import { endsInBlock, isControlFlow, isString, staysWholeBeside } from "./shapes.js";
import { Position, type Slot, slotOf } from "./slot.js";
import { unbrokenSteps } from "./unbroken-binary.js";
import { mayBeVersion1, staysBelow } from "./version-1.js";

/** `f(x) =` always ends its line before an `if` or a loop. */
function mustBreak(operation: Operation): boolean {
  const { kind, rightNode } = operation;
  if (kind !== OperationKind.Definition) return false;
  return isControlFlow(rightNode) || (rightNode.kind === Kind.Do && staysBelow(operation));
}

/** Given a space after the operator. */
function mayBreak(operation: Operation, { variant }: Layout): boolean {
  const { kind, rightNode, context } = operation;
  if (kind === OperationKind.Keyword || isInIndex(context)) return false;
  const holdsValue = kind <= OperationKind.Definition || kind === OperationKind.Pair;
  if (holdsValue && isString(rightNode)) return false;
  return mustBreak(operation) || variant.breaksAfter(operation);
}

function indentsRightSide({ kind, operator }: Operation, { position }: Slot): boolean {
  if (kind === OperationKind.Logical) return position === Position.Alone;
  if (kind === OperationKind.Iteration) return textOf(operator).endsWith("=");
  return kind <= OperationKind.Pair;
}

function hasCommentAtOperator(piece: Piece): boolean {
  if (typeof piece === "string" || !holds(piece, Holds.Newline)) return false;
  if (piece.kind === PieceKind.Assignment) return Boolean(piece.gap?.comments);
  return piece.kind === PieceKind.Chain && Boolean(piece.gaps?.some((gap) => gap?.comments));
}

/** Whether the first line that the right side would have at `indent` fits after the operator. */
function fitsBeside(operation: Operation, indent: number, layout: Layout, slot: Slot): boolean {
  const { right, rightNode } = operation;
  if (mustBreak(operation) || staysBelow(operation) || hasCommentAtOperator(right)) return false;
  let width: number;
  if (staysWholeBeside(rightNode)) width = layout.widthOf(right);
  else if (isControlFlow(rightNode)) width = widthOnLine(right, layout);
  else {
    const trial = layout.tryAt(indent, right, slot);
    // Where a break stays as the author's, the space that it replaces counts.
    width = trial.width + Number(trial.endsInComma && operation.context.heedsBreaks);
  }
  return 1 + width + slot.after <= layout.room;
}

function brokenSteps(operation: Operation, layout: Layout, slot: Slot): Steps {
  const { left, operator, right, rightNode, context } = operation;
  const isIndented = indentsRightSide(operation, slot);
  const indent = isIndented ? slot.indent + layout.level : continuationIndent(layout, slot);
  // Blue indents a condition, but lays it out as the other styles would.
  const tried = isIndented ? indent : layout.alignment;
  const below = slotOf(isIndented ? indent : slot.indent, slot.after);
  const gap = keptGap(operation.gap, context);
  const { lineBreaks } = layout;

  const writeBeside = (): void => {
    layout.text(" ");
    // The author's break was all that allowed one here, and it is gone.
    if (layout.lineBreaks === lineBreaks && !mayBreak({ ...operation, gap: undefined }, layout)) {
      return layout.write(right, slotOf(slot.indent, 0));
    }
    let outdent = isIndented ? layout.level : 0;
    if (layout.variant.realigns && !endsInBlock(rightNode)) outdent = tried - layout.alignment;
    layout.writeAsIfAt(tried, outdent, right, below);
  };

  const writeRest = (): void => {
    if (gap?.isBeforeOperator) layout.newline(indent);
    layout.operator(operator, slot);
    // Version 2 leaves an operator that starts a line alone on it.
    if (gap?.isAfterOperator === false && mayBeVersion1(layout.options)) {
      layout.text(" ");
      return layout.write(right, below);
    }
    if (gap === undefined && fitsBeside(operation, tried, layout, below)) return writeBeside();
    layout.breakAt(gap, indent);
    layout.writeAsIfAt(tried, 0, right, below);
  };
  return { first: left, slot: slotOf(slot.indent, layout.widthOf(operator)), writeRest };
}

/** The left side stays whole, and the right one has as little room as any that moved back. */
function besideSteps({ left, operator, right }: Operation, layout: Layout, slot: Slot): Steps {
  layout.writeUnbroken(left, slot);
  layout.operator(operator, slot);
  layout.text(" ");
  const below = slotOf(slot.indent + layout.level, slot.after);
  const writeRest = (): void => layout.writeAsIfAt(layout.alignment, layout.level, right, below);
  return { first: "", slot, writeRest };
}

export function binarySteps(operation: Operation, layout: Layout, slot: Slot): Steps {
  const { piece, space, gap, context } = operation;
  const isBreakable = mayBreak(operation, layout);
  const isTooLong = (): boolean =>
    keptGap(gap, context) !== undefined ||
    mustBreak(operation) ||
    hasCommentAtOperator(operation.right) ||
    // A right side that must break is tried below, unless its lines are aligned where they are.
    (holds(piece, Holds.Newline) && !layout.variant.fillsLines) ||
    !layout.fitsWhole(piece, slot.after);
  if (!isBreakable || space === "" || !isTooLong()) {
    return unbrokenSteps(operation, isBreakable, layout, slot);
  }
  return (layout.variant.keepsBeside(operation) ? besideSteps : brokenSteps)(
    operation,
    layout,
    slot,
  );
}
