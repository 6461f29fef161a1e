/** The rule for each kind of node. The compiler rejects a missing one. */
import { Kind } from "../syntax/kinds.js";
import type { Node } from "../syntax/nodes.js";
import { keptText } from "../syntax/versions.js";
import type { Context, Place } from "./context.js";
import type { Piece } from "./pieces/piece.js";
import { concat, pair, text, verbatim } from "./pieces/text.js";
import { print } from "./print.js";
import { printAssignment, printLambda } from "./rules/assignments.js";
import { printBareTuple } from "./rules/commas.js";
import { printCompound, printKeywordStatement } from "./rules/compounds.js";
import { printExport, printImport, printImportPath } from "./rules/imports.js";
import { printChain } from "./rules/infix.js";
import { printList } from "./rules/lists.js";
import { printQuoted } from "./rules/literals.js";
import { printClause, printGenerator, printIteration } from "./rules/loops.js";
import { printMacroLines, printMacroName, printSpaceMacro } from "./rules/macros.js";
import { printMatrix } from "./rules/matrices.js";
import { printNumber } from "./rules/numbers.js";
import { printArrow, printOperations } from "./rules/operations.js";
import { printParens } from "./rules/parens.js";
import { printDo, printPostfix } from "./rules/postfix.js";
import { printJuxtaposition, printPrefix, printSplat } from "./rules/prefix.js";
import { printDocstring, printSequence } from "./rules/statements.js";
import { printTernary } from "./rules/ternary.js";
import { printWhere } from "./rules/where.js";
import { isAssignmentLike } from "./shapes.js";

function printLabelledJump(keyword: string, items: readonly Node[], context: Context): Piece {
  return concat([keyword, ...items.flatMap((item) => [" ", print(item, context)])]);
}

/** It holds no closure: that would cost an allocation for every node. */
export function printByKind(node: Node, context: Context, place: Place): Piece {
  switch (node.kind) {
    case Kind.Name:
      return context.isRegular(node) ? node.text : text(node.text);
    case Kind.Call:
    case Kind.Field:
    case Kind.Index:
    case Kind.Curly:
    case Kind.Broadcast:
    case Kind.BracketMacro:
    case Kind.StringMacro:
    case Kind.Adjoint:
    case Kind.PrefixCall:
      return printPostfix(node, context);
    case Kind.Do:
      return printDo(node, context, place);
    case Kind.Chain:
      if (context.options.operatorSpacing === "operation") {
        return printOperations(node, context, place);
      }
      return (isAssignmentLike(node) ? printAssignment : printChain)(node, context, place);
    case Kind.Number:
      return printNumber(node, context.options);
    case Kind.String:
    case Kind.Command:
    case Kind.RawString:
      return printQuoted(node, context);
    case Kind.Operator:
    case Kind.DottedOperator:
    case Kind.Character:
    case Kind.Jump:
      return verbatim(node.text);
    case Kind.Quote:
      return pair(":", printParens(node.operand, context, true));
    case Kind.Prefix:
      return printPrefix(node, context, place);
    case Kind.Parens:
      return printParens(node, context, false, place);
    case Kind.Arguments:
    case Kind.Tuple:
    case Kind.ParenBlock:
    case Kind.Vector:
    case Kind.Braces:
      return printList(node, context, place);
    case Kind.SpaceMacro:
      return printSpaceMacro(node, context, place);
    case Kind.MacroLines:
      return printMacroLines(node, context);
    case Kind.MacroName:
      return printMacroName(node, context);
    case Kind.Return:
    case Kind.Declaration:
      return printKeywordStatement(node, context);
    case Kind.LabelledJump:
      return printLabelledJump(node.keyword, node.items, context);
    case Kind.Begin:
    case Kind.QuoteBlock:
    case Kind.If:
    case Kind.While:
    case Kind.For:
    case Kind.Let:
    case Kind.Try:
    case Kind.Function:
    case Kind.Struct:
    case Kind.TypeGroup:
    case Kind.AbstractType:
    case Kind.PrimitiveType:
    case Kind.Module:
      return printCompound(node, context, place);
    case Kind.Splat:
      return printSplat(node, context, place);
    case Kind.QuotedName:
      return pair("var", printQuoted(node.spelling, context));
    case Kind.Juxtaposition:
      return printJuxtaposition(node, context);
    case Kind.Ternary:
      return printTernary(node, context, place);
    case Kind.Lambda:
      return (context.options.operatorSpacing === "operation" ? printArrow : printLambda)(
        node,
        context,
        place,
      );
    case Kind.Where:
      return printWhere(node, context);
    case Kind.BareTuple:
      return printBareTuple(node, context, place);
    case Kind.Matrix:
      return printMatrix(node, context);
    case Kind.Generator:
      return printGenerator(node, context);
    case Kind.Clause:
      return printClause(node, context);
    case Kind.Iteration:
      return printIteration(node, context, place);
    case Kind.Export:
      return printExport(node, context);
    case Kind.Import:
      return printImport(node, context);
    case Kind.ImportPath:
      return printImportPath(node, context);
    case Kind.Docstring:
      return printDocstring(node, context);
    case Kind.Sequence:
      return printSequence(node, context);
    case Kind.AsWritten:
      context.comments.skipTo(node.end);
      context.comments.disputedEnd = node.end;
      return verbatim(keptText(node, context.text));
  }
}
