/** The layout of items between brackets: on one line, or one a line. */
import { type Alternative, type Doc, Trait } from "../../layout/box.js";
import {
  blankLine,
  commaIfBroken,
  concat,
  group,
  indent,
  line,
  pair,
  softLine,
  verbatim,
} from "../../layout/doc.js";
import { Char, isWhitespace } from "../../syntax/characters.js";
import { countWhile } from "../../syntax/spans.js";
import { Blanks, endsLine } from "../comments/queue.js";
import { printDisabledItems } from "../comments/untouched.js";
import type { Context } from "../context.js";
import { print, printAlone } from "../print.js";
import { type Bracketed, LastComma } from "../rules/lists.js";
import { hugLastItem } from "./list-hugging.js";
import { isNumberList, packNumbers } from "./list-rows.js";

/** A line break right after the bracket at `start`, or after the `;` of `f(;`. */
export function isLeftOpen(start: number, context: Context): boolean {
  const { text, options } = context;
  if (options.juliaWrap === "collapse" || !context.heedsOpenLists) return false;
  for (let at = start + 1; ; at++) {
    const code = text.charCodeAt(at);
    if (code === Char.Newline) return true;
    if (code !== Char.Semicolon && !isWhitespace(code)) return false;
  }
}

/** The semicolons that have `count` items before them. */
function semicolonsAt({ semicolons }: Bracketed, count: number): string {
  const upTo = (limit: number): number => countWhile(semicolons, (before) => before <= limit);
  return ";".repeat(upTo(count) - upTo(count - 1));
}

/** What follows the item at `index`. */
function separatorAfter(list: Bracketed, index: number): Doc {
  const semicolons = list.semicolons.length > 0 ? semicolonsAt(list, index + 1) : "";
  if (semicolons !== "") {
    return index === 0 && list.commaBeforeSemicolon ? `,${semicolons}` : semicolons;
  }
  if (index < list.items.length - 1 || list.lastComma === LastComma.Always) return ",";
  return list.lastComma === LastComma.IfBroken ? commaIfBroken : "";
}

/** Block comments before the closer that can stay on the line of what precedes them. */
function printClosingInline(list: Bracketed, { comments }: Context): Doc {
  const closer = list.end - 1;
  if (!comments.anyBefore(closer)) return "";
  const isAfterSeparator = separatorAfter(list, list.items.length - 1) !== "";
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

export function printItems(list: Bracketed, context: Context): Doc {
  const { items, isAdded } = list;
  const { text } = context;
  const close = isAdded ? ")" : text[list.end - 1];
  let open = isAdded ? "(" : text[list.start];
  if (list.semicolons.length > 0) open += semicolonsAt(list, 0);
  if (items.length === 0) return printEmpty(open, close, list.end, context);
  return printBreakable(list, open, close, context);
}

function printBreakable(list: Bracketed, open: string, close: string, context: Context): Doc {
  const { items, isAdded } = list;
  const { comments } = context;
  const isOpen = !isAdded && isLeftOpen(list.start, context);
  const mayHug = list.mayHug && !isOpen;
  // Three parts for each item: the break before it, the item, and its separator.
  const parts = new Array<Doc>(3 * items.length);
  let length = 0;
  let hasComments = false;
  for (let i = 0; i < items.length; i++) {
    let before = i > 0 || open.length > 1 ? line : softLine;
    let item: Doc;
    if (comments.anyBefore(list.end) && comments.anyBefore(items[i].start)) {
      hasComments ||= comments.findBefore(items[i].start, endsLine) !== undefined;
      const disabled = printDisabledItems(list, i, context);
      const leading = disabled
        ? ""
        : comments.leading(items[i].start, i > 0 ? Blanks.All : Blanks.Between);
      item = disabled?.doc ?? pair(leading, print(items[i], context, list.place));
      i = disabled?.lastIndex ?? i;
    } else {
      if (i > 0 && items[i].start - items[i - 1].end > 2 && comments.followsBlank(items[i].start)) {
        before = blankLine;
      }
      item = (mayHug && i === items.length - 1 ? print : printAlone)(items[i], context, list.place);
    }
    if (!isAdded && comments.anyBefore(list.end)) {
      item = pair(item, comments.inlineAfter(items[i].end));
      if (i === items.length - 1) item = pair(item, printClosingInline(list, context));
    }
    parts[length++] = before;
    parts[length++] = item;
    parts[length++] = separatorAfter(list, i);
  }
  parts.length = length;
  if (comments.anyBefore(list.end)) {
    hasComments = true;
    parts.push(comments.dangling(list.end, Blanks.All));
  }

  const enclose = (inside: Doc[]): Doc[] => [open, indent(inside), softLine, close];
  let alternative: Alternative | null = null;
  if (isNumberList(list)) {
    alternative = (room): Doc | undefined =>
      concat(enclose(packNumbers(list, parts, isOpen, hasComments, room, context)));
  } else if (mayHug && !hasComments) {
    alternative = (room): Doc | undefined => hugLastItem(list, open, parts, close, room, context);
  }
  return group(enclose(parts), alternative, isOpen ? Trait.Open : Trait.None);
}
