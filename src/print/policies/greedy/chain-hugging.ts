/** The operand that takes a chain's line breaks into its own brackets, so that the chain has none. */
import { Kind } from "../../../syntax/kinds.js";
import { type Node, NONE } from "../../../syntax/nodes.js";
import { isPostfix } from "../../../syntax/queries.js";
import { Place } from "../../context.js";
import { Shape, shapeOf } from "../../shapes.js";
import { Joints, type Operands } from "./chain.js";
import { type Doc, has, type Room, Trait, widthOf } from "./doc/box.js";
import { hugRow, isForced, type Row, someInRow, widthOfRow } from "./rows.js";
import { toleratedColumns } from "./tolerance.js";

/** Operands this short, such as `+ offset`, look stranded on a line of their own. */
export const STRANDED_WIDTH = 14;
/** An array wider than this reads better opened than moved to the next line. */
const LONG_ARRAY_WIDTH = 30;

/** In a header, `x in f(…)` ends in the bracket of its value. */
function lastPartOf(node: Node): Node {
  if (node.kind === Kind.Clause) return lastPartOf(node.items[node.items.length - 1]);
  return node.kind === Kind.Iteration ? node.iterable : node;
}

/** Not one whose items hang under the first, since its first line might end at an operator. */
export function opensBracket({ docs, tags: nodes, context }: Operands, index: number): boolean {
  const node = lastPartOf(nodes[index]);
  return (
    !context.options.juliaAlignArguments &&
    has(docs[index], Trait.Breakable | Trait.Reluctant) &&
    (isPostfix(node) || shapeOf(node) !== Shape.Other)
  );
}

/** In `@test a == b`, a side that is a little too long is better left whole. */
export function isInMacro({ place }: Operands, { startsLine }: Room): boolean {
  return place === Place.MacroArgument || (place === Place.Statement && !startsLine);
}

/** Whether the operand has to break even on a line of its own. */
export function isTooWide(
  operands: Operands,
  row: Row,
  index: number,
  step: number,
  room: Room,
): boolean {
  const following = index < row.to - 1 ? widthOf(operands.marks[index]) : room.trailing;
  const isTolerated = isInMacro(operands, room) && opensBracket(operands, index);
  const available =
    (index === row.from ? room.here : room.fresh - step) +
    (isTolerated ? toleratedColumns(operands.context) : 0);
  return widthOf(operands.docs[index]) + following > available;
}

/** Whether a chain that is too long for this room would break there, and not in a bracket. */
export function breaksAtOperator(doc: Doc, room: Room): boolean {
  return typeof doc !== "string" && has(doc.alternative?.(room) ?? "", Trait.Loose);
}

/** The operands that have to break, and do so by opening a bracket. */
function tooWideIn(operands: Operands, row: Row, step: number, room: Room): number[] {
  const tooWide: number[] = [];
  for (let i = row.from; i < row.to; i++) {
    const opens = isTooWide(operands, row, i, step, room) && opensBracket(operands, i);
    if (opens && !(i === row.from && breaksAtOperator(operands.docs[i], room))) tooWide.push(i);
  }
  return tooWide;
}

/** Whether a chain that is too long for this room would only open a bracket. */
export function hugsIn(chain: Doc, room: Room): boolean {
  const layout = typeof chain === "string" ? undefined : chain.alternative?.(room);
  return layout !== undefined && !has(layout, Trait.Loose);
}

/** Two long sides of a comparison or a condition meet in `]) == [` or `) && (`. */
function opensBoth({ joints, marks, context }: Operands, { from, to }: Row): boolean {
  return (
    to - from === 2 &&
    marks[from] !== "," &&
    (joints === Joints.Stacked || joints === Joints.Logical) &&
    context.options.longChains === "compact"
  );
}

/** Only a last operand opens in a long condition, where `) || b || c` would hide the operators. */
function mayOpenAny({ joints }: Operands, { from, to }: Row): boolean {
  return to - from === 2 || (joints !== Joints.Logical && joints !== Joints.Guard);
}

