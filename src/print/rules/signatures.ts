/** Function signatures, with the parentheses that their tree needs. */
import { codePointAt } from "../../syntax/characters.js";
import { Kind } from "../../syntax/kinds.js";
import type { Call, Node, Where } from "../../syntax/nodes.js";
import { startsOperator } from "../../syntax/operators.js";
import {
  endsWith,
  isCall,
  isChainOf,
  isName,
  isPostfix,
  postfixSteps,
  withoutParens,
} from "../../syntax/queries.js";
import { Branch } from "../../syntax/node-classes.js";
import { type Context, Place } from "../context.js";
import { Bracketed } from "../pieces/list.js";
import { marked, Role } from "../pieces/parts.js";
import type { Piece } from "../pieces/piece.js";
import { concat, pair } from "../pieces/text.js";
import { print, printWith } from "../print.js";
import { printItems } from "./items.js";
import { printParameters, withoutPlainParens } from "./parens.js";
import { printPostfix, SignatureForm } from "./postfix.js";
import { printWhereClauses, reliesOnCloser } from "./where.js";

/** A signature as its tree has it, whatever parentheses were written. */
interface Signature {
  call: Call;
  returnType: Node | null;
  /** The `where`s around the call and its return type, innermost first. */
  wheres: Where[];
}

/** Through `unwrap`, which removes parentheses. */
function takeApart(node: Node, unwrap: (node: Node) => Node): Signature | null {
  const wheres: Where[] = [];
  let core = unwrap(node);
  for (; core.kind === Kind.Where; core = unwrap(core.target)) wheres.unshift(core);
  let returnType: Node | null = null;
  if (isChainOf(core, "::") && core.operands.length === 2) {
    returnType = core.operands[1];
    core = unwrap(core.operands[0]);
  }
  return isCall(core) ? { call: core, returnType, wheres } : null;
}

/** Parentheses around the call, its return type or a `where`, or a `where` that binds to the type. */
function hasParens(node: Node): boolean {
  if (node.kind === Kind.Where) return hasParens(node.target);
  if (!isChainOf(node, "::")) return node.kind === Kind.Parens;
  return node.operands.some(({ kind }) => kind === Kind.Parens || kind === Kind.Where);
}

/** Not if the parentheses end a macro call, or allow the line break after a comment. */
function mayReshape(
  node: Node,
  { call, returnType, wheres }: Signature,
  context: Context,
): boolean {
  if (node === call) return true;
  if (!context.options.dropsParens && hasParens(node)) return false;
  const bound = returnType?.kind === Kind.Where ? returnType.target : null;
  if (bound !== null && bound.kind !== Kind.Parens && !isBareType(bound)) return false;
  if ([returnType, ...wheres].some((part) => part !== null && endsWith(part, reliesOnCloser))) {
    return false;
  }
  const outside =
    context.text.slice(node.start, call.start) + context.text.slice(call.end, node.end);
  const target = context.text.slice(call.start, call.list.start);
  return !outside.includes("#") && !target.includes("#");
}

/** What can follow `::` in a signature with no parentheses of its own. */
function isBareType(node: Node): boolean {
  if (isPostfix(node)) {
    const [{ target }] = postfixSteps(node);
    return target.kind === Kind.Parens || isBareType(target);
  }
  if (node.kind === Kind.Prefix) {
    return node.operator.text === "$" && node.operand.kind !== Kind.Operator;
  }
  return [
    Kind.Name,
    Kind.QuotedName,
    Kind.MacroName,
    Kind.Tuple,
    Kind.Vector,
    Kind.Braces,
    Kind.String,
  ].includes(node.kind);
}

function printReturnType(type: Node, context: Context): Piece {
  const inner = withoutPlainParens(type, context);
  if (isBareType(inner)) return print(inner, context);
  // In `f(x)::T where T = x` the `where` belongs to the type, which few readers expect.
  return type.kind === Kind.Where
    ? printItems(new Bracketed(type, [type], Place.Flush), context)
    : print(type, context);
}

function printSignature(
  { call, returnType, wheres }: Signature,
  isShort: boolean,
  context: Context,
): Piece {
  let piece = printPostfix(
    isShort ? call : new Branch(Kind.Call, call.start, call.end, call.target, call.list, null),
    context,
    isShort ? SignatureForm.Short : SignatureForm.Long,
  );
  if (returnType !== null) {
    const type = marked(Role.ReturnType, printReturnType(returnType, context), returnType, context);
    piece = concat([piece, "::", type]);
    if (isShort && wheres.length > 0) piece = concat(["(", piece, ")"]);
  }
  return concat([piece, ...wheres.map((where) => printWhereClauses(where, context))]);
}

export function isShortSignature(node: Node): boolean {
  return node.kind !== Kind.Name && takeApart(node, withoutParens) !== null;
}

/** The left side of `f(x) = y`. */
export function printShortSignature(node: Node, context: Context, place: Place): Piece {
  const signature = takeApart(node, (inner) => withoutPlainParens(inner, context));
  if (signature === null || !mayReshape(node, signature, context)) return print(node, context);
  const { start } = signature.call;
  // Without its parenthesis, the first token could continue what stands before it.
  const isExposed =
    start > node.start &&
    (context.text.startsWith("public", start) ||
      (place !== Place.Statement && startsOperator(codePointAt(context.text, start))));
  return isExposed ? print(node, context) : printSignature(signature, true, context);
}

/** What follows `function`. */
export function printLongSignature(node: Node, context: Context): Piece {
  const signature = takeApart(node, (inner) => withoutPlainParens(inner, context));
  if (
    signature !== null &&
    mayReshape(node, signature, context) &&
    keepsNameBare(signature, context)
  ) {
    return printSignature(signature, false, context);
  }
  return printIrregular(node, context);
}

function keepsNameBare({ call }: Signature, context: Context): boolean {
  const [{ target }] = postfixSteps(call);
  const isPlain = isName(target) || target.kind === Kind.Parens || target.kind === Kind.MacroName;
  // `(<:(a, b))` is no call, but `function <:(a, b)` is one.
  return isPlain && !(call.kind === Kind.PrefixCall && /^[<>]:/.test(context.source(target)));
}

/** An anonymous function's signature, or one that keeps its parentheses. */
function printIrregular(node: Node, context: Context): Piece {
  if (node.kind === Kind.Where) {
    return pair(printWith(printIrregular, node.target, context), printWhereClauses(node, context));
  }
  if (isChainOf(node, "::") && node.operands.length === 2) {
    const [call, type] = node.operands;
    const piece = printWith(printIrregular, call, context);
    return concat([piece, context.comments.inlineAfter(call.end), "::", print(type, context)]);
  }
  return isPostfix(node)
    ? printPostfix(node, context, SignatureForm.Long)
    : printParameters(node, context);
}
