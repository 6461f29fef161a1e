/** Calls, indices, type parameters and fields. */
import { type Doc, widthOf } from "../../layout/box.js";
import { append, concat, flat, isolated, pair, reluctant, text } from "../../layout/doc.js";
import { codePointAt, startsName } from "../../syntax/characters.js";
import { Kind } from "../../syntax/kinds.js";
import type { Call, Field, Index, Node, Postfix } from "../../syntax/nodes.js";
import { isChainOf, isPostfix, postfixSteps } from "../../syntax/queries.js";
import { isAtom } from "../breaks/list-packing.js";
import { printItems } from "../breaks/list.js";
import { isForced } from "../breaks/rows.js";
import { isTypedArray } from "../breaks/shapes.js";
import { type Context, Place } from "../context.js";
import { print } from "../print.js";
import { printDoBlock } from "./compounds.js";
import { describeList } from "./lists.js";
import { printQuoted } from "./literals.js";
import { holdsComment, printParens, withoutKeywordParens } from "./parens.js";

/** An index, type parameters or a `where` up to this wide break only after the arguments have. */
export function reluctanceLimit({ options }: Context): number {
  return options.printWidth - 2 * options.tabWidth;
}

/** Short subscripts, as in `grid[i, j]`, are part of a name to the eye. */
export const SHORT_SUBSCRIPT_WIDTH = 12;

/** An index or type parameters break last, and never around a lone name or a few short items. */
export function asSubscript(doc: Doc, items: readonly Node[], context: Context): Doc {
  const isLone = items.length === 1 && isAtom(items[0]);
  if (!isForced(doc) && (isLone || widthOf(doc) <= SHORT_SUBSCRIPT_WIDTH)) return flat(doc);
  // Under a bracket far to the right, there would be no more room than here.
  return reluctant(
    context.options.longLists === "filled" ? isolated(doc) : doc,
    reluctanceLimit(context),
  );
}

export const enum SignatureForm {
  None,
  /** `f(x) = y` */
  Short,
  /** After `function`. */
  Long,
}

/** In a signature, parentheses around the name never break: Julia 1.12 would read another one. */
export function printPostfix(
  node: Postfix,
  context: Context,
  signature: SignatureForm = SignatureForm.None,
): Doc {
  const isSignature = signature !== SignatureForm.None;
  const levels = signature === SignatureForm.Long ? context.options.signatureLevels : 1;
  const { target } = node;
  if (!isPostfix(target)) {
    return pair(printBase(target, context, isSignature), printStep(node, levels, context));
  }
  const steps = postfixSteps(node);
  const parts = [printBase(steps[0].target, context, isSignature)];
  for (let i = 0; i < steps.length; i++) {
    const doc = printStep(steps[i], i === steps.length - 1 ? levels : 1, context);
    // A matrix on one line never breaks, so breaking its element type gains nothing.
    const next = i + 1 < steps.length ? steps[i + 1] : undefined;
    append(
      parts,
      steps[i].kind === Kind.Curly && next?.kind === Kind.Index && next.list.kind === Kind.Matrix
        ? flat(doc)
        : doc,
    );
  }
  return concat(parts);
}

function printBase(base: Node, context: Context, isSignature: boolean): Doc {
  if (!isSignature || base.kind !== Kind.Parens) return print(base, context);
  // Other styles keep the author's breaks inside, where none can come before the `)`.
  const keepsInner =
    !context.options.tidies &&
    context.heedsBreaks &&
    !holdsComment(base, context) &&
    isChainOf(base.operand, "::");
  if (keepsInner) return concat(["(", flat(print(base.operand, context)), ")"]);
  return flat(printParens(base, context.withWrap("collapse"), true));
}

function printStep(step: Postfix, levels: number, context: Context): Doc {
  switch (step.kind) {
    case Kind.Call:
    case Kind.PrefixCall:
      return printArguments(step, levels, context);
    case Kind.Field:
      return printField(step, context);
    case Kind.Index:
      return printIndex(step, context);
    case Kind.Curly:
      return asSubscript(print(step.list, context), step.list.items, context);
    case Kind.Broadcast:
      return pair(".", printArguments(step, levels, context));
    case Kind.BracketMacro:
      return print(step.list, context, Place.MacroArgument);
    case Kind.StringMacro:
      return pair(printQuoted(step.literal, context), text(step.suffix?.text ?? ""));
    case Kind.Adjoint:
      return text(context.source(step.name));
    case Kind.Do:
      return printDoBlock(step, context);
  }
}

function isUnaligned(target: Node, context: Context): boolean {
  const names = context.options.juliaUnalignedCalls;
  if (names === "") return false;
  const name = target.kind === Kind.Curly ? target.target : target;
  return names.split(",").some((each) => each.trim() === context.source(name));
}

function printArguments({ kind, target, list }: Call, levels: number, context: Context): Doc {
  const bare = withoutKeywordParens(list, context);
  const described = describeList(bare, Place.Argument, kind === Kind.PrefixCall, context);
  described.levels = levels;
  described.isUnaligned = isUnaligned(target, context);
  return printItems(described, context);
}

function printField({ target, name }: Field, context: Context): Doc {
  // `a. +` is a field, and `a.+` the start of a sum.
  const first = context.text[name.start];
  const needsSpace =
    name.start > target.end + 1 &&
    !startsName(codePointAt(context.text, name.start)) &&
    !":$@".includes(first);
  return pair(needsSpace ? ". " : ".", print(name, context));
}

function printIndex(node: Index, context: Context): Doc {
  const { list } = node;
  if (list.kind === Kind.Matrix || isTypedArray(node)) return print(list, context);
  const doc = printItems(describeList(list, Place.Subscript, false, context), context);
  return asSubscript(doc, list.items, context);
}
