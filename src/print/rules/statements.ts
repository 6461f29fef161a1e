/** Runs of statements, with the comments and blank lines between them. */
import { Kind } from "../../syntax/kinds.js";
import { hasNewline, indentationAt, newlinesBefore } from "../../syntax/lines.js";
import {
  arrayOf,
  type Block,
  type Docstring,
  type Node,
  type Sequence,
} from "../../syntax/nodes.js";
import { awaitsDocumented, endsWith, isBareString } from "../../syntax/queries.js";
import { pullIntoColumns } from "../author/adjacent-columns.js";
import { alignOperators } from "../author/operator-columns.js";
import { semicolonAfter, spacesAfter, spacesBefore } from "../author/spaces.js";
import { startsPlutoCell, trimmedEnd, turnsOff } from "../comments/directives.js";
import type { Remark } from "../comments/queue.js";
import { printDisabledStatements, printUntouched } from "../comments/untouched.js";
import { type Context, type Entry, Place } from "../context.js";
import { SequencePiece } from "../pieces/parts.js";
import type { Piece } from "../pieces/piece.js";
import {
  blankLine,
  BlockPiece,
  concat,
  Indent,
  newline,
  newlines,
  pair,
  verbatim,
} from "../pieces/text.js";
import { print, printBeforeMark } from "../print.js";
import { NO_WIDTH } from "../styles.js";

const BATCH_SIZE = 8;

export const enum BlockStyle {
  Plain = 0,
  /** A string on the line above a statement is its docstring. */
  TakesDocstrings = 1,
  /** A blank line after the header or before `end` stays. */
  KeepsEdges = 2,
  /** The header ends in `@doc x`, which would take a statement on the next line. */
  StartsApart = 4,
  /** A module in it is indented. */
  Module = 8,
  /** `else` or the like follows, which a last comment may be about. */
  BeforeSection = 16,
  /** A macro on the line of the header is about the whole, as in `struct P{R} @deftype R`. */
  Struct = 32,
}

/** A line break, with as many of the blank lines before `offset` as stay. */
export function lineBefore(offset: number, { text, options }: Context): Piece {
  const blanks = Math.min(
    newlinesBefore(text, offset) - 1,
    options.juliaKeepBlankLines ? options.mostBlankLines : 1,
  );
  return blanks <= 0 ? newline : blanks === 1 ? blankLine : newlines(blanks + 1);
}

function blankLinesAtStart(offset: number, { text, options }: Context): Piece {
  return options.juliaKeepBlankLines ? newlines(newlinesBefore(text, offset) + 1) : blankLine;
}

class StatementPrinter {
  isDone: boolean = false;
  private parts: Piece[] = arrayOf();
  /** The index of the next statement. */
  private index: number = 0;
  private isAtEdge: boolean;
  /** The latest part is a formatted statement. */
  private followsStatement: boolean = false;
  /** Where the latest statement ends, with its semicolon if that stays. */
  private printedEnd: number = 0;
  /** The latest statement would document the next one if that stood on the next line. */
  private needsDistance: boolean;

  constructor(
    private readonly block: Block,
    private readonly style: BlockStyle,
    private readonly context: Context,
    private readonly entries: Entry[] | null,
  ) {
    this.isAtEdge = (style & BlockStyle.KeepsEdges) === 0 && !context.options.juliaKeepBlankLines;
    this.needsDistance = (style & BlockStyle.StartsApart) !== 0;
    if (block.statements.length < 2) return;
    if (!context.options.pullsIntoColumns) alignOperators(block.statements, context);
    else pullIntoColumns(block.statements, (style & BlockStyle.Struct) !== 0, context);
  }

  /** Goes on for `count` statements and comments, or to the end of the block. */
  printNext(count: number): Piece[] {
    const { statements, end } = this.block;
    const { comments } = this.context;
    for (let i = 0; i < count && !this.isDone; i++) {
      const next = this.index < statements.length ? statements[this.index] : undefined;
      if (comments.anyBefore(next?.start ?? end) && !leadsOnItsLine(comments.peek(), next)) {
        this.addComment(comments.take());
      } else if (next !== undefined) this.addStatement(next);
      else this.isDone = true;
    }
    const { parts } = this;
    this.parts = arrayOf();
    return parts;
  }

