/** Works out deferred parts of an `Expr`, one at a time or all at once. */
import { Kind } from "../syntax/kinds.js";
import type { File, Quoted } from "../syntax/nodes.js";
import { withoutParens } from "../syntax/queries.js";
import { convert, convertAll } from "./convert.js";
import { type Deferred, type Expr, isDeferred, isQuirk, type LazyExpr } from "./expr.js";
import { numberValue } from "./numbers.js";
import { escapedChunks, rawValue, unescapedLiteral } from "./strings.js";

function interpolated(node: Quoted, text: string): LazyExpr {
  const chunks = escapedChunks(node, text);
  if (chunks.length === 1) return unescapedLiteral("String", chunks[0]);
  const parts: LazyExpr[] = ["string"];
  chunks.forEach((chunk, i) => {
    if (chunk !== "") parts.push(unescapedLiteral("String", chunk));
    if (i === node.interpolations.length) return;
    // "$("a")" ==> (string (string "a")), which tells it from the text around it.
    const value = withoutParens(node.interpolations[i].value);
    const isPlainString = value.kind === Kind.String && value.interpolations.length === 0;
    parts.push(isPlainString ? ["string", value] : convert(value, text));
  });
  return parts;
}

export function expand(node: Deferred, text: string): LazyExpr {
  switch (node.kind) {
    case Kind.Block:
      return ["block", ...convertAll(node.statements, text)];
    case Kind.Number:
      return numberValue(node.text);
    case Kind.Character:
      return unescapedLiteral("Char", node.text.slice(1, -1));
    case Kind.String:
      return interpolated(node, text);
    case Kind.Command:
    case Kind.RawString:
      return { String: rawValue(node, text) };
    default:
      return convert(node, text);
  }
}

/** The whole tree. A long chain nests as deep as it is long, so this keeps its own stack. */
export function toExpr({ body, text }: File): Expr {
  const root = ["toplevel", ...convertAll(body.statements, text)];
  const unfinished = [root];
  for (let list; (list = unfinished.pop()) !== undefined;) {
    if (isQuirk(list.at(-1))) list.pop();
    for (let i = 0; i < list.length; i++) {
      const item = list[i];
      const expanded = (list[i] = isDeferred(item) ? expand(item, text) : item);
      if (Array.isArray(expanded)) unfinished.push(expanded);
    }
  }
  return root as Expr;
}
