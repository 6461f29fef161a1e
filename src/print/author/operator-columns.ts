/**
 * Operators that their author padded to one column share a column again. Nothing else is aligned.
 *
 *     const READ    = 1<<0      ==>  const READ    = 1 << 0
 *     const EXECUTE = 1<<2           const EXECUTE = 1 << 2
 */
import { columnsOf } from "../../layout/writer.js";
import { Char } from "../../syntax/characters.js";
import { Kind } from "../../syntax/kinds.js";
import { hasNewline, leadingWhitespace, lineStart } from "../../syntax/lines.js";
import type { Chain, Node, Ternary } from "../../syntax/nodes.js";
import { Level } from "../../syntax/operators.js";
import { isChainOf } from "../../syntax/queries.js";
import { isLeftAlone } from "../comments/untouched.js";
import { type Context, Place } from "../context.js";
import type { Bracketed } from "../pieces/list.js";
import { holds, Holds, type Piece, widthOf } from "../pieces/piece.js";
import { print } from "../print.js";
import { isAssignmentLike } from "../shapes.js";
import type { Style } from "../styles.js";
import { holdsNewline } from "./breaks.js";

/** A column may pass over this many operations that do not join it, but over nothing else. */
const MOST_OUTSIDERS = 2;

/** Whether the sibling at this index starts a line. */
type LineStarts = (index: number) => boolean;

/** An operator on the first line of a statement or an item. */
interface Member {
  index: number;
  chain: Chain;
  /** The printed columns before the chain: `const `. */
  prefix: number;
  /** The source columns before the operator that are blank. */
  gap: number;
}

/** The chain that a statement is, under whatever announces it, and the start of its line. */
function leadingChain(item: Node): { chain: Chain; start: number; prefix: number } | null {
  let node = item.kind === Kind.Docstring ? item.target : item;
  const { start } = node;
  let prefix = 0;
  for (;;) {
    if (node.kind === Kind.Chain) return { chain: node, start, prefix };
    if (node.kind === Kind.Declaration) prefix += node.keyword.length + 1;
    else if (node.kind === Kind.SpaceMacro && node.items.length === 1) {
      prefix += node.name.end - node.name.start + 1;
    } else if (node.kind !== Kind.Sequence || node.leadingSemicolon || node.items.length !== 1) {
      return null;
    }
    node = node.items[0];
  }
}

function typeAnnotationOf(chain: Chain): Node {
  return chain.level === Level.Assignment ? chain.operands[0] : chain;
}

function isWanted({ level, operands }: Chain, style: Style): boolean {
  if (level === Level.Pair) return style.juliaAlignPairs;
  if (level === Level.Declaration) return style.juliaAlignFields;
  return style.juliaAlignAssignments || (style.juliaAlignFields && isChainOf(operands[0], "::"));
}

/** Groups of operators that end in one column, counted from the start of their statements. */
function findColumns(
  items: readonly Node[],
  startsLine: LineStarts,
  isType: boolean,
  context: Context,
): Member[][] {
  const { text } = context;
  const tabWidth = context.options.tabWidth || 1;
  const groups: Member[][] = [];
  const byColumn = new Map<number, Member[]>();
  items.forEach((item, index) => {
    const found = leadingChain(item);
    if (found === null) return byColumn.clear();
    if (!startsLine(index) || isLeftAlone(item, context)) return;
    const chain = isType ? typeAnnotationOf(found.chain) : found.chain;
    if (
      chain.kind !== Kind.Chain ||
      !(isType ? chain.level === Level.Declaration : isAssignmentLike(chain))
    ) {
      return;
    }
    if (!isWanted(chain, context.options)) return;
    const { end } = chain.operands[0];
    const operator = chain.operators[0].text;
    const blank = leadingWhitespace(text, end);
    const left = text.slice(found.start, end);
    if (
      !text.startsWith(operator, end + blank.length) ||
      left.includes("\n") ||
      left.includes("#=") ||
      (blank === "" && !isType)
    ) {
      return;
    }
    const from = blank.includes("\t")
      ? columnsOf(text.slice(lineStart(text, found.start), found.start), tabWidth)
      : 0;
    const leftEnd = columnsOf(left, tabWidth, from);
    const gap = columnsOf(blank, tabWidth, leftEnd) - leftEnd;
    const column = leftEnd + gap + operator.length - from;
    let members = byColumn.get(column);
    if (members === undefined || index - members[members.length - 1].index > MOST_OUTSIDERS + 1) {
      byColumn.set(column, (members = []));
      groups.push(members);
    }
    members.push({ index, chain, prefix: found.prefix, gap });
  });
  return groups.filter(
    (members) => members.length > 1 && members.some(({ gap }) => gap > 1 || gap !== members[0].gap),
  );
}