  private startLine(offset: number): void {
    const { context } = this;
    const { text, options } = context;
    let before = lineBefore(offset, context);
    if (this.isAtEdge && (options.trimsBlocks || text[offset] !== "#")) before = newline;
    // The whitespace that starts a file has no line break that ends a line.
    if (this.block.start === 0 && trimmedEnd(text, offset) === 0) {
      before =
        options.keepsStraySpace && text[0] === "\n" ? blankLinesAtStart(offset, context) : newline;
    }
    this.parts.push(this.needsDistance ? blankLine : before);
    this.isAtEdge = this.needsDistance = false;
  }

  private addComment(remark: Remark): void {
    const { context, parts } = this;
    this.followsStatement = false;
    if (remark.startsLine) {
      this.needsDistance = false;
      this.startLine(remark.start);
      // JuliaFormatter's check makes no exception for the blank lines between Pluto's cells.
      const knowsPluto = context.options.juliaFormatterVersion !== "2";
      if (knowsPluto && startsPlutoCell(remark.text) && remark.gapStart > 0) {
        parts.push(newlines(newlinesBefore(context.text, remark.start)));
      }
    }
    if (turnsOff(remark)) {
      const { piece, lastIndex } = printDisabledStatements(remark, this.block, context);
      parts.push(piece);
      this.index = lastIndex + 1;
    } else if (this.introducesSection(remark)) {
      parts.push(new Indent([context.comments.lineEnding(remark)], -1));
    } else parts.push(context.comments.lineEnding(remark, this.spacesForSemicolon(remark)));
  }

  /** In `x = 1; # why`, a style that keeps spaces gives the semicolon's column to the comment. */
  private spacesForSemicolon({ start, gapStart }: Remark): string | undefined {
    const { context } = this;
    if (!context.options.keepsSpaces || context.text[gapStart - 1] !== ";") return undefined;
    const isDropped = this.index === 0 || this.printedEnd < gapStart;
    if (!isDropped) return undefined;
    return `${spacesBefore(gapStart - 1, "", context)} ${spacesBefore(start, "", context)}`;
  }

  /**
   * A comment that its author set level with the next keyword stays there.
   *
   *     if a
   *         one()
   *     # otherwise
   *     elseif b
   */
  private introducesSection({ start, startsLine, isBlock, column }: Remark): boolean {
    const { statements, end } = this.block;
    const { text } = this.context;
    const isLast = statements.length > 0 && this.index === statements.length;
    if (
      (this.style & BlockStyle.BeforeSection) === 0 ||
      !isLast ||
      !startsLine ||
      isBlock ||
      column !== null
    ) {
      return false;
    }
    if (!this.context.options.alignsComments && !this.endsInComment()) return false;
    const outer = indentationAt(text, end);
    return (
      indentationAt(text, start) === outer &&
      indentationAt(text, statements[0].start).length > outer.length
    );
  }

  /** JuliaFormatter sets a comment level with `else` only if another ends the last statement's line. */
  private endsInComment(): boolean {
    const { statements, end } = this.block;
    const { text, options } = this.context;
    const rest = text.slice(statements[statements.length - 1].end, end);
    return options.policy === "juliaformatter" && /^[ \t;]*#/.test(rest);
  }

  private annotatesHeader({ kind, start, end }: Node): boolean {
    const { statements, start: headerEnd } = this.block;
    const { text, heedsBreaks } = this.context;
    if ((this.style & BlockStyle.Struct) === 0 || kind !== Kind.SpaceMacro || !heedsBreaks) {
      return false;
    }
    return (
      this.index === 0 &&
      statements.length > 1 &&
      /^ +$/.test(text.slice(headerEnd, start)) &&
      hasNewline(text, end, statements[1].start)
    );
  }

  /** `a; b`, in a style that leaves it so. With a width, either might have to break. */
  private sharesLine({ start }: Node): boolean {
    const { options, text } = this.context;
    return (
      !options.splitsStatements &&
      options.printWidth === NO_WIDTH &&
      this.followsStatement &&
      /^[ \t;]*$/.test(text.slice(this.block.statements[this.index - 1].end, start))
    );
  }