function endsInLongArray(operands: Operands, { from, to }: Row): boolean {
  const { docs, tags: nodes, joints, context } = operands;
  const last = to - 1;
  return (
    shapeOf(nodes[last]) === Shape.Array &&
    widthOf(docs[last]) > LONG_ARRAY_WIDTH &&
    (to - from === 2 || context.options.longChains !== "compact") &&
    joints !== Joints.Commas &&
    opensBracket(operands, last)
  );
}

/** In `c = β * (…)` and `x - dt * (…)`, a break would strand the `β *` or `x -`. */
function strandsStart(operands: Operands, row: Row, step: number, room: Room): boolean {
  const { docs, tags: nodes, joints, context } = operands;
  const last = row.to - 1;
  const lead = widthOfRow(operands, row) - widthOf(docs[last]);
  if (lead > STRANDED_WIDTH) return false;
  if (joints === Joints.Filled) return nodes[last].kind === Kind.Parens;
  return (
    joints === Joints.Sum &&
    context.options.longChains === "compact" &&
    nodes[last].kind === Kind.Chain &&
    isTooWide(operands, row, last, step, room) &&
    hugsIn(docs[last], { ...room, here: room.here - lead, startsLine: false })
  );
}

/** In `sum(…) / 2`, a break would strand the `2`. */
function strandsEnd(operands: Operands, row: Row, room: Room): boolean {
  const { docs, tags: nodes, joints, context } = operands;
  const isCompact = context.options.longChains === "compact";
  const rest = widthOfRow(operands, row) - widthOf(docs[row.from]);
  return (
    rest <= (isCompact ? STRANDED_WIDTH / 2 : STRANDED_WIDTH) &&
    room.trailing <= STRANDED_WIDTH &&
    // The right side of a comparison is what the reader looks for, however short.
    (joints !== Joints.Stacked || !isCompact) &&
    mayOpenAny(operands, row) &&
    has(docs[row.from], Trait.Breakable) &&
    shapeOf(nodes[row.from]) !== Shape.Other
  );
}

function operandsToOpen(operands: Operands, row: Row, step: number, room: Room): number[] {
  const last = row.to - 1;
  const tooWide = tooWideIn(operands, row, step, room);
  if (tooWide.length > 1) return opensBoth(operands, row) ? tooWide : [];
  if (tooWide.length === 1) return mayOpenAny(operands, row) || tooWide[0] === last ? tooWide : [];
  if (endsInLongArray(operands, row) || strandsStart(operands, row, step, room)) return [last];
  return strandsEnd(operands, row, room) ? [row.from] : [];
}

/**
 * For a row in which one operand is too long for a line of its own, is a long array at the end, or
 * has very little after it.
 *
 *     @test names(table) == [
 *         "first column", "second column",
 *     ]
 */
export function hugOperand(
  operands: Operands,
  row: Row,
  step: number,
  room: Room,
): Doc | undefined {
  if (operands.context.options.juliaAlignArguments) return undefined;
  const opened = operandsToOpen(operands, row, step, room);
  return opened.length === 0 ? undefined : hugRow(operands, row, room, opened);
}

/** For a row with an operand that spans lines. One beside it that is too long opens there too. */
export function hugForced(operands: Operands, row: Row, step: number, room: Room): Doc | undefined {
  return hugRow(
    operands,
    row,
    room,
    opensBoth(operands, row) ? tooWideIn(operands, row, step, room) : NONE,
  );
}

/** For a row with one operand that its author left open. */
export function hugOpened(operands: Operands, row: Row, room: Room): Doc | undefined {
  const { docs, tags: nodes } = operands;
  for (let i = row.from; i < row.to; i++) {
    const mayOpen =
      has(docs[i], Trait.Opened) &&
      (opensBracket(operands, i) ||
        (nodes[i].kind === Kind.Clause && !operands.context.options.juliaAlignArguments)) &&
      // Before one that spans lines, it would close again.
      !someInRow(operands, { from: i + 1, to: row.to }, isForced);
    const hugged = mayOpen ? hugRow(operands, row, room, [i]) : undefined;
    if (hugged !== undefined || (mayOpen && !isForced(docs[i]))) return hugged;
  }
  return undefined;
}
