/** Greedy line breaks: each piece becomes a Doc, whose groups pick a layout from the outside in. */
import type { Writer } from "../../../layout/writer.js";
import { Kind } from "../../../syntax/kinds.js";
import { Level } from "../../../syntax/operators.js";
import { withoutParens } from "../../../syntax/queries.js";
import { type Context, Place } from "../../context.js";
import { type AssignmentPiece, Body } from "../../pieces/assignment.js";
import type { MatrixPiece } from "../../pieces/list.js";
import { type MacroPiece, type Marked, Role, type SequencePiece } from "../../pieces/parts.js";
import { Holds, type Piece, PieceKind } from "../../pieces/piece.js";
import { isKeyword } from "../../rules/spacing.js";
import type { FormatOptions } from "../../styles.js";
import { asSubscript, reluctanceLimit, type Translator } from "./arrangement.js";
import { asHeader, continuing } from "./continuation.js";
import { type Doc, fitsIn, widthOf } from "./doc/box.js";
import {
  anchored,
  anchoredPair,
  append,
  concat,
  flat,
  group,
  hanging,
  hardLine,
  hardLines,
  indent,
  isolated,
  knownLine,
  loose,
  marginLine,
  movable,
  padding,
  pair,
  reluctant,
  runningText,
  stream,
  text,
  trailingComment,
  underComments,
  verbatim,
} from "./doc/doc.js";
import { Layout } from "./doc/layout.js";
import { listDoc } from "./list.js";
import { chainDoc, generatorDoc, namesDoc } from "./operands.js";
import { tolerant, tolerantIfText } from "./tolerance.js";
import { valueDoc } from "./value.js";

function assignmentDoc(piece: AssignmentPiece, to: Translator): Doc {
  const { context, body, node, target } = piece;
  const isSeveral = node.kind === Kind.Chain && node.operators.length > 1;
  // Where the value stays beside its operator, a break on the left would not make it fit.
  const isIsolated = context.options.longChains === "filled" && body === Body.None && !isSeveral;
  const left = pair(isIsolated ? isolated(to.doc(target)) : to.doc(target), to.doc(piece.operator));
  const doc = anchoredPair(left, valueDoc(piece, to));
  return piece.isInColumn ? tolerantIfText(doc, node, context) : doc;
}

/** Up to this share of the width, a part is too small for a break in it to help. */
const MINOR_SHARE = 1 / 3;

function macroDoc({ node, name, items: pieces, context }: MacroPiece, to: Translator): Doc {
  const { items } = node;
  const parts = [to.doc(name)];
  pieces.forEach((piece, i) => {
    let doc = to.doc(piece);
    // Among parts that no break can separate, a short one stays whole: `@warn "…" norm(r) tol`.
    if (items.length > 1 && widthOf(doc) <= context.options.printWidth * MINOR_SHARE) {
      doc = flat(doc);
    }
    // A break gains nothing when the long part is the message of `@assert a == b "…"`, or the
    // names and keywords of `@load path(…) a b` and `@warn "…" at=(i, j) n=1`.
    const kind = items.at(i + 1)?.kind;
    const isPlainNext = kind === Kind.String || kind === Kind.StringMacro || kind === Kind.Name;
    if (kind !== undefined && (isPlainNext || isKeyword(items[i]))) doc = isolated(doc);
    append(parts, " ");
    append(parts, i > 0 ? anchored(doc) : doc);
  });
  const isAssertion =
    items.length === 1 &&
    items[0].kind === Kind.Chain &&
    items[0].level >= Level.Comparison &&
    items[0].level <= Level.PipeRight;
  return items.length > 1 || isAssertion ? tolerant(concat(parts), context) : concat(parts);
}

function sequenceDoc(piece: SequencePiece, to: Translator): Doc {
  const { items, context } = piece;
  const parts = items.flatMap((item, i) => {
    const doc = to.doc(item);
    // A call that opens in the middle of `a; b; c` hides the statements after it.
    const staysWhole =
      items.length > 1 && (i < items.length - 1 || fitsIn(doc, context.options.printWidth));
    return [piece.textBefore(i), staysWhole ? isolated(flat(doc)) : doc];
  });
  return concat([...parts, piece.textBefore(items.length)]);
}

