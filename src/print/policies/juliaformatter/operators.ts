/** Operators of any kind. */
import type { AssignmentPiece } from "../../pieces/assignment.js";
import { ChainForm, type ChainPiece } from "../../pieces/chain.js";
import { type Piece, PieceKind } from "../../pieces/piece.js";
import { binarySteps } from "./binary.js";
import { chainSteps, type Steps } from "./chains.js";
import type { Layout } from "./layout.js";
import { assignmentOperation, binaryOperation } from "./operation.js";
import type { Slot } from "./slot.js";

function stepsOf(piece: ChainPiece | AssignmentPiece, layout: Layout, slot: Slot): Steps {
  if (piece.kind === PieceKind.Assignment) {
    return binarySteps(assignmentOperation(piece), layout, slot);
  }
  return piece.operands.length === 2
    ? binarySteps(binaryOperation(piece), layout, slot)
    : chainSteps(piece, layout, slot);
}

function isOperatorChain(piece: Piece): piece is ChainPiece {
  return (
    typeof piece !== "string" &&
    piece.kind === PieceKind.Chain &&
    piece.form === ChainForm.Operators
  );
}

/** `a + b - c + d` nests to the left, as deep as generated code likes: so this is a loop. */
export function writeOperators(
  piece: ChainPiece | AssignmentPiece,
  layout: Layout,
  slot: Slot,
): void {
  let steps = stepsOf(piece, layout, slot);
  const pending = [steps];
  while (isOperatorChain(steps.first) && !layout.isOneLine(steps.first, steps.slot.after)) {
    steps = stepsOf(steps.first, layout, steps.slot);
    pending.push(steps);
  }
  layout.write(steps.first, steps.slot);
  for (let i = pending.length - 1; i >= 0 && !layout.isDone; i--) pending[i].writeRest();
}
