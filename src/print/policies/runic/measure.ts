/** Which pieces span lines whatever the width, and how wide their first lines are. */
import { Kind } from "../../../syntax/kinds.js";
import { displayWidth } from "../../../layout/width.js";
import type { ListPiece } from "../../pieces/list.js";
import { Role } from "../../pieces/parts.js";
import { holds, Holds, type Piece, PieceKind, widthOf } from "../../pieces/piece.js";
import type { FormatOptions } from "../../styles.js";
import { isKept, type Part } from "./part.js";
import { partsOf } from "./parts.js";

/** Up to this share of the width, an index or type parameters are too small for a break to help. */
const MINOR_SHARE = 1 / 4;

/** Where a measure stops. */
export const enum Until {
  KeptBreak,
  PossibleBreak,
}

export function isMinor({ list, width, context }: ListPiece): boolean {
  // A line break in the parentheses of `macro (name)(x)` would change the tree.
  if (list.kind === Kind.Parens && list.items[0]?.kind === Kind.Name) return true;
  const isDetail = list.isSubscript || list.kind === Kind.Braces;
  return isDetail && width <= context.options.printWidth * MINOR_SHARE;
}

export class Ruler {
  /** Of the latest measure so far. */
  private width: number = 0;

  constructor(private readonly options: FormatOptions) {}

  /** Whether a line of its code ends in it. A string in plain quotes or a block comment may run on. */
  breaksCode(piece: Piece): boolean {
    if (holds(piece, Holds.NewlineInCode)) return true;
    if (!holds(piece, Holds.AuthorsBreak)) return false;
    return this.options.juliaWrap === "preserve" || this.holdsKeptBreak(piece);
  }

  spansLines(piece: Piece): boolean {
    return holds(piece, Holds.Newline) || this.breaksCode(piece);
  }

  /** Where the author's breaks do not count, those of a table in columns still do. */
  private holdsKeptBreak(piece: Piece): boolean {
    if (typeof piece === "string" || !holds(piece, Holds.AuthorsBreak)) return false;
    if (piece.kind === PieceKind.Marked) return this.holdsKeptBreak(piece.piece);
    if (piece.kind === PieceKind.Concat) return piece.parts.some((p) => this.holdsKeptBreak(p));
    if (!("context" in piece) || piece.kind === PieceKind.Matrix) return false;
    const isList = piece.kind === PieceKind.List;
    return (
      piece.context.heedsBreaks ||
      partsOf(piece).some(
        (part) => (isList && part.gap?.hasBlankLine === true) || this.holdsKeptBreak(part.piece),
      )
    );
  }

  /** From the start of `piece` to its first break, or to its end and `rest` columns beyond. */
  firstLine(piece: Piece, until: Until, rest: number): number {
    this.width = 0;
    const isEnded = this.add(piece, until);
    return isEnded ? this.width : this.width + rest;
  }

  /** For each part, how much must follow it on its line. `rest` follows the last one. */
  restAfter(parts: readonly Part[], rest: number): number[] {
    const rests = new Array<number>(parts.length).fill(rest);
    for (let i = parts.length - 1; i > 0; i--) {
      const { piece, space, gap, mayStartLine } = parts[i];
      rests[i - 1] =
        mayStartLine || (gap !== undefined && this.options.juliaWrap === "preserve")
          ? 0
          : space.length + this.firstLine(piece, Until.PossibleBreak, rests[i]);
    }
    return rests;
  }

  /** Measures on, and says whether the line has ended. */
  private add(piece: Piece, until: Until): boolean {
    const mayBreak = until === Until.PossibleBreak && holds(piece, Holds.PossibleBreak);
    if (typeof piece === "string" || !(mayBreak || this.spansLines(piece))) {
      this.width += widthOf(piece);
      return false;
    }
    switch (piece.kind) {
      case PieceKind.Verbatim:
        this.width += displayWidth(piece.source.slice(0, piece.source.indexOf("\n")));
        return true;
      case PieceKind.Marked:
        return this.add(piece.piece, piece.role === Role.Unbreakable ? Until.KeptBreak : until);
      case PieceKind.Matrix:
        this.width += piece.open.length;
        return true;
      case PieceKind.List:
        return this.addList(piece, mayBreak);
      case PieceKind.Concat:
        return piece.parts.some((part) => this.add(part, until));
      case PieceKind.Chain:
      case PieceKind.Assignment:
      case PieceKind.Generator:
      case PieceKind.Names:
      case PieceKind.Macro:
      case PieceKind.Sequence:
        return partsOf(piece).some((part) => {
          if (isKept(part.gap, piece.context) || (mayBreak && part.mayStartLine)) return true;
          this.width += part.space.length;
          return this.add(part.piece, until);
        });
      default:
        return true;
    }
  }

  private addList(list: ListPiece, mayBreak: boolean): boolean {
    if (!this.spansLines(list) && isMinor(list)) {
      this.width += list.width;
      return false;
    }
    this.width += list.open.length;
    if (mayBreak || this.breaksCode(list)) return true;
    return partsOf(list).some((part) => {
      this.width += part.space.length;
      return this.add(part.piece, Until.KeptBreak);
    });
  }
}
