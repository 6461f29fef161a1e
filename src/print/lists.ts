/** Items between brackets. */
import {
  type Alternative,
  blankLine,
  commaIfBroken,
  concat,
  type Doc,
  group,
  indent,
  line,
  onOneLine,
  pair,
  softLine,
  Trait,
  verbatim,
} from "../layout/doc.js";
import { Char, isWhitespace } from "../syntax/characters.js";
import { type List, type Node, NONE, type Span } from "../syntax/nodes.js";
import { endsWith, isLoneColon, isOpenEnded } from "../syntax/queries.js";
import { countWhile } from "../syntax/spans.js";
import { Blanks, endsLine } from "./comments.js";
import { type Context, Place } from "./context.js";
import { hugLastItem } from "./hugging.js";
import { isNumberList, packNumbers } from "./number-lists.js";
import { print, printAlone } from "./print.js";
import { isOperatorChain } from "./shapes.js";
import { printDisabledItems } from "./untouched.js";

export const enum LastComma {
  Never,
  IfBroken,
  Always,
}

export interface Bracketed extends Span {
  /** Not in the source, so neither is a line break after it. */
  isAdded: boolean;
  items: readonly Node[];
  semicolons: readonly number[];
  place: Place;
  /** `(a,; b)` */
  commaBeforeSemicolon: boolean;
  lastComma: LastComma;
  /** The last item may open on the line of the bracket. */
  mayHug: boolean;
}

/** Items in parentheses that take no trailing comma. */
export function bracketed({ start, end }: Span, items: readonly Node[], place: Place): Bracketed {
  return {
    start,
    end,
    isAdded: items.length > 0 && items[0].start === start,
    items,
    semicolons: NONE,
    place,
    commaBeforeSemicolon: false,
    lastComma: LastComma.Never,
    mayHug: true,
  };
}

/** A comma after these is an error, or becomes part of them. */
function refusesComma(node: Node): boolean {
  return node.kind === "Generator" || node.kind === "Jump" || isOpenEnded(node);
}

function lastCommaOf(
  { items, semicolons }: List,
  needsComma: boolean,
  context: Context,
): LastComma {
  if (items.length === 0 || semicolons.at(-1) === items.length) return LastComma.Never;
  if (needsComma && items.length === 1 && semicolons.length === 0) return LastComma.Always;
  const last = items[items.length - 1];
  if (onOneLine() || endsWith(last, refusesComma)) return LastComma.Never;
  const isWanted = context.options.trailingComma !== "none" || endsWith(last, isLoneColon);
  return isWanted ? LastComma.IfBroken : LastComma.Never;
}

/** `needsComma` is for lists that one item without a comma would turn into something else. */
export function describeList(
  list: List,
  place: Place,
  needsComma: boolean,
  context: Context,
): Bracketed {
  const { start, end, items, semicolons, kind } = list;
  return {
    start,
    end,
    isAdded: false,
    items,
    semicolons,
    place:
      place === Place.Argument && items.length === 1 && !onOneLine() && isOperatorChain(items[0])
        ? Place.Flush
        : place,
    commaBeforeSemicolon:
      semicolons.length > 0 &&
      semicolons[0] === 1 &&
      list.firstComma &&
      (needsComma || kind !== "Arguments"),
    lastComma: lastCommaOf(list, needsComma && list.firstComma, context),
    mayHug: kind === "Arguments",
  };
}

export function printList(list: List, context: Context): Doc {
  const { kind, items } = list;
  if (kind === "ParenBlock") {
    // One semicolon between statements, and one at the end if that is what makes the block.
    const tidy = items.length === 1 ? [1] : items.map((_, i) => i).slice(1);
    const semicolons = items.length === 0 ? list.semicolons : tidy;
    return printItems(
      { ...bracketed(list, items, Place.Plain), semicolons, mayHug: false },
      context,
    );
  }
  const place =
    kind === "Vector" ? Place.Plain : kind === "Braces" ? Place.TypeParameter : Place.Argument;
  return printItems(describeList(list, place, kind === "Tuple", context), context);
}

/** A line break right after the bracket at `start`, or after the `;` of `f(;`. */
export function isLeftOpen(start: number, context: Context): boolean {
  const { text, options } = context;
  if (options.juliaWrap === "collapse" || context.ignoresOpenLists > 0) return false;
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
export function separatorAfter(list: Bracketed, index: number): Doc {
  const semicolons = list.semicolons.length > 0 ? semicolonsAt(list, index + 1) : "";
  if (semicolons !== "")
    return index === 0 && list.commaBeforeSemicolon ? `,${semicolons}` : semicolons;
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

function printEmpty(open: string, close: string, list: Bracketed, context: Context): Doc {
  const { comments } = context;
  if (!comments.anyBefore(list.end)) return open + close;
  return printCommentsOnly(open, close, list.end, context);
}

export function printCommentsOnly(open: string, close: string, end: number, context: Context): Doc {
  const { comments } = context;
  if (comments.findBefore(end, endsLine)) {
    return group([open, indent([comments.dangling(end, Blanks.Between)]), softLine, close]);
  }
  const texts: Doc[] = [];
  while (comments.anyBefore(end))
    texts.push(texts.length > 0 ? " " : "", verbatim(comments.take().text));
  return concat([open, ...texts, close]);
}

export function printItems(list: Bracketed, context: Context): Doc {
  const { items, isAdded } = list;
  const { text } = context;
  const close = isAdded ? ")" : text[list.end - 1];
  let open = isAdded ? "(" : text[list.start];
  if (list.semicolons.length > 0) open += semicolonsAt(list, 0);
  if (items.length === 0) return printEmpty(open, close, list, context);
  if (!onOneLine()) return printBreakable(list, open, close, context);
  let doc: Doc = open.length > 1 ? `${open} ` : open;
  for (let i = 0; i < items.length; i++) {
    const separator = separatorAfter(list, i);
    const after =
      i === items.length - 1
        ? pair(separator, close)
        : separator === ","
          ? ", "
          : pair(separator, " ");
    doc = pair(pair(doc, print(items[i], context, list.place)), after);
  }
  return doc;
}

function printBreakable(list: Bracketed, open: string, close: string, context: Context): Doc {
  const { items, isAdded } = list;
  const { comments } = context;
  // Three parts for each item: the break before it, the item, and its separator.
  const parts = new Array<Doc>(3 * items.length);
  let length = 0;
  let hasComments = false;
  for (let i = 0; i < items.length; i++) {
    let before = i > 0 || open.length > 1 ? line : softLine;
    let item: Doc;
    if (comments.anyBefore(list.end) && comments.anyBefore(items[i].start)) {
      hasComments ||= !comments.areInlineBefore(items[i].start) || comments.peek().endsLine;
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
      item = (i < items.length - 1 ? printAlone : print)(items[i], context, list.place);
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

  const isOpen = !isAdded && isLeftOpen(list.start, context);
  const enclose = (inside: Doc[]): Doc[] => [open, indent(inside), softLine, close];
  let alternative: Alternative | null = null;
  if (isNumberList(list)) {
    alternative = (room): Doc | undefined =>
      concat(enclose(packNumbers(list, parts, isOpen, hasComments, room, context)));
  } else if (list.mayHug && !isOpen && !hasComments) {
    alternative = (room): Doc | undefined => hugLastItem(list, open, parts, close, room, context);
  }
  return group(enclose(parts), alternative, isOpen ? Trait.Open : Trait.None);
}
