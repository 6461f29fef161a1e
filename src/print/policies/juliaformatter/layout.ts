/** The state of the walk: where on its line the next piece starts, and how much room is left. */
import { displayWidth } from "../../../layout/width.js";
import type { Writer } from "../../../layout/writer.js";
import {
  type Gap,
  holds,
  Holds,
  type Piece,
  PieceKind,
  textOf,
  widthOf,
} from "../../pieces/piece.js";
import { blankLine, type TextPiece, writeText } from "../../pieces/text.js";
import { type FormatOptions, NO_WIDTH } from "../../styles.js";
import type { List } from "./list.js";
import { kindOfChain, type Operation, OperationKind } from "./operation.js";
import { type Slot, slotOf } from "./slot.js";
import { hasCommentLine, partsOf, type Widths } from "./widths.js";

/** What sets JuliaFormatter's styles apart, beyond their options. */
export interface Variant {
  writeList: (list: List, layout: Layout, slot: Slot) => void;
  /** Whether the right side may move to the next line. */
  breaksAfter: (operation: Operation) => boolean;
  /** Whether it stays beside the operator all the same, as its author put it. */
  keepsBeside: (operation: Operation) => boolean;
  /** Where it may not move, the left side may break to make room for it. */
  breaksLeftSide: boolean;
  /** A right side that moves back beside its operator takes its aligned lines along. */
  realigns: boolean;
  /** A condition continues one level in, and not under its first operand. */
  indentsConditions: boolean;
  /** Names and generators fill their lines, and continue under their first item. */
  fillsLines: boolean;
  /** How many levels further in than other arguments those after `function` stand. */
  signatureLevels: number;
  /** Whether a blank line follows a `for` with this many loops even if it has one line. */
  alwaysSetsLoopApart: (loops: number, options: FormatOptions) => boolean;
}

/** What stays the same throughout a file. */
export interface Setup {
  readonly writer: Writer;
  readonly options: FormatOptions;
  readonly variant: Variant;
  readonly widths: Widths;
  /** Writes a piece that cannot simply go on one line. */
  readonly writeParts: (piece: Exclude<Piece, string>, layout: Layout, slot: Slot) => void;
  readonly trials: WeakMap<object, Trial>;
}

/** The first line of a piece that was laid out for a test. */
export interface Trial {
  readonly column: number;
  readonly width: number;
  /** The piece has more lines than this one. */
  readonly breaks: boolean;
  readonly endsInComma: boolean;
}

/** `x = value` or `ready || value`, also at the end of a macro call or after a keyword's `=`. */
function endsInValue(piece: Piece | undefined): boolean {
  if (piece === undefined || typeof piece === "string") return false;
  if (piece.kind === PieceKind.Macro) return endsInValue(piece.items.at(-1));
  if (piece.kind !== PieceKind.Chain) return piece.kind === PieceKind.Assignment;
  if (piece.isKeyword) return endsInValue(piece.operands[1]);
  return piece.operands.length === 2 && kindOfChain(piece) === OperationKind.Logical;
}

/** A margin that nothing reaches. */
const UNBROKEN = NO_WIDTH + 1;

export class Layout {
  readonly options: FormatOptions;
  readonly variant: Variant;
  /** The width of one level of indentation. */
  readonly level: number;
  /** How many line breaks were asked for so far. */
  lineBreaks: number = 0;
  protected margin: number;
  /** How much further right than it really is the current line counts: see `writeAsIfAt`. */
  protected shift: number = 0;
  /** The same for the lines after it. */
  protected laterShift: number = 0;
  /** By how much a piece on the current line may pass the margin. */
  private slack: number = 0;

  constructor(readonly setup: Setup) {
    this.options = setup.options;
    this.variant = setup.variant;
    this.level = setup.writer.levelWidth;
    this.margin = setup.options.printWidth;
  }

  get isTrial(): boolean {
    return false;
  }

  get isUnbroken(): boolean {
    return this.margin === UNBROKEN;
  }

  /** Only a trial ever is. */
  get isDone(): boolean {
    return false;
  }

  get column(): number {
    return this.setup.writer.column;
  }

  /** The indentation that would put a later line under what is written next. */
  get alignment(): number {
    return this.column + this.shift - this.laterShift - this.setup.writer.columnOf(0);
  }

  widthOf(piece: Piece): number {
    return this.setup.widths.of(piece);
  }

  /** The columns left on this line. */
  get room(): number {
    return this.margin - this.column - this.shift;
  }

  /** The columns on a new line. */
  roomAt(indent: number): number {
    return this.margin - this.setup.writer.columnOf(indent) - this.laterShift;
  }

  /** Whether something of this width needs no break at all. */
  fits(width: number): boolean {
    return this.column + Math.min(this.shift, -this.slack) + width <= this.margin;
  }

  /** A value that went below its `=` needs that level's room as well to come back. */
  fitsWhole(piece: Piece, after: number): boolean {
    const level = this.shift > 0 && endsInValue(piece) ? Math.min(this.shift, this.level) : 0;
    return this.fits(this.widthOf(piece) + after + level);
  }

  isOneLine(piece: Piece, after: number): boolean {
    return !holds(piece, Holds.AnyBreak) && this.fitsWhole(piece, after);
  }

  /** It fits once its author's line breaks are undone, so none of its parts needs a new one. */
  isJoined(piece: Piece, after: number): boolean {
    const undoesBreaks = this.options.juliaWrap === "join" && !this.isUnbroken;
    return undoesBreaks && !holds(piece, Holds.Newline) && this.fitsWhole(piece, after);
  }

