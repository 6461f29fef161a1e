/** Collects the output. A line break waits for text, so no line ends in a space. */
import { Char } from "../syntax/characters.js";
import { leadingWhitespace } from "../syntax/lines.js";
import { type CommentColumn, CommentColumns } from "./comment-columns.js";
import { displayWidth, lengthOf } from "./width.js";

/** In characters. */
const RUN_LENGTH = 16384;

/** The inset of a line that starts at the left margin. */
export const MARGIN = 0;

export interface LayoutOptions {
  tabWidth: number;
  useTabs: boolean;
}

/** Where the first line starts, for text that goes into the middle of a file. */
export interface Origin {
  indentation: string;
  column: number;
}

/** The column after `text`, when that starts in column `from`. */
export function columnsOf(text: string, tabWidth: number, from: number = 0): number {
  if (!text.includes("\t")) return from + displayWidth(text);
  const [first, ...rest] = text.split("\t");
  return rest.reduce(
    (column, piece) => column + tabWidth - (column % tabWidth) + displayWidth(piece),
    from + displayWidth(first),
  );
}

export class Writer {
  column: number;
  /** How far in the latest line break went. */
  lineInset: number = 0;
  readonly levelWidth: number;
  /** Runs of finished lines. Joining them early frees the many pieces that each is made of. */
  private readonly runs: string[] = [];
  private lines: string[] = [];
  private runStart: number = 0;
  /** The current line, without `latest`. */
  private line: string = "";
  /** The latest text, held back in case a line break makes its final space a trailing one. */
  private latest: string = "";
  private pendingNewlines: number = 0;
  private pendingInset: number = 0;
  private lineIndentation: string;
  private endsInLineComment: boolean = false;
  /** Of all finished lines, with their line breaks. */
  private finishedLength: number = 0;
  private readonly columns: CommentColumns = new CommentColumns();
  /** By their inset. */
  private readonly indentations: string[];
  private readonly baseWidth: number;

  constructor(
    private readonly options: LayoutOptions,
    origin: Origin,
  ) {
    this.column = origin.column;
    this.levelWidth = options.tabWidth || Number(options.useTabs);
    this.lineIndentation = origin.indentation;
    this.indentations = [origin.indentation];
    this.baseWidth = columnsOf(origin.indentation, options.tabWidth || 1);
  }

  get startsLine(): boolean {
    return this.pendingNewlines > 0;
  }

  columnOf(inset: number): number {
    return this.baseWidth + inset;
  }

  write(text: string, width: number): void {
    if (this.pendingNewlines > 0) return this.startLineWith(text, width);
    if (text === "") return;
    this.line += this.latest;
    this.latest = text;
    this.column += width;
  }

  /** For text with no space at either end. It is never read, so its pieces need not be joined yet. */
  writeTrimmed(text: string, width: number): void {
    this.flushNewlines();
    this.line += this.latest + text;
    this.latest = "";
    this.column += width;
  }

  newline(inset: number, count: number): void {
    if (count > this.pendingNewlines) this.pendingNewlines = count;
    this.pendingInset = this.lineInset = inset;
    this.column = this.baseWidth + inset;
  }

  /** Text that may hold line breaks and start with spaces, none of which are touched. */
  writeVerbatim(text: string): void {
    this.flushNewlines();
    this.line += this.latest + text;
    this.latest = "";
    const lastLineStart = text.lastIndexOf("\n") + 1;
    if (lastLineStart === 0) {
      this.column += displayWidth(text);
      return;
    }
    const lastLine = text.slice(lastLineStart);
    this.lineIndentation = leadingWhitespace(lastLine, 0);
    this.column = columnsOf(lastLine, this.options.tabWidth || 1);
  }

  /** The later lines trade the indentation `from` for that of `inset`, or of the current line. */
  writeMoved(text: string, from: string, inset?: number): void {
    this.flushNewlines();
    const to = inset === undefined ? this.lineIndentation : this.indentationOf(inset);
    if (from === to) return this.writeVerbatim(text);
    const lines = text.split("\n");
    for (let i = 1; i < lines.length; i++) {
      if (lines[i] !== "") lines[i] = to + lines[i].slice(from.length);
    }
    this.writeVerbatim(lines.join("\n"));
  }

  /** `text` starts with its gap, unless `column` gives that. A line break must follow. */
  writeTrailingComment(text: string, isLineComment: boolean, column: CommentColumn | null): void {
    // After a line comment, it would become part of that one.
    if (this.endsInLineComment) this.writeVerbatim(text.trimStart());
    else {
      this.line += this.latest.trimEnd();
      this.latest = "";
      if (column !== null) this.markColumn(column, true);
      this.line += text;
    }
    this.endsInLineComment = isLineComment;
  }

  /** For a comment that is about to start a line. */
  moveUnder(column: CommentColumn): void {
    this.flushNewlines();
    this.markColumn(column, false);
  }

  private markColumn(column: CommentColumn, followsCode: boolean): void {
    const { line } = this;
    const width = columnsOf(line.slice(line.lastIndexOf("\n") + 1), this.options.tabWidth || 1);
    this.columns.mark(column, this.finishedLength + line.length, width, followsCode);
  }

  finish(endsWithNewline: boolean): string {
    this.lines.push(this.line + this.latest);
    if (endsWithNewline && this.lines.at(-1) !== "") this.lines.push("");
    return this.columns.joined([...this.runs, this.lines.join("\n")]);
  }

  private startLineWith(text: string, width: number): void {
    const visible = text.charCodeAt(0) === Char.Space ? text.trimStart() : text;
    if (visible === "") return;
    this.flushNewlines();
    this.latest = visible;
    this.column += width - (lengthOf(text) - lengthOf(visible));
  }

  /** With tabs, what is left of an alignment after the last whole level is made of spaces. */
  private indentationOf(inset: number): string {
    const tabs = this.options.useTabs ? Math.floor(inset / this.levelWidth) : 0;
    return this.indentations[0] + "\t".repeat(tabs) + " ".repeat(inset - tabs * this.levelWidth);
  }

  private flushNewlines(): void {
    const count = this.pendingNewlines;
    if (count === 0) return;
    this.lineIndentation = this.indentations[this.pendingInset] ??= this.indentationOf(
      this.pendingInset,
    );
    const finished = this.latest === "" ? this.line : this.line + this.latest.trimEnd();
    const isFirst = this.lines.length === 0 && finished === "";
    if (this.finishedLength - this.runStart >= RUN_LENGTH) {
      this.runStart = this.finishedLength;
      this.runs.push(this.lines.join("\n"));
      this.lines = [];
    }
    // The break before a file's first line ends no line.
    for (let i = isFirst ? 1 : 0; i < count; i++) this.lines.push(i === 0 ? finished : "");
    this.finishedLength += isFirst ? count - 1 : finished.length + count;
    this.line = this.lineIndentation;
    this.latest = "";
    this.pendingNewlines = 0;
    this.endsInLineComment = false;
  }
}
