/** Everything that has items between separators, in one shape for the list layouts. */
import { Kind } from "../../../syntax/kinds.js";
import { type Node, NONE } from "../../../syntax/nodes.js";
import { endsWith } from "../../../syntax/queries.js";
import { gapWith, hasTrailingComma } from "../../author/breaks.js";
import { type Context, Within } from "../../context.js";
import type { ChainPiece } from "../../pieces/chain.js";
import type { Bracketed, ListPiece, MatrixPiece } from "../../pieces/list.js";
import { type Gap, holds, Holds, type Piece } from "../../pieces/piece.js";
import { trailingCommaOf } from "../../rules/trailing-comma.js";
import { isBracketed } from "../../shapes.js";
import { isBlock, isLiteralOfLines, opensBracket } from "./shapes.js";

export const enum ListForm {
  Call,
  MacroCall,
  Index,
  TypeParameters,
  Vector,
  Comprehension,
  Matrix,
  Parentheses,
  /** A tuple, or `(a; b)`. */
  Tuple,
  Braces,
  /** `a, b` or `i in xs, j in ys`, with no brackets. */
  Bare,
}

export interface List {
  readonly form: ListForm;
  /** With the semicolon of `f(; k)`. Empty where there are no brackets. */
  readonly open: string;
  readonly close: string;
  readonly items: readonly Piece[];
  readonly nodes: readonly Node[];
  /** What follows each item. */
  readonly separators: readonly Piece[];
  /** What follows a separator within a line. */
  readonly space: string;
  /** The breaks that stay before each item, and last the one before the closer. */
  readonly gaps: readonly (Gap | undefined)[];
  /** What follows the last item if the closer then starts a line. */
  readonly trailingComma: (isWanted: boolean) => string;
  /** What stands before the bracket of a call. */
  readonly target: Node | null;
  /** The arguments after `function`. */
  readonly isSignature: boolean;
  readonly precedesDo: boolean;
  /** On one line, from its opening bracket. */
  readonly width: number;
  /** A line may break just inside the brackets. */
  readonly mayOpen: boolean;
  /** Its author ended a line after the opening bracket, whether or not that break stays. */
  readonly wasOpen: boolean;
  /** It breaks even if it would fit. */
  readonly mustBreak: boolean;
  readonly context: Context;
}

const PLAIN_BREAK = gapWith("");

/** A comment always ends its line. The author's other breaks stay only where they are heeded. */
export function keptGap(gap: Gap | undefined, context: Context): Gap | undefined {
  return context.heedsBreaks || gap?.comments !== "" ? gap : undefined;
}

function hasComments(gaps: List["gaps"]): boolean {
  return gaps.some((gap) => gap !== undefined && gap.comments !== "");
}

/** Whether the author's last item starts on a later line than the item at `from` does. */
export function spansLines({ items, gaps, context }: List, from: number): boolean {
  if (!context.heedsBreaks) return false;
  return items.some(
    (item, i) =>
      i >= from && (gaps[i] !== undefined || (i < items.length - 1 && holds(item, Holds.AnyBreak))),
  );
}

/** With no break just inside its brackets, but for a comment's and one after the `;` of `f(;`. */
export function closedAtBrackets(list: List): List {
  const gaps = list.gaps.map((gap, i) => {
    const isAtBracket = i === list.items.length || (i === 0 && list.open.length === 1);
    return isAtBracket && gap?.comments === "" ? undefined : gap;
  });
  return { ...list, gaps, mayOpen: false };
}

function formOf({ kind, items, target, isSubscript }: Bracketed): ListForm {
  switch (kind) {
    case Kind.Arguments:
      return target === null ? ListForm.MacroCall : ListForm.Call;
    case Kind.Vector:
      if (items[0]?.kind === Kind.Generator) return ListForm.Comprehension;
      return isSubscript ? ListForm.Index : ListForm.Vector;
    case Kind.Parens:
      return ListForm.Parentheses;
    case Kind.Braces:
      return isSubscript ? ListForm.TypeParameters : ListForm.Braces;
    default:
      return ListForm.Tuple;
  }
}

