/**
 * Makes every node but a leaf. All are objects of one class, which has three slots under the names
 * that `nodes.ts` declares. With a shape for each kind, engines would search a table at every
 * `node.kind` and `node.start`.
 */
import { Kind } from "./kinds.js";
import type { AsWritten, Leaf, Node, Wrapper } from "./nodes.js";

const FIRST = [
  "target",
  "items",
  "operand",
  "operands",
  "body",
  "conditions",
  "elements",
  "interpolations",
  "names",
  "sections",
  "spelling",
  "variable",
] as const;
const SECOND = [
  "braces",
  "clauses",
  "documentation",
  "dots",
  "keyword",
  "leadingSemicolon",
  "list",
  "literal",
  "name",
  "operator",
  "operators",
  "parameters",
  "semicolons",
  "trailingComma",
  "triple",
  "values",
] as const;
const THIRD = [
  "alias",
  "block",
  "emptyDimensions",
  "firstComma",
  "iterable",
  "lastOnNextLine",
  "level",
  "source",
  "suffix",
  "trailingSemicolon",
] as const;

class Slots {
  constructor(
    readonly kind: Kind,
    readonly start: number,
    readonly end: number,
    readonly first: unknown,
    readonly second: unknown,
    readonly third: unknown,
  ) {}
}

function nameSlot(names: readonly string[], get: (this: Slots) => unknown): void {
  for (const name of names) Object.defineProperty(Slots.prototype, name, { get });
}

nameSlot(FIRST, function () {
  return this.first;
});
nameSlot(SECOND, function () {
  return this.second;
});
nameSlot(THIRD, function () {
  return this.third;
});

type Branch = Exclude<Node, Leaf>;
type WithKind<Each extends Branch, Wanted> = Each extends unknown
  ? Wanted extends Each["kind"]
    ? Each
    : never
  : never;
type BranchOf<Wanted> = WithKind<Branch, Wanted>;

/** The field among `Names`, as an argument list. Two fields in one slot take no value at all. */
type Slot<Of, Names extends readonly string[], Name = keyof Of & Names[number], All = Name> = [
  Name,
] extends [never]
  ? []
  : Name extends keyof Of
    ? [[All] extends [Name] ? Of[Name] : never]
    : never;

type Slotted = keyof Slots | [...typeof FIRST, ...typeof SECOND, ...typeof THIRD][number];
type Fields<Of> = keyof Of extends Slotted
  ? [...Slot<Of, typeof FIRST>, ...Slot<Of, typeof SECOND>, ...Slot<Of, typeof THIRD>]
  : never;

/** The fields follow in the order in which `nodes.ts` declares them. */
export function branch<Wanted extends Branch["kind"]>(
  kind: Wanted,
  start: number,
  end: number,
  ...fields: Fields<BranchOf<Wanted>>
): BranchOf<Wanted>;
export function branch(
  kind: Kind,
  start: number,
  end: number,
  first?: unknown,
  second?: unknown,
  third?: unknown,
): unknown {
  return new Slots(kind, start, end, first, second, third);
}

/** Parentheses that the source lacks, and that the node needs once its layout changes. */
export function shielded(operand: Node): Wrapper {
  return branch(Kind.Parens, operand.start, operand.end, operand);
}

export function asWritten(operand: Node): AsWritten {
  return branch(Kind.AsWritten, operand.start, operand.end, operand);
}
