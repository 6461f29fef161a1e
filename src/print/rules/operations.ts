/**
 * Operators for the styles that treat each operation by itself, grouped as Julia's tree has them:
 * `a + b + c - d` is a sum of three, and then a difference. One operation has one spacing.
 */
import { codePointAt } from "../../syntax/characters.js";
import { Kind } from "../../syntax/kinds.js";
import { type Chain, type Lambda, type Node, shielded } from "../../syntax/nodes.js";
import { Level, startsOperator } from "../../syntax/operators.js";
import { endsWith, isBareOperator, isPostfix } from "../../syntax/queries.js";
import { gapAtOperator, gapBetween } from "../author/breaks.js";
import { type Context, Place, Within } from "../context.js";
import { AssignmentPiece, Body } from "../pieces/assignment.js";
import { ChainForm, ChainPiece } from "../pieces/chain.js";
import type { Gap, Piece } from "../pieces/piece.js";
import { pair } from "../pieces/text.js";
import { print } from "../print.js";
import { isOperation } from "../shapes.js";
import { printLambda, printTarget } from "./assignments.js";
import { printChain, printOperator } from "./infix.js";
import {
  agreed,
  demandOfSurroundings,
  hasSpaceBetween,
  isKeywordAt,
  isSpaced,
} from "./operation-spacing.js";
import { printParameters } from "./parens.js";
import { isShortSignature } from "./signatures.js";
import { canBeTightBound, isArithmeticLevel, Spaces } from "./spacing.js";
import { reliesOnCloser } from "./where.js";

/** `1:(n-1)`. Version 1 adds these only where the bound has spaces. */
function boundGainsParens(bound: Node, context: Context): boolean {
  if (bound.kind === Kind.Parens || !isOperation(bound)) return false;
  // Around an open end, they would change what may follow.
  if (endsWith(bound, (last) => reliesOnCloser(last) || last.kind === Kind.Where)) return false;
  if (context.options.juliaFormatterVersion === "2") return bound.kind !== Kind.Splat;
  if (bound.kind !== Kind.Chain) return false;
  return (
    (context.options.juliaIndexSpacing && isArithmeticLevel(bound)) ||
    !canBeTightBound(bound, context)
  );
}

/** JuliaFormatter takes the quote of a character for one. */
function startsWithOperator(node: Node): boolean {
  let first = node;
  for (;;) {
    if (first.kind === Kind.Chain || first.kind === Kind.Juxtaposition) first = first.operands[0];
    else if (first.kind === Kind.Ternary) first = first.conditions[0];
    else if (isPostfix(first)) first = first.target;
    else {
      return first.kind === Kind.Prefix || first.kind === Kind.Character || isBareOperator(first);
    }
  }
}

/** `f(x=(-y))`, where JuliaFormatter 2 keeps the `=` apart from an operator. */
function valueGainsParens(value: Node, { text }: Context): boolean {
  if (isBareOperator(value)) {
    return text[value.start] !== ":" && startsOperator(codePointAt(text, value.start));
  }
  return value.kind !== Kind.Splat && startsWithOperator(value) && !endsWith(value, reliesOnCloser);
}

function innerPlace({ operators }: Chain, place: Place): Place {
  if (operators[0].text === ":" && place !== Place.Element) return Place.Bound;
  const passesOn = place === Place.Element || place === Place.Subscript || place === Place.Bound;
  return passesOn ? place : Place.Plain;
}

function printOperand(node: Chain, index: number, context: Context, place: Place): Piece {
  const operand = node.operands[index];
  const isBound =
    node.level === Level.Range && (node.operators[index - 1] ?? node.operators[0]).text === ":";
  const hasParens = isBound && boundGainsParens(operand, context);
  return print(hasParens ? shielded(operand) : operand, context, innerPlace(node, place));
}

/** The last operator of the operation that starts at `first`. */
function endOfOperation({ level, operators }: Chain, first: number): number {
  const { text } = operators[first];
  if (level === Level.Comparison) return operators.length - 1;
  const isVariadic = text === "+" || text === "*" || text === "++" || text === ":";
  let last = first;
  while (isVariadic && operators[last + 1]?.text === text) last++;
  return last;
}

function addOperand(
  chain: ChainPiece,
  node: Chain,
  index: number,
  spaced: boolean,
  place: Place,
): void {
  const { context } = chain;
  const operator = printOperator(node, index - 1, spaced ? Spaces.Both : Spaces.None, context);
  const operand = node.operands[index];
  // Outside parentheses, a range cannot break. Below `::`, Julia may read the type otherwise.
  if (spaced && node.operators[index - 1].text !== ":" && node.level !== Level.Declaration) {
    const gap = gapAtOperator(
      node.operands[index - 1].end,
      node.operators[index - 1].text,
      operand,
      context,
    );
    chain.add(operator, gap, printOperand(node, index, context, place), operand);
  } else {
    const { end } = node.operands[index - 1];
    const isPlain = node.level === Level.Declaration && !context.comments.anyBefore(operand.start);
    const gap = isPlain ? gapAtOperator(end, "::", operand, context) : undefined;
    if (gap?.isBeforeOperator) chain.noteGap(gap);
    chain.join(
      spaced ? pair(operator, " ") : operator,
      printOperand(node, index, context, place),
      operand,
    );
  }
}

function printFromLeft(node: Chain, context: Context, place: Place): Piece {
  const { operands, operators } = node;
  let piece = printOperand(node, 0, context, place);
  for (let first = 0; first < operators.length;) {
    const last = endOfOperation(node, first);
    const spaced = isSpaced(node, first, last, context, place);
    const chain = new ChainPiece(ChainForm.Operators, node, piece, operands[first], place, context);
    for (; first <= last; first++) addOperand(chain, node, first + 1, spaced, place);
    piece = chain.simplified();
  }
  return piece;
}

