/** Items between brackets: on one line, hugging an item that spans lines, or opened. */
import { Kind } from "../../../syntax/kinds.js";
import type { Context } from "../../context.js";
import type { Bracketed, ListPiece } from "../../pieces/list.js";
import { isLiteralList } from "../../shapes.js";
import { NO_WIDTH } from "../../styles.js";
import { asSubscript, isClosedApart, isKeptOpen, type Translator } from "./arrangement.js";
import { type Doc, fitsIn, has, type Room, Trait } from "./doc/box.js";
import {
  append,
  blankLine,
  flat,
  group,
  hardLine,
  indent,
  line,
  openLine,
  pair,
  softLine,
  softOpenLine,
} from "./doc/doc.js";
import { Pieces } from "./doc/pieces.js";
import { hangList, hangs, measureHanging } from "./list-hanging.js";
import { gainsNothingByOpening, hugItems } from "./list-hugging.js";
import { openList } from "./list-rows.js";
import { hangParentheses } from "./parentheses.js";

export class PrintedList extends Pieces<null> {
  /** The comments after the last item. */
  closing: Doc = "";
  hasComments: boolean = false;
  /** Its author, or a comment, keeps it from being joined. */
  staysOpen: boolean = false;

  readonly list: Bracketed;
  readonly open: string;
  readonly close: string;

  constructor(
    readonly piece: ListPiece,
    readonly context: Context,
  ) {
    super(piece.space);
    this.list = piece.list;
    this.open = piece.open;
    this.close = piece.close;
  }
}

function addItems(printed: PrintedList, to: Translator): void {
  const { piece } = printed;
  const { items, gaps } = piece;
  items.forEach((item, i) => {
    const gap = gaps?.[i];
    const plain = gap?.hasBlankLine ? blankLine : line;
    const lead = gap && (gap.comments === "" ? plain : pair(line, to.doc(gap.comments)));
    printed.add(to.doc(item), null, i > 0 ? piece.separatorAfter(i - 1) : null, lead);
  });
  printed.finish(piece.separatorAfter(items.length - 1));
  printed.hasComments = piece.hasComments;
  printed.closing = to.doc(piece.closing);
}

/**
 * A call that hangs is joined if it fits, but a literal is a table to its author.
 *
 *     short = f(a,      ==>  short = f(a, b)
 *               b)
 *     table = [a,       ==>  table = [
 *              b]                a,
 *                                b,
 *                            ]
 */
function mustOpen(printed: PrintedList): boolean {
  const { list, leads, traits, hasComments, context } = printed;
  if (hasComments || isKeptOpen(printed)) return true;
  const { hangingLists, printWidth } = context.options;
  const isBroken = leads !== null && context.heedsBreaks;
  if (hangingLists === "joined") {
    return (
      (traits & Trait.Loose) !== 0 ||
      (isBroken && (isLiteralList(list) || (traits & Trait.Forced) !== 0))
    );
  }
  // A string that runs on opens nothing, unless a width could break the line around it.
  const spans =
    hangingLists === "opened" &&
    (traits & (printWidth === NO_WIDTH ? Trait.Vertical : Trait.Forced)) !== 0;
  return isBroken || spans || isClosedApart(printed);
}

/**
 * A call that hangs is joined even if its one break is at an operator, unless that divides a text.
 *
 *     check(left ==      ==>  check(left == right)
 *           right)
 */
function isWrappedOnce({ list, traits, context }: PrintedList): boolean {
  if (
    (traits & (Trait.Loose | Trait.Hard)) !== Trait.Loose ||
    list.kind !== Kind.Arguments ||
    list.hasColumns
  ) {
    return false;
  }
  return (
    context.heedsBreaks &&
    context.options.hangingLists === "joined" &&
    !context.options.juliaAlignArguments &&
    /^[^\n#"]*\n[^\n#"]*$/.test(context.source(list))
  );
}

function firstBreakOf({ staysOpen, open, piece, context }: PrintedList): Doc {
  if (staysOpen) return openLine;
  const wasOpen = context.wrap === "join" && piece.isOpen;
  const space = open.length > 1 ? " " : "";
  return wasOpen ? pair(softOpenLine, space) : space === "" ? softLine : line;
}

/** The list on one line, with the places to break that decide its first line and its last. */
function measureList(printed: PrintedList): Doc[] {
  printed.staysOpen = mustOpen(printed);
  if (hangs(printed)) return measureHanging(printed);
  const { docs, marks, space } = printed;
  const parts: Doc[] = [printed.open, firstBreakOf(printed)];
  for (let i = 0; i < docs.length; i++) {
    append(parts, docs[i]);
    append(parts, i === docs.length - 1 ? marks[i] : pair(marks[i], space));
  }
  parts.push(printed.hasComments ? hardLine : softLine, printed.close);
  return parts;
}

function breakList(printed: PrintedList, room: Room): Doc {
  return hangs(printed)
    ? hangList(printed, room)
    : (hangParentheses(printed, room) ?? hugItems(printed, room) ?? openList(printed, room));
}

function itemsDoc(piece: ListPiece, to: Translator): Doc {
  const { open, close, items } = piece;
  if (items.length === 0) return group([open, indent([to.doc(piece.closing)]), softLine, close]);
  const printed = new PrintedList(piece, to.contextOf(piece));
  addItems(printed, to);
  if (isWrappedOnce(printed)) return itemsDoc(piece, to.collapsed());
  const doc = printed.enclosed(measureList, breakList);
  return items.length === 1 &&
    has(doc, Trait.Breakable) &&
    !hangs(printed) &&
    gainsNothingByOpening(printed)
    ? flat(doc)
    : doc;
}

/** Up to this share of the width, a tuple such as `(i, name)` is one word to the eye. */
const TINY_TUPLE_SHARE = 1 / 7;

export function listDoc(piece: ListPiece, to: Translator): Doc {
  const { list, context } = piece;
  const doc = itemsDoc(piece, to);
  if (list.isSubscript) return asSubscript(doc, list.items, context);
  const { longLists, printWidth } = context.options;
  const isTiny =
    list.kind === Kind.Tuple &&
    longLists === "compact" &&
    fitsIn(doc, printWidth * TINY_TUPLE_SHARE);
  return isTiny ? flat(doc) : doc;
}
