/** Decides whether two files have the same `Expr`, without building either one whole. */
import { Kind } from "../syntax/kinds.js";
import type { Block, File, Node } from "../syntax/nodes.js";
import { isQuoted } from "../syntax/queries.js";
import type { Equality } from "../syntax/reuse.js";
import { hasShortBlankLine, keptText } from "../syntax/versions.js";
import { convert } from "./convert.js";
import { expand } from "./expand.js";
import { type Deferred, isDeferred, type LazyExpr, type Literal } from "./expr.js";
import { SyntaxMatcher } from "./same-syntax.js";

/** Lets the caller accept a difference between two literals. */
export type Tolerance = (before: Deferred, after: Deferred) => boolean;

class Comparison {
  /** The innermost statement of the first file in which they differ. */
  offset: number | undefined;
  private readonly matcher: SyntaxMatcher;

  constructor(
    private readonly beforeText: string,
    private readonly afterText: string,
    private readonly tolerates: Tolerance | undefined,
  ) {
    this.matcher = new SyntaxMatcher(beforeText, afterText);
  }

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

  sameStatement(before: Node, after: Node): boolean {
    if (before === after) return true;
    if (before.kind === Kind.AsWritten || after.kind === Kind.AsWritten) {
      // Where literals may change, nothing else does.
      const isKept = keptText(before, this.beforeText) === keptText(after, this.afterText);
      if (!isKept && this.tolerates === undefined) return false;
    }
    const { blocks } = this.matcher;
    const matches = this.matcher.same(before, after);
    const inner = blocks.length > 0 ? blocks.splice(0) : blocks;
    if (!matches) {
      return this.sameExpr(convert(before, this.beforeText), convert(after, this.afterText));
    }
    for (let i = 0; i < inner.length; i += 2) {
      if (!this.sameBlock(inner[i], inner[i + 1])) return false;
    }
    return true;
  }

  private sameExpr(before: LazyExpr, after: LazyExpr): boolean {
    const pending = [before, after];
    while (pending.length > 0) {
      let b = pending.pop()!;
      let a = pending.pop()!;
      if (isDeferred(a) && isDeferred(b)) {
        if (a.kind === Kind.Block && b.kind === Kind.Block) {
          if (this.sameBlock(a, b)) continue;
          return false;
        }
        if (a.kind === b.kind && (this.matcher.sameText(a, b) || this.tolerates?.(a, b))) continue;
        if (isQuoted(a) && a.triple && hasShortBlankLine(a, this.beforeText)) return false;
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

/** For `reparse`, which compares each statement of `afterText` as soon as it has read it. */
export function statementEquality(
  beforeText: string,
  afterText: string,
  tolerates?: Tolerance,
): Equality {
  const comparison = new Comparison(beforeText, afterText, tolerates);
  return (before, after) => comparison.sameStatement(before, after);
}

/** The offset in `before` of the first statement whose tree differs, if there is one. */
export function findTreeChange(
  before: File,
  after: File,
  tolerates?: Tolerance,
): number | undefined {
  const comparison = new Comparison(before.text, after.text, tolerates);
  return comparison.sameBlock(before.body, after.body) ? undefined : comparison.offset;
}
