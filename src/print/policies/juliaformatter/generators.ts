/**
 * The default style and Blue break after `for` and `if`. YAS and SciML break before them.
 *
 *     weigh(item) for                      weigh(item)
 *     item in items if isready(item)       for item in items if isready(item)
 */
import type { GeneratorClause, GeneratorPiece } from "../../pieces/chain.js";
import type { Gap } from "../../pieces/piece.js";
import type { Layout } from "./layout.js";
import { keptGap } from "./list.js";
import { isBlock } from "./shapes.js";
import { Position, type Slot, slotOf } from "./slot.js";

function keywordOf({ keyword }: GeneratorClause): string {
  return keyword === null ? "" : ` ${keyword}`;
}

function clauseWidth(clause: GeneratorClause, layout: Layout): number {
  return keywordOf(clause).length + 1 + layout.widthOf(clause.content);
}

/** The `if` that belongs to the `for` at `index`. */
function filterOf({ clauses }: GeneratorPiece, index: number): GeneratorClause | undefined {
  const next = clauses.at(index + 1);
  return next?.node.keyword === "if" ? next : undefined;
}

/** From the space before its `for`, with its `if`. */
function loopWidth(generator: GeneratorPiece, index: number, layout: Layout): number {
  const filter = filterOf(generator, index);
  const width = clauseWidth(generator.clauses[index], layout);
  return filter === undefined ? width : width + clauseWidth(filter, layout);
}

function gapsOf(
  { gapBefore, gapAfter }: GeneratorClause,
  { context }: GeneratorPiece,
): (Gap | undefined)[] {
  return [keptGap(gapBefore, context), keptGap(gapAfter, context)];
}

function writeBreakingBefore(generator: GeneratorPiece, layout: Layout, slot: Slot): void {
  const { body, bodyNode, clauses } = generator;
  const inner = slotOf(slot.indent, 1, Position.Alone);
  layout.write(body, slotOf(layout.alignment, 1, Position.Alone));
  clauses.forEach((clause, i) => {
    const [before, after] = gapsOf(clause, generator);
    const isFilter = clause.node.keyword === "if";
    const isLast = i + (filterOf(generator, i) ? 2 : 1) >= clauses.length;
    const width = loopWidth(generator, i, layout) + (isFilter ? 1 : isLast ? slot.after : 0);
    if (before !== undefined || width > layout.room || (i === 0 && isBlock(bodyNode))) {
      layout.breakAt(before, slot.indent);
    }
    layout.text(keywordOf(clause));
    if (after === undefined) layout.text(" ");
    else layout.breakAt(after, slot.indent);
    layout.write(clause.content, inner);
  });
}

function writeBreakingAfter(generator: GeneratorPiece, layout: Layout, slot: Slot): void {
  const { body, clauses } = generator;
  const indent = layout.alignment;
  const isTooLong =
    !layout.fits(layout.widthOf(generator) + slot.after) ||
    clauses.some((clause) => gapsOf(clause, generator).some(Boolean));
  const slotAt = (i: number): Slot =>
    slotOf(slot.indent, i < clauses.length - 1 ? 1 : 0, Position.Alone);
  layout.write(body, slotAt(-1));
  clauses.forEach((clause, i) => {
    const [before, after] = gapsOf(clause, generator);
    const keyword = keywordOf(clause);
    const filter = filterOf(generator, i);
    const isFor = clause.node.keyword === "for";
    if (before !== undefined || (isFor && isTooLong && keyword.length > layout.room)) {
      layout.breakAt(before, indent);
    }
    layout.text(keyword);
    if (!isTooLong || keyword === "") {
      layout.text(" ");
      return layout.write(clause.content, slotAt(i));
    }
    const trial = layout.tryAt(indent, clause.content, slotAt(i));
    let { width } = trial;
    if (filter !== undefined && !trial.breaks) {
      const whole = width + clauseWidth(filter, layout);
      const condition = layout.tryAt(indent, filter.content, slotAt(i + 1));
      const start = width + keywordOf(filter).length;
      const isJoined = start + 1 + condition.width <= layout.roomAt(indent);
      width =
        whole <= layout.roomAt(indent) ? whole : isJoined ? start + 1 + condition.width : start;
    }
    if (after !== undefined || 1 + width > layout.room) {
      layout.breakAt(after, indent);
      layout.write(clause.content, slotAt(i));
    } else {
      layout.text(" ");
      layout.writeAsIfAt(indent, 0, clause.content, slotAt(i));
    }
  });
}

export function writeGenerator(generator: GeneratorPiece, layout: Layout, slot: Slot): void {
  (layout.variant.fillsLines ? writeBreakingBefore : writeBreakingAfter)(generator, layout, slot);
}
