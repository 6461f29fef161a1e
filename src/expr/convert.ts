/** From a syntax node to its `Expr`. Blocks and literals are deferred: see `expand.ts`. */
import { normalizeName } from "../syntax/characters.js";
import { Kind } from "../syntax/kinds.js";
import type { Node } from "../syntax/nodes.js";
import { isOuter } from "../syntax/queries.js";
import { breaksAfterPublic } from "../syntax/versions.js";
import { asBlock, convertGenerator, convertList, convertMatrix } from "./collections.js";
import { coreMacro, FALSE, type LazyExpr, quirk, TRUE } from "./expr.js";
import { convertChain, convertPrefix, convertTernary, convertWhere } from "./operators.js";
import { convertPostfix, macroName } from "./postfix.js";
import { convertCompound, convertDeclaration, convertImport, convertPath } from "./statements.js";
import { rawValue } from "./strings.js";

export function convertAll(nodes: readonly Node[], text: string): LazyExpr[] {
  return nodes.map((node) => convert(node, text));
}

export function convert(node: Node, text: string): LazyExpr {
  switch (node.kind) {
    case Kind.Name:
      return node.text === "true" ? TRUE : node.text === "false" ? FALSE : normalizeName(node.text);
    case Kind.Call:
    case Kind.Field:
    case Kind.Index:
    case Kind.Curly:
    case Kind.Broadcast:
    case Kind.BracketMacro:
    case Kind.StringMacro:
    case Kind.Adjoint:
    case Kind.PrefixCall:
    case Kind.Do:
      return convertPostfix(node, text);
    case Kind.Chain:
      return convertChain(node, text);
    case Kind.Number:
    case Kind.Character:
    case Kind.String:
    case Kind.RawString:
      return node;
    case Kind.Command:
      return coreMacro("@cmd", node);
    case Kind.Operator:
      return normalizeName(node.text);
    case Kind.DottedOperator:
      return [".", normalizeName(node.text.slice(1))];
    case Kind.QuotedName:
      return rawValue(node.spelling, text);
    case Kind.Parens:
    case Kind.MacroLines:
    case Kind.AsWritten:
      return convert(node.operand, text);
    case Kind.Quote:
      return ["quote", convert(node.operand, text)];
    case Kind.Splat:
      return ["...", convert(node.operand, text)];
    case Kind.Prefix:
      return convertPrefix(node, text);
    case Kind.Juxtaposition:
      return ["call", "*", ...convertAll(node.operands, text)];
    case Kind.Ternary:
      return convertTernary(node, text);
    case Kind.Lambda:
      return ["->", convert(node.parameters, text), asBlock(convert(node.body, text))];
    case Kind.Where:
      return convertWhere(node, text);
    case Kind.BareTuple:
      return ["tuple", ...convertAll(node.items, text)];
    case Kind.Arguments:
    case Kind.Tuple:
    case Kind.ParenBlock:
    case Kind.Vector:
    case Kind.Braces:
      return convertList(node, text);
    case Kind.Matrix:
      return convertMatrix(node, text);
    case Kind.Generator:
      return convertGenerator(node, text);
    case Kind.Clause:
      return convertAll(node.items, text);
    case Kind.Iteration: {
      const variable = convert(node.variable, text);
      return ["=", isOuter(node) ? ["outer", variable] : variable, convert(node.iterable, text)];
    }
    case Kind.MacroName:
      return macroName(convert(node.operand, text), "");
    case Kind.SpaceMacro:
      return ["macrocall", convert(node.name, text), ...convertAll(node.items, text)];
    case Kind.Docstring:
      return coreMacro("@doc", convert(node.documentation, text), convert(node.target, text));
    case Kind.Sequence:
      return ["toplevel", ...convertAll(node.items, text)];
    case Kind.Jump:
      return [node.text];
    case Kind.Return:
    case Kind.LabelledJump:
    case Kind.Export: {
      const expr = [node.keyword, ...convertAll(node.items, text)];
      return breaksAfterPublic(node, text) ? [...expr, quirk("line break")] : expr;
    }
    case Kind.Declaration:
      return convertDeclaration(node, text);
    case Kind.Import:
      return convertImport(node, text);
    case Kind.ImportPath:
      return convertPath(node, text);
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
      return convertCompound(node, text);
  }
}
