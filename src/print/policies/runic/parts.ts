/** Every piece that holds others, as the parts between which its lines can break. */
import type { AssignmentPiece } from "../../pieces/assignment.js";
import type { ChainPiece, GeneratorPiece, NamesPiece } from "../../pieces/chain.js";
import type { ListPiece } from "../../pieces/list.js";
import type { MacroPiece, SequencePiece } from "../../pieces/parts.js";
import { PieceKind } from "../../pieces/piece.js";
import { type Concat, pair } from "../../pieces/text.js";
import { assignmentParts, chainParts, generatorParts, namesParts } from "./chains.js";
import { Continues, Part } from "./part.js";

export type Composite =
  | Concat
  | ListPiece
  | ChainPiece
  | AssignmentPiece
  | GeneratorPiece
  | NamesPiece
  | MacroPiece
  | SequencePiece;

/**
 * Without the brackets. A separator that its author put at the start of a line stays there.
 *
 *     solve(
 *         problem
 *         ; tolerance
 *     )
 */
function listParts(list: ListPiece): Part[] {
  const { items, gaps, space, gapAtSemicolon } = list;
  const parts: Part[] = [];
  items.forEach((item, i) => {
    const gap = (i === 0 ? gapAtSemicolon : undefined) ?? gaps?.[i];
    const piece = gaps?.[i + 1]?.isBeforeOperator ? item : pair(item, list.separatorAfter(i));
    const separator = i === 0 ? list.open.slice(1) : list.separatorAfter(i - 1);
    if (!gap?.isBeforeOperator) {
      parts.push(new Part(piece, i > 0 ? space : "", gap, Continues.Nowhere, i > 0));
    } else if (gap.isAfterOperator) {
      parts.push(new Part(separator, "", gap), new Part(piece, "", gap));
    } else parts.push(new Part(pair(separator + space, piece), "", gap));
  });
  return parts;
}

export function partsOf(piece: Composite): Part[] {
  switch (piece.kind) {
    case PieceKind.Concat:
      return piece.parts.map((part) => new Part(part));
    case PieceKind.List:
      return listParts(piece);
    case PieceKind.Chain:
      return chainParts(piece);
    case PieceKind.Assignment:
      return assignmentParts(piece);
    case PieceKind.Generator:
      return generatorParts(piece);
    case PieceKind.Names:
      return namesParts(piece);
    case PieceKind.Macro:
      return [new Part(piece.name), ...piece.items.map((item) => new Part(item, " "))];
    case PieceKind.Sequence:
      return [
        ...piece.items.map((item, i) => new Part(item, piece.textBefore(i))),
        new Part(piece.textBefore(piece.items.length)),
      ];
  }
}
