/**
 * Hands out the comments in source order. The printer also works in source order, and asks for
 * them before every node, keyword and closer, so none can be lost or overtake another.
 */
import type { CommentColumn } from "../../layout/comment-columns.js";
import { isWhitespace } from "../../syntax/characters.js";
import { hasNewline, leadingWhitespace, lineStart, newlinesBefore } from "../../syntax/lines.js";
import type { Comment, File } from "../../syntax/nodes.js";
import { blankLinesBefore, type Source, spacesBefore } from "../author/spaces.js";
import type { Piece } from "../pieces/piece.js";
import {
  blankLine,
  Concat,
  concat,
  ContinuedComment,
  endOfComment,
  marginLine,
  movable,
  newline,
  newlines,
  padding,
  pair,
  TrailingComment,
  verbatim,
} from "../pieces/text.js";
import {
  isEmptyPlutoMetadata,
  isIgnoreDirective,
  startsWithLineFilter,
  switchIn,
  turnsOff,
} from "./directives.js";

/** The comments that follow each other on one line, which move as one. */
export class Remark implements Comment {
  readonly start: number;
  readonly end: number;
  readonly isBlock: boolean;
  readonly gapStart: number;
  readonly gapEnd: number;
  readonly text: string;
  readonly startsLine: boolean;
  readonly switch: string | null;
  /** Shared by the comments that their author set in one column. */
  column: CommentColumn | null = null;

  constructor(
    first: Comment,
    last: Comment,
    source: string,
    readonly endsLine: boolean,
    /** The spaces after it that stay. */
    readonly straySpace: string,
  ) {
    this.start = first.start;
    this.end = last.end;
    this.isBlock = last.isBlock;
    this.gapStart = first.gapStart;
    this.gapEnd = first.gapEnd;
    this.text = source.slice(first.start, last.end);
    this.startsLine = first.gapStart === 0 || newlinesBefore(source, first.start) > 0;
    this.switch = this.startsLine ? switchIn(this.text) : null;
  }
}

/** Which blank lines around comments survive. */
export const enum Blanks {
  None = 0,
  BeforeFirst = 1,
  Between = 2,
  All = 3,
}

export function toRemarks({ comments, text }: File, keepsStraySpace: boolean): Remark[] {
  const remarks: Remark[] = [];
  for (let i = 0; i < comments.length; i++) {
    const first = comments[i];
    const { gapEnd } = first;
    let isLineEnd: boolean;
    for (; ; i++) {
      const { end, isBlock } = comments[i];
      const isLastInGap = i + 1 === comments.length || comments[i + 1].start > gapEnd;
      isLineEnd = !isBlock || hasNewline(text, end, isLastInGap ? gapEnd : comments[i + 1].start);
      if (isLineEnd || isLastInGap) break;
    }
    const { start, end, isBlock } = comments[i];
    const isKept =
      (keepsStraySpace && !isBlock) ||
      (end - start < 8 && isEmptyPlutoMetadata(text.slice(start, end)));
    remarks.push(
      new Remark(
        first,
        comments[i],
        text,
        isLineEnd,
        isKept ? leadingWhitespace(text, end).slice(0, keepsStraySpace ? undefined : 1) : "",
      ),
    );
  }
  return remarks;
}

export class Comments {
  /** Where the next comment to print starts. */
  nextStart: number = 0;
  /** Where the node starts that the latest `# prettier-ignore` is about. */
  ignoredStart: number = -1;
  /** Whether an `off` was taken as a plain comment, by a rule that could not honour it. */
  passedOff: boolean = false;
  /** Where the latest disputed statement ended. A comment that touches it may be part of the dispute. */
  disputedEnd: number = -1;

  private readonly source: string;

  constructor(
    private readonly file: Source,
    private readonly remarks: readonly Remark[],
    private index: number = 0,
  ) {
    this.source = file.text;
    this.moveTo(index);
  }

  private step(): void {
    this.moveTo(this.index + 1);
  }

  private moveTo(index: number): void {
    const { remarks } = this;
    this.index = index;
    this.nextStart = index < remarks.length ? remarks[index].start : this.source.length + 1;
  }

  /** Gives the comments before `offset` to a queue of their own, for code that is printed later. */
  splitOff(offset: number): Comments {
    const inner = new Comments(this.file, this.remarks, this.index);
    inner.ignoredStart = this.ignoredStart;
    this.skipTo(offset);
    return inner;
  }

  /** A queue that starts where this one is, and takes nothing from it. */
  copy(): Comments {
    return this.splitOff(0);
  }

  /** The latest comment that was printed or skipped. */
  get latest(): Remark | undefined {
    return this.index > 0 ? this.remarks[this.index - 1] : undefined;
  }

  get takenEnd(): number {
    return this.latest?.end ?? 0;
  }

  peek(): Remark {
    return this.remarks[this.index];
  }

  take(): Remark {
    const remark = this.peek();
    this.step();
    if (turnsOff(remark)) this.passedOff = true;
    if (remark.startsLine && isIgnoreDirective(remark.text)) this.ignoredStart = remark.gapEnd;
    return remark;
  }

  anyBefore(offset: number): boolean {
    return this.nextStart < offset;
  }

  /** The first comment still to print that starts before `offset` and passes `test`. */
  findBefore(offset: number, test: (remark: Remark) => boolean): Remark | undefined {
    const { remarks } = this;
    for (let i = this.index; i < remarks.length && remarks[i].start < offset; i++) {
      if (test(remarks[i])) return remarks[i];
    }
    return undefined;
  }

  /** For text that is printed as it stands, comments and all. */
  skipTo(offset: number): void {
    while (this.nextStart < offset) this.step();
  }

  private anyInGapAt(offset: number): boolean {
    return this.index < this.remarks.length && this.peek().gapStart <= offset;
  }

