/** What a node looks like when it spans lines, which decides what may stay on a line with it. */
import { Kind } from "../syntax/kinds.js";
import type { Call, Chain, Index, Node, Postfix } from "../syntax/nodes.js";
import { Level } from "../syntax/operators.js";
import { isCall, isCompound, isPostfix, postfixSteps, withoutParens } from "../syntax/queries.js";
import { Place } from "./context.js";
import type { Bracketed } from "./pieces/list.js";

export const enum Shape {
  /** Breaks between its parts, or not at all. */
  Other,
  /** Opens a bracket on its first line and closes it on its last. */
  Call,
  /** The same, and the brackets are a literal's. */
  Array,
}

const ELEMENT_TYPE =
  /^(?:Any|Bool|Char|String|Symbol|Expr|Real|Number|Function|Pair|Module|Type|DataType|Integer|U?Int\d*|(?:Float|ComplexF)\d+|Big(?:Int|Float))$/;

/** `Float64[1, 2]` parses as an index, but is an array. */
export function isTypedArray({ target, list }: Index): boolean {
  if (list.kind === Kind.Matrix || list.items[0]?.kind === Kind.Generator) return true;
  if (target.kind === Kind.Curly) return true;
  return target.kind === Kind.Name && target.text < "a" && ELEMENT_TYPE.test(target.text);
}

function hasArguments(node: Node): boolean {
  if (isCall(node) || node.kind === Kind.Broadcast) return node.list.items.length > 0;
  return node.kind === Kind.BracketMacro || node.kind === Kind.Do;
}

export function shapeOf(node: Node): Shape {
  switch (node.kind) {
    case Kind.Vector:
    case Kind.Braces:
    case Kind.Matrix:
      return Shape.Array;
    case Kind.Tuple:
    case Kind.Parens:
    case Kind.ParenBlock:
      return Shape.Call;
    case Kind.Quote:
    case Kind.Prefix:
      return shapeOf(node.operand);
    case Kind.Splat:
      return shapeOf(node.operand) === Shape.Other ? Shape.Other : Shape.Call;
    case Kind.Return:
      return node.items.length > 0 ? shapeOf(node.items[0]) : Shape.Other;
    case Kind.SpaceMacro:
      return node.items.length === 1 ? shapeOf(node.items[0]) : Shape.Other;
    default:
      if (!isPostfix(node)) return Shape.Other;
      if (node.kind === Kind.Index && isTypedArray(node)) return Shape.Array;
      if (hasArguments(node)) return Shape.Call;
      return shapeOfSteps(node);
  }
}

function shapeOfSteps(node: Postfix): Shape {
  const steps = postfixSteps(node);
  return steps.some(hasArguments) ? Shape.Call : shapeOf(steps[0].target);
}

/** The value of `key = value`, `key => value` or `x -> value`, or else the node itself. */
export function valueOf(node: Node): Node {
  let value = node;
  for (;;) {
    if (value.kind === Kind.Lambda) value = value.body;
    else if (value.kind === Kind.Chain && value.level <= Level.Pair) value = value.operands.at(-1)!;
    else return value;
  }
}

/** It starts and ends with its own bracket. */
export function isBracketed({ kind }: Node): boolean {
  return (
    kind === Kind.Tuple || kind === Kind.Vector || kind === Kind.Braces || kind === Kind.Parens
  );
}

/** An operator with its operands, in any parentheses. */
export function isOperation(node: Node): boolean {
  const { kind } = withoutParens(node);
  return (
    kind === Kind.Chain || kind === Kind.Prefix || kind === Kind.Splat || kind === Kind.Adjoint
  );
}

/** Whether the node breaks after its operators. */
export function isOperatorChain(node: Node): boolean {
  if (node.kind !== Kind.Chain) return node.kind === Kind.Ternary || node.kind === Kind.BareTuple;
  if (node.level <= Level.Pair) return node.level === Level.Pair && node.operators.length > 1;
  return node.level !== Level.Range && node.level < Level.Power;
}

/** A number, or a name up to this long, looks lost alone under its comparison. */
const SHORT_OPERAND_LENGTH = 8;

/** `… > 0` and `… === nothing` */
export function isShortComparison(node: Node): node is Chain & { level: Level.Comparison } {
  if (node.kind !== Kind.Chain || node.level !== Level.Comparison || node.operands.length > 2) {
    return false;
  }
  const right = node.operands[1];
  return (
    right.kind === Kind.Number ||
    (right.kind === Kind.Name && right.end - right.start <= SHORT_OPERAND_LENGTH)
  );
}

/** A short comparison breaks as its left side does. */
export function withoutShortComparison(node: Node): Node {
  return isShortComparison(node) ? node.operands[0] : node;
}

/** `a = b` and `a => b`. A longer chain of pairs breaks like any chain. */
export function isAssignmentLike({ level, operators }: Chain): boolean {
  return level === Level.Assignment || (level === Level.Pair && operators.length === 1);
}

/** `Dict(:a => 1, :b => 2)` is a literal in all but its tree. */
export function isPair(node: Node): boolean {
  return node.kind === Kind.Chain && node.level === Level.Pair;
}

/** A literal, whose rows are its author's even if all would fit on one line. */
export function isLiteralList({ kind, items, place, hasColumns }: Bracketed): boolean {
  if (hasColumns || kind === Kind.Tuple || kind === Kind.ParenBlock) return true;
  return kind === Kind.Arguments
    ? items.length > 1 && items.every(isPair)
    : kind === Kind.Vector && place === Place.Plain;
}

export function isNumber(node: Node): boolean {
  if (node.kind === Kind.Prefix) {
    return node.operator.splitsElements && node.operand.kind === Kind.Number;
  }
  return node.kind === Kind.Number;
}

/** A name, a number, a symbol, a character or a string. */
export function isAtom(node: Node): boolean {
  if (node.kind === Kind.Quote) return isAtom(node.operand);
  return isNumber(node) || node.kind <= Kind.String;
}

/** `isvalid(x)` at the end of a function is its value, and no action. */
function isPredicate({ target }: Call): boolean {
  const name = target.kind === Kind.Field ? target.name : target;
  return name.kind === Kind.Name && /^_?(?:is|has|all$|any$)/.test(name.text);
}

const ACTIONS = [Kind.Return, Kind.Jump, Kind.SpaceMacro, Kind.BracketMacro, Kind.ParenBlock];

/** What makes `condition && action` a guard. */
export function isAction(node: Node): boolean {
  if (node.kind === Kind.Call) return !isPredicate(node);
  if (node.kind === Kind.Parens) {
    return node.operand.kind === Kind.Chain && node.operand.level === Level.Assignment;
  }
  return ACTIONS.includes(node.kind);
}

/** `begin … end`, `x -> begin … end` and `f() do … end`. */
export function isBlockValued(node: Node): boolean {
  const value = valueOf(node);
  return isCompound(value) || value.kind === Kind.Do;
}
