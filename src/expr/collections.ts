/** Lists, matrices and generators. */
import { Kind } from "../syntax/kinds.js";
import { type Generator, type List, type Matrix } from "../syntax/nodes.js";
import { dimensionOf } from "../syntax/queries.js";
import { hangsOnComma, isOneEndedRow } from "../syntax/versions.js";
import { convert, convertAll } from "./convert.js";
import { hasHead, isBlock, type LazyExpr, quirk } from "./expr.js";

export function asBlock(expr: LazyExpr): LazyExpr {
  return isBlock(expr) ? expr : ["block", expr];
}

export function asKeyword(expr: LazyExpr): LazyExpr {
  return hasHead(expr, "=") ? ["kw", expr[1], expr[2]] : expr;
}

/** Where `a = 1` is a keyword argument and not an assignment. */
export const enum Keywords {
  Nowhere,
  AfterSemicolon,
  Everywhere,
}

/** (a; b; c) ==> (parameters (parameters c) b) a */
export function convertItems(list: List, keywords: Keywords, text: string): LazyExpr[] {
  const { semicolons } = list;
  const firstKeyword =
    keywords === Keywords.Everywhere
      ? 0
      : keywords === Keywords.AfterSemicolon
        ? (semicolons[0] ?? Infinity)
        : Infinity;
  const items = list.items.map((item, i) =>
    i >= firstKeyword ? asKeyword(convert(item, text)) : convert(item, text),
  );
  if (semicolons.length === 0) return items;
  let parameters: LazyExpr[] = [];
  for (let i = semicolons.length - 1; i >= 0; i--) {
    parameters = [["parameters", ...parameters, ...items.slice(semicolons[i], semicolons[i + 1])]];
  }
  return [...parameters, ...items.slice(0, semicolons[0])];
}

export function convertList(list: List, text: string): LazyExpr[] {
  switch (list.kind) {
    case Kind.Arguments:
      return ["tuple", ...convertItems(list, Keywords.Everywhere, text)];
    case Kind.Tuple:
      if (hangsOnComma(list)) {
        return ["block", ...convertAll(list.items, text), quirk(`tuple ${list.semicolons.join()}`)];
      }
      return ["tuple", ...convertItems(list, Keywords.AfterSemicolon, text)];
    case Kind.ParenBlock:
      return ["block", ...convertAll(list.items, text)];
    case Kind.Braces:
      return ["braces", ...convertItems(list, Keywords.Nowhere, text)];
    case Kind.Vector: {
      const head = list.items[0]?.kind === Kind.Generator ? "comprehension" : "vect";
      return [head, ...convertItems(list, Keywords.Nowhere, text)];
    }
  }
}

function count(value: number): LazyExpr {
  return { Int64: String(value) };
}

function concatenate(matrix: Matrix, text: string): LazyExpr[] {
  const { elements } = matrix;
  if (elements.length === 0) return ["ncat", count(matrix.emptyDimensions)];
  let parts = elements.map(({ value }) => convert(value, text));
  let dimensions = elements.map(({ separator }) => dimensionOf(separator));
  const ascending = [...new Set(dimensions)].sort((a, b) => a - b);
  const highest = ascending.pop() ?? 0;
  // Join along each dimension in turn, the lowest first.
  for (const dimension of ascending) {
    const joined: LazyExpr[] = [];
    const remaining: number[] = [];
    let start = 0;
    for (let i = 0; i < parts.length; i++) {
      if (dimensions[i] === dimension && i < parts.length - 1) continue;
      const head = dimension === 0 ? ["row"] : ["nrow", count(dimension)];
      joined.push(i === start ? parts[i] : [...head, ...parts.slice(start, i + 1)]);
      remaining.push(dimensions[i]);
      start = i + 1;
    }
    [parts, dimensions] = [joined, remaining];
  }
  return highest > 1 ? ["ncat", count(highest), ...parts] : [highest ? "vcat" : "hcat", ...parts];
}

export function convertMatrix(matrix: Matrix, text: string): LazyExpr[] {
  const expr = concatenate(matrix, text);
  if (isOneEndedRow(matrix)) return [...expr, quirk("vcat")];
  if (!matrix.braces) return expr;
  const parts = expr.slice(1);
  return expr[0] === "hcat" ? ["bracescat", ["row", ...parts]] : ["bracescat", ...parts];
}

/** x for a in as for b in bs ==> (flatten (generator (generator x b=bs) a=as)) */
export function convertGenerator({ body, clauses }: Generator, text: string): LazyExpr {
  let expr = convert(body, text);
  let isInnermost = true;
  for (let i = clauses.length - 1; i >= 0; i--) {
    const filter = clauses[i].keyword === "if" ? convert(clauses[i--].items[0], text) : null;
    const iterations = convertAll(clauses[i].items, text);
    expr = [
      "generator",
      expr,
      ...(filter === null ? iterations : [["filter", filter, ...iterations]]),
    ];
    if (!isInnermost) expr = ["flatten", expr];
    isInnermost = false;
  }
  return expr;
}