  /** Block comments right after the node that ends at `offset`, which stay before its comma. */
  inlineAfter(offset: number): Piece {
    let piece: Piece = "";
    while (this.anyInGapAt(offset) && isInline(this.peek())) {
      piece = pair(piece, pair(" ", verbatim(this.take().text)));
    }
    return piece;
  }

  /** The comments between the node that ends at `offset` and the keyword that follows it. */
  beforeKeyword(offset: number): Piece {
    let piece: Piece = "";
    while (this.anyInGapAt(offset)) piece = pair(piece, this.leading(this.peek().gapEnd));
    return piece;
  }

  private addBlankLines(parts: Piece[], offset: number, isAllowed: boolean): void {
    const kept = blankLinesBefore(offset, this.file);
    if (kept > 0) parts.push(newlines(kept + 1));
    else if (isAllowed && this.followsBlank(offset)) parts.push(blankLine);
  }

  /** The comments before the node at `offset`. */
  leading(offset: number, blanks: Blanks = Blanks.None, spaces?: string): Piece {
    const parts: Piece[] = [];
    let endsAnyLine = false;
    let allowed = Blanks.BeforeFirst;
    while (this.nextStart < offset) {
      const remark = this.take();
      this.addBlankLines(parts, remark.start, (blanks & allowed) !== 0);
      // Once the token between them is gone, the next comment ends this one's line too.
      const joinsNext = this.nextStart < offset && this.peek().endsLine;
      endsAnyLine ||= remark.endsLine;
      parts.push(
        remark.endsLine || joinsNext
          ? this.lineEnding(remark, spaces)
          : pair(verbatim(remark.text), " "),
      );
      if (remark.startsLine) allowed = Blanks.Between;
    }
    this.addBlankLines(parts, offset, (blanks & allowed) !== 0);
    return endsAnyLine ? new Concat(parts, true) : concat(parts);
  }

  /** The comments between a list's last item and its closer at `offset`. */
  dangling(offset: number, blanks: Blanks): Piece {
    const parts: Piece[] = [];
    let allowed = Blanks.BeforeFirst;
    while (this.nextStart < offset) {
      const remark = this.take();
      this.addBlankLines(parts, remark.start, (blanks & allowed) !== 0);
      parts.push(this.lineEnding(remark));
      if (remark.startsLine) allowed = Blanks.Between;
    }
    return concat(parts);
  }

  /** A comment with a line break after it: on its own line if it had one, else after the code. */
  lineEnding(remark: Remark, spaces: string = this.spacesBefore(remark)): Piece {
    const { column } = remark;
    if (remark.start === this.disputedEnd) return new TrailingComment(remark.text, !remark.isBlock);
    if (column !== null) {
      return remark.startsLine
        ? concat([newline, new ContinuedComment(column), verbatim(remark.text), endOfComment])
        : new TrailingComment(remark.text, true, column);
    }
    if (!remark.startsLine && !this.movesDown(remark)) {
      return new TrailingComment(spaces + remark.text + remark.straySpace, !remark.isBlock);
    }
    return concat([newline, this.ownLine(remark), endOfComment]);
  }

  /** Runic allows no comment on the line that `f(;` ends. */
  private movesDown({ gapStart, gapEnd }: Remark): boolean {
    const { source } = this;
    if (!this.file.options.keepsSpaces) return false;
    return source.endsWith("(;", gapStart) || source[gapStart - 1] + source[gapEnd] === "(;";
  }

  /** Between a comment and the code before it on its line. */
  private spacesBefore({ start, startsLine, isBlock }: Remark): string {
    if (startsLine) return "";
    if (this.file.options.keepsSpaces) {
      return (
        spacesBefore(start, " ", this.file) || ("([{".includes(this.source[start - 1]) ? "" : " ")
      );
    }
    let count = 0;
    while (isWhitespace(this.source.charCodeAt(start - count - 1))) count++;
    // JuliaFormatter lets a comment touch the code, but version 2 no `#= =#`.
    const { keepsStraySpace, juliaFormatterVersion } = this.file.options;
    const mayTouch = keepsStraySpace && !(isBlock && juliaFormatterVersion === "2");
    return " ".repeat(mayTouch ? count : count || 1);
  }

  /** A block comment's later lines move with its first, unless one stands left of it. At the margin, all stay. */
  private ownLine(remark: Remark): Piece {
    const { start, text, isBlock } = remark;
    if (!isBlock || !text.includes("\n")) {
      return concat([this.marginOf(remark), verbatim(text), padding(remark.straySpace.length)]);
    }
    // Runic and JuliaFormatter 2 indent only the first line.
    const { keepsSpaces, juliaFormatterVersion } = this.file.options;
    if (keepsSpaces || juliaFormatterVersion === "2") return verbatim(text);
    const indentation = this.source.slice(lineStart(this.source, start), start);
    const isAligned = text
      .split("\n")
      .every((line, i) => i === 0 || line === "" || line.startsWith(indentation));
    if (indentation === "") return pair(marginLine, verbatim(text));
    return isAligned ? movable(text, indentation) : verbatim(text);
  }

  /** Literate.jl heeds a filter only at the margin, so one must neither leave nor reach it. */
  marginOf({ start, text }: Remark): Piece {
    if (!startsWithLineFilter(text)) return "";
    return pair(marginLine, padding(start - lineStart(this.source, start)));
  }

  followsBlank(offset: number): boolean {
    return newlinesBefore(this.source, offset) > 1;
  }
}

/** Whether it can stand between two tokens of one line. */
export function isInline(remark: Remark): boolean {
  return remark.isBlock && !(remark.startsLine && remark.endsLine);
}

export function endsLine(remark: Remark): boolean {
  return remark.endsLine;
}