function spansLines(piece: Piece): boolean {
  return holds(piece, Holds.Newline);
}

/** The narrowest gap stays as it was, so that a part of the column would give the same one. */
function pad(members: Member[], context: Context): boolean {
  const lefts = members.map(({ chain }) =>
    context.file.rules.printTarget(chain, 0, context.withoutComments(), Place.Plain),
  );
  if (lefts.some(spansLines)) return false;
  const ends = members.map(
    ({ chain, prefix }, i) => prefix + widthOf(lefts[i]) + chain.operators[0].text.length,
  );
  const gap = members.reduce((least, member) => Math.min(least, member.gap), Infinity);
  const column = ends.reduce((most, end) => Math.max(most, end)) + gap;
  if (gap <= 1 && ends.every((end) => end === ends[0])) return false;
  members.forEach(({ chain }, i) =>
    context.file.paddings.set(chain.operands[0].end, column - ends[i]),
  );
  return true;
}

/** Most code has no padding, and this tells so quickly. */
function mayBePadded(item: Node, text: string): boolean {
  const chain = item.kind === Kind.Chain ? item : leadingChain(item)?.chain;
  if (chain === undefined) return false;
  const typed = typeAnnotationOf(chain);
  if (
    typed.kind === Kind.Chain &&
    typed.level === Level.Declaration &&
    text.charCodeAt(typed.operands[0].end) <= Char.Space
  ) {
    return true;
  }
  const { end } = chain.operands[0];
  const first = text.charCodeAt(end);
  return first <= Char.Space && (first !== Char.Space || text.charCodeAt(end + 1) <= Char.Space);
}

/** Notes the paddings of these siblings in the context. Returns whether there are any. */
export function alignOperators(
  items: readonly Node[],
  context: Context,
  startsLine: LineStarts = (): boolean => true,
): boolean {
  if (context.wrap === "collapse" || !items.some((item) => mayBePadded(item, context.text))) {
    return false;
  }
  let isAligned = false;
  // The `::` first, since it moves the `=` after it.
  for (const isType of [true, false]) {
    for (const members of findColumns(items, startsLine, isType, context)) {
      if (pad(members, context)) isAligned = true;
    }
  }
  return isAligned;
}

/** Those items of a list make columns that start a line. A list that has any is a table. */
export function alignItems(list: Bracketed, context: Context): boolean {
  const { text } = context;
  const { items } = list;
  const startsLine: LineStarts = (i) =>
    i === 0 || holdsNewline(text, items[i - 1].end, items[i].start);
  if (!alignOperators(items, context, startsLine)) return false;
  list.hasColumns = true;
  // Keywords with a tight `=` would stand out among those in the column.
  const padsEquals = items.some(
    (item) => isChainOf(item, "=") && context.paddingAfter(item.operands[0]) !== undefined,
  );
  if (padsEquals) list.place = Place.Plain;
  return true;
}

/**
 * A ladder with one case a line, whose `?` or `:` its author padded.
 *
 *     n < 10   ? :small :
 *     n < 1000 ? :large : :huge
 */
export function alignLadder(
  { start, end, conditions, values }: Ternary,
  context: Context,
): boolean {
  const { text, file } = context;
  if (
    !context.options.juliaAlignConditionals ||
    context.wrap === "collapse" ||
    text.slice(start, end).includes("#")
  ) {
    return false;
  }
  const isOneCaseALine = conditions.every(
    (condition, i) =>
      !hasNewline(text, condition.start, values[i].end) &&
      (i === 0 || holdsNewline(text, values[i - 1].end, condition.start)),
  );
  if (!isOneCaseALine) return false;
  const ends = conditions.map(() => 0);
  let isPadded = false;
  for (const nodes of [conditions, values.slice(0, -1)]) {
    const pieces = nodes.map((node) => print(node, context));
    if (pieces.some(spansLines)) return isPadded;
    pieces.forEach((piece, i) => (ends[i] += widthOf(piece)));
    if (!nodes.some((node) => text.startsWith("  ", node.end))) continue;
    const column = ends.reduce((most, each) => Math.max(most, each));
    nodes.forEach((node, i) => file.paddings.set(node.end, column - ends[i] + 1));
    isPadded ||= ends.some((each) => each < column);
    ends.fill(column);
  }
  return isPadded;
}
