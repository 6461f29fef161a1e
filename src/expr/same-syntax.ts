/**
 * A shortcut for the comparison of trees: nodes that differ in nothing but spacing have the same
 * `Expr`. It knows the common kinds, and answers no for the rest, which are then converted.
 */
import type { Block, List, Matrix, Node, Section, Span } from "../syntax/nodes.js";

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
        case "Name":
        case "Number":
        case "String":
        case "Operator":
        case "Character":
        case "StringMacro":
          return this.sameText(a, node);
        case "Call":
        case "Broadcast":
        case "Curly": {
          const b = node as typeof a;
          if (!this.sameList(a.list, b.list)) return false;
          node = b.target;
          a = a.target;
          break;
        }
        case "Chain": {
          const { operators, operands } = node as typeof a;
          for (let i = 0; i < a.operators.length; i++) {
            if (a.operators[i] !== operators[i]) return false;
          }
          return this.sameNodes(a.operands, operands);
        }
        case "Quote":
        case "Parens":
        case "Splat":
        case "MacroName":
          return this.same(a.operand, (node as typeof a).operand);
        case "Vector":
        case "Tuple":
        case "Braces":
        case "Arguments":
          return this.sameList(a, node as typeof a);
        case "Field":
          if (!this.same(a.name, (node as typeof a).name)) return false;
          node = (node as typeof a).target;
          a = a.target;
          break;
        case "Index":
        case "BracketMacro":
          if (!this.same(a.list, (node as typeof a).list)) return false;
          node = (node as typeof a).target;
          a = a.target;
          break;
        case "SpaceMacro": {
          const b = node as typeof a;
          return this.same(a.name, b.name) && this.sameNodes(a.items, b.items);
        }
        case "Matrix":
          return this.sameMatrix(a, node as typeof a);
        case "Return":
          return this.sameNodes(a.items, (node as typeof a).items);
        case "Prefix": {
          const b = node as typeof a;
          return a.operator === b.operator && this.same(a.operand, b.operand);
        }
        case "Lambda": {
          const b = node as typeof a;
          return this.same(a.parameters, b.parameters) && this.same(a.body, b.body);
        }
        case "Begin":
        case "If":
        case "Function":
          return this.sameSections(a.sections, (node as typeof a).sections);
        case "Docstring": {
          const b = node as typeof a;
          return this.same(a.documentation, b.documentation) && this.same(a.target, b.target);
        }
        default:
          return false;
      }
    }
  }
}