  /** In a value that moved back, a block's first statement is joined as if it had no level. */
  startBlock(): void {
    if (this.laterShift > 0) this.slack = this.level;
  }

  write(piece: Piece, slot: Slot): void {
    if (typeof piece === "string") this.text(piece, piece.length);
    else if (piece.kind === PieceKind.Text || !this.isOneLine(piece, slot.after)) {
      if (this.isDone) return;
      if (this.isJoined(piece, slot.after)) this.writeUnbroken(piece, slot);
      else this.setup.writeParts(piece, this, slot);
    } else {
      // What follows it was laid out after its closing bracket.
      const wasOpen = piece.width + slot.after > this.room && holds(piece, Holds.PossibleBreak);
      this.line(piece.text, piece.width);
      if (wasOpen) this.shift -= this.alignment - slot.indent - 1;
    }
  }

  /** At the start of a line, an operator loses the space before it. */
  operator(piece: Piece, slot: Slot): void {
    if (holds(piece, Holds.Newline)) this.write(piece, slot);
    else this.text(textOf(piece), widthOf(piece));
  }

  /** Unlike `text`, it keeps the spaces at its ends. */
  protected line(text: string, width: number): void {
    this.setup.writer.writeTrimmed(text, width);
  }

  text(text: string, width: number = text.length): void {
    this.setup.writer.write(text, width);
  }

  textPiece(piece: TextPiece, indent: number): void {
    writeText(piece, this.setup.writer, Math.max(indent, 0));
    if (piece.kind !== PieceKind.Text) this.endLine();
  }

  /** After a string of several lines, an alignment can lie left of the text that is formatted. */
  newline(indent: number, count: number = 1): void {
    this.setup.writer.newline(Math.max(indent, 0), count);
    this.endLine();
  }

  /** Ends the line, with the comments that stood there. */
  breakAt(gap: Gap | undefined, indent: number): void {
    if (gap !== undefined) this.comments(gap.comments, indent);
    this.newline(indent);
  }

  /** Between items, a blank line stays only beside a comment that has a line of its own. */
  comments(piece: Piece, indent: number): void {
    const dropsBlank = this.options.juliaFormatterVersion === "2" && !hasCommentLine(piece);
    const slot = slotOf(indent, 0);
    for (const part of partsOf(piece)) {
      if (!dropsBlank || part !== blankLine) this.write(part, slot);
    }
  }

  private endLine(): void {
    this.shift = this.laterShift;
    this.slack = 0;
    this.lineBreaks++;
  }

  /** Adds no line break to `piece`. */
  writeUnbroken(piece: Piece, slot: Slot): void {
    const { margin } = this;
    this.margin = UNBROKEN;
    this.write(piece, slot);
    this.margin = margin;
  }

  /** The first line that `piece` would have on a new line, `indent` columns in. */
  tryAt(indent: number, piece: Piece, slot: Slot): Trial {
    const column = this.setup.writer.columnOf(indent) + this.laterShift;
    if (typeof piece === "string") {
      return { column, width: piece.length, breaks: false, endsInComma: false };
    }
    // A trial may hold trials, which would otherwise run again when the piece is written.
    let trial = this.setup.trials.get(piece);
    if (trial?.column !== column) {
      const line = new FirstLine(this.setup, column, this.margin, this.laterShift);
      line.write(piece, slot);
      trial = { column, width: line.width, breaks: line.isDone, endsInComma: line.endsInComma };
      this.setup.trials.set(piece, trial);
    }
    return trial;
  }

  /**
   * JuliaFormatter lays a value out on the line below its operator. If the first line then has room
   * beside the operator, it moves back up with the breaks that it got below, and its later lines
   * move `outdent` columns to the left. Only what now fits whole is joined again.
   *
   *     total =                    total = sum(
   *         sum(            ==>        first_argument,
   *             first_argument,    )
   *         )
   */
  writeAsIfAt(indent: number, outdent: number, piece: Piece, slot: Slot): void {
    const { shift, laterShift, lineBreaks } = this;
    this.shift = this.setup.writer.columnOf(indent) + laterShift - this.column;
    this.laterShift += outdent;
    this.write(piece, { ...slot, indent: slot.indent - outdent });
    this.laterShift = laterShift;
    this.shift = this.lineBreaks === lineBreaks ? shift : laterShift;
  }
}

/** Writes nothing, and stops at the end of the first line. */
class FirstLine extends Layout {
  width: number = 0;
  endsInComma: boolean = false;
  private hasEnded: boolean = false;

  constructor(
    setup: Setup,
    private readonly start: number,
    margin: number,
    laterShift: number,
  ) {
    super(setup);
    this.margin = margin;
    this.laterShift = laterShift;
  }

  override get isTrial(): boolean {
    return true;
  }

  override get isDone(): boolean {
    return this.hasEnded;
  }

  override get column(): number {
    return this.start + this.width;
  }

  override text(text: string, width: number = text.length): void {
    if (this.hasEnded || width === 0) return;
    this.width += width;
    this.endsInComma = text === "," || text === ";";
  }

  protected override line(text: string, width: number): void {
    this.text(text, width);
  }

  override textPiece(piece: TextPiece): void {
    const line = piece.kind === PieceKind.Verbatim ? piece.source.split("\n", 1)[0] : piece.text;
    this.text(line, displayWidth(line));
    this.hasEnded ||= piece.kind !== PieceKind.Text;
  }

  override newline(): void {
    this.hasEnded = true;
  }
}
