/** Questions about syntax nodes that the parser, the tree builder and the printer share. */
import { type Call, type Chain, type Node, type Postfix, Separator } from "./nodes.js";
import { Level, type Operator } from "./operators.js";

export function withoutParens(node: Node): Node {
  let inner = node;
  while (inner.kind === "Parens") inner = inner.operand;
  return inner;
}

export function isPostfix(node: Node): node is Postfix {
  switch (node.kind) {
    case "Call":
    case "Field":
    case "Index":
    case "Curly":
    case "Broadcast":
    case "BracketMacro":
    case "StringMacro":
    case "Adjoint":
    case "PrefixCall":
    case "Do":
      return true;
    default:
      return false;
  }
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
  return node.kind === "Chain" && node.operators[0].text === operator;
}

export function isNamed(node: Node, name: string): boolean {
  return node.kind === "Name" && node.text === name;
}

export function isBareOperator(node: Node): boolean {
  return node.kind === "Operator" || node.kind === "DottedOperator";
}

/** A line break after this is an error, except in parentheses. */
export function isLoneColon(node: Node): boolean {
  return node.kind === "Operator" && node.text === ":";
}

/** The child that ends where `node` ends, with no bracket or keyword after it. */
function lastChild(node: Node): Node | undefined {
  switch (node.kind) {
    case "Chain":
    case "Juxtaposition":
      return node.operands.at(-1);
    case "Prefix":
      return node.operand;
    case "Quote":
      return node.operand.kind === "SpaceMacro" ? node.operand : undefined;
    case "Ternary":
      return node.values.at(-1);
    case "Lambda":
      return node.body;
    case "Where":
    case "Generator":
      return node.clauses.at(-1);
    case "BareTuple":
    case "SpaceMacro":
    case "Clause":
    case "Return":
    case "Declaration":
      return node.items.at(-1);
    case "Iteration":
      return node.iterable;
    case "Docstring":
      return node.target;
    case "Field":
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

/** Forms that run on to the end of their line or bracket, and would take a comma as theirs. */
export function isOpenEnded(node: Node): boolean {
  switch (node.kind) {
    case "SpaceMacro":
    case "Return":
      return node.items.length > 0;
    case "Declaration":
    case "Import":
    case "Export":
      return true;
    default:
      return false;
  }
}

/** For `@doc`, `Base.@doc` and `@Base.doc`. */
export function isDocMacroName(name: Node): boolean {
  if (name.kind === "Field") return isDocMacroName(name.name);
  if (name.kind === "MacroName" || name.kind === "Parens") return isDocMacroName(name.operand);
  return isNamed(name, "doc");
}

/** `@doc text`, which takes whatever stands on the next line. */
export function awaitsDocumented(node: Node): boolean {
  return node.kind === "SpaceMacro" && node.items.length === 1 && isDocMacroName(node.name);
}

export function isStringLiteral(node: Node): boolean {
  return withoutParens(node).kind === "String";
}

export function isCall(node: Node): node is Call & { kind: "Call" | "PrefixCall" } {
  return node.kind === "Call" || node.kind === "PrefixCall";
}

/** A symbol, or an interpolation in place of one. */
export function isName(node: Node): boolean {
  if (node.kind === "Prefix") return node.operator.text === "$";
  return node.kind === "Name" || node.kind === "Operator" || node.kind === "QuotedName";
}

/** Whether the node's `Expr` is a call, as those of `a + b` and `-a` are. */
export function isCallLike(node: Node): boolean {
  switch (node.kind) {
    case "Call":
    case "PrefixCall":
    case "Juxtaposition":
      return true;
    case "Prefix":
      return node.operator.unary && node.operator.level !== Level.Comparison;
    case "Chain":
      if (node.level === Level.Comparison && node.operators.length > 1) return false;
      return isFunctionOperator(node.operators[0]);
    default:
      return false;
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