/** Around a lone item that has brackets of its own, those break instead: `f([⏎ a,⏎ b,⏎])`. */
export function mayOpen({ list, context }: ListPiece): boolean {
  const form = formOf(list);
  if (list.items.length !== 1 || form === ListForm.Comprehension) return true;
  if (form === ListForm.Index || !context.options.juliaBreakLoneArgument) return false;
  const [item] = list.items;
  if (form !== ListForm.Parentheses) return !isBracketed(item);
  return !opensBracket(item) && (context.within & Within.Index) === 0;
}

function holdsBlock(form: ListForm, [item]: readonly Node[]): boolean {
  if (form !== ListForm.Parentheses && form !== ListForm.Comprehension) return false;
  return isBlock(item.kind === Kind.Generator ? item.body : item);
}

/** JuliaFormatter adds no comma in a macro call or after one, and leaves one that is there. */
function wantsTrailingComma(form: ListForm, list: Bracketed, context: Context): boolean {
  const isMacro = ({ kind }: Node): boolean =>
    kind === Kind.BracketMacro || kind === Kind.SpaceMacro || kind === Kind.MacroName;
  const last = list.items[list.items.length - 1];
  const isAssigned = last.kind !== Kind.Chain || last.operands.length === 2;
  const leavesComma = form === ListForm.MacroCall || (isAssigned && endsWith(last, isMacro));
  return !leavesComma || hasTrailingComma(list, context);
}

export function bracketedList(piece: ListPiece, width: number): List {
  const { list, items, context, open, close, space } = piece;
  const form = formOf(list);
  const gaps = items.map((_, i) => keptGap(piece.gaps?.[i], context));
  if (piece.isOpen && items.length > 0) gaps[0] ??= keptGap(PLAIN_BREAK, context);
  const closes = piece.closing !== "" || piece.closesOnOwnLine;
  gaps.push(closes ? keptGap(gapWith(piece.closing), context) : undefined);
  return {
    form,
    open,
    close,
    items,
    nodes: list.items,
    separators: items.map((_, i) => piece.separatorAfter(i)),
    space,
    gaps,
    trailingComma: (isWanted) =>
      items.length === 0
        ? ""
        : trailingCommaOf(list, context, isWanted && wantsTrailingComma(form, list, context)),
    target: list.target,
    isSignature: list.isSignature,
    precedesDo: list.precedesDo,
    width,
    mayOpen: mayOpen(piece),
    wasOpen: piece.isOpen,
    mustBreak:
      hasComments(gaps) ||
      (list.hasColumns && !context.heedsBreaks) ||
      (items.length > 0 && holdsBlock(form, list.items)) ||
      (items.length > 1 &&
        holds(piece, Holds.Newline) &&
        list.items.some((item) => isLiteralOfLines(item, context))),
    context,
  };
}

export function bareList(piece: ChainPiece, width: number): List {
  const { operands, context } = piece;
  const gaps = operands.map((_, i) => keptGap(piece.gaps?.[i], context));
  return {
    form: ListForm.Bare,
    open: "",
    close: "",
    items: operands,
    nodes: piece.nodes,
    separators: [...piece.operators, ""],
    space: " ",
    gaps,
    trailingComma: () => "",
    target: null,
    isSignature: false,
    precedesDo: false,
    width,
    mayOpen: false,
    wasOpen: false,
    mustBreak: hasComments(gaps),
    context,
  };
}

/** Its items are its rows. */
export function matrixList(piece: MatrixPiece, width: number): List {
  const { rows, context, open, close, needsOwnLines } = piece;
  const gaps = rows.map(({ before }) => (before === "" ? undefined : gapWith(before)));
  const heeded = (isBroken: boolean): Gap | undefined =>
    isBroken ? keptGap(PLAIN_BREAK, context) : undefined;
  gaps[0] ??= needsOwnLines ? PLAIN_BREAK : heeded(piece.isOpen);
  const closes = piece.closing !== "" || needsOwnLines;
  gaps.push(closes ? gapWith(piece.closing) : heeded(piece.closesOnOwnLine));
  return {
    form: ListForm.Matrix,
    open,
    close,
    items: rows.map(({ cells }) => cells),
    nodes: NONE,
    separators: rows.map(() => ""),
    space: " ",
    gaps,
    trailingComma: () => "",
    target: null,
    isSignature: false,
    precedesDo: false,
    width,
    mayOpen: true,
    wasOpen: piece.isOpen,
    mustBreak: holds(piece, Holds.Newline) || piece.isOpen,
    context,
  };
}
