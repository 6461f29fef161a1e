/**
 * A shortcut for speed. Most lines are already written as the rules would write them, and seeing
 * that is cheaper than printing them. This knows only the plainest forms, and says no to the rest.
 * A test holds its answers against the rules.
 */
import { Char } from "../syntax/characters.js";
import { Kind } from "../syntax/kinds.js";
import type { Chain, List, Node, Span, SpaceMacro, Ternary, Wrapper } from "../syntax/nodes.js";
import { Level } from "../syntax/operators.js";
import { isOuter } from "../syntax/queries.js";
import { paddingOf } from "./breaks/operator-columns.js";
import { isTypedArray } from "./breaks/shapes.js";
import { type Context, Place } from "./context.js";
import { isAssignmentLike } from "./rules/assignments.js";
import { chainPlace, operandPlace } from "./rules/infix.js";
import { spaceAfterComma } from "./rules/lists.js";
import { iterationOperator } from "./rules/loops.js";
import { argumentPlace } from "./rules/macros.js";
import { printNumber } from "./rules/numbers.js";
import { Gap, gapAround, isTightPlace } from "./rules/spacing.js";

/** It bounds the depth of the calls here, since a style may have no width. */
const LONGEST = 256;

/** Whether `node`, which stands on one line and holds no comment, would be printed as it is there. */
export function printsAsItIs(node: Node, context: Context, place: Place): boolean {
  return node.end - node.start <= LONGEST && isCanonical(node, context, place);
}

/** The same for what follows a keyword, where a condition may lose its parentheses. */
export function headerPrintsAsItIs(header: readonly Node[], context: Context): boolean {
  const [first] = header;
  return (
    header.length === 1 && first.kind !== Kind.Parens && printsAsItIs(first, context, Place.Plain)
  );
}

function isCanonical(node: Node, context: Context, place: Place = Place.Plain): boolean {
  return node.kind === Kind.Name || isCanonicalByKind(node, context, place);
}

function isCanonicalByKind(node: Node, context: Context, place: Place): boolean {
  const { start, end } = node;
  switch (node.kind) {
    case Kind.Operator:
    case Kind.Character:
    case Kind.Jump:
    case Kind.String:
    case Kind.Command:
      return true;
    case Kind.Number:
      return end - start === 1 || printNumber(node, context.options) === node.text;
    case Kind.Call:
    case Kind.Broadcast:
    case Kind.Curly:
      return (
        node.list.start === node.target.end + (node.kind === Kind.Broadcast ? 1 : 0) &&
        isCanonical(node.list, context) &&
        isCanonical(node.target, context)
      );
    case Kind.Index:
      return (
        node.list.kind !== Kind.Matrix &&
        hasItems(node.list, context, isTypedArray(node) ? Place.Plain : Place.Subscript) &&
        isCanonical(node.target, context)
      );
    case Kind.Field:
      return (
        node.name.start === node.target.end + 1 &&
        isCanonical(node.name, context) &&
        isCanonical(node.target, context)
      );
    case Kind.StringMacro:
    case Kind.Adjoint:
      return isCanonical(node.target, context);
    case Kind.Arguments:
    case Kind.Tuple:
      return hasItems(node, context, Place.Argument);
    case Kind.Vector:
      return hasItems(node, context, Place.Plain);
    case Kind.Braces:
      return hasItems(node, context, Place.TypeParameter);
    case Kind.Chain:
      return hasOperands(node, context, place);
    case Kind.Quote:
    case Kind.MacroName:
      return isPrefixed(node.operand, start + 1, context);
    case Kind.Prefix:
      return isPrefixed(node.operand, start + node.operator.text.length, context);
    case Kind.Splat:
      return node.operand.end === end - "...".length && isCanonical(node.operand, context, place);
    case Kind.Parens:
      return !isTightPlace(place) && alwaysKeepsParens(node.operand) && encloses(node, context);
    case Kind.Juxtaposition:
      return areJoined(node.operands, "", context, Place.Plain);
    case Kind.SpaceMacro:
      return hasSpacedItems(node, context, place);
    case Kind.Return:
    case Kind.Declaration:
      return (
        node.items.length === 0 ||
        (isAt(start + node.keyword.length, " ", node.items[0], context) &&
          isCanonical(node.items[0], context))
      );
    case Kind.BareTuple:
      return !node.trailingComma && areJoined(node.items, ", ", context, Place.Plain);
    case Kind.Ternary:
      return hasBranches(node, context);
    case Kind.Lambda:
      return (
        node.parameters.kind !== Kind.Parens &&
        isAt(node.parameters.end, " -> ", node.body, context) &&
        isCanonical(node.parameters, context) &&
        isCanonical(node.body, context)
      );
    case Kind.Where:
      return (
        node.target.kind === Kind.Call &&
        node.clauses.length === 1 &&
        node.clauses[0].kind === Kind.Braces &&
        isAt(node.target.end, " where ", node.clauses[0], context) &&
        isCanonical(node.target, context) &&
        isCanonical(node.clauses[0], context)
      );
    case Kind.Iteration:
      return (
        !isOuter(node) &&
        isAt(node.variable.end, ` ${iterationOperator(node, context)} `, node.iterable, context) &&
        isCanonical(node.variable, context) &&
        isCanonical(node.iterable, context)
      );
    default:
      return false;
  }
}

