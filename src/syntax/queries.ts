/** Questions about syntax nodes that the parser, the tree builder and the printer share. */
import { Kind } from "./kinds.js";
import {
  type Block,
  type Call,
  type Chain,
  type Compound,
  type Iteration,
  type Node,
  type Postfix,
  type Quoted,
  Separator,
} from "./nodes.js";
import { Level, type Operator, readOperator } from "./operators.js";

export function withoutParens(node: Node): Node {
  let inner = node;
  while (inner.kind === Kind.Parens) inner = inner.operand;
  return inner;
}

export function isPostfix(node: Node): node is Postfix {
  return node.kind >= Kind.Call && node.kind <= Kind.Do;
}

export function isCompound(node: Node): node is Compound {
  return node.kind >= Kind.Begin && node.kind <= Kind.Module;
}

export function isQuoted(node: Node | Block): node is Quoted {
  return node.kind >= Kind.String && node.kind <= Kind.RawString;
}

export function isOuter({ start, variable }: Iteration): boolean {
  return start < variable.start;
}

/** The steps of `a.b(c)[d]` from the inside out. Walking them in a loop keeps the stack flat. */
export function postfixSteps(node: Postfix): Postfix[] {
  const steps = [node];
  for (let inner = node.target; isPostfix(inner); inner = inner.target) steps.push(inner);
  return steps.reverse();
}

export function isChainOf(
  node: Node,
  operator: string,
): node is Chain & { operators: readonly [Operator, ...Operator[]] } {
  return node.kind === Kind.Chain && node.operators[0].text === operator;
}

export function isNamed(node: Node, name: string): boolean {
  return node.kind === Kind.Name && node.is(name);
}

export function isBareOperator(node: Node): boolean {
  return node.kind === Kind.Operator || node.kind === Kind.DottedOperator;
}

/** A line break after this is an error, except in parentheses. */
export function isLoneColon(node: Node): boolean {
  return node.kind === Kind.Operator && node.text === ":";
}

/** After another element, a space or a line break after this makes it an infix operator. */
export function isLoneSign(node: Node): boolean {
  const isOperator = node.kind === Kind.Operator || node.kind === Kind.DottedOperator;
  return isOperator && readOperator(node.text, 0)?.splitsElements === true;
}

/** The child that ends where `node` ends, with no bracket or keyword after it. */
function lastChild(node: Node): Node | undefined {
  switch (node.kind) {
    case Kind.Chain:
    case Kind.Juxtaposition:
      return node.operands[node.operands.length - 1];
    case Kind.Prefix:
    case Kind.AsWritten:
      return node.operand;
    case Kind.Quote:
      return node.operand.kind === Kind.SpaceMacro ? node.operand : undefined;
    case Kind.Ternary:
      return node.values.at(-1);
    case Kind.Lambda:
      return node.body;
    case Kind.Where:
    case Kind.Generator:
      return node.clauses.at(-1);
    case Kind.BareTuple:
    case Kind.SpaceMacro:
    case Kind.Clause:
    case Kind.Return:
    case Kind.LabelledJump:
    case Kind.Declaration:
      return node.items.at(-1);
    case Kind.Sequence:
      return node.trailingSemicolon ? undefined : node.items.at(-1);
    case Kind.Iteration:
      return node.iterable;
    case Kind.Docstring:
      return node.target;
    case Kind.Field:
      return node.name;
    default:
      return undefined;
  }
}

/** Whether `node`, or a descendant that ends where it ends, passes `test`. */
export function endsWith(node: Node, test: (node: Node) => boolean): boolean {
  for (let last: Node | undefined = node; last !== undefined; last = lastChild(last)) {
    if (test(last)) return true;
  }
  return false;
}

/** The innermost node that ends where `node` ends. */
export function lastDescendant(node: Node): Node {
  let last = node;
  for (let child = lastChild(node); child !== undefined; child = lastChild(child)) last = child;
  return last;
}

/** Forms that run on to the end of their line or bracket, and would take a comma as theirs. */
export function isOpenEnded(node: Node): boolean {
  switch (node.kind) {
    case Kind.SpaceMacro:
    case Kind.Return:
      return node.items.length > 0;
    case Kind.LabelledJump:
    case Kind.Declaration:
    case Kind.Import:
    case Kind.Export:
      return true;
    default:
      return false;
  }
}

/** For `@doc`, `Base.@doc` and `@Base.doc`. */
export function isDocMacroName(name: Node): boolean {
  if (name.kind === Kind.Field) return isDocMacroName(name.name);
  if (name.kind === Kind.MacroName || name.kind === Kind.Parens) {
    return isDocMacroName(name.operand);
  }
  return isNamed(name, "doc");
}

/** `@doc text`, which takes whatever stands on the next line. */
export function awaitsDocumented(node: Node): boolean {
  return node.kind === Kind.SpaceMacro && node.items.length === 1 && isDocMacroName(node.name);
}

export function isStringLiteral(node: Node): boolean {
  return withoutParens(node).kind === Kind.String;
}

/** A statement that ends in a string which, to some version, documents the one on the next line. */
export function isBareString(statement: Node): boolean {
  if (statement.kind !== Kind.AsWritten) return isStringLiteral(statement);
  const { operand } = statement;
  return isStringLiteral(operand.kind === Kind.Docstring ? operand.target : operand);
}

export function isCall(node: Node): node is Call & { kind: Kind.Call | Kind.PrefixCall } {
  return node.kind === Kind.Call || node.kind === Kind.PrefixCall;
}

/** A symbol, or an interpolation in place of one. */
export function isName(node: Node): boolean {
  if (node.kind === Kind.Prefix) return node.operator.text === "$";
  return node.kind === Kind.Name || node.kind === Kind.Operator || node.kind === Kind.QuotedName;
}

/** `-0xff` is one token to us, but a call of `-` in the `Expr`. */
export function isNegatedUnsigned(node: Node): boolean {
  return node.kind === Kind.Number && /^[-−]0[xob][^pP]*$/.test(node.text);
}

/** Whether the node's `Expr` is a call, as those of `a + b` and `-a` are. */
export function isCallLike(node: Node): boolean {
  switch (node.kind) {
    case Kind.Call:
    case Kind.PrefixCall:
    case Kind.Juxtaposition:
      return true;
    case Kind.Prefix:
      return node.operator.unary && node.operator.level !== Level.Comparison;
    case Kind.Chain:
      if (node.level === Level.Comparison && node.operators.length > 1) return false;
      return isFunctionOperator(node.operators[0]);
    default:
      return isNegatedUnsigned(node);
  }
}

/** `a + b` is a call of `+`, but `a && b` has `&&` for its head. */
export function isFunctionOperator({ symbol, level, syntactic }: Operator): boolean {
  if (level === Level.Assignment) return symbol === "~" || symbol === ".~";
  return !syntactic && symbol !== "::" && symbol !== "-->" && symbol !== "<:" && symbol !== ">:";
}

/** The dimension that a separator joins along, counting a row's spaces as 0. */
export function dimensionOf(separator: Separator): number {
  return separator === Separator.Newline ? 1 : Math.max(separator, 0);
}
