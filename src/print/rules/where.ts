/** `where`, whose type variables get braces. */
import type { Doc } from "../../layout/box.js";
import { concat, pair } from "../../layout/doc.js";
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
import { printItems } from "../breaks/list.js";
import { type Context, Place } from "../context.js";
import { print } from "../print.js";
import { Bracketed } from "./lists.js";
import { holdsComment } from "./parens.js";
import { asSubscript } from "./postfix.js";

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

function printWhereClause(clause: Node, context: Context): Doc {
  if (holdsComment(clause, context) || !context.options.juliaWhereBraces) {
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
  braces.mayHug = false;
  braces.kind = Kind.Braces;
  // In braces, a line that starts with an operator would be a new row.
  const mayLeadWithOperator =
    !context.options.tidies && /\n\s*[^\s\w)\]}]/.test(context.source(variable));
  return printItems(braces, mayLeadWithOperator ? context.withWrap("collapse") : context);
}

export function printWhereClauses({ target, clauses }: Where, context: Context): Doc {
  const parts: Doc[] = [];
  clauses.forEach((clause, i) => {
    const comments = context.comments.beforeKeyword((i > 0 ? clauses[i - 1] : target).end);
    const variables = clause.kind === Kind.Braces ? clause.items : [withoutParens(clause)];
    parts.push(
      " ",
      comments,
      "where ",
      asSubscript(printWhereClause(clause, context), variables, context),
    );
  });
  return concat(parts);
}

export function printWhere(node: Where, context: Context): Doc {
  return pair(print(node.target, context), printWhereClauses(node, context));
}
