/** Infix operators. */
import { type Doc, widthOf } from "../../layout/box.js";
import { append, concat, flat, pair, text } from "../../layout/doc.js";
import { isWhitespace } from "../../syntax/characters.js";
import { Kind } from "../../syntax/kinds.js";
import { type Call, type Chain, type Lambda, type Node, shielded } from "../../syntax/nodes.js";
import { Level } from "../../syntax/operators.js";
import { endsWith, withoutParens } from "../../syntax/queries.js";
import {
  isBrokenBetween,
  isSignedColumn,
  leadBetween,
  leadWithOperator,
} from "../breaks/arrangement.js";
import { joinOperands, Joints, Operands } from "../breaks/chain.js";
import { paddingOf } from "../breaks/operator-columns.js";
import { isShortComparison } from "../breaks/shapes.js";
import { tolerant } from "../breaks/tolerance.js";
import { type Context, Place } from "../context.js";
import { print } from "../print.js";
import { printParameters } from "./parens.js";
import { SHORT_SUBSCRIPT_WIDTH } from "./postfix.js";
import {
  canBeTightBound,
  Gap,
  gapAround,
  isArithmeticLevel,
  isTightIndex,
  isTightPlace,
} from "./spacing.js";
import { reliesOnCloser } from "./where.js";

/** An index is tight only if all of it can be. */
export function chainPlace(node: Chain, context: Context, place: Place): Place {
  const isSpaced =
    place === Place.Subscript &&
    node.level >= Level.Plus &&
    (context.options.juliaIndexSpacing || !isTightIndex(node, context));
  return isSpaced ? Place.Plain : place;
}

export function operandPlace(node: Chain, place: Place): Place {
  if (place === Place.Element) return place;
  if (node.level === Level.Range) return Place.Plain;
  if (isTightPlace(place) && isArithmeticLevel(node)) return Place.Term;
  const isInTerm = place === Place.Term && node.level === Level.Power;
  return place === Place.Condition || isInTerm ? place : Place.Plain;
}

/** The operator at `index` with the comments and the space before it. */
export function printOperator(node: Chain, index: number, gap: Gap, context: Context): Doc {
  const operator = node.operators[index];
  if ((gap & Gap.Before) === 0) return text(operator.text);
  const { comments } = context;
  const spaced = text(operator.afterSpace);
  if (!comments.anyBefore(node.end)) return spaced;
  const { end } = node.operands[index];
  const inline = comments.inlineAfter(end);
  // A comment may pass a symbol on its way to the end of the line, but no word.
  const isWord = operator.text === "isa" || operator.suffixed;
  return isWord
    ? concat([inline, " ", comments.beforeKeyword(end), text(operator.text)])
    : pair(inline, spaced);
}

/** Outside parentheses a range cannot break, and after the others a break looks stranded. */
function breaksAfterOperator({ level }: Chain): boolean {
  return level !== Level.Range && level !== Level.Declaration && level !== Level.Power;
}

/** `isvalid(x)` at the end of a function is its value, and no action. */
function isPredicate({ target }: Call): boolean {
  const name = target.kind === Kind.Field ? target.name : target;
  return name.kind === Kind.Name && /^_?(?:is|has|all$|any$)/.test(name.text);
}

const ACTIONS = [Kind.Return, Kind.Jump, Kind.SpaceMacro, Kind.BracketMacro, Kind.ParenBlock];

function isAction(node: Node): boolean {
  if (node.kind === Kind.Call) return !isPredicate(node);
  if (node.kind === Kind.Parens) {
    return node.operand.kind === Kind.Chain && node.operand.level === Level.Assignment;
  }
  return ACTIONS.includes(node.kind);
}

function jointsOf({ level, operands }: Chain, place: Place): Joints {
  if (level === Level.And || level === Level.Or) {
    return place === Place.Statement && isAction(operands[operands.length - 1])
      ? Joints.Guard
      : Joints.Logical;
  }
  return level === Level.Times ? Joints.Filled : level === Level.Plus ? Joints.Sum : Joints.Stacked;
}

/**
 * The pipe that a last lambda holds, which is the rest of this one to the eye.
 *
 *     table |>
 *     t -> filter(adult, t) |>
 *     t -> groupby(t, :home)
 */
function pipeInLambda(
  node: Chain,
  index: number,
  context: Context,
): (Lambda & { body: Chain }) | null {
  const operand = node.operands[index];
  if (node.level !== Level.PipeRight || operand.kind !== Kind.Lambda) return null;
  const { body } = operand;
  const isPipe = body.kind === Kind.Chain && body.level === Level.PipeRight;
  return isPipe &&
    !context.comments.anyBefore(body.start) &&
    context.comments.ignoredStart !== operand.start
    ? (operand as Lambda & { body: Chain })
    : null;
}

