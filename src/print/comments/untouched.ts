/** Code that a directive or another tool's marker keeps from being formatted. */
import { hasNewline, newlinesBefore } from "../../syntax/lines.js";
import type { Block, Node, Span } from "../../syntax/nodes.js";
import { countWhile, isBetween, lastStartingBy } from "../../syntax/spans.js";
import { gapWith } from "../author/breaks.js";
import { type Context, Place } from "../context.js";
import type { Bracketed } from "../pieces/list.js";
import { unbreakable } from "../pieces/parts.js";
import { type Gap, holds, Holds, type Piece } from "../pieces/piece.js";
import { concat, endOfComment, newline, newlines, pair, verbatim } from "../pieces/text.js";
import { print } from "../print.js";
import { isIgnoreDirective, Pin, type Region, trimmedEnd, turnsOff } from "./directives.js";
import { Blanks, type Remark } from "./queue.js";

/** A Piece that stands for several statements or items. */
export interface Run {
  piece: Piece;
  lastIndex: number;
}

/** The regions whose `off` lies in `span`. */
function regionsIn({ start, end }: Span, { file: { regions } }: Context): readonly Region[] {
  const upTo = (offset: number): number => countWhile(regions, ({ off }) => off.start < offset);
  return regions.slice(upTo(start), upTo(end));
}

/**
 * The source from `start` to where `on` takes effect among the statements of `block`: at its own
 * line, or after the statement that holds it.
 */
function printUpTo(start: number, on: Remark | null, block: Block, context: Context): Run {
  const { comments, text } = context;
  const { statements } = block;
  const limit = on?.start ?? block.end;
  const lastIndex = lastStartingBy(statements, limit - 1);
  const isInStatement = !isBetween(statements, limit);
  // That statement may switch formatting off again.
  const reopened = isInStatement
    ? regionsIn({ start: limit, end: statements[lastIndex].end }, context).find((region) =>
        outlasts(region, statements[lastIndex], block),
      )
    : undefined;
  if (reopened !== undefined) return printUpTo(start, reopened.on, block, context);
  // An `on` that answers an `off` in an expression is indented as part of that.
  const includesOn = on !== null && !isBetween(statements, start);
  const end = isInStatement
    ? statements[lastIndex].end
    : includesOn
      ? on.end
      : trimmedEnd(text, limit);
  comments.skipTo(end);
  const region = verbatim(text.slice(start, end).replace(/^(#.*?)[^\S\n]+\n/, "$1\n"));
  if (isInStatement) return { piece: region, lastIndex };
  const isAfterComment = comments.takenEnd === end;
  return {
    piece: concat([
      region,
      isAfterComment ? endOfComment : "",
      newlines(on && !includesOn ? newlinesBefore(text, limit) : 1),
    ]),
    lastIndex,
  };
}

function outlasts({ on, block }: Region, statement: Node, around: Block): boolean {
  return block === around && on !== null && on.start > statement.end;
}

/** From the `off` that was just taken, which stands between the statements of `block`. */
export function printDisabledStatements(off: Remark, block: Block, context: Context): Run {
  const [{ on }] = regionsIn(off, context);
  const { piece, lastIndex } = printUpTo(off.start, on, block, context);
  return { piece: pair(context.comments.marginOf(off), piece), lastIndex };
}

/** If an `off` precedes the item at `index`, with its `on` in the same list: all up to that. */
export function printDisabledItems(
  { items, end }: Bracketed,
  index: number,
  context: Context,
): (Run & { gap: Gap }) | null {
  const { comments, text } = context;
  const off = comments.findBefore(items[index].start, turnsOff);
  if (off === undefined) return null;
  const [{ on }] = regionsIn(off, context);
  if (on !== null && on.start > end) return null;
  const lastIndex = lastStartingBy(items, on?.start ?? end);
  if (lastIndex < index) return null;
  const before = concat([
    comments.leading(off.start, index > 0 ? Blanks.All : Blanks.Between),
    newline,
    comments.marginOf(off),
  ]);
  comments.skipTo(items[lastIndex].end);
  return {
    gap: gapWith(before),
    piece: verbatim(text.slice(off.start, items[lastIndex].end)),
    lastIndex,
  };
}

/** Statements that share a line which ends in `#src` or the like stay on it, and alone on it. */
function printPinned({ statements }: Block, index: number, context: Context): Run {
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
  if (
    pinned.get(statements[index]) === Pin.Lines &&
    !source.includes("\n") &&
    !comments.anyBefore(end)
  ) {
    const pieces = statements
      .slice(index, lastIndex + 1)
      .map((node) => print(node, context, Place.Statement));
    const piece = concat(
      pieces.flatMap((statement, i) => (i > 0 ? ["; ", statement] : [statement])),
    );
    if (!holds(piece, Holds.Newline)) return { piece: unbreakable(piece, context), lastIndex };
  }
  comments.skipTo(end);
  return { piece: verbatim(source), lastIndex };
}

/** Whether the rules for `statement` leave the region alone by themselves, as lists and matrices do. */
function honoursRegions(statement: Node, context: Context): boolean {
  const trial = context.withComments(context.comments.copy());
  const blocks = context.file.printedBlocks;
  const count = blocks?.length ?? 0;
  print(statement, trial, Place.Statement);
  blocks?.splice(count);
  return !trial.comments.passedOff;
}

/**
 * Where an `off` cannot be honoured exactly, the whole statement stays, and so does all up to its `on`.
 */
function printAroundRegions(block: Block, index: number, context: Context): Run | null {
  const statement = block.statements[index];
  const own = regionsIn(statement, context).filter((region) => region.block === block);
  if (own.length === 0) return null;
  const lasting = own.find((region) => outlasts(region, statement, block));
  if (lasting !== undefined) return printUpTo(statement.start, lasting.on, block, context);
  if (!own.some(({ startsDeeper }) => startsDeeper) && honoursRegions(statement, context)) {
    return null;
  }
  context.comments.skipTo(statement.end);
  return { piece: verbatim(context.source(statement)), lastIndex: index };
}

/** The statement at `index` and those that go with it, if they cannot be formatted. */
export function printUntouched(block: Block, index: number, context: Context): Run | null {
  const { regions, pinned } = context.file;
  const disabled = regions.length > 0 ? printAroundRegions(block, index, context) : null;
  const isPinned = pinned.size > 0 && pinned.has(block.statements[index]);
  return disabled ?? (isPinned ? printPinned(block, index, context) : null);
}

/** Whether a statement or an item may be printed as it stands, in whole or in part. */
export function isLeftAlone(node: Node, context: Context): boolean {
  const { regions, pinned, remarks } = context.file;
  const region = regions[countWhile(regions, ({ off }) => off.start < node.end) - 1] as
    Region | undefined;
  if (region !== undefined && node.start < (region.on ?? region.block).end) return true;
  if (
    pinned.has(node) &&
    (pinned.get(node) === Pin.Text || hasNewline(context.text, node.start, node.end))
  ) {
    return true;
  }
  for (
    let i = lastStartingBy(remarks, node.start);
    i >= 0 && remarks[i].gapEnd === node.start;
    i--
  ) {
    if (isIgnoreDirective(remarks[i].text)) return true;
  }
  return false;
}
