/**
 * A shortcut for the comparison of trees: nodes that differ in nothing but spacing have the same
 * `Expr`. It knows the common kinds, and answers no for the rest, which are then converted.
 */
import { Kind } from "../syntax/kinds.js";
import type { Block, List, Matrix, Node, Section, Span } from "../syntax/nodes.js";
import { isCompound, isOuter } from "../syntax/queries.js";
import { signatureQuirk } from "../syntax/versions.js";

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

  private sameNodes(a: readonly Node[], b: readonly Node[]): boolean {
    if (a.length !== b.length) return false;
    for (let i = 0; i < a.length; i++) if (!this.same(a[i], b[i])) return false;
    return true;
  }

  private sameList(a: List, b: List): boolean {
    if (a.semicolons !== b.semicolons && a.semicolons.join() !== b.semicolons.join()) return false;
    return this.sameNodes(a.items, b.items);
  }

  private sameMatrix(a: Matrix, b: Matrix): boolean {
    if (
      a.braces !== b.braces ||
      a.emptyDimensions !== b.emptyDimensions ||
      a.elements.length !== b.elements.length
    ) {
      return false;
    }
    return a.elements.every(
      ({ value, separator }, i) =>
        separator === b.elements[i].separator && this.same(value, b.elements[i].value),
    );
  }

  private sameSections(a: readonly Section[], b: readonly Section[]): boolean {
    if (a.length !== b.length) return false;
    for (let i = 0; i < a.length; i++) {
      if (a[i].keyword !== b[i].keyword || !this.sameNodes(a[i].header, b[i].header)) return false;
      this.blocks.push(a[i].body, b[i].body);
    }
    return true;
  }

  same(before: Node, after: Node): boolean {
    // The loop follows the targets of `a.b(c)[d]`, however many there are.
    for (let a = before, node = after; ;) {
      const { kind } = a;
      if (kind !== node.kind) return false;
      switch (kind) {
        case Kind.Name:
        case Kind.Number:
        case Kind.String:
        case Kind.Operator:
        case Kind.Character:
        case Kind.StringMacro:
          return this.sameText(a, node);
        case Kind.Call:
        case Kind.Broadcast:
        case Kind.Curly: {
          const b = node as typeof a;
          if (!this.sameList(a.list, b.list)) return false;
          node = b.target;
          a = a.target;
          break;
        }
        case Kind.Chain: {
          const { operators, operands } = node as typeof a;
          for (let i = 0; i < a.operators.length; i++) {
            if (a.operators[i] !== operators[i]) return false;
          }
          return this.sameNodes(a.operands, operands);
        }
        case Kind.Quote:
        case Kind.Parens:
        case Kind.Splat:
        case Kind.MacroName:
          return this.same(a.operand, (node as typeof a).operand);
        case Kind.Vector:
        case Kind.Tuple:
        case Kind.Braces:
        case Kind.Arguments:
          return this.sameList(a, node as typeof a);
        case Kind.Field:
          if (!this.same(a.name, (node as typeof a).name)) return false;
          node = (node as typeof a).target;
          a = a.target;
          break;
        case Kind.Index:
        case Kind.BracketMacro:
          if (!this.same(a.list, (node as typeof a).list)) return false;
          node = (node as typeof a).target;
          a = a.target;
          break;
        case Kind.SpaceMacro: {
          const b = node as typeof a;
          return this.same(a.name, b.name) && this.sameNodes(a.items, b.items);
        }
        case Kind.Matrix:
          return this.sameMatrix(a, node as typeof a);
        case Kind.BareTuple:
        case Kind.Sequence:
          return this.sameNodes(a.items, (node as typeof a).items);
        case Kind.Return:
        case Kind.Declaration:
        case Kind.Export:
        case Kind.Clause: {
          const b = node as typeof a;
          return a.keyword === b.keyword && this.sameNodes(a.items, b.items);
        }
        case Kind.Prefix: {
          const b = node as typeof a;
          return a.operator === b.operator && this.same(a.operand, b.operand);
        }
        case Kind.Lambda: {
          const b = node as typeof a;
          return this.same(a.parameters, b.parameters) && this.same(a.body, b.body);
        }
        case Kind.Do: {
          const b = node as typeof a;
          if (!this.sameNodes(a.parameters, b.parameters)) return false;
          this.blocks.push(a.block, b.block);
          node = b.target;
          a = a.target;
          break;
        }
        case Kind.Ternary: {
          const b = node as typeof a;
          return this.sameNodes(a.conditions, b.conditions) && this.sameNodes(a.values, b.values);
        }
        case Kind.Where: {
          const b = node as typeof a;
          return this.same(a.target, b.target) && this.sameNodes(a.clauses, b.clauses);
        }
        case Kind.Generator: {
          const b = node as typeof a;
          return this.same(a.body, b.body) && this.sameNodes(a.clauses, b.clauses);
        }
        case Kind.Iteration: {
          const b = node as typeof a;
          return (
            isOuter(a) === isOuter(b) &&
            this.same(a.variable, b.variable) &&
            this.same(a.iterable, b.iterable)
          );
        }
        case Kind.Docstring: {
          const b = node as typeof a;
          return this.same(a.documentation, b.documentation) && this.same(a.target, b.target);
        }
        case Kind.Function: {
          const { sections } = node as typeof a;
          return (
            signatureQuirk(a.sections[0].header[0], this.beforeText) ===
              signatureQuirk(sections[0].header[0], this.afterText) &&
            this.sameSections(a.sections, sections)
          );
        }
        case Kind.Struct:
          // Its tree is the same whether or not a string is a field's docstring.
          return false;
        default:
          return isCompound(a) && this.sameSections(a.sections, (node as typeof a).sections);
      }
    }
  }
}
