/**
 * JuliaFormatter's columns. Operators on adjacent lines are all pulled into one column, if the
 * author padded any of them to that of the longest left side.
 *
 *     width  = 80          width  = 80
 *     height = 24   ==>    height = 24
 *     x = 0                x      = 0
 */
import { displayWidth } from "../../layout/width.js";
import { Kind } from "../../syntax/kinds.js";
import { leadingWhitespace, lineStart, newlinesBefore } from "../../syntax/lines.js";
import { type Chain, type Element, type Node, NONE } from "../../syntax/nodes.js";
import { Level } from "../../syntax/operators.js";
import { Comments } from "../comments/queue.js";
import { isLeftAlone } from "../comments/untouched.js";
import { type Context, Place } from "../context.js";
import { holds, Holds, type Piece, widthOf } from "../pieces/piece.js";

interface Member {
  item: Node;
  chain: Chain;
}

/** The source column of each of the `offsets`, which are in order. */
function columnsAt(offsets: readonly number[], { text, options }: Context): number[] {
  // Where we indent with tabs, each must count as the level that it stands for.
  const tab = options.useTabs ? " ".repeat(options.tabWidth) : "\t";
  let from = lineStart(text, offsets[0]);
  let column = 0;
  return offsets.map((offset) => {
    const between = text.slice(from, offset);
    const start = between.lastIndexOf("\n") + 1;
    column = (start > 0 ? 0 : column) + displayWidth(between.slice(start).replaceAll("\t", tab));
    from = offset;
    return column;
  });
}

/** The operation that `item` is, under any `const` or macro. */
function chainOf(item: Node): Chain | null {
  let node: Node | undefined = item;
  while (node?.kind === Kind.Declaration || node?.kind === Kind.SpaceMacro) {
    node = node.items.at(-1);
  }
  return node?.kind === Kind.Chain ? node : null;
}

function areAdjacent(above: Node, below: Node, { text }: Context): boolean {
  return !/\n[^]*\n/.test(text.slice(above.end, below.start));
}

function groupsOf(items: readonly Node[], levels: readonly Level[], context: Context): Member[][] {
  const groups: Member[][] = [];
  let latest: Node | null = null;
  for (const item of items) {
    const chain = chainOf(item);
    const above = latest;
    latest = null;
    if (chain === null || !levels.includes(chain.level) || isLeftAlone(item, context)) continue;
    if (chain.operators[0].text.endsWith("~") || (chain.level === Level.Pair && chain !== item)) {
      continue;
    }
    if (above === null || !areAdjacent(above, item, context)) groups.push([]);
    groups[groups.length - 1].push({ item, chain });
    latest = item;
  }
  return groups;
}

function operatorOffset({ chain }: Member, { text }: Context): number {
  const { end } = chain.operands[0];
  return end + leadingWhitespace(text, end).length;
}

/** Null if it has several lines. */
function leftWidth({ item, chain }: Member, context: Context): number | null {
  const quiet = context.withComments(new Comments(context, NONE));
  const left = context.file.rules.printTarget(chain, 0, quiet, Place.Plain);
  const before = context.text.slice(item.start, chain.start);
  const written = context.text.slice(item.start, chain.operands[0].end);
  if (holds(left, Holds.Newline) || /[\n#]/.test(written)) return null;
  return displayWidth(before.replace(/ +/g, " ")) + widthOf(left);
}

function pull(members: Member[], context: Context): boolean {
  const columns = columnsAt(
    members.map((member) => operatorOffset(member, context)),
    context,
  );
  if (new Set(columns).size === columns.length) return false;
  const widths = members.map((member) => leftWidth(member, context) ?? -1);
  const widest = widths.reduce((most, width) => Math.max(most, width));
  if (widths.includes(-1) || widths.every((width) => width === widest)) return false;
  const column = columns[widths.indexOf(widest)];
  const starts = columnsAt(
    members.map(({ item }) => item.start),
    context,
  );
  const paddings = starts.flatMap((start, i) =>
    columns[i] === column ? [column - start - widths[i]] : [],
  );
  if (paddings.length < 2 || paddings.every((spaces) => spaces <= 1)) return false;
  members.forEach(({ chain }, i) => {
    context.file.paddings.set(chain.operands[0].end, widest - widths[i] + 1);
  });
  return true;
}

/** Notes the paddings of these siblings in the context. Returns whether there are any. */
export function pullIntoColumns(
  items: readonly Node[],
  isStruct: boolean,
  context: Context,
): boolean {
  const { juliaAlignAssignments, juliaAlignPairs, juliaAlignFields } = context.options;
  const kinds: Level[][] = [];
  if (isStruct && juliaAlignFields) kinds.push([Level.Declaration, Level.Assignment]);
  else if (juliaAlignAssignments) kinds.push([Level.Assignment]);
  if (juliaAlignPairs) kinds.push([Level.Pair]);
  if (kinds.length === 0 || context.wrap === "collapse") return false;
  const groups = kinds.flatMap((levels) => groupsOf(items, levels, context));
  return groups.filter((members) => pull(members, context)).length > 0;
}

/** The spaces before each cell of a matrix that leave it in the column where its author put it. */
export function spacesAsWritten(
  elements: readonly Element[],
  cells: readonly Piece[],
  rowStarts: readonly number[],
  context: Context,
): number[] {
  const startsLine = (i: number): boolean => i === 0 || elements[i - 1].endsLine;
  const columns = columnsAt(
    elements.map(({ value }) => value.start),
    context,
  );
  // A first row that stays beside its bracket has no column in common with rows one level in.
  const { alignsRows, juliaAlignArguments } = context.options;
  const isBeside =
    context.heedsBreaks && newlinesBefore(context.text, elements[0].value.start) === 0;
  const firstInColumn = isBeside && !alignsRows && !juliaAlignArguments ? 1 : 0;
  const left = rowStarts
    .slice(firstInColumn)
    .reduce((least, i) => Math.min(least, columns[i]), Infinity);
  const isFirst = new Set(rowStarts);
  return columns.map((column, i) => {
    if (isFirst.has(i)) return i >= firstInColumn && startsLine(i) ? column - left : 0;
    return Math.max(column - columns[i - 1] - widthOf(cells[i - 1]), 1);
  });
}
