/** `where`, whose type variables get braces. */
import { Kind } from "../../syntax/kinds.js";
import type { Node, Where } from "../../syntax/nodes.js";
import { Level } from "../../syntax/operators.js";
import {
  endsWith,
  isBareOperator,
  isName,
  isOpenEnded,
  withoutParens,
} from "../../syntax/queries.js";
import { startsKeptLine } from "../author/breaks.js";
import { type Context, Place, Within } from "../context.js";
import { Bracketed } from "../pieces/list.js";
import { marked, Role } from "../pieces/parts.js";
import type { Piece } from "../pieces/piece.js";
import { concat, newline, pair } from "../pieces/text.js";
import { print } from "../print.js";
import { printItems } from "./items.js";
import { holdsComment } from "./parens.js";

/** Forms that would take a following `where` or `=` as their own. */
export function reliesOnCloser(node: Node): boolean {
  return (
    node.kind === Kind.SpaceMacro ||
    node.kind === Kind.Return ||
    node.kind === Kind.Jump ||
    (node.kind === Kind.Prefix && (node.operator.text === "::" || node.operator.text === "&")) ||
    isBareOperator(node) ||
    isOpenEnded(node)
  );
}

function isTypeVariable(node: Node): boolean {
  if (node.kind !== Kind.Chain) return isName(node) && node.kind !== Kind.Operator;
  return (
    node.level === Level.Comparison &&
    node.operators.every(({ text }) => text === "<:" || text === ">:")
  );
}

function printWhereClause(clause: Node, outer: Context): Piece {
  const context = outer.entering(Within.Type);
  const { juliaWhereBraces, juliaFormatterVersion } = context.options;
  // JuliaFormatter 2 adds none inside other braces.
  const isInType = juliaFormatterVersion === "2" && context === outer;
  if (holdsComment(clause, context) || !juliaWhereBraces || isInType) {
    return print(clause, context);
  }
  const variable = withoutParens(clause);
  // To JuliaSyntax, the clause of `where {T} <: S` ends at the brace. In braces, `for` ends a macro call.
  const takesBraces =
    isTypeVariable(variable) &&
    !"{<>".includes(context.text[variable.start]) &&
    !endsWith(variable, reliesOnCloser) &&
    !/@[^]*\bfor\b/.test(context.source(variable));
  if (!takesBraces) return print(clause, context);
  const braces = new Bracketed(variable, [variable], Place.TypeParameter);
  braces.added = "{}";
  braces.kind = Kind.Braces;
  // In braces, a line that starts with an operator would be a new row.
  const mayLeadWithOperator = /\n\s*[^\s\w)\]}]/.test(context.source(variable));
  return printItems(braces, mayLeadWithOperator ? context.withWrap("collapse") : context);
}

export function printWhereClauses({ target, clauses }: Where, context: Context): Piece {
  const parts: Piece[] = [];
  clauses.forEach((clause, i) => {
    const comments = context.comments.beforeKeyword((i > 0 ? clauses[i - 1] : target).end);
    parts.push(
      " ",
      comments,
      "where",
      startsKeptLine(clause, context) ? newline : " ",
      marked(Role.WhereClause, printWhereClause(clause, context), clause, context),
    );
  });
  return concat(parts);
}

export function printWhere(node: Where, context: Context): Piece {
  return pair(print(node.target, context), printWhereClauses(node, context));
}
