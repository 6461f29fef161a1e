/** Calls, indices, type parameters and fields. */
import { codePointAt, startsName } from "../../syntax/characters.js";
import { Kind } from "../../syntax/kinds.js";
import type { Call, Do, Field, Index, List, Node, Postfix } from "../../syntax/nodes.js";
import { isChainOf, isPostfix, postfixSteps } from "../../syntax/queries.js";
import { type Context, Place, Within } from "../context.js";
import { unbreakable } from "../pieces/parts.js";
import type { Piece } from "../pieces/piece.js";
import { append, concat, pair, text } from "../pieces/text.js";
import { print } from "../print.js";
import { isTypedArray } from "../shapes.js";
import { printDoBlock } from "./bodies.js";
import { printItems } from "./items.js";
import { describeList } from "./lists.js";
import { printQuoted } from "./literals.js";
import { contextOfIndex, insideIndex, stepsInIndex } from "./indices.js";
import { holdsComment, printParens, withoutKeywordParens } from "./parens.js";

export const enum SignatureForm {
  None,
  /** `f(x) = y` */
  Short,
  /** After `function`. */
  Long,
}

/** `f(x) do … end`, which spreads over lines if it is a statement. */
export function printDo(node: Do, context: Context, place: Place): Piece {
  if (place !== Place.Statement) return printPostfix(node, context);
  return pair(print(node.target, context), printDoBlock(node, context, place));
}

/** In a signature, parentheses around the name never break: Julia 1.12 would read another one. */
export function printPostfix(
  node: Postfix,
  context: Context,
  signature: SignatureForm = SignatureForm.None,
): Piece {
  const isSignature = signature !== SignatureForm.None;
  const isLong = signature === SignatureForm.Long;
  const { target } = node;
  if (!isPostfix(target)) {
    return pair(printBase(node, context, isSignature), printStep(node, isLong, context));
  }
  const steps = postfixSteps(node);
  const indexedSteps = stepsInIndex(steps, context);
  const indexed = indexedSteps === 0 ? context : insideIndex(context);
  const parts = [printBase(steps[0], indexed, isSignature)];
  for (let i = 0; i < steps.length; i++) {
    const own = i < indexedSteps ? indexed : context;
    const piece = printStep(steps[i], isLong && i === steps.length - 1, own);
    // A matrix on one line never breaks, so breaking its element type gains nothing.
    const next = i + 1 < steps.length ? steps[i + 1] : undefined;
    append(
      parts,
      steps[i].kind === Kind.Curly && next?.kind === Kind.Index && next.list.kind === Kind.Matrix
        ? unbreakable(piece, context)
        : piece,
    );
  }
  return concat(parts);
}

function printBase(step: Postfix, context: Context, isSignature: boolean): Piece {
  const base = step.target;
  if (step.kind === Kind.Index && base.kind === Kind.Parens && step.list.kind !== Kind.Matrix) {
    // To JuliaFormatter 2, the sum in `(a+b)[i]` is part of the index.
    return print(base, contextOfIndex(base, context));
  }
  if (!isSignature || base.kind !== Kind.Parens) return print(base, context);
  // Other styles keep the author's breaks inside, where none can come before the `)`.
  const keepsInner =
    !context.options.dropsParens &&
    context.heedsBreaks &&
    !holdsComment(base, context) &&
    isChainOf(base.operand, "::");
  if (keepsInner) return concat(["(", unbreakable(print(base.operand, context), context), ")"]);
  return unbreakable(printParens(base, context.withWrap("collapse"), true), context);
}

function printStep(step: Postfix, isSignature: boolean, context: Context): Piece {
  switch (step.kind) {
    case Kind.Call:
    case Kind.PrefixCall:
      return printArguments(step, isSignature, context);
    case Kind.Field:
      return printField(step, context);
    case Kind.Index:
      return printIndex(step, context);
    case Kind.Curly:
      return printSubscript(step.target, step.list, Place.TypeParameter, context);
    case Kind.Broadcast:
      return pair(".", printArguments(step, isSignature, context));
    case Kind.BracketMacro:
      return print(step.list, context, Place.MacroArgument);
    case Kind.StringMacro:
      return pair(printQuoted(step.literal, context), text(step.suffix?.text ?? ""));
    case Kind.Adjoint:
      return text(context.source(step.name));
    case Kind.Do:
      return printDoBlock(step, context, Place.Plain);
  }
}

function printSubscript(target: Node, list: List, place: Place, context: Context): Piece {
  const described = describeList(list, place, false, context);
  described.target = target;
  described.isSubscript = true;
  return printItems(
    described,
    place === Place.TypeParameter ? context.entering(Within.Type) : context,
  );
}

function printArguments(
  { kind, target, list }: Call,
  isSignature: boolean,
  context: Context,
): Piece {
  const bare = withoutKeywordParens(list, context);
  const described = describeList(bare, Place.Argument, kind === Kind.PrefixCall, context);
  described.target = target;
  described.isSignature = isSignature;
  described.precedesDo = context.text.startsWith(" do", list.end);
  return printItems(described, context);
}

function printField({ target, name }: Field, context: Context): Piece {
  // `a. +` is a field, and `a.+` the start of a sum.
  const first = context.text[name.start];
  const needsSpace =
    name.start > target.end + 1 &&
    !startsName(codePointAt(context.text, name.start)) &&
    !":$@".includes(first);
  return pair(needsSpace ? ". " : ".", print(name, context));
}

function printIndex(node: Index, context: Context): Piece {
  const { list } = node;
  if (list.kind === Kind.Matrix) return print(list, context);
  if (isTypedArray(node) && context.options.operatorSpacing !== "operation") {
    return print(list, context);
  }
  return printSubscript(node.target, list, Place.Subscript, context);
}