  /** In a module, as at the top of a file, Runic leaves the `;` that ends a line. */
  private keepSemicolon(): void {
    const { text, options } = this.context;
    if (!options.keepsSpaces || (this.style & BlockStyle.Module) === 0) return;
    if (
      text[this.printedEnd] !== ";" ||
      spacesAfter(this.printedEnd + 1, "\n", this.context) !== "\n"
    ) {
      return;
    }
    this.parts.push(";");
    this.printedEnd++;
  }

  private addStatement(statement: Node): void {
    const { block, context, parts } = this;
    const { comments } = context;
    if (this.sharesLine(statement)) {
      parts.push(semicolonAfter(block.statements[this.index - 1], statement, context));
    } else if (this.annotatesHeader(statement)) parts.push(" ");
    else this.startLine(Math.min(statement.start, comments.nextStart));
    if (comments.anyBefore(statement.start)) parts.push(pair(verbatim(comments.take().text), " "));
    const isIgnored = comments.ignoredStart === statement.start;
    const untouched = isIgnored ? null : printUntouched(block, this.index, context);
    const piece = untouched?.piece ?? print(statement, context, Place.Statement);
    const last = block.statements[untouched?.lastIndex ?? this.index];
    const node = untouched !== null || isIgnored ? null : statement;
    const end = Math.max(last.end, comments.takenEnd);
    this.entries?.push({ start: statement.start, end, node, index: parts.length });
    parts.push(piece);
    this.index = (untouched?.lastIndex ?? this.index) + 1;
    this.followsStatement = node !== null;
    this.printedEnd = last.end;
    if (node !== null) this.keepSemicolon();
    const mayDocument =
      ((this.style & BlockStyle.TakesDocstrings) !== 0 && isBareString(last)) ||
      endsWith(last, awaitsDocumented);
    const next = block.statements.at(this.index);
    this.needsDistance =
      mayDocument && (next === undefined || !mustStayClose(last, next, context.text));
  }
}

/**
 * Nothing documents a `;`, and to the reference a blank line before it would count. What follows a
 * disputed string on the next line is documented by it for some version.
 */
function mustStayClose(last: Node, next: Node, text: string): boolean {
  return (
    text[next.start] === ";" ||
    (last.kind === Kind.AsWritten && /^[^\n;]*\n[^\n;]*$/.test(text.slice(last.end, next.start)))
  );
}

/** `#= note =# statement` */
function leadsOnItsLine(remark: Remark, next: Node | undefined): boolean {
  return !remark.endsLine && remark.gapEnd === next?.start;
}

/**
 * Each line of the block with the line break before it, `levels` further in. As a rule they are
 * printed only as a policy asks for them, so that few pieces are alive at once.
 */
export function printBlock(
  block: Block,
  opener: number | null,
  style: BlockStyle,
  levels: number,
  outer: Context,
): Piece {
  const { printedBlocks } = outer.file;
  const context = outer.inside(block, levels, (style & BlockStyle.Module) !== 0);
  const entries: Entry[] | null = printedBlocks === null ? null : [];
  const printer = new StatementPrinter(block, style, context, entries);
  if (block.statements.length > 0 && entries === null) {
    return new BlockPiece(
      () => (printer.isDone ? undefined : printer.printNext(BATCH_SIZE)),
      levels,
    );
  }
  const parts = printer.printNext(Infinity);
  if (entries !== null) printedBlocks?.push({ block, opener, levels, parts, entries });
  return new Indent(parts, levels);
}

export function printDocstring({ documentation, target }: Docstring, context: Context): Piece {
  return concat([print(documentation, context), newline, print(target, context, Place.Statement)]);
}

export function printSequence(node: Sequence, context: Context): Piece {
  const { items, trailingSemicolon } = node;
  const pieces = items.map((item, i) =>
    (i < items.length - 1 || trailingSemicolon ? printBeforeMark : print)(
      item,
      context,
      Place.Statement,
    ),
  );
  const isAsSpaced =
    context.options.keepsSpaces && context.options.printWidth === NO_WIDTH && items.length > 0;
  if (!isAsSpaced) return new SequencePiece(node, pieces, context);
  const spaced = pieces.flatMap((piece, i) =>
    i > 0 ? [semicolonAfter(items[i - 1], items[i], context), piece] : [piece],
  );
  const end = trailingSemicolon ? `${spacesBefore(node.end - 1, "", context)};` : "";
  return concat([node.leadingSemicolon ? "; " : "", ...spaced, end]);
}
