/** Forms that start with a keyword. */
import type { Doc } from "../../layout/box.js";
import { concat, hardBlankLine, hardLine, pair, reluctant } from "../../layout/doc.js";
import { Kind } from "../../syntax/kinds.js";
import type { Compound, Do, KeywordStatement, Node, Section } from "../../syntax/nodes.js";
import { awaitsDocumented, endsWith } from "../../syntax/queries.js";
import { printCommaSeparated } from "../breaks/chain.js";
import { type Context, Place } from "../context.js";
import { print, printWith } from "../print.js";
import { printCondition } from "./parens.js";
import { printLongSignature } from "./signatures.js";
import { BlockStyle, printBlock } from "./statements.js";

/** A header that breaks continues this far in, to stand apart from its block. */
const HEADER_LEVELS = 2;

function printKeyword({ keyword, start }: Section, { comments }: Context): Doc {
  const space = keyword.indexOf(" ");
  if (space === -1) return keyword;
  return concat([
    keyword.slice(0, space + 1),
    comments.beforeKeyword(start + space),
    keyword.slice(space + 1),
  ]);
}

function printHeader(kind: Compound["kind"], { header, keyword }: Section, context: Context): Doc {
  switch (kind) {
    case Kind.If:
    case Kind.While:
      return printCondition(header[0], context);
    case Kind.Function:
      return keyword === "macro"
        ? print(header[0], context)
        : printWith(printLongSignature, header[0], context);
    case Kind.For:
    case Kind.Let:
      return printCommaSeparated(header, context, Place.Condition, HEADER_LEVELS, false);
    case Kind.PrimitiveType:
      return concat([print(header[0], context), " ", print(header[1], context)]);
    default:
      return print(header[0], context, Place.Condition);
  }
}

function isDeclaration({ kind }: Compound): boolean {
  return (
    kind !== Kind.If &&
    kind !== Kind.While &&
    kind !== Kind.For &&
    kind !== Kind.Let &&
    kind !== Kind.Try
  );
}

function styleAfter(header: Node[]): BlockStyle {
  const awaits = header.length > 0 && endsWith(header[header.length - 1], awaitsDocumented);
  return awaits ? BlockStyle.StartsApart : BlockStyle.Plain;
}

function printModuleBody({ body }: Section, context: Context): Doc {
  const style = BlockStyle.TakesDocstrings | BlockStyle.Module;
  const lines = printBlock(body, style, context.isInModule ? 1 : 0, context);
  return pair(lines, context.comments.followsBlank(body.end) ? hardBlankLine : hardLine);
}

export function printCompound(node: Compound, context: Context): Doc {
  const { kind, sections } = node;
  const takesDocstrings = kind === Kind.Begin || kind === Kind.QuoteBlock;
  const parts: Doc[] = [];
  for (const section of sections) {
    const { header, body } = section;
    parts.push(printKeyword(section, context));
    if (header.length > 0) parts.push(" ", printHeader(kind, section, context));
    if (
      body.statements.length === 0 &&
      isDeclaration(node) &&
      !context.comments.anyBefore(body.end)
    ) {
      parts.push(" ");
    } else if (kind === Kind.Module) parts.push(printModuleBody(section, context));
    else {
      const style = takesDocstrings ? BlockStyle.TakesDocstrings : styleAfter(header);
      parts.push(printBlock(body, style, 1, context), hardLine);
    }
  }
  parts.push("end");
  return concat(parts);
}

/** From the space before `do` to its `end`. */
export function printDoBlock({ target, parameters, block }: Do, context: Context): Doc {
  const keyword = concat([" ", context.comments.beforeKeyword(target.end), "do"]);
  const header =
    parameters.length === 0
      ? ""
      : pair(
          " ",
          reluctant(
            printCommaSeparated(parameters, context, Place.Plain, HEADER_LEVELS, true),
            context.options.printWidth / 2,
          ),
        );
  return concat([
    keyword,
    header,
    printBlock(block, styleAfter(parameters), 1, context),
    hardLine,
    "end",
  ]);
}

export function printKeywordStatement({ keyword, items }: KeywordStatement, context: Context): Doc {
  return items.length === 0 ? keyword : pair(`${keyword} `, print(items[0], context));
}
