/** Decides whether two files have the same `Expr`, without building either one whole. */
import type { Block, File, Node, Span } from "../syntax/nodes.js";
import { convert } from "./convert.js";
import { expand } from "./expand.js";
import { type Deferred, isDeferred, type LazyExpr, type Literal } from "./expr.js";

/** Lets the caller accept a difference between two literals. */
export type Tolerance = (before: Deferred, after: Deferred) => boolean;

class Comparison {
  /** The innermost statement of the first file in which they differ. */
  offset: number | undefined;

  constructor(
    private readonly beforeText: string,
    private readonly afterText: string,
    private readonly tolerates: Tolerance | undefined,
  ) {}

  sameBlock(before: Block, after: Block): boolean {
    const { statements } = before;
    for (let i = 0; i < statements.length; i++) {
      if (i < after.statements.length && this.sameStatement(statements[i], after.statements[i])) {
        continue;
      }
      this.offset ??= statements[i].start;
      return false;
    }
    if (statements.length === after.statements.length) return true;
    this.offset ??= before.end;
    return false;
  }

  /** A literal's value depends on nothing but its own text. */
  private sameText(before: Span, after: Span): boolean {
    return (
      before.end - before.start === after.end - after.start &&
      this.beforeText.slice(before.start, before.end) === this.afterText.slice(after.start, after.end)
    );
  }

  private sameStatement(before: Node, after: Node): boolean {
    if (before === after) return true;
    return this.sameExpr(convert(before, this.beforeText), convert(after, this.afterText));
  }

  private sameExpr(before: LazyExpr, after: LazyExpr): boolean {
    const pending = [before, after];
    while (pending.length > 0) {
      let b = pending.pop()!;
      let a = pending.pop()!;
      if (isDeferred(a) && isDeferred(b)) {
        if (a.kind === "Block" && b.kind === "Block") {
          if (this.sameBlock(a, b)) continue;
          return false;
        }
        if (a.kind === b.kind && (this.sameText(a, b) || this.tolerates?.(a, b))) continue;
      }
      if (isDeferred(a)) a = expand(a, this.beforeText);
      if (isDeferred(b)) b = expand(b, this.afterText);
      if (Array.isArray(a) && Array.isArray(b)) {
        if (a.length !== b.length) return false;
        for (let i = a.length - 1; i >= 0; i--) if (a[i] !== b[i]) pending.push(a[i], b[i]);
      } else if (!sameAtom(a, b)) return false;
    }
    return true;
  }
}

function sameAtom(a: LazyExpr, b: LazyExpr): boolean {
  if (typeof a === "string" || typeof b === "string") return a === b;
  if (Array.isArray(a) || Array.isArray(b)) return false;
  const [[type, value]] = Object.entries(a as Literal);
  return (b as Literal)[type] === value;
}

/** The offset in `before` of the first statement whose tree differs, if there is one. */
export function findTreeChange(before: File, after: File, tolerates?: Tolerance): number | undefined {
  const comparison = new Comparison(before.text, after.text, tolerates);
  return comparison.sameBlock(before.body, after.body) ? undefined : comparison.offset;
}
