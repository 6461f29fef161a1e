/** Forms that start with a keyword. */
import { Kind } from "../../syntax/kinds.js";
import { hasNewline } from "../../syntax/lines.js";
import type { Compound, KeywordStatement, Section } from "../../syntax/nodes.js";
import { lastStartingBy } from "../../syntax/spans.js";
import { startsKeptLine } from "../author/breaks.js";
import { type Context, Place } from "../context.js";
import { ChainForm } from "../pieces/chain.js";
import { marked, Role } from "../pieces/parts.js";
import type { Piece } from "../pieces/piece.js";
import { concat, newline, pair } from "../pieces/text.js";
import { print, printWith } from "../print.js";
import { isLeftEmpty, printBody, styleAfter } from "./bodies.js";
import { printCommaSeparated } from "./commas.js";
import { mayStayOnOneLine, oneLineOrSpread, printOnOneLine } from "./one-line-blocks.js";
import { printCondition } from "./parens.js";
import { printLongSignature } from "./signatures.js";
import { BlockStyle, lineBefore, printBlock } from "./statements.js";

function printKeyword({ keyword, start }: Section, { comments }: Context): Piece {
  const space = keyword.indexOf(" ");
  if (space === -1) return keyword;
  return concat([
    keyword.slice(0, space + 1),
    comments.beforeKeyword(start + space),
    keyword.slice(space + 1),
  ]);
}

function printHeader(
  kind: Compound["kind"],
  { header, keyword }: Section,
  context: Context,
): Piece {
  const [first] = header;
  let piece: Piece;
  switch (kind) {
    case Kind.If:
    case Kind.While:
      piece = printCondition(first, context);
      break;
    case Kind.Function:
      piece =
        keyword === "macro" ? print(first, context) : printWith(printLongSignature, first, context);
      break;
    case Kind.For:
    case Kind.Let: {
      // In no style does JuliaFormatter 2 heed a line break between the variables of `let`.
      const keepsBreaks = kind === Kind.For || context.options.juliaFormatterVersion !== "2";
      piece = printCommaSeparated(header, context, Place.Condition, ChainForm.Header, keepsBreaks);
      break;
    }
    case Kind.PrimitiveType:
      return concat([print(first, context), " ", print(header[1], context)]);
    default:
      return marked(Role.TypeHeader, print(first, context, Place.Condition), first, context);
  }
  return marked(Role.Header, piece, first, context);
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

/** Whether the module at `start` is one of several statements at the top of its file. */
function standsAmongCode(start: number, { file: { statements } }: Context): boolean {
  const statement = statements[lastStartingBy(statements, start)];
  const code = statement.kind === Kind.Docstring ? statement.target : statement;
  return statements.length > 1 && code.start === start;
}

function printModuleBody({ start, body }: Section, context: Context): Piece {
  const { juliaIndentSubmodule, indentsModuleAmongCode } = context.options;
  const isInner = context.isInModule || (indentsModuleAmongCode && standsAmongCode(start, context));
  const style = BlockStyle.TakesDocstrings | BlockStyle.KeepsEdges | BlockStyle.Module;
  const lines = printBlock(body, start, style, isInner && juliaIndentSubmodule ? 1 : 0, context);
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
  // Runic would indent an `end` below `function name`.
  if (node.kind === Kind.Function && header[0].kind === Kind.Name) return true;
  const { splitsStatements, trimsBlocks, juliaFormatterVersion } = context.options;
  // Where it heeds line breaks, JuliaFormatter 2 opens even `begin end`.
  const isBareBlock = node.kind === Kind.Begin || node.kind === Kind.QuoteBlock;
  if (isBareBlock && juliaFormatterVersion === "2" && context.heedsBreaks) return false;
  const keepsLines = !splitsStatements || (!trimsBlocks && context.heedsBreaks);
  if (keepsLines && hasNewline(context.text, body.start, body.end)) return false;
  if (context.options.keepsSpaces && node.kind !== Kind.AbstractType) {
    return isLeftEmpty(body, context);
  }
  const isPattern =
    (node.kind === Kind.If || node.kind === Kind.While) &&
    node.sections.length === 1 &&
    place !== Place.Statement;
  return isDeclaration(node) || (isPattern && styleAfter(header) === BlockStyle.Plain);
}

function printSectionOnOneLine(kind: Compound["kind"], section: Section, context: Context): Piece {
  const { keyword, header, start, body } = section;
  const opening =
    header.length === 0 ? keyword : pair(`${keyword} `, printHeader(kind, section, context));
  return printOnOneLine(opening, start, body, context);
}

export function printCompound(node: Compound, context: Context, place: Place): Piece {
  const { kind, sections } = node;
  if (
    !mayStayOnOneLine(node, context, place) ||
    kind === Kind.Module ||
    staysOnItsLine(node, sections[0], context, place)
  ) {
    return printSections(node, context, place);
  }
  const parts = sections.map((section) => printSectionOnOneLine(kind, section, context));
  return oneLineOrSpread(
    concat([...parts, "end"]),
    (own) => printSections(node, own, place),
    context,
  );
}

function printSections(node: Compound, context: Context, place: Place): Piece {
  const { kind, sections } = node;
  const takesDocstrings =
    kind === Kind.Begin || kind === Kind.QuoteBlock || kind === Kind.TypeGroup;
  const parts: Piece[] = [];
  for (let i = 0; i < sections.length; i++) {
    const section = sections[i];
    const { start, header, body } = section;
    parts.push(printKeyword(section, context));
    if (header.length > 0) {
      const isBelow = kind === Kind.For && startsKeptLine(header[0], context);
      parts.push(isBelow ? newline : " ", printHeader(kind, section, context));
    }
    if (staysOnItsLine(node, section, context, place)) parts.push(" ");
    else if (kind === Kind.Module) parts.push(printModuleBody(section, context));
    else {
      let style = takesDocstrings ? BlockStyle.TakesDocstrings : styleAfter(header);
      // JuliaFormatter's versions differ over a blank line below a header of several parts.
      const { trimsBlocks, juliaFormatterVersion } = context.options;
      const isTall =
        !trimsBlocks &&
        juliaFormatterVersion === undefined &&
        context.heedsBreaks &&
        header.length > 1;
      if (kind === Kind.Struct && !context.options.keepsSpaces) style |= BlockStyle.Struct;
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

export function printKeywordStatement(
  { keyword, items }: KeywordStatement,
  context: Context,
): Piece {
  return items.length === 0 ? keyword : pair(`${keyword} `, print(items[0], context));
}
