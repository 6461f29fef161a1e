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
import { isChainOf, isCompound } from "../../syntax/queries.js";
import { isLeftAlone } from "../comments/untouched.js";
import { type Context, Place } from "../context.js";
import type { Bracketed } from "../pieces/list.js";
import { holds, Holds, type Piece, widthOf } from "../pieces/piece.js";
import { print } from "../print.js";
import { isAssignmentLike, isBlockValued, isOperatorChain } from "../shapes.js";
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

/** By so many columns, a line may be too long and stay whole in its column. */
const MOST_OVERFLOW = 10;

/**
 * Whether the value is about to leave the line of its operator, or to open a bracket there. The
 * padding would then point at nothing.
 *
 *     name     = join(first,      ==>  name = join(
 *                     second,              first,
 */
function willOpen({ operands }: Chain, column: number, context: Context): boolean {
  const { text, options, level } = context;
  const value = operands[operands.length - 1];
  const source = text.slice(operands[0].end, value.end);
  const isWrapped = source.includes("\n");
  const room = options.printWidth - level * options.tabWidth - column - " ".length;
  // A line that is half as long as the room cannot outgrow it by its spaces.
  if (!isWrapped && source.length < room / 2) return false;
  const firstLine = source.split("\n", 1)[0].replace(/\s*(?:#[^"]*)?$/, "");
  if (isWrapped && /(?:[=([{]|=>|\(;)$/.test(firstLine)) return false;
  if (source.includes("#")) return isWrapped && /[,;]$/.test(firstLine);
  if (isCompound(value) || value.kind === Kind.Do || isBlockValued(value)) return false;
  const piece = print(value, context.withoutComments());
  if (!holds(piece, Holds.PossibleBreak)) return false;
  if (!holds(piece, Holds.AnyBreak)) return widthOf(piece) > room + MOST_OVERFLOW;
  return value.kind === Kind.Matrix || isOperatorChain(value) || /[,;]$/.test(firstLine);
}

/** Groups of operators that end in one column, counted from the start of their statements. */
function findColumns(
  items: readonly Node[],
  startsLine: LineStarts,
  isType: boolean,
  leavers: ReadonlySet<Chain>,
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
    if (!isWanted(chain, context.options) || leavers.has(chain)) return;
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

interface Column {
  members: Member[];
  /** Where the operators end, from the start of their statements. */
  end: number;
  /** Where each would end with no space before it. */
  ownEnds: number[];
}

/** The narrowest gap stays as it was, so that a part of the column would give the same one. */
function measureColumn(members: Member[], context: Context): Column | null {
  const lefts = members.map(({ chain }) =>
    context.file.rules.printTarget(chain, 0, context.withoutComments(), Place.Plain),
  );
  if (lefts.some(spansLines)) return null;
  const ownEnds = members.map(
    ({ chain, prefix }, i) => prefix + widthOf(lefts[i]) + chain.operators[0].text.length,
  );
  const gap = members.reduce((least, member) => Math.min(least, member.gap), Infinity);
  if (gap <= 1 && ownEnds.every((end) => end === ownEnds[0])) return null;
  return { members, end: ownEnds.reduce((most, end) => Math.max(most, end)) + gap, ownEnds };
}

/** The columns that are left once the values that are about to open have left them. */
function settledColumns(
  items: readonly Node[],
  startsLine: LineStarts,
  isType: boolean,
  context: Context,
): Column[] {
  const leavers = new Set<Chain>();
  for (;;) {
    const columns = findColumns(items, startsLine, isType, leavers, context)
      .map((members) => measureColumn(members, context))
      .filter((column) => column !== null);
    const count = leavers.size;
    if (!isType && context.options.operatorSpacing === "binding") {
      for (const { members, end } of columns) {
        for (const { chain } of members) if (willOpen(chain, end, context)) leavers.add(chain);
      }
    }
    if (leavers.size === count) return columns;
  }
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
    for (const { members, end, ownEnds } of settledColumns(items, startsLine, isType, context)) {
      members.forEach(({ chain }, i) =>
        context.file.paddings.set(chain.operands[0].end, end - ownEnds[i]),
      );
      isAligned = true;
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
