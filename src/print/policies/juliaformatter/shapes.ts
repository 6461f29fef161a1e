/** The kinds of syntax that JuliaFormatter tells apart when it breaks a line. */
import { Kind } from "../../../syntax/kinds.js";
import { hasNewline } from "../../../syntax/lines.js";
import type { Node } from "../../../syntax/nodes.js";
import { Level } from "../../../syntax/operators.js";
import type { Context } from "../../context.js";
import { isBracketed } from "../../shapes.js";

/** It can break by opening a bracket: a literal, a call, an index, a macro call. */
export function opensBracket(node: Node): boolean {
  switch (node.kind) {
    case Kind.Call:
    case Kind.PrefixCall:
    case Kind.Broadcast:
    case Kind.Curly:
    case Kind.Index:
    case Kind.Do:
    case Kind.BracketMacro:
    case Kind.SpaceMacro:
    case Kind.StringMacro:
    case Kind.Matrix:
    case Kind.BareTuple:
      return true;
    default:
      return isBracketed(node);
  }
}

/** `if`, `try`, `for`, `while` and `let`. */
export function isControlFlow({ kind }: Node): boolean {
  return kind >= Kind.If && kind <= Kind.Try;
}

export function isBlock(node: Node): boolean {
  return isControlFlow(node) || node.kind === Kind.Begin || node.kind === Kind.QuoteBlock;
}

export function isString({ kind }: Node): boolean {
  return kind === Kind.String || kind === Kind.Command;
}

/** A string or a matrix that is written over several lines. */
export function isLiteralOfLines(node: Node, { text }: Context): boolean {
  const isMatrix = (node.kind === Kind.Index ? node.list : node).kind === Kind.Matrix;
  const isLiteral = isMatrix || isString(node) || node.kind === Kind.StringMacro;
  return isLiteral && hasNewline(text, node.start, node.end);
}

/** A block, or a macro call that ends in one. */
export function endsInBlock(node: Node): boolean {
  const last = node.kind === Kind.SpaceMacro ? node.items.at(-1) : node;
  return last !== undefined && (last.kind >= Kind.Begin || last.kind === Kind.Do);
}

/** As a right side, an operation stays beside the operator only if all of it fits there. */
export function staysWholeBeside(node: Node): boolean {
  switch (node.kind) {
    case Kind.Chain:
      return node.level !== Level.Declaration && node.operators[0].text !== "in";
    case Kind.Prefix:
      return node.operand.kind !== Kind.Parens;
    default:
      return [Kind.Lambda, Kind.Ternary, Kind.Splat, Kind.Adjoint].includes(node.kind);
  }
}