function matrixDoc(piece: MatrixPiece, to: Translator): Doc {
  const { open, close, context } = piece;
  const { longLists, juliaAlignArguments } = context.options;
  const rows = piece.rows.flatMap(({ before, cells }) => [to.doc(before), to.doc(cells)]);
  rows.push(to.doc(piece.closing));
  const hangs =
    longLists === "filled" &&
    !piece.needsOwnLines &&
    (juliaAlignArguments || !(piece.isOpen && context.heedsBreaks));
  if (!hangs) return group([open, indent(rows), hardLine, close]);
  // The first row follows the bracket, and the others stand under it.
  const below = rows.slice(1);
  return group([open, ...below, close], (room) =>
    concat([open, hanging(below, room.fresh - room.here + 1), close]),
  );
}

function markedDoc({ role, piece, node, context }: Marked, to: Translator): Doc {
  const { printWidth, longChains, chains } = context.options;
  const isPlain = role === Role.TypeHeader && chains === "aligned";
  const doc = to.doc(piece, isPlain ? Place.Plain : undefined);
  switch (role) {
    case Role.Unbreakable:
      return flat(doc);
    case Role.Header:
      return asHeader(doc, context);
    case Role.TypeHeader:
      return continuing(doc, context);
    case Role.DoParameters:
    case Role.Interpolation:
      return reluctant(doc, printWidth / 2);
    case Role.ReturnType:
      return reluctant(doc, reluctanceLimit(context));
    case Role.WhereClause:
      return asSubscript(
        doc,
        node!.kind === Kind.Braces ? node.items : [withoutParens(node!)],
        context,
      );
    case Role.Bound:
      return longChains === "filled" ? flat(doc) : doc;
  }
}

class DocTranslator implements Translator {
  constructor(private readonly isCollapsed: boolean) {}

  contextOf({ context }: { context: Context }): Context {
    return this.isCollapsed ? context.withWrap("collapse") : context;
  }

  collapsed(): Translator {
    return new DocTranslator(true);
  }

  private statement(piece: Piece): Doc {
    if (typeof piece === "string" || (piece.holds & Holds.AnyBreak) !== 0) return this.doc(piece);
    if (piece.kind === PieceKind.Text) return this.doc(piece);
    return knownLine(piece.text, piece.width, () => this.doc(piece));
  }

  doc(piece: Piece, place?: Place): Doc {
    if (typeof piece === "string") return piece;
    switch (piece.kind) {
      case PieceKind.Text:
        return piece.text.trim() === "" ? padding(piece.width) : text(piece.text);
      case PieceKind.Verbatim:
        if (piece.indentation !== null) return movable(piece.source, piece.indentation);
        return (piece.runsOn ? runningText : verbatim)(piece.source);
      case PieceKind.Newline:
        return piece.isAtMargin
          ? marginLine
          : piece.count === 1
            ? hardLine
            : hardLines(piece.count);
      case PieceKind.TrailingComment:
        return trailingComment(piece.source, piece.isLineComment, piece.column);
      case PieceKind.ContinuedComment:
        return underComments(piece.column);
      case PieceKind.Concat:
        return (piece.isCommentBreak ? loose : concat)(piece.parts.map((part) => this.doc(part)));
      case PieceKind.Indent:
        return indent(
          piece.parts.map((part) => this.doc(part)),
          piece.levels,
        );
      case PieceKind.Block:
        return stream(() => piece.next()?.map((part) => this.statement(part)), piece.levels);
      case PieceKind.List:
        return listDoc(piece, this);
      case PieceKind.Chain:
        return chainDoc(piece, place ?? piece.place, this);
      case PieceKind.Assignment:
        return assignmentDoc(piece, this);
      case PieceKind.Generator:
        return generatorDoc(piece, this);
      case PieceKind.Names:
        return namesDoc(piece, this);
      case PieceKind.Matrix:
        return matrixDoc(piece, this);
      case PieceKind.Macro:
        return macroDoc(piece, this);
      case PieceKind.Sequence:
        return sequenceDoc(piece, this);
      case PieceKind.Marked:
        return markedDoc(piece, this);
    }
  }
}

export function writeGreedily(piece: Piece, writer: Writer, options: FormatOptions): void {
  new Layout(writer, options).broken(new DocTranslator(false).doc(piece), 0, 0);
}