/** `a && b && c` and `a |> f |> g` break as one, though each operator has its own spacing. */
function printAsOne(node: Chain, context: Context, place: Place): Piece {
  const { operands, operators } = node;
  const spaced = operators.map((_, i) => isSpaced(node, i, i, context, place));
  const first = printOperand(node, 0, context, place);
  const chain = new ChainPiece(ChainForm.Operators, node, first, operands[0], place, context);
  const isMixed = spaced.includes(true);
  spaced.forEach((isSpacedHere, i) => {
    if (isSpacedHere || !isMixed) return addOperand(chain, node, i + 1, isSpacedHere, place);
    const operator = printOperator(node, i, Spaces.None, context);
    chain.extend(pair(operator, printOperand(node, i + 1, context, place)), operands[i + 1]);
  });
  return chain.simplified();
}

interface LeftSide {
  piece: Piece;
  operator: Piece;
  spaced: boolean;
  gap: Gap | undefined;
  isInColumn: boolean;
}

function printLeftSide(node: Chain, index: number, context: Context, place: Place): LeftSide {
  const { operands, operators, level } = node;
  const padding = index === 0 ? context.paddingAfter(operands[0]) : undefined;
  const piece =
    level === Level.Assignment
      ? printTarget(node, index, context, place)
      : printOperand(node, index, context, place);
  const spaced = padding !== undefined || isSpaced(node, index, index, context, place);
  let operator = printOperator(node, index, spaced ? Spaces.Both : Spaces.None, context);
  if (padding !== undefined) operator = pair(" ".repeat(padding - 1), operator);
  const end = Math.max(operands[index].end, context.comments.takenEnd);
  const gap = !spaced
    ? undefined
    : level === Level.Assignment
      ? gapBetween(end, operands[index + 1], context)
      : gapAtOperator(operands[index].end, operators[index].text, operands[index + 1], context);
  return { piece, operator, spaced, gap, isInColumn: padding !== undefined };
}

function printFromRight(node: Chain, context: Context, place: Place): Piece {
  const { operands, operators, level } = node;
  const isKeyword = isKeywordAt(node, 0, place);
  const sides = operators.map((_, i) => printLeftSide(node, i, context, place));
  const last = operands[operators.length];
  let right = print(last, context, innerPlace(node, place));
  for (let i = sides.length - 1; i >= 0; i--) {
    const { piece, operator, spaced, gap, isInColumn } = sides[i];
    // Of several operators, the later ones are the first one's right side.
    const rightNode = i === sides.length - 1 ? last : node;
    const isKeywordHere = isKeyword && i === 0 && !isInColumn;
    if (spaced && level <= Level.Pair && !isKeywordHere) {
      const body =
        operators[i].text === "=" && isShortSignature(operands[i]) ? Body.Function : Body.None;
      right = new AssignmentPiece(
        node,
        piece,
        operator,
        gap,
        right,
        rightNode,
        body,
        isInColumn,
        context,
      );
      continue;
    }
    const chain = new ChainPiece(ChainForm.Operators, node, piece, operands[i], place, context);
    chain.isKeyword = isKeywordHere;
    if (spaced) chain.add(operator, gap, right, rightNode);
    else chain.join(operator, right, rightNode);
    right = chain.simplified();
  }
  return right;
}

/** A keyword argument with the parentheses that let it be tight. */
function withKeywordParens(node: Chain, context: Context): Chain {
  const { juliaFormatterVersion, juliaKeywordSpacing } = context.options;
  if (juliaFormatterVersion !== "2" || juliaKeywordSpacing || node.operands.length > 2) return node;
  const [name, value] = node.operands;
  const endsInBang = name.kind === Kind.Name && name.text.endsWith("!");
  return {
    ...node,
    operands: [
      endsInBang ? shielded(name) : name,
      valueGainsParens(value, context) ? shielded(value) : value,
    ],
  };
}

export function printOperations(node: Chain, context: Context, place: Place): Piece {
  switch (node.level) {
    case Level.Assignment:
      return printFromRight(
        isKeywordAt(node, 0, place) ? withKeywordParens(node, context) : node,
        context,
        place,
      );
    case Level.Pair:
    case Level.Arrow:
    case Level.PipeLeft:
    case Level.Power:
      return printFromRight(node, context, place);
    case Level.Or:
    case Level.And:
    case Level.PipeRight:
      return printAsOne(node, context, place);
    case Level.Range: {
      const isRange = node.operators[0].text === ":";
      return printFromLeft(
        node,
        isRange ? context.entering(Within.Index | Within.SpacedIndex) : context,
        place,
      );
    }
    default:
      return context.paddingAfter(node.operands[0]) === undefined ||
        node.level !== Level.Declaration
        ? printFromLeft(node, context, place)
        : printChain(node, context, place);
  }
}

/** `x -> y`, or `x->y`. */
export function printArrow(node: Lambda, context: Context, place: Place): Piece {
  const { parameters, body } = node;
  const demand = agreed(
    demandOfSurroundings(context),
    place === Place.Element ? undefined : true,
    context,
  );
  const wasTight = parameters.end + 2 === body.start;
  const mayBeTight = wasTight || !context.text.slice(parameters.end, body.start).includes("#");
  if ((demand ?? hasSpaceBetween(parameters, body, context)) || !mayBeTight) {
    return printLambda(node, context, Place.Plain);
  }
  const left = printParameters(parameters, context);
  const chain = new ChainPiece(ChainForm.Operators, node, left, parameters, place, context);
  chain.join("->", print(body, context, place === Place.Element ? place : Place.Plain), body);
  return chain.simplified();
}
