/** Operands that take a chain's line breaks into their own brackets, so that the chain has none. */
import { type Doc, has, headOf, type Room, tailOf, Trait, widthOf } from "../../layout/box.js";
import { concat, flat } from "../../layout/doc.js";
import { Kind } from "../../syntax/kinds.js";
import type { Node } from "../../syntax/nodes.js";
import type { Operands } from "./chain.js";
import { Shape, shapeOf, valueOf } from "./shapes.js";

/** An operand this short, such as `== 0`, looks stranded on a line of its own. */
const STRANDED_WIDTH = 15;

function widthOfRun({ docs, marks }: Operands, from: number, to: number): number {
  let width = 0;
  for (let i = from; i < to; i++) width += widthOf(docs[i]);
  for (let i = Math.max(from - 1, 0); i < Math.min(to, marks.length); i++) {
    width += widthOf(marks[i]) + 1;
  }
  return width;
}

export function hugOperands(operands: Operands, room: Room): Doc | undefined {
  const { docs, marks } = operands;
  const spanning = spanningOperands(operands, room);
  if (spanning.size === 0) return undefined;
  let available = room.here;
  let from = 0;
  for (const index of spanning) {
    const firstLine = has(docs[index], Trait.Hard) && from > 0 ? widthOf : headOf;
    if (index > 0 && widthOfRun(operands, from, index) + firstLine(docs[index]) > available) {
      return undefined;
    }
    available = room.fresh - (has(docs[index], Trait.Breakable) ? tailOf(docs[index]) : "}".length);
    from = index + 1;
  }
  if (from < docs.length && widthOfRun(operands, from, docs.length) + room.trailing > available) {
    return undefined;
  }
  if (docs.some((doc, i) => !spanning.has(i) && has(doc, Trait.Open))) return undefined;
  return concat(
    docs.flatMap((doc, i) => {
      const kept = spanning.has(i) ? doc : flat(doc);
      return i === 0 ? [kept] : [marks[i - 1], " ", kept];
    }),
  );
}

/**
 * The operands that would hold the line breaks. The choice must not hang on whether a list is open,
 * except where a list that is too wide gives the same answer: a second pass finds that one open.
 */
function spanningOperands(operands: Operands, room: Room): Set<number> {
  const { docs, nodes } = operands;
  const last = docs.length - 1;
  const shapeAt = (i: number): Shape =>
    has(docs[i], Trait.Breakable) ? shapeOfOperand(nodes[i]) : Shape.Other;
  const mustSpan = (i: number): boolean =>
    has(docs[i], Trait.Hard) ||
    ((has(docs[i], Trait.Open) || isTooWideAlone(operands, i, room)) &&
      (shapeAt(i) !== Shape.Other || isSubscripted(nodes[i])));
  const spanning = new Set<number>();
  for (let i = 0; i < docs.length; i++) if (mustSpan(i)) spanning.add(i);
  if (operands.endsInAction && isAction(nodes[last], docs[last])) return spanning.add(last);
  if (spanning.size > 0) return spanning;
  if (shapeAt(last) === Shape.Array && widthOf(docs[last]) > 2 * STRANDED_WIDTH) {
    return spanning.add(last);
  }
  const wouldStrand =
    shapeAt(0) !== Shape.Other &&
    tailOf(docs[0]) + widthOfRun(operands, 1, docs.length) <= STRANDED_WIDTH;
  return wouldStrand ? spanning.add(0) : spanning;
}

function isSubscripted(node: Node): boolean {
  return (node.kind === Kind.Curly || node.kind === Kind.Index) && node.list.kind !== Kind.Matrix;
}

function shapeOfOperand(node: Node): Shape {
  return shapeOf(node.kind === Kind.Iteration ? node.iterable : valueOf(node));
}

/** `a && isvalid(x)` at the end of a function is its value, and breaks like any chain. */
function isPredicate(node: Node): boolean {
  if (node.kind === Kind.Prefix) return node.operator.text === "!";
  if (node.kind !== Kind.Call) return false;
  const name = node.target.kind === Kind.Field ? node.target.name : node.target;
  return name.kind === Kind.Name && /^_?(?:is|has|all$|any$)/.test(name.text);
}

function isAction(node: Node, doc: Doc): boolean {
  if (node.kind === Kind.Parens || node.kind === Kind.ParenBlock || isPredicate(node)) return false;
  return has(doc, Trait.Breakable) && shapeOf(node) !== Shape.Other;
}

function isTooWideAlone({ docs, marks, levels }: Operands, index: number, room: Room): boolean {
  const following = index < marks.length ? widthOf(marks[index]) : room.trailing;
  const available = index === 0 ? room.start : room.fresh - levels * room.tabWidth;
  return widthOf(docs[index]) + following > available;
}
