/** Calls, indexing, fields and macro calls in brackets. */
import { normalizeName } from "../syntax/characters.js";
import { Kind } from "../syntax/kinds.js";
import type { BracketMacro, Field, Index, Postfix, StringMacro } from "../syntax/nodes.js";
import { isPostfix, postfixSteps } from "../syntax/queries.js";
import { asKeyword, convertItems, convertList, convertMatrix, Keywords } from "./collections.js";
import { convert, convertAll } from "./convert.js";
import { hasHead, type LazyExpr } from "./expr.js";

/** A.b ==> (. A (quote @b)) */
export function macroName(name: LazyExpr, suffix: string): LazyExpr {
  if (typeof name === "string") return name === "." ? "@__dot__" : `@${name}${suffix}`;
  if (!Array.isArray(name)) return name;
  return [...name.slice(0, -1), macroName(name[name.length - 1], suffix)];
}

export function convertPostfix(node: Postfix, text: string): LazyExpr {
  if (!isPostfix(node.target)) return applyStep(convert(node.target, text), node, false, text);
  const steps = postfixSteps(node);
  return steps.reduce(
    (target, step, i) => applyStep(target, step, steps[i + 1]?.kind === Kind.Do, text),
    convert(steps[0].target, text),
  );
}

function applyStep(target: LazyExpr, step: Postfix, beforeDo: boolean, text: string): LazyExpr {
  switch (step.kind) {
    case Kind.Call:
    case Kind.PrefixCall: {
      const items = convertItems(step.list, Keywords.Everywhere, text);
      return step.kind === Kind.PrefixCall && (target === "<:" || target === ">:")
        ? [target, ...items]
        : ["call", target, ...items];
    }
    case Kind.Field:
      return [".", target, fieldName(step, text)];
    case Kind.Index:
      return applyIndex(target, step, text);
    case Kind.Curly:
      return ["curly", target, ...convertItems(step.list, Keywords.Nowhere, text)];
    case Kind.Broadcast:
      return [".", target, convertList(step.list, text)];
    case Kind.BracketMacro:
      return ["macrocall", target, ...macroArguments(step, beforeDo, text)];
    case Kind.StringMacro:
      return applyStringMacro(target, step, text);
    case Kind.Adjoint: {
      const operator = convert(step.name, text);
      return operator === "'" ? [operator, target] : ["call", operator, target];
    }
    case Kind.Do:
      return ["do", target, ["->", ["tuple", ...convertAll(step.parameters, text)], step.block]];
  }
}

function fieldName({ name }: Field, text: string): LazyExpr {
  const value = convert(name, text);
  return name.kind === Kind.Quote ? value : [name.kind === Kind.Prefix ? "inert" : "quote", value];
}

function applyIndex(target: LazyExpr, { list }: Index, text: string): LazyExpr {
  const expr = list.kind === Kind.Matrix ? convertMatrix(list, text) : convertList(list, text);
  const items = expr.slice(1);
  if (hasHead(expr, "vect")) return ["ref", target, ...items.map(asKeyword)];
  return [`typed_${expr[0] as string}`, target, ...items];
}

function macroArguments({ list }: BracketMacro, beforeDo: boolean, text: string): LazyExpr[] {
  if (list.kind !== Kind.Arguments) return [convert(list, text)];
  return convertItems(list, beforeDo ? Keywords.Everywhere : Keywords.AfterSemicolon, text);
}

function applyStringMacro(target: LazyExpr, node: StringMacro, text: string): LazyExpr {
  const { literal, suffix } = node;
  const call = [
    "macrocall",
    macroName(target, text[literal.start] === "`" ? "_cmd" : "_str"),
    literal,
  ];
  if (suffix === null) return call;
  return [...call, suffix.kind === Kind.Name ? { String: normalizeName(suffix.text) } : suffix];
}
