/**
 * A shortcut for the comparison of trees: nodes that differ in nothing but their positions have the
 * same `Expr`. It goes through the slots of any kind. Nodes that it tells apart are converted.
 */
import { Kind } from "../syntax/kinds.js";
import type { Branch } from "../syntax/node-classes.js";
import {
  Block,
  type Call,
  type Index,
  type Matrix,
  type Node,
  type Postfix,
  type Span,
} from "../syntax/nodes.js";
import { Operator } from "../syntax/operators.js";
import { dimensionOf, isOuter } from "../syntax/queries.js";
import { breaksAfterPublic, isOneEndedRow, signatureQuirk } from "../syntax/versions.js";

type Fields = Readonly<Record<string, unknown>>;
type AnyBranch = Branch<Kind, unknown, unknown, unknown>;

export class SyntaxMatcher {
  /** Pairs of blocks inside the matched nodes, which the caller still has to compare. */
  readonly blocks: Block[] = [];

  constructor(
    private readonly beforeText: string,
    private readonly afterText: string,
  ) {}

  sameText(a: Span, b: Span): boolean {
    const { start, end } = a;
    const other = b.start;
    if (end - start !== b.end - other) return false;
    const { beforeText, afterText } = this;
    if (end - start > 40) return beforeText.slice(start, end) === afterText.slice(other, b.end);
    for (let i = 0; i < end - start; i++) {
      if (beforeText.charCodeAt(start + i) !== afterText.charCodeAt(other + i)) return false;
    }
    return true;
  }

  same(before: Node, after: Node): boolean {
    let a = before;
    let b = after;
    // The loop follows the targets of `a.b(c)[d]`, however many there are.
    for (;;) {
      const { kind } = a;
      if (kind !== b.kind) return false;
      if (kind <= Kind.RawString) return this.sameText(a, b);
      if (kind > Kind.Do) return this.sameChildren(a, b);
      if (!this.sameStep(a as Postfix, b as Postfix)) return false;
      a = (a as Postfix).target;
      b = (b as Postfix).target;
    }
  }

  private sameChildren(a: Node, b: Node): boolean {
    switch (a.kind) {
      case Kind.Chain: {
        const { operators, operands } = b as typeof a;
        return this.sameValues(a.operators, operators) && this.sameNodes(a.operands, operands);
      }
      case Kind.Arguments:
      case Kind.Tuple:
      case Kind.ParenBlock:
      case Kind.Vector:
      case Kind.Braces: {
        const { semicolons, items, firstComma } = b as typeof a;
        if (a.kind === Kind.ParenBlock && a.firstComma !== firstComma) return false;
        return this.sameValues(a.semicolons, semicolons) && this.sameNodes(a.items, items);
      }
      // The commonest of the other kinds are quicker compared by name than slot by slot.
      case Kind.Parens:
      case Kind.Quote:
      case Kind.MacroName:
        return this.same(a.operand, (b as typeof a).operand);
      case Kind.SpaceMacro: {
        const { name, items } = b as typeof a;
        return this.same(a.name, name) && this.sameNodes(a.items, items);
      }
      case Kind.Matrix:
        return this.sameMatrices(a, b as typeof a);
      case Kind.Iteration: {
        // `in`, `∈` and `=` all give one tree.
        const other = b as typeof a;
        return (
          isOuter(a) === isOuter(other) &&
          this.same(a.variable, other.variable) &&
          this.same(a.iterable, other.iterable)
        );
      }
      default:
        return (
          this.sameBeyondSlots(a, b) &&
          this.sameValues((a as Span as AnyBranch).target, (b as Span as AnyBranch).target) &&
          this.sameLaterSlots(a, b)
        );
    }
  }

  /** A row may end in `;` or a line break, and a closer may gain a line of its own. */
  private sameMatrices(a: Matrix, b: Matrix): boolean {
    const { elements } = b;
    return (
      this.sameLaterSlots(a, b) &&
      a.elements.length === elements.length &&
      isOneEndedRow(a) === isOneEndedRow(b) &&
      a.elements.every(
        ({ value, separator }, i) =>
          dimensionOf(separator) === dimensionOf(elements[i].separator) &&
          this.same(value, elements[i].value),
      )
    );
  }

  private sameStep(a: Postfix, b: Postfix): boolean {
    if (a.kind <= Kind.Index) return this.same((a as Call | Index).list, (b as Call | Index).list);
    if (a.kind === Kind.Field) return this.same(a.name, (b as typeof a).name);
    return this.sameLaterSlots(a, b);
  }

  private sameLaterSlots(before: Span, after: Span): boolean {
    const a = before as AnyBranch;
    const b = after as AnyBranch;
    return this.sameValues(a.list, b.list) && this.sameValues(a.third, b.third);
  }

  private sameNodes(a: readonly Node[], b: readonly Node[]): boolean {
    if (a.length !== b.length) return false;
    for (let i = 0; i < a.length; i++) if (!this.same(a[i], b[i])) return false;
    return true;
  }

  private sameValues(a: unknown, b: unknown): boolean {
    return a === b || this.sameObjects(a, b);
  }

  private sameBeyondSlots(a: Node, b: Node): boolean {
    switch (a.kind) {
      case Kind.Function:
        return (
          signatureQuirk(a.sections[0].header[0], this.beforeText) ===
          signatureQuirk((b as typeof a).sections[0].header[0], this.afterText)
        );
      case Kind.Export:
        return (
          breaksAfterPublic(a, this.beforeText) === breaksAfterPublic(b as typeof a, this.afterText)
        );
      default:
        // A struct's tree is the same whether or not a string is a field's docstring.
        return a.kind !== Kind.Struct;
    }
  }

  /** For the parts that are no nodes, such as a section. */
  private sameFields(a: object, b: object): boolean {
    for (const key in a) {
      if (key === "start" || key === "end") continue;
      if (!this.sameValues((a as Fields)[key], (b as Fields)[key])) return false;
    }
    return true;
  }

  private sameObjects(a: unknown, b: unknown): boolean {
    if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return false;
    if (Array.isArray(a)) {
      const others = b as unknown[];
      if (a.length !== others.length) return false;
      for (let i = 0; i < a.length; i++) {
        if (!this.sameValues(a[i], others[i])) return false;
      }
      return true;
    }
    if (a instanceof Block) {
      this.blocks.push(a, b as Block);
      return true;
    }
    if (a instanceof Operator) return false;
    return "kind" in a ? this.same(a as Node, b as Node) : this.sameFields(a, b);
  }
}