/** Adds the operators of `node` and the operands after them. */
function addRest(into: Operands, node: Chain, place: Place, isSigned: boolean): void {
  const { operands, operators } = node;
  const { context } = into;
  // What no break can separate from the latest operand.
  let glued: Doc[] | null = null;
  for (let i = 0; i < operators.length; i++) {
    const next = operands[i + 1];
    const gap = gapAround(node, i, context, place);
    const mayBreak = gap === Gap.Both && breaksAfterOperator(node);
    const leading = mayBreak
      ? leadWithOperator(operands[i], operators[i].text, next, context, isSigned)
      : undefined;
    const operator = leading === undefined ? printOperator(node, i, gap, context) : "";
    const lead = leading ?? (mayBreak ? leadBetween(operands[i], next, context) : undefined);
    if (!mayBreak || (lead === undefined && isShortComparison(node))) {
      append((glued ??= [""]), gap & Gap.After ? pair(operator, " ") : operator);
      append(glued, printOperand(node, i + 1, gap, place, context));
      continue;
    }
    if (glued !== null) into.extend(concat(glued), node);
    glued = null;
    const lambda = place === Place.Element ? null : pipeInLambda(node, i + 1, context);
    if (lambda !== null) {
      const first = lambda.body.operands[0];
      const doc = concat([
        printParameters(lambda.parameters, context),
        " -> ",
        print(first, context),
      ]);
      into.add(doc, first, operator, lead);
      return addRest(into, lambda.body, place, false);
    }
    into.add(printOperand(node, i + 1, gap, place, context), next, operator, lead);
  }
  if (glued !== null) into.extend(concat(glued), node);
}

/** Parentheses around a chain with no spaces at its own operators, and none to come from its terms. */
function isWrittenTight(node: Node, context: Context): boolean {
  const inner = withoutParens(node);
  return (
    inner !== node &&
    inner.kind === Kind.Chain &&
    inner.operators.every((_, i) => gapAround(inner, i, context, Place.Element) === Gap.None) &&
    isTightIndex(inner, context)
  );
}

/** `gap` is that of the operator beside it. */
function printOperand(node: Chain, index: number, gap: Gap, place: Place, context: Context): Doc {
  const operand = node.operands[index];
  // In a matrix, `n*(k-1)` stays as tight as it was written.
  const isTightElement =
    place === Place.Element &&
    gap === Gap.None &&
    isArithmeticLevel(node) &&
    isWrittenTight(operand, context);
  if (isTightElement) return print(operand, context, Place.Term);
  if (node.level !== Level.Range || gap !== Gap.None || place === Place.Element) {
    return print(operand, context, operandPlace(node, place));
  }
  // `1:n .+ 1` would read as `(1:n) .+ 1`. Around an open end, they would change what may follow,
  // and JuliaSyntax may end a `where` sooner than they do.
  const wantsParens =
    operand.kind === Kind.Chain &&
    !endsWith(operand, (last) => reliesOnCloser(last) || last.kind === Kind.Where) &&
    (!canBeTightBound(operand, context) ||
      (context.options.juliaIndexSpacing &&
        isArithmeticLevel(operand) &&
        node.operators[0].text === ":"));
  const doc = print(wantsParens ? shielded(operand) : operand, context, Place.Bound);
  return context.options.longChains === "filled" ? flat(doc) : doc;
}

/** A column of `::`, as in `mass     :: Float64`. */
function printPaddedType(node: Chain, padding: number, context: Context): Doc {
  const [name, type] = node.operands;
  const after = isWhitespace(context.text.charCodeAt(type.start - 1)) ? ":: " : "::";
  return concat([flat(print(name, context)), " ".repeat(padding), after, print(type, context)]);
}

export function printChain(node: Chain, context: Context, outerPlace: Place): Doc {
  const { operands } = node;
  const padding = node.level === Level.Declaration ? paddingOf(node, context) : undefined;
  if (padding !== undefined) return printPaddedType(node, padding, context);
  const place = chainPlace(node, context, outerPlace);
  const isSigned = isSignedColumn(node, place, context);
  const chain = new Operands(jointsOf(node, place), isSigned ? Place.Flush : place, context);
  // In `a + b > 0` the sum is all that can break, so it stands where the whole does.
  const standsForAll =
    place === Place.Flush &&
    isShortComparison(node) &&
    !isBrokenBetween(operands[0], operands[1], context);
  const gap =
    node.level === Level.Range || place === Place.Element
      ? gapAround(node, 0, context, place)
      : Gap.Both;
  chain.add(
    standsForAll ? print(operands[0], context, place) : printOperand(node, 0, gap, place, context),
    operands[0],
  );
  addRest(chain, node, place, isSigned);
  const doc = joinOperands(chain);
  // `if abs(`, its argument and `) > tol` would read as a block.
  if (place === Place.Condition && isShortComparison(node) && operands[0].kind === Kind.Call) {
    return tolerant(doc, context);
  }
  return outerPlace === Place.Subscript && widthOf(doc) <= SHORT_SUBSCRIPT_WIDTH ? flat(doc) : doc;
}
