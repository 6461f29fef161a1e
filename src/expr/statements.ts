/** Forms that start with a keyword. */
import { Kind } from "../syntax/kinds.js";
import {
  Block,
  type Compound,
  type Import,
  type ImportPath,
  type KeywordStatement,
  type Node,
  type Section,
} from "../syntax/nodes.js";
import { isName } from "../syntax/queries.js";
import { signatureQuirk } from "../syntax/versions.js";
import { convert, convertAll } from "./convert.js";
import { FALSE, hasHead, isBlock, type LazyExpr, quirk, TRUE } from "./expr.js";

export function convertCompound({ kind, sections }: Compound, text: string): LazyExpr {
  if (kind === Kind.If) return convertIf(sections, text);
  if (kind === Kind.Try) return convertTry(sections, text);
  const { keyword, body } = sections[0];
  const header = convertAll(sections[0].header, text);
  switch (kind) {
    case Kind.Begin:
      return body;
    case Kind.QuoteBlock:
      return ["quote", body];
    case Kind.TypeGroup:
      return [keyword, body];
    case Kind.While:
      return ["while", header[0], body];
    case Kind.For:
      return ["for", header.length === 1 ? header[0] : ["block", ...header], body];
    case Kind.Let:
      return ["let", isOneBinding(header) ? header[0] : ["block", ...header], body];
    case Kind.Function: {
      const [signature] = sections[0].header;
      if (isName(signature)) return [keyword, header[0]];
      const expr = [keyword, withArgumentTuple(header[0]), body];
      const name = signatureQuirk(signature, text);
      return name === null ? expr : [...expr, quirk(name)];
    }
    case Kind.Struct:
      return ["struct", keyword === "struct" ? FALSE : TRUE, header[0], fields(sections[0])];
    case Kind.AbstractType:
      return ["abstract", ...header];
    case Kind.PrimitiveType:
      return ["primitive", ...header];
    case Kind.Module:
      return ["module", keyword === "module" ? TRUE : FALSE, header[0], body];
  }
}

function isOneBinding(header: LazyExpr[]): boolean {
  const [first] = header;
  if (header.length !== 1) return false;
  return typeof first === "string" || hasHead(first, "=") || hasHead(first, "::");
}

/** function (x) … ==> (function (tuple x) …) */
function withArgumentTuple(signature: LazyExpr): LazyExpr {
  if (hasHead(signature, "where")) {
    return ["where", withArgumentTuple(signature[1]), ...signature.slice(2)];
  }
  const isComplete = ["call", "tuple", "...", "macrocall"].some((head) => hasHead(signature, head));
  if (isComplete || isBlock(signature)) return signature;
  if (!hasHead(signature, "::") || signature.length === 2) return ["tuple", signature];
  return typeof signature[1] === "string" ? ["tuple", signature] : signature;
}

/** A field's docstring is a statement of its own in the tree. */
function fields({ body }: Section): LazyExpr {
  const statements = body.statements.flatMap((statement): Node[] => {
    const inner = statement.kind === Kind.AsWritten ? statement.operand : statement;
    return inner.kind === Kind.Docstring ? [inner.documentation, inner.target] : [statement];
  });
  return new Block(body.start, body.end, statements);
}

function convertIf(sections: Section[], text: string): LazyExpr {
  let rest: LazyExpr[] = [];
  for (const { keyword, header, body } of sections.toReversed()) {
    if (keyword === "else") rest = [body];
    else {
      const condition = convert(header[0], text);
      rest = [[keyword, keyword === "if" ? condition : ["block", condition], body, ...rest]];
    }
  }
  return rest[0];
}

function convertTry(sections: Section[], text: string): LazyExpr {
  const [handler, otherwise, cleanup] = ["catch", "else", "finally"].map((name) =>
    sections.find(({ keyword }) => keyword === name),
  );
  const variable = handler?.header.length ? convert(handler.header[0], text) : FALSE;
  const expr = ["try", sections[0].body, variable, handler?.body ?? FALSE];
  if (otherwise !== undefined) return [...expr, cleanup?.body ?? FALSE, otherwise.body];
  return cleanup === undefined ? expr : [...expr, cleanup.body];
}

export function convertDeclaration({ keyword, items }: KeywordStatement, text: string): LazyExpr {
  const [declared] = items;
  const scoped = (node: Node): LazyExpr => {
    const value = convert(node, text);
    return hasHead(value, "tuple") ? [keyword, ...value.slice(1)] : [keyword, value];
  };
  if (keyword === "const") return [keyword, convert(declared, text)];
  // global const x = 1 ==> (const (global (= x 1)))
  const isConstant = declared.kind === Kind.Declaration && declared.keyword === "const";
  return isConstant ? ["const", scoped(declared.items[0])] : scoped(declared);
}

export function convertImport({ keyword, source, items }: Import, text: string): LazyExpr {
  const paths = convertAll(items, text);
  return source === null ? [keyword, ...paths] : [keyword, [":", convert(source, text), ...paths]];
}

export function convertPath({ dots, names, alias }: ImportPath, text: string): LazyExpr {
  const parts = convertAll(names, text).map((name) => (hasHead(name, "quote") ? name[1] : name));
  const path = [".", ...".".repeat(dots), ...parts];
  return alias === null ? path : ["as", path, convert(alias, text)];
}
