/** Whether an operator is written with spaces, and whether it can do without them. */
import { codePointAt, continuesName, isDigit, isWhitespace } from "../../syntax/characters.js";
import { Kind } from "../../syntax/kinds.js";
import type { Chain, Node } from "../../syntax/nodes.js";
import { startsNumber } from "../../syntax/numbers.js";
import {
  Level,
  misspelling,
  type Operator,
  readOperator,
  startsOperator,
} from "../../syntax/operators.js";
import {
  endsWith,
  isBareOperator,
  isCall,
  isChainOf,
  withoutParens,
} from "../../syntax/queries.js";
import { keepsSpacesAtBreaks } from "../author/spaces.js";
import { type Context, Place } from "../context.js";

export const enum Spaces {
  None = 0,
  Before = 1,
  After = 2,
  Both = 3,
}

/** Whether `operator` and the text at `offset` would be read as another operator: `=` and `>`. */
export function fusesWithNext(operator: string, text: string, offset: number): boolean {
  if (startsNumber(text, offset)) return false;
  const code = codePointAt(text, offset);
  if (code < 0x80 && !startsOperator(code)) return false;
  const joined = operator + text.slice(offset, offset + 4);
  const read = readOperator(joined, 0);
  return read?.text !== operator || misspelling(read, joined, 0) !== undefined;
}

/** `step! = f`, `:- - 1` */
function fusesWithPrevious(left: Node, operator: string, { text, options }: Context): boolean {
  const last = text[left.end - 1];
  // 2e + 1
  if ("eEf".includes(last) && (operator === "+" || operator === "-" || operator === "−")) {
    return /[\d.]/.test(text[left.end - 2] ?? "") && endsWith(left, isLastJuxtaposed);
  }
  if (last === "!" && continuesName(text.charCodeAt(left.end - 2))) return operator === "=";
  // The point of `1.` gets a digit after it.
  if (last === "." && isDigit(text.charCodeAt(left.end - 2))) return !options.juliaTrailingZero;
  // 2 .&& ready
  if (operator.startsWith(".") && isDigit(text.charCodeAt(left.end - 1))) return true;
  if (last === "'") return false;
  return (
    startsOperator(text.charCodeAt(left.end - 1)) &&
    !endsWith(left, ({ kind }) => kind === Kind.Parens)
  );
}

function isLastJuxtaposed(node: Node): boolean {
  if (node.kind !== Kind.Juxtaposition) return false;
  const last = node.operands[node.operands.length - 1];
  return last.end - last.start === 1;
}

export function canBeTight(
  { operands, operators }: Chain,
  index: number,
  context: Context,
): boolean {
  const { text, suffixed, wraps } = operators[index];
  const left = operands[index];
  const right = operands[index + 1];
  return (
    // `a +ᵅ b` would become `a + ᵅb`.
    !suffixed &&
    // Before Julia 1.14, `a-%{b}` subtracts something else.
    !wraps &&
    (left.kind === Kind.Parens || !fusesWithPrevious(left, text, context)) &&
    (right.kind === Kind.Parens || !fusesWithNext(text, context.text, right.start)) &&
    // `a:<` is refused as a misspelt `a<:`.
    !(text === ":" && isBareOperator(right))
  );
}

function spacesInSource({ operands }: Chain, index: number, { text }: Context): Spaces {
  return (
    (isWhitespace(text.charCodeAt(operands[index].end)) ? Spaces.Before : Spaces.None) |
    (isWhitespace(text.charCodeAt(operands[index + 1].start - 1)) ? Spaces.After : Spaces.None)
  );
}

function isAlwaysTight({ text }: Operator): boolean {
  return text === "::" || text === ":" || text === "^" || text === "//";
}

function isArithmetic({ symbol }: Operator): boolean {
  return symbol === "+" || symbol === "-" || symbol === "*" || symbol === "/";
}

/** These too are tight in a range, whose `:` would otherwise seem to bind closer. */
function isArithmeticInRange(operator: Operator): boolean {
  return isArithmetic(operator) || ["÷", "%", "\\", "<<", ">>", ">>>"].includes(operator.symbol);
}

export function isTightPlace(place: Place): boolean {
  return place === Place.Subscript || place === Place.Bound || place === Place.Term;
}

export function isArithmeticLevel({ level }: Chain): boolean {
  return level >= Level.Plus && level <= Level.Shift;
}

/** Whether all operators of the chain and its subchains pass `test`, and can do without spaces. */
function isAllTight(node: Chain, test: (operator: Operator) => boolean, context: Context): boolean {
  return (
    node.operators.every(
      (operator, i) => isAlwaysTight(operator) || (test(operator) && canBeTight(node, i, context)),
    ) &&
    node.operands.every(
      (operand) => operand.kind !== Kind.Chain || isAllTight(operand, test, context),
    )
  );
}

