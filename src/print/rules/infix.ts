/** Infix operators. */
import { isWhitespace } from "../../syntax/characters.js";
import { Kind } from "../../syntax/kinds.js";
import { type Chain, type Lambda, type Node, shielded } from "../../syntax/nodes.js";
import { Level } from "../../syntax/operators.js";
import { endsWith, withoutParens } from "../../syntax/queries.js";
import { gapAtOperator, isBrokenAtOperator, isSignedColumn, isStepped } from "../author/breaks.js";
import { extraSpacesBefore, spacesAfter } from "../author/spaces.js";
import { type Context, Place } from "../context.js";
import { ChainForm, ChainPiece } from "../pieces/chain.js";
import { marked, Role, unbreakable } from "../pieces/parts.js";
import { holds, Holds, type Piece } from "../pieces/piece.js";
import { append, concat, pair, Spreadable, text } from "../pieces/text.js";
import { print } from "../print.js";
import { printParameters } from "./parens.js";
import {
  canBeTightBound,
  isArithmeticLevel,
  isTightIndex,
  isTightPlace,
  keepsItsSpaces,
  Spaces,
  spacesAround,
} from "./spacing.js";
import { reliesOnCloser } from "./where.js";

/** A line cannot break at a tight operator, so arithmetic that its author broke has spaces. */
function isKeptBroken(node: Chain, context: Context): boolean {
  const { options, heedsBreaks } = context;
  return (
    options.operatorSpacing === "binding" &&
    heedsBreaks &&
    isArithmeticLevel(node) &&
    !context.isRegular(node) &&
    isBrokenAtOperator(node, context)
  );
}

/** An index is tight only if all of it can be. */
function chainPlace(node: Chain, context: Context, place: Place): Place {
  const isSpaced =
    place === Place.Subscript &&
    node.level >= Level.Plus &&
    (context.options.juliaIndexSpacing || !isTightIndex(node, context));
  return isSpaced || (place === Place.Subscript && isKeptBroken(node, context))
    ? Place.Plain
    : place;
}

function operandPlace(node: Chain, place: Place): Place {
  if (place === Place.Element) return place;
  if (node.level === Level.Range) return Place.Plain;
  if (isTightPlace(place) && isArithmeticLevel(node)) return Place.Term;
  const isInTerm = place === Place.Term && node.level === Level.Power;
  return place === Place.Condition || isInTerm ? place : Place.Plain;
}

