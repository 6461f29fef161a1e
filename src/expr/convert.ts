/** From a syntax node to its `Expr`. Blocks and literals are deferred: see `expand.ts`. */
import { normalizeName } from "../syntax/characters.js";
import type { Node } from "../syntax/nodes.js";
import { asBlock, convertGenerator, convertList, convertMatrix } from "./collections.js";
import { coreMacro, FALSE, type LazyExpr, TRUE } from "./expr.js";
import { convertChain, convertPrefix, convertTernary, convertWhere } from "./operators.js";
import { convertPostfix, macroName } from "./postfix.js";
import { convertCompound, convertDeclaration, convertImport, convertPath } from "./statements.js";
import { rawValue } from "./strings.js";

export function convertAll(nodes: readonly Node[], text: string): LazyExpr[] {
  return nodes.map((node) => convert(node, text));
}

export function convert(node: Node, text: string): LazyExpr {
  switch (node.kind) {
    case "Name":
      return node.text === "true" ? TRUE : node.text === "false" ? FALSE : normalizeName(node.text);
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
      return convertPostfix(node, text);
    case "Chain":
      return convertChain(node, text);
    case "Number":
    case "Character":
    case "String":
    case "RawString":
      return node;
    case "Command":
      return coreMacro("@cmd", node);
    case "Operator":
      return normalizeName(node.text);
    case "DottedOperator":
      return [".", normalizeName(node.text.slice(1))];
    case "QuotedName":
      return rawValue(node.literal, text);
    case "Parens":
      return convert(node.operand, text);
    case "Quote":
      return ["quote", convert(node.operand, text)];
    case "Splat":
      return ["...", convert(node.operand, text)];
    case "Prefix":
      return convertPrefix(node, text);
    case "Juxtaposition":
      return ["call", "*", ...convertAll(node.operands, text)];
    case "Ternary":
      return convertTernary(node, text);
    case "Lambda":
      return ["->", convert(node.parameters, text), asBlock(convert(node.body, text))];
    case "Where":
      return convertWhere(node, text);
    case "BareTuple":
      return ["tuple", ...convertAll(node.items, text)];
    case "Arguments":
    case "Tuple":
    case "ParenBlock":
    case "Vector":
    case "Braces":
      return convertList(node, text);
    case "Matrix":
      return convertMatrix(node, text);
    case "Generator":
      return convertGenerator(node, text);
    case "Clause":
      return convertAll(node.items, text);
    case "Iteration": {
      const variable = convert(node.variable, text);
      return ["=", node.outer ? ["outer", variable] : variable, convert(node.iterable, text)];
    }
    case "MacroName":
      return macroName(convert(node.operand, text), "");
    case "SpaceMacro":
      return ["macrocall", convert(node.name, text), ...convertAll(node.items, text)];
    case "Docstring":
      return coreMacro("@doc", convert(node.documentation, text), convert(node.target, text));
    case "Sequence":
      return ["toplevel", ...convertAll(node.items, text)];
    case "Jump":
      return [node.text];
    case "Return":
    case "Export":
      return [node.keyword, ...convertAll(node.items, text)];
    case "Declaration":
      return convertDeclaration(node, text);
    case "Import":
      return convertImport(node, text);
    case "ImportPath":
      return convertPath(node, text);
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
      return convertCompound(node, text);
  }
}
