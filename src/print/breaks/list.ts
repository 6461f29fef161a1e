/** Items between brackets: on one line, hugging an item that spans lines, or opened. */
import { type Doc, has, type Room, Trait } from "../../layout/box.js";
import {
  append,
  blankLine,
  concat,
  flat,
  group,
  hardLine,
  indent,
  line,
  openLine,
  pair,
  softLine,
  softOpenLine,
  verbatim,
} from "../../layout/doc.js";
import { Pieces } from "../../layout/pieces.js";
import { Kind } from "../../syntax/kinds.js";
import { countWhile } from "../../syntax/spans.js";
import { takeLastRowComment } from "../comments/columns.js";
import { Blanks, endsLine } from "../comments/queue.js";
import { printDisabledItems } from "../comments/untouched.js";
import type { Context } from "../context.js";
import { print, printAlone } from "../print.js";
import { type Bracketed, isLiteralList, spaceAfterComma } from "../rules/lists.js";
import { trailingCommaOf } from "../rules/trailing-comma.js";
import { NO_WIDTH } from "../styles.js";
import { breaksAfterBracket, closesOnOwnLine, holdsNewline, isLeftOpen } from "./arrangement.js";
import { hangList, hangs, measureHanging } from "./list-hanging.js";
import { gainsNothingByOpening, hugItems } from "./list-hugging.js";
import { openList } from "./list-rows.js";
import { alignItems } from "./operator-columns.js";
import { hangParentheses } from "./parentheses.js";

export class PrintedList extends Pieces<null> {
  /** The comments after the last item. */
  closing: Doc = "";
  hasComments: boolean = false;
  /** Its author, or a comment, keeps it from being joined. */
  staysOpen: boolean = false;

  constructor(
    readonly list: Bracketed,
    readonly open: string,
    readonly close: string,
    readonly context: Context,
  ) {
    super(spaceAfterComma(list.place, context));
  }
}

/** The semicolons that have `count` items before them. */
function semicolonsAt({ semicolons }: Bracketed, count: number): string {
  const upTo = (limit: number): number => countWhile(semicolons, (before) => before <= limit);
  return ";".repeat(upTo(count) - upTo(count - 1));
}

/** What follows the item at `index`. */
function separatorAfter(list: Bracketed, index: number): string {
  const semicolons = list.semicolons.length > 0 ? semicolonsAt(list, index + 1) : "";
  if (semicolons !== "") {
    return index === 0 && list.commaBeforeSemicolon ? `,${semicolons}` : semicolons;
  }
  return index < list.items.length - 1 || list.needsLastComma ? "," : "";
}

/** Block comments before the closer that can stay on the line of what precedes them. */
function printClosingInline(list: Bracketed, context: Context): Doc {
  const { comments } = context;
  const closer = list.end - 1;
  if (!comments.anyBefore(closer)) return "";
  const isAfterSeparator =
    separatorAfter(list, list.items.length - 1) + trailingCommaOf(list, context) !== "";
  return isAfterSeparator && comments.findBefore(closer, endsLine)
    ? ""
    : comments.inlineAfter(closer);
}

export function printEmpty(open: string, close: string, end: number, context: Context): Doc {
  const { comments } = context;
  if (!comments.anyBefore(end)) return open + close;
  if (comments.findBefore(end, endsLine)) {
    return group([open, indent([comments.dangling(end, Blanks.Between)]), softLine, close]);
  }
  const texts: Doc[] = [];
  while (comments.anyBefore(end)) {
    texts.push(texts.length > 0 ? " " : "", verbatim(comments.take().text));
  }
  return concat([open, ...texts, close]);
}

/** The break that must come before the item at `index` once the list is open, with its comments. */
function leadOfItem(printed: PrintedList, index: number): Doc | undefined {
  const { list, context } = printed;
  const { comments, text } = context;
  const { start } = list.items[index];
  if (comments.anyBefore(start) && comments.findBefore(start, endsLine)) {
    printed.hasComments = true;
    return pair(line, comments.leading(start, index > 0 ? Blanks.All : Blanks.Between));
  }
  if (index === 0 || !holdsNewline(text, list.items[index - 1].end, start)) return undefined;
  return comments.followsBlank(Math.min(start, comments.nextStart)) ? blankLine : line;
}

function addItems(printed: PrintedList): void {
  const { list, context } = printed;
  const { items, isAdded, end, place } = list;
  const { comments } = context;
  const holdsComments = comments.anyBefore(end);
  let mark: string | null = null;
  for (let i = 0; i < items.length; i++) {
    const disabled = holdsComments ? printDisabledItems(list, i, context) : null;
    const lead = disabled === null ? leadOfItem(printed, i) : disabled.lead;
    printed.hasComments ||= disabled !== null;
    // An item that may stay on the line of the bracket must show its places to break.
    const isAtBracket =
      i === items.length - 1 || (i === 0 && context.options.hangingLists === "kept");
    let doc =
      disabled?.doc ??
      (isAtBracket ? print(items[i], context, place) : printAlone(items[i], context, place));
    i = disabled?.lastIndex ?? i;
    if (holdsComments && !isAdded) {
      doc = pair(doc, comments.inlineAfter(items[i].end));
      if (i === items.length - 1) doc = pair(doc, printClosingInline(list, context));
    }
    printed.add(doc, null, mark, lead);
    mark = separatorAfter(list, i);
  }
  printed.finish(mark!);
  if (!holdsComments) return;
  printed.hasComments ||= comments.anyBefore(end);
  const isOpened = !isAdded && (printed.hasComments || (printed.traits & Trait.Loose) !== 0);
  printed.closing = pair(
    comments.dangling(end, Blanks.All),
    isOpened ? takeLastRowComment(items[0], items[items.length - 1], context) : "",
  );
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
function mustOpen({ list, leads, traits, hasComments, context }: PrintedList): boolean {
  if (hasComments || (!list.isAdded && isLeftOpen(list.start, context))) return true;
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
  return isBroken || spans || closesOnOwnLine(list, context);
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

function firstBreakOf({ staysOpen, open, list, context }: PrintedList): Doc {
  if (staysOpen) return openLine;
  const wasOpen =
    context.wrap === "join" && !list.isAdded && breaksAfterBracket(list.start, context.text);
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

export function printItems(list: Bracketed, context: Context): Doc {
  const { items, isAdded } = list;
  const { text } = context;
  const close = isAdded ? list.added[1] : text[list.end - 1];
  let open = isAdded ? list.added[0] : text[list.start];
  if (list.semicolons.length > 0) open += semicolonsAt(list, 0);
  if (items.length === 0) return printEmpty(open, close, list.end, context);
  const hasColumns = items.length > 1 && !context.isRegular(list) && alignItems(list, context);
  const printed = new PrintedList(
    list,
    open,
    close,
    hasColumns ? context.withWrap("preserve") : context,
  );
  addItems(printed);
  if (isWrappedOnce(printed)) return printItems(list, context.withWrap("collapse"));
  const doc = printed.enclosed(open.length > 1 ? `${open} ` : open, close, measureList, breakList);
  return printed.docs.length === 1 &&
    has(doc, Trait.Breakable) &&
    !hangs(printed) &&
    gainsNothingByOpening(printed)
    ? flat(doc)
    : doc;
}
