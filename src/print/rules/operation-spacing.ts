/**
 * The spaces around an operator, for `operations.ts`. JuliaFormatter 2 leaves most as the author
 * set them, and version 1 none. With no version named, we write what both accept, and where there
 * is no such thing, what the author did.
 */
import { isWhitespace } from "../../syntax/characters.js";
import type { Chain, Node } from "../../syntax/nodes.js";
import { Level, type Operator } from "../../syntax/operators.js";
import { type Context, Place, Within } from "../context.js";
import { isShortSignature } from "./signatures.js";
import { canBeTight } from "./spacing.js";

/** Whether there must be spaces, or undefined if either will do. */
type Demand = boolean | undefined;

export function hasSpaceBetween(left: Node, right: Node, { text }: Context): boolean {
  return isWhitespace(text.charCodeAt(left.end)) || isWhitespace(text.charCodeAt(right.start - 1));
}

export function isKeywordAt({ operators, operands }: Chain, index: number, place: Place): boolean {
  return (
    place === Place.Argument &&
    index === 0 &&
    operators[0].text === "=" &&
    !isShortSignature(operands[0])
  );
}

/** For an operator that has no rule of its own. */
export function demandOfSurroundings({ within, options }: Context): Demand {
  if (within & Within.SpacedIndex) return options.juliaIndexSpacing;
  return within & Within.MacroKeywords ? false : undefined;
}

function demandOfVersion2(node: Chain, index: number, context: Context): Demand {
  const { text, dotted, level } = node.operators[index];
  if (dotted && level !== Level.Assignment && level !== Level.And && level !== Level.Or) {
    return true;
  }
  if (text === "=" && isShortSignature(node.operands[index])) return true;
  if (text === "∈" || (level === Level.Comparison && node.operators.length > 1)) return undefined;
  if (context.within & Within.Type && (text === "<:" || text === ">:")) {
    return context.options.juliaTypeSpacing === "all";
  }
  return demandOfSurroundings(context);
}

function demandOfVersion1(node: Chain, index: number, context: Context, place: Place): Demand {
  const { text } = node.operators[index];
  if (text === "^") return false;
  if (text === "//" || text === ".." || place === Place.Element) return undefined;
  if (text === "=" && place === Place.Subscript) return undefined;
  if (context.within & Within.Type && node.operators.length > 1) return undefined;
  if (place === Place.MacroArgument && (text === "=" || context.options.tightensMacroKeywords)) {
    return undefined;
  }
  if (place === Place.Subscript || place === Place.Bound) return context.options.juliaIndexSpacing;
  const isBound = context.within & Within.Type && (text === "<:" || text === ">:");
  return !isBound || context.options.juliaTypeSpacing === "all";
}

/** What holds for the version that is asked for. */
export function agreed(two: Demand, one: Demand, { options }: Context): Demand {
  if (options.juliaFormatterVersion === "2") return two;
  return two === undefined || two === one ? one : undefined;
}

function isWord({ text }: Operator): boolean {
  return text === "in" || text === "isa";
}

function demandOn(node: Chain, index: number, context: Context, place: Place): Demand {
  const { text } = node.operators[index];
  if (isWord(node.operators[index])) return true;
  if (text === ":" || text === "::") return false;
  if (isKeywordAt(node, index, place)) return context.options.juliaKeywordSpacing;
  const two = demandOfVersion2(node, index, context);
  return agreed(two, demandOfVersion1(node, index, context, place), context);
}

/** The operators from `first` to `last` are spaced alike. Call it before their comments are taken. */
export function isSpaced(
  node: Chain,
  first: number,
  last: number,
  context: Context,
  place: Place,
): boolean {
  const { operands } = node;
  const demand = demandOn(node, first, context, place);
  if (demand === true) return true;
  for (let i = first; i <= last; i++) {
    if (isWord(node.operators[i])) return true;
    const [left, right] = [operands[i], operands[i + 1]];
    if (
      !hasSpaceBetween(left, right, context) &&
      right.start - left.end === node.operators[i].text.length
    ) {
      continue;
    }
    if (demand === undefined || context.text.slice(left.end, right.start).includes("#")) {
      return true;
    }
    if (!canBeTight(node, i, context)) return true;
  }
  return false;
}
