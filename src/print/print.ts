/** The way from a node to its Doc: its comments, then the rule for its kind. */
import { type Doc } from "../layout/box.js";
import { onOneLine, pair, text, tryOneLine, verbatim } from "../layout/doc.js";
import { hasNewline } from "../syntax/lines.js";
import type { Node } from "../syntax/nodes.js";
import { isAssignmentLike, printAssignment } from "./assignments.js";
import { printChain } from "./chains.js";
import { printCompound, printKeywordStatement } from "./compounds.js";
import { type Context, Place } from "./context.js";
import { printExport, printImport, printImportPath } from "./imports.js";
import { printList } from "./lists.js";
import { printNumber, printQuoted } from "./literals.js";
import { printClause, printGenerator, printIteration } from "./loops.js";
import { printSpaceMacro } from "./macros.js";
import { printMatrix } from "./matrices.js";
import { printBareTuple } from "./operands.js";
import { printJuxtaposition, printLambda, printPrefix, printTernary } from "./operators.js";
import { printParens } from "./parens.js";
import { printPostfix } from "./postfix.js";
import { printDocstring, printSequence } from "./statements.js";
import { printWhere } from "./where.js";

export type Rule<Kind extends Node = Node> = (node: Kind, context: Context, place: Place) => Doc;

export function print(node: Node, context: Context, place: Place = Place.Plain): Doc {
  const { comments } = context;
  const isPlain =
    onOneLine() || (comments.nextStart > node.start && comments.ignoredStart !== node.start);
  return isPlain ? printByKind(node, context, place) : printWith(printByKind, node, context, place);
}

/** For a node whose first line nothing else has to measure: a statement, most items of a list. */
export function printAlone(node: Node, context: Context, place: Place): Doc {
  const { kind, start, end } = node;
  const { comments } = context;
  // It may be printed twice, which a comment must not be.
  const isShort =
    kind !== "Name" &&
    kind !== "Number" &&
    end - start <= context.options.printWidth &&
    context.printedBlocks === null &&
    context.ignoresOpenLists === 0 &&
    comments.ignoredStart !== start &&
    !comments.anyBefore(end) &&
    !hasNewline(context.text, start, end);
  return isShort ? printOnOneLine(node, context, place) : print(node, context, place);
}

function printOnOneLine(node: Node, context: Context, place: Place): Doc {
  return tryOneLine(() => printByKind(node, context, place));
}

/** Prints `node` with its comments, by a rule other than the usual one for its kind. */
export function printWith<Kind extends Node>(
  rule: Rule<Kind>,
  node: Kind,
  context: Context,
  place: Place = Place.Plain,
): Doc {
  const { comments } = context;
  const leading = comments.anyBefore(node.start) ? comments.leading(node.start) : "";
  if (comments.ignoredStart !== node.start) return pair(leading, rule(node, context, place));
  comments.skipTo(node.end);
  return pair(leading, verbatim(context.source(node)));
}

/** A node, and the block comments that stay between it and the comma or operator after it. */
export function printBeforeMark(node: Node, context: Context, place: Place = Place.Plain): Doc {
  const doc = print(node, context, place);
  return pair(doc, context.comments.inlineAfter(node.end));
}

function printByKind(node: Node, context: Context, place: Place): Doc {
  switch (node.kind) {
    case "Name":
      return text(node.text);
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
      return printPostfix(node, context);
    case "Chain":
      return (isAssignmentLike(node) ? printAssignment : printChain)(node, context, place);
    case "Number":
      return printNumber(node);
    case "String":
    case "Command":
    case "RawString":
      return printQuoted(node, context);
    case "Operator":
    case "DottedOperator":
    case "Character":
    case "Jump":
      return verbatim(node.text);
    case "Quote":
      return pair(":", printParens(node.operand, context, true));
    case "Prefix":
      return printPrefix(node, context, place);
    case "Parens":
      return printParens(node, context, false);
    case "Arguments":
    case "Tuple":
    case "ParenBlock":
    case "Vector":
    case "Braces":
      return printList(node, context);
    case "SpaceMacro":
      return printSpaceMacro(node, context, place);
    case "MacroName":
      return pair("@", print(node.operand, context));
    case "Return":
    case "Declaration":
      return printKeywordStatement(node, context);
    case "Begin":
    case "QuoteBlock":
    case "If":
    case "While":
    case "For":
    case "Let":
    case "Try":
    case "Function":
    case "Struct":
    case "AbstractType":
    case "PrimitiveType":
    case "Module":
      return printCompound(node, context);
    case "Splat":
      return pair(printBeforeMark(node.operand, context, place), "...");
    case "QuotedName":
      return pair("var", printQuoted(node.literal, context));
    case "Juxtaposition":
      return printJuxtaposition(node, context);
    case "Ternary":
      return printTernary(node, context, place);
    case "Lambda":
      return printLambda(node, context, place);
    case "Where":
      return printWhere(node, context);
    case "BareTuple":
      return printBareTuple(node, context, place);
    case "Matrix":
      return printMatrix(node, context);
    case "Generator":
      return printGenerator(node, context);
    case "Clause":
      return printClause(node, context);
    case "Iteration":
      return printIteration(node, context, place);
    case "Export":
      return printExport(node, context);
    case "Import":
      return printImport(node, context);
    case "ImportPath":
      return printImportPath(node, context);
    case "Docstring":
      return printDocstring(node, context);
    case "Sequence":
      return printSequence(node, context);
  }
}