/** The operator at `index` with the comments and the space before it. */
export function printOperator(node: Chain, index: number, spaces: Spaces, context: Context): Piece {
  const operator = node.operators[index];
  if ((spaces & Spaces.Before) === 0) return text(operator.text);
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

/** Outside parentheses a range cannot break, and after `::` or `^` a break looks stranded. */
function breaksAfterOperator({ level, operators }: Chain, index: number): boolean {
  return level !== Level.Range && level !== Level.Declaration && operators[index].text !== "^";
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
function addRest(chain: ChainPiece, node: Chain, place: Place): void {
  const { operands, operators } = node;
  const { context } = chain;
  // What no break can separate from the latest operand.
  let glued: Piece[] | null = null;
  const isAsSpaced = keepsItsSpaces(node, context);
  for (let i = 0; i < operators.length; i++) {
    const next = operands[i + 1];
    const spaces = spacesAround(node, i, context, place);
    let operator = printOperator(node, i, spaces, context);
    let padding = "";
    if (isAsSpaced) {
      operator = pair(spacesAfter(operands[i].end, " ", context).slice(1), operator);
      padding = extraSpacesBefore(next.start, context);
    }
    const mayBreak = isAsSpaced ? (spaces & Spaces.After) !== 0 : spaces === Spaces.Both;
    if (!mayBreak || !breaksAfterOperator(node, i)) {
      append((glued ??= [""]), spaces & Spaces.After ? pair(operator, " ") : operator);
      append(glued, printOperand(node, i + 1, spaces, place, context));
      continue;
    }
    if (glued !== null) chain.extend(concat(glued), node);
    glued = null;
    const gap = gapAtOperator(operands[i].end, operators[i].text, next, context);
    const lambda = place === Place.Element ? null : pipeInLambda(node, i + 1, context);
    if (lambda !== null) {
      const first = lambda.body.operands[0];
      const parameters = printParameters(lambda.parameters, context);
      chain.add(operator, gap, concat([parameters, " -> ", print(first, context)]), first);
      return addRest(chain, lambda.body, place);
    }
    chain.add(
      operator,
      gap,
      pair(padding, printOperand(node, i + 1, spaces, place, context)),
      next,
    );
  }
  if (glued !== null) chain.extend(concat(glued), node);
}

/** Parentheses around a chain with no spaces at its own operators, and none to come from its terms. */
function isWrittenTight(node: Node, context: Context): boolean {
  const inner = withoutParens(node);
  return (
    inner !== node &&
    inner.kind === Kind.Chain &&
    inner.operators.every(
      (_, i) => spacesAround(inner, i, context, Place.Element) === Spaces.None,
    ) &&
    isTightIndex(inner, context)
  );
}

/** `spaces` is that of the operator beside it. */
function printOperand(
  node: Chain,
  index: number,
  spaces: Spaces,
  place: Place,
  context: Context,
): Piece {
  const operand = node.operands[index];
  // In a matrix, `n*(k-1)` stays as tight as it was written.
  const isTightElement =
    place === Place.Element &&
    spaces === Spaces.None &&
    isArithmeticLevel(node) &&
    isWrittenTight(operand, context);
  if (isTightElement) return print(operand, context, Place.Term);
  if (node.level !== Level.Range || spaces !== Spaces.None || place === Place.Element) {
    return print(operand, context, operandPlace(node, place));
  }
  // `1:n .+ 1` would read as `(1:n) .+ 1`. Around an open end, they would change what may follow,
  // and JuliaSyntax may end a `where` sooner than they do.
  const wantsParens =
    operand.kind === Kind.Chain &&
    !endsWith(operand, (last) => reliesOnCloser(last) || last.kind === Kind.Where) &&
    (!canBeTightBound(operand, context) ||
      (context.options.juliaIndexSpacing &&
        (isArithmeticLevel(operand) ||
          (context.options.operatorSpacing === "always" && operand.level === Level.Power)) &&
        node.operators[0].text === ":"));
  const piece = print(wantsParens ? shielded(operand) : operand, context, Place.Bound);
  return marked(Role.Bound, piece, operand, context);
}

/** A column of `::`, as in `mass     :: Float64`. */
function printPaddedType(node: Chain, padding: number, context: Context): Piece {
  const [name, type] = node.operands;
  const isSpaced =
    context.options.pullsIntoColumns || isWhitespace(context.text.charCodeAt(type.start - 1));
  const after = isSpaced ? ":: " : "::";
  return concat([
    unbreakable(print(name, context), context),
    " ".repeat(padding),
    after,
    print(type, context),
  ]);
}

export function printChain(node: Chain, context: Context, outerPlace: Place): Piece {
  const { operands } = node;
  const padding = node.level === Level.Declaration ? context.paddingAfter(operands[0]) : undefined;
  if (padding !== undefined) return printPaddedType(node, padding, context);
  const place = chainPlace(node, context, outerPlace);
  const maySpread =
    place === Place.Subscript &&
    context.options.operatorSpacing === "binding" &&
    isArithmeticLevel(node) &&
    !context.comments.anyBefore(node.end);
  const piece = printOperands(node, context, place, outerPlace);
  if (!maySpread || holds(piece, Holds.AnyBreak)) return piece;
  return new Spreadable(piece, () => printChain(node, context.withoutComments(), Place.Plain));
}

function printOperands(node: Chain, context: Context, place: Place, outerPlace: Place): Piece {
  const { operands } = node;
  const spaces =
    node.level === Level.Range || place === Place.Element
      ? spacesAround(node, 0, context, place)
      : Spaces.Both;
  const first = printOperand(node, 0, spaces, place, context);
  const chain = new ChainPiece(ChainForm.Operators, node, first, operands[0], outerPlace, context);
  chain.expect(operands.length);
  chain.isSignedColumn = isSignedColumn(node, place, context);
  addRest(chain, node, place);
  chain.isStepped = chain.gaps !== null && isStepped(node, context);
  return chain.simplified();
}