/** Whether `gap` is all that stands between `offset` and `next`. */
function isAt(offset: number, gap: string, next: Span, { text }: Context): boolean {
  return next.start - offset === gap.length && text.startsWith(gap, offset);
}

function areJoined(nodes: readonly Node[], gap: string, context: Context, place: Place): boolean {
  for (let i = 0; i < nodes.length; i++) {
    if (i > 0 && !isAt(nodes[i - 1].end, gap, nodes[i], context)) return false;
    if (!isCanonical(nodes[i], context, place)) return false;
  }
  return true;
}

function hasItems(list: List, context: Context, place: Place): boolean {
  const { start, end, items, semicolons } = list;
  if (items.length === 0) return end - start === "()".length;
  if (items[0].start !== start + 1 || items[items.length - 1].end !== end - 1) return false;
  if (semicolons.length === 0) {
    return areJoined(items, spaceAfterComma(place, context) === "" ? "," : ", ", context, place);
  }
  return (
    list.kind === Kind.Arguments &&
    semicolons.length === 1 &&
    isAt(items[semicolons[0] - 1].end, "; ", items[semicolons[0]], context) &&
    areJoined(items.slice(0, semicolons[0]), ", ", context, place) &&
    areJoined(items.slice(semicolons[0]), ", ", context, place)
  );
}

function hasOperands(node: Chain, context: Context, outer: Place): boolean {
  const { operands, operators, level } = node;
  // A keyword that has lost its parentheses still has their span.
  if (operands[0].start !== node.start || paddingOf(node, context) !== undefined) return false;
  const { text } = context;
  const isAssignment = isAssignmentLike(node);
  const place = isAssignment ? outer : chainPlace(node, context, outer);
  const inner = isAssignment ? Place.Plain : operandPlace(node, place);
  for (let i = 0; i < operators.length; i++) {
    const { end } = operands[i];
    const { start } = operands[i + 1];
    const gap = gapAround(node, i, context, place);
    const spaces = start - end - operators[i].text.length;
    const isSpaced =
      spaces === 2 &&
      text.charCodeAt(end) === Char.Space &&
      text.charCodeAt(start - 1) === Char.Space;
    if (gap === Gap.None ? spaces !== 0 : gap !== Gap.Both || !isSpaced) return false;
  }
  for (let i = 0; i < operands.length; i++) {
    const operand = operands[i];
    // A bound may gain parentheses, and so may the type in a signature.
    const { kind } = operand;
    if (level === Level.Range && (kind === Kind.Chain || kind === Kind.Parens)) return false;
    if (level === Level.Declaration && kind === Kind.Where) return false;
    if (!isCanonical(operand, context, inner)) return false;
  }
  return true;
}

/** Not those around a keyword, a tuple, or what may be part of a signature. */
function alwaysKeepsParens(operand: Node): boolean {
  if (operand.kind !== Kind.Chain) return operand.kind === Kind.Ternary;
  return operand.level !== Level.Assignment && operand.level !== Level.Declaration;
}

function encloses({ start, end, operand }: Wrapper, context: Context): boolean {
  return operand.start === start + 1 && operand.end === end - 1 && isCanonical(operand, context);
}

function isPrefixed(operand: Node, offset: number, context: Context): boolean {
  if (operand.start !== offset) return false;
  if (operand.kind !== Kind.Parens) return isCanonical(operand, context);
  return operand.operand.kind !== Kind.Parens && encloses(operand, context);
}

function hasSpacedItems(node: SpaceMacro, context: Context, place: Place): boolean {
  const { name, items } = node;
  return (
    isCanonical(name, context) &&
    (items.length === 0 || isAt(name.end, " ", items[0], context)) &&
    areJoined(items, " ", context, argumentPlace(node, place))
  );
}

function hasBranches({ conditions, values }: Ternary, context: Context): boolean {
  return (
    conditions.length === 1 &&
    isAt(conditions[0].end, " ? ", values[0], context) &&
    isCanonical(conditions[0], context) &&
    areJoined(values, " : ", context, Place.Plain)
  );
}