/** Whether a term shows an operator with spaces, in its arguments or its parentheses. */
function showsSpaces(node: Node, context: Context): boolean {
  if (node.kind === Kind.Parens) {
    const inner = withoutParens(node);
    if (inner.kind === Kind.Ternary) return true;
    return inner.kind === Kind.Chain ? !isTightIndex(inner, context) : showsSpaces(inner, context);
  }
  if (node.kind === Kind.Chain) {
    return node.operands.some((operand) => showsSpaces(operand, context));
  }
  if (node.kind !== Kind.Call) return false;
  return node.list.items.some(
    (item) =>
      (item.kind === Kind.Chain && isArithmeticLevel(item) && !isAlwaysTight(item.operators[0])) ||
      (item.kind === Kind.Call && showsSpaces(item, context)),
  );
}

/**
 * `v[(i-1)*n+j]` is tight throughout. One spaced operator keeps the looser ones spaced, since
 * `v[i+j % 2]` and `v[div(i + 1, 2)+1]` would show the wrong grouping.
 */
export function isTightIndex(node: Chain, context: Context): boolean {
  if (context.options.operatorSpacing !== "binding") return canBeTightBound(node, context);
  return (
    node.level >= Level.Plus &&
    isAllTight(node, isArithmetic, context) &&
    !showsSpaces(node, context)
  );
}

/** `n÷2+1:n` */
export function canBeTightBound(node: Chain, context: Context): boolean {
  return isAllTight(node, isArithmeticInRange, context);
}

/** `x`, `x::T`, `::T` or `$x`: what stands before the `=` of a keyword or a default. */
function isKeywordName(node: Node): boolean {
  switch (node.kind) {
    case Kind.Name:
    case Kind.QuotedName:
    case Kind.Operator:
    case Kind.Tuple:
    case Kind.BracketMacro:
      return true;
    case Kind.Parens:
      return withoutParens(node).kind === Kind.Tuple;
    case Kind.Prefix:
      return node.operator.text === "$" || node.operator.text === "::";
    case Kind.Chain:
      return node.level === Level.Declaration && !isCall(node.operands[0]);
    default:
      return false;
  }
}

export function isKeyword(node: Node): boolean {
  return isChainOf(node, "=") && isKeywordName(node.operands[0]);
}

function isSpacedChain(node: Node): boolean {
  return node.kind === Kind.Chain && !node.operators.every(isAlwaysTight);
}

function wantsTight(node: Chain, index: number, context: Context, place: Place): boolean {
  const operator = node.operators[index];
  if (place === Place.Element) return spacesInSource(node, index, context) === Spaces.None;
  if (node.level !== Level.Assignment) {
    if (operator.text === "//") {
      if (context.options.operatorSpacing === "always") return false;
      // In `a .^ b//c` the `//` would seem to bind closer.
      return isTightPlace(place) || !node.operands.some(isSpacedChain);
    }
    if (isAlwaysTight(operator)) return true;
    if (isTightPlace(place)) return isArithmeticInRange(operator);
    const isBound = operator.text === "<:" || operator.text === ">:";
    return isBound && place === Place.TypeParameter && context.options.juliaTypeSpacing !== "all";
  }
  if (operator.text !== "=") return false;
  if (place === Place.MacroArgument) {
    return (
      context.options.operatorSpacing !== "always" &&
      spacesInSource(node, index, context) === Spaces.None
    );
  }
  const isInList =
    place === Place.Argument || place === Place.Subscript || place === Place.TypeParameter;
  return isInList && index === 0 && !context.options.juliaKeywordSpacing && isKeyword(node);
}

/** Runic has no rule for the spaces around `&&` and `||`. */
export function keepsItsSpaces({ level }: Chain, context: Context): boolean {
  return keepsSpacesAtBreaks(context) && (level === Level.And || level === Level.Or);
}

/** The spaces around the operator at `index`. Call it before the comments there are taken. */
export function spacesAround(node: Chain, index: number, context: Context, place: Place): Spaces {
  const operator = node.operators[index];
  const { comments } = context;
  if (comments.anyBefore(node.end) && comments.anyBefore(node.operands[index + 1].start)) {
    return Spaces.Both;
  }
  if (keepsItsSpaces(node, context)) return spacesInSource(node, index, context);
  if (operator.text === ".." && context.options.operatorSpacing !== "always") {
    return spacesInSource(node, index, context);
  }
  if (operator.text === "in" || operator.text === "isa") return Spaces.Both;
  if (!wantsTight(node, index, context, place)) return Spaces.Both;
  const keepsSource =
    place === Place.Element || (place === Place.MacroArgument && operator.text === "=");
  return keepsSource || canBeTight(node, index, context) ? Spaces.None : Spaces.Both;
}
