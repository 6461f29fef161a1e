import { toExpr } from "../expr/expand.js";
import type { Expr } from "../expr/expr.js";
import { withinStack } from "../syntax/limits.js";
import { parse } from "../syntax/parse.js";

/** Julia's `Expr` of a whole file, without line numbers. Throws a `SyntaxError` with a `loc`. */
export function parseToExpr(text: string): Expr {
  return withinStack(text, () => toExpr(parse(text)));
}
