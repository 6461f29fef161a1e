/** Code that a directive or a line filter keeps from being formatted. */
import { type Doc, has, Trait } from "../../layout/box.js";
import { concat, endOfComment, flat, hardLine, hardLines, verbatim } from "../../layout/doc.js";
import { hasNewline, newlinesBefore } from "../../syntax/lines.js";
import type { Block } from "../../syntax/nodes.js";
import { lastStartingBy } from "../../syntax/spans.js";
import { type Context, Place } from "../context.js";
import { print } from "../print.js";
import type { Bracketed } from "../rules/lists.js";
import { findOn, trimmedEnd, turnsOff } from "./directives.js";
import { Blanks, type Remark } from "./queue.js";

/** A Doc that stands for several statements or items. */
export interface Run {
  doc: Doc;
  lastIndex: number;
}

/** From the `off` that was just taken to the line of its `on`, or to the end of the block. */
export function printDisabledStatements(off: Remark, block: Block, context: Context): Run {
  const { comments, text } = context;
  const on = findOn(comments, off, block.statements, block.end);
  const end = trimmedEnd(text, on?.start ?? block.end);
  comments.skipTo(end);
  const region = verbatim(off.text + text.slice(off.end, end).replace(/^[^\S\n]+/, ""));
  const doc = concat([region, endOfComment, hardLines(on ? newlinesBefore(text, on.start) : 1)]);
  return { doc, lastIndex: lastStartingBy(block.statements, end - 1) };
}

/** If an `off` precedes the item at `index`: that comment and the items up to its `on`. */
export function printDisabledItems(
  { items, end }: Bracketed,
  index: number,
  context: Context,
): Run | null {
  const { comments, text } = context;
  const off = comments.findBefore(items[index].start, turnsOff);
  if (off === undefined) return null;
  const on = findOn(comments, off, items, end);
  const lastIndex = lastStartingBy(items, on?.start ?? end);
  if (lastIndex < index) return null;
  const leading = comments.leading(off.start, index > 0 ? Blanks.All : Blanks.Between);
  comments.skipTo(items[lastIndex].end);
  const region = verbatim(text.slice(off.start, items[lastIndex].end));
  return { doc: concat([leading, hardLine, region]), lastIndex };
}

/** Statements that share a line which ends in `#src` or the like stay on it, and alone on it. */
export function printPinned({ statements }: Block, index: number, context: Context): Run {
  const { comments, text } = context;
  const { pinned } = context.file;
  let lastIndex = index;
  while (
    pinned.has(statements[lastIndex + 1]) &&
    !hasNewline(text, statements[lastIndex].end, statements[lastIndex + 1].start)
  ) {
    lastIndex++;
  }
  const { end } = statements[lastIndex];
  const source = text.slice(statements[index].start, end);
  if (!source.includes("\n") && !comments.anyBefore(end)) {
    const docs = statements
      .slice(index, lastIndex + 1)
      .map((node) => print(node, context, Place.Statement));
    const doc = concat(docs.flatMap((statement, i) => (i > 0 ? ["; ", statement] : [statement])));
    if (!has(doc, Trait.Forced)) return { doc: flat(doc), lastIndex };
  }
  comments.skipTo(end);
  return { doc: verbatim(source), lastIndex };
}
