/** Julia's `Expr` as JSON. docs/api.md describes the form. */
import { Kind } from "../syntax/kinds.js";
import type { Block, Leaf, Quoted } from "../syntax/nodes.js";

/** One key, the Julia type, with the value as text: `{ Int64: "12" }`. */
export type Literal = Readonly<Record<string, string>>;

export type Expr = string | Literal | Expr[];

/**
 * Syntax whose `Expr` has not been worked out yet. The self-check leaves it so wherever its text
 * did not change, which is nearly everywhere.
 */
export type Deferred = Block | Leaf | Quoted;

export type LazyExpr = string | Literal | Deferred | LazyExpr[];

export const TRUE: Literal = { Bool: "true" };
export const FALSE: Literal = { Bool: "false" };

/** Ends a list of the `Expr`, so that the self-check compares what only some versions see. */
export function quirk(name: string): Literal {
  return { Quirk: name };
}

export function isQuirk(expr: LazyExpr | undefined): boolean {
  return typeof expr === "object" && "Quirk" in expr;
}

export function isDeferred(expr: LazyExpr): expr is Deferred {
  return typeof expr === "object" && !Array.isArray(expr) && expr.kind !== undefined;
}

export function hasHead(expr: LazyExpr | undefined, head: string): expr is [string, ...LazyExpr[]] {
  return Array.isArray(expr) && expr[0] === head;
}

export function isBlock(expr: LazyExpr): boolean {
  return isDeferred(expr) ? expr.kind === Kind.Block : hasHead(expr, "block");
}

export function coreMacro(name: string, ...rest: LazyExpr[]): LazyExpr {
  return ["macrocall", ["core", name], ...rest];
}
