/** Forms that start with a keyword. */
import type { Doc } from "../../layout/box.js";
import { concat, hardLine, pair, reluctant } from "../../layout/doc.js";
import { Kind } from "../../syntax/kinds.js";
import { hasNewline } from "../../syntax/lines.js";
import type { Block, Compound, Do, KeywordStatement, Node, Section } from "../../syntax/nodes.js";
import { awaitsDocumented, endsWith } from "../../syntax/queries.js";
import { isBrokenBetween } from "../breaks/arrangement.js";
import { Joints } from "../breaks/chain.js";
import { asHeader, continuing } from "../breaks/continuation.js";
import { isNoIndent } from "../comments/directives.js";
import { type Context, Place } from "../context.js";
import { buildAlone, print, printWith } from "../print.js";
import { printCommaSeparated } from "./commas.js";
import { printCondition } from "./parens.js";
import { printLongSignature } from "./signatures.js";
import { BlockStyle, lineBefore, printBlock } from "./statements.js";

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
      return asHeader(printCondition(header[0], context), context);
    case Kind.Function:
      return asHeader(
        keyword === "macro"
          ? print(header[0], context)
          : printWith(printLongSignature, header[0], context),
        context,
      );
    case Kind.For:
    case Kind.Let:
      return asHeader(
        printCommaSeparated(header, context, Place.Condition, Joints.Stacked),
        context,
      );
    case Kind.PrimitiveType:
      return concat([print(header[0], context), " ", print(header[1], context)]);
    default:
      return continuing(
        print(
          header[0],
          context,
          context.options.chains === "aligned" ? Place.Plain : Place.Condition,
        ),
        context,
      );
  }
}

function printOwnHeader(kind: Compound["kind"], section: Section, context: Context): Doc {
  return buildAlone(section.header, context, () => printHeader(kind, section, context));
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

function printModuleBody({ start, body }: Section, context: Context): Doc {
  const style = BlockStyle.TakesDocstrings | BlockStyle.KeepsEdges | BlockStyle.Module;
  const lines = printBlock(
    body,
    start,
    style,
    context.isInModule && context.options.juliaIndentSubmodule ? 1 : 0,
    context,
  );
  return pair(lines, lineBefore(body.end, context));
}

/** `struct Marker end`, and the `x && if ready end` of a pattern. */
function staysOnItsLine(
  node: Compound,
  { header, body }: Section,
  context: Context,
  place: Place,
): boolean {
  if (body.statements.length > 0 || context.comments.anyBefore(body.end)) return false;
  if (!context.options.splitsStatements && hasNewline(context.text, body.start, body.end)) {
    return false;
  }
  const isPattern =
    (node.kind === Kind.If || node.kind === Kind.While) &&
    node.sections.length === 1 &&
    place !== Place.Statement;
  return isDeclaration(node) || (isPattern && styleAfter(header) === BlockStyle.Plain);
}

/** Even when it removes extra ones, JuliaFormatter leaves a blank line after a comment or before `else`. */
function keepsBlankAtEnd(
  { statements, end }: Block,
  style: BlockStyle,
  { options, text }: Context,
): boolean {
  if (options.tidies || options.juliaKeepBlankLines) return options.juliaKeepBlankLines;
  return (
    (style & BlockStyle.BeforeSection) !== 0 ||
    (statements.length > 0 && text.slice(statements.at(-1)!.end, end).includes("#"))
  );
}

/** A block with the line break after it. `#! format: noindent` keeps it at the level of its header. */
function printBody(body: Block, opener: number, style: BlockStyle, context: Context): Doc {
  const { comments } = context;
  if (!comments.findBefore(body.statements[0]?.start ?? body.end, isNoIndent)) {
    return pair(
      printBlock(body, opener, style, 1, context),
      keepsBlankAtEnd(body, style, context) ? lineBefore(body.end, context) : hardLine,
    );
  }
  const lines = printBlock(body, opener, style | BlockStyle.KeepsEdges, 0, context);
  return pair(lines, lineBefore(body.end, context));
}

export function printCompound(node: Compound, context: Context, place: Place): Doc {
  const { kind, sections } = node;
  const takesDocstrings =
    kind === Kind.Begin || kind === Kind.QuoteBlock || kind === Kind.TypeGroup;
  const parts: Doc[] = [];
  for (let i = 0; i < sections.length; i++) {
    const section = sections[i];
    const { start, header, body } = section;
    parts.push(printKeyword(section, context));
    if (header.length > 0) {
      parts.push(
        " ",
        place === Place.Statement
          ? printOwnHeader(kind, section, context)
          : printHeader(kind, section, context),
      );
    }
    if (staysOnItsLine(node, section, context, place)) parts.push(" ");
    else if (kind === Kind.Module) parts.push(printModuleBody(section, context));
    else {
      let style = takesDocstrings ? BlockStyle.TakesDocstrings : styleAfter(header);
      // JuliaFormatter sets a block apart from a header of several lines.
      const isTall =
        !context.options.tidies &&
        context.heedsBreaks &&
        header.some((node, k) => k > 0 && isBrokenBetween(header[k - 1], node, context));
      if (kind === Kind.Struct) style |= BlockStyle.Struct;
      if (isTall) style |= BlockStyle.KeepsEdges;
      parts.push(
        printBody(
          body,
          start,
          i < sections.length - 1 ? style | BlockStyle.BeforeSection : style,
          context,
        ),
      );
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
            printCommaSeparated(parameters, context, Place.Condition, Joints.Filled),
            context.options.printWidth / 2,
          ),
        );
  return concat([
    keyword,
    header,
    printBody(block, target.start, styleAfter(parameters), context),
    "end",
  ]);
}

export function printKeywordStatement({ keyword, items }: KeywordStatement, context: Context): Doc {
  return items.length === 0 ? keyword : pair(`${keyword} `, print(items[0], context));
}
