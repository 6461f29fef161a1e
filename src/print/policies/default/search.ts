/**
 * Finds the cheapest layout of a statement. It goes from left to right with the few drafts that may
 * still win, and lays each piece out only once for each position.
 */
import { displayWidth, lengthOf } from "../../../layout/width.js";
import { columnsOf, MARGIN } from "../../../layout/writer.js";
import { breaksAtOperator } from "../../pieces/chain.js";
import {
  type Construct,
  holds,
  Holds,
  type Piece,
  PieceKind,
  widthOf,
} from "../../pieces/piece.js";
import type { Concat, TextPiece, Verbatim } from "../../pieces/text.js";
import { costOfOverflow, NEVER, WIDTH } from "./costs.js";
import { cheapest, Draft, keepIfUseful, type Step } from "./draft.js";
import {
  type Break,
  type Child,
  type Choice,
  Ending,
  isSequence,
  type Layout,
  LayoutKind,
  type Position,
  type Stretch,
  textOfWidth,
} from "./layout.js";
import { widthAhead } from "./lookahead.js";

/** What the search must be told about the pieces. */
export interface Constructs {
  /** Whether the piece cannot stand on one line. */
  mustBreak(piece: Piece): boolean;
  /** Its layouts other than that one line. The last one must be allowed anywhere. */
  layoutsOf(piece: Concat | Construct, at: Position): readonly Layout[];
}

/** A piece that has been tried at so many positions gets only its last layout at any other. */
const MOST_POSITIONS = 32;

/**
 * Within so many pieces, no new break would make code easier to read. What must break there gets a
 * search of its own once the rest is written, which spares the stack.
 */
const MOST_DEPTH = 48;

/**
 * So does a bracket of so many lines, within so many pieces, as in a formula from computer algebra.
 * It opens wherever it stands, and to try all that it holds at each position would take minutes.
 */
const HUGE = { lines: 4, depth: 12 };

interface Solved {
  column: number;
  lineInset: number;
  inset: number;
  trailing: number;
  continuesChain: boolean;
  drafts: readonly Draft[];
}

export class Search {
  private readonly solved: Map<Piece, Solved[]> = new Map();
  private depth: number = 0;

  constructor(
    private readonly constructs: Constructs,
    private readonly width: number,
    private readonly level: number,
    private readonly tabWidth: number,
  ) {}

  /** Each statement needs a search of its own. */
  run(statement: Piece, start: Draft, inset: number): Draft {
    return cheapest(this.advance([start], statement, inset, 0));
  }

  /** The drafts with `layout` after them. Up to `trailing` columns follow that on its last line. */
  private advance(drafts: Draft[], layout: Layout, inset: number, trailing: number): Draft[] {
    if (typeof layout === "string") return this.withText(drafts, layout, lengthOf(layout));
    if (typeof layout === "number") {
      return layout === 0 ? drafts : drafts.map((draft) => draft.then(null, layout, draft.column));
    }
    if (isSequence(layout)) return this.withAll(drafts, layout, inset, trailing);
    if (typeof layout !== "function") {
      switch (layout.kind) {
        case PieceKind.Text:
          return this.withText(drafts, layout, layout.width);
        case PieceKind.ContinuedComment:
          return this.withText(drafts, layout, 0);
        case PieceKind.Concat:
          if (holds(layout, Holds.PossibleBreak) || layout.isCommentBreak) break;
          return this.withAll(drafts, layout.parts, inset, trailing);
        case PieceKind.Indent:
          return this.withAll(
            drafts,
            layout.parts,
            Math.max(0, inset + layout.levels * this.level),
            trailing,
          );
        case LayoutKind.Stretch:
          return this.withStretch(drafts, layout, inset, trailing);
        case LayoutKind.Indented:
          if (!layout.hangs) {
            return this.advance(drafts, layout.layout, inset + layout.columns, trailing);
          }
      }
    }
    const next: Draft[] = [];
    for (let i = 0; i < drafts.length; i++) this.extend(next, drafts[i], layout, inset, trailing);
    return next;
  }

  private withText(drafts: Draft[], step: string | TextPiece, width: number): Draft[] {
    if (step === "") return drafts;
    const next = new Array<Draft>(drafts.length);
    for (let i = 0; i < drafts.length; i++) next[i] = this.afterText(drafts[i], step, width);
    return next;
  }

  private costOfText(column: number, width: number): number {
    const excess = column + width - this.width;
    return excess <= 0 ? 0 : costOfOverflow(excess) - costOfOverflow(excess - width);
  }

  private afterText(draft: Draft, step: Step, width: number): Draft {
    return draft.then(step, this.costOfText(draft.column, width), draft.column + width);
  }

  private withAll(
    drafts: Draft[],
    layouts: readonly Layout[],
    inset: number,
    trailing: number,
  ): Draft[] {
    let current = drafts;
    // Nothing else has these drafts yet, so text and costs can be added to them in place.
    let areOwn = false;
    for (let i = 0; i < layouts.length && current.length > 0; i++) {
      const layout = layouts[i];
      if (typeof layout === "string") {
        if (layout === "") continue;
        if (areOwn) this.addText(current, layout);
        else current = this.withText(current, layout, lengthOf(layout));
        areOwn = true;
      } else if (typeof layout === "number") {
        if (layout === NEVER) return [];
        if (layout === 0) continue;
        if (areOwn) for (let k = 0; k < current.length; k++) current[k].cost += layout;
        else current = this.advance(current, layout, inset, 0);
        areOwn = true;
      } else {
        const following = widthAhead(layouts, i + 1, trailing, this.width);
        current = this.advance(current, layout, inset, following);
        areOwn = false;
      }
    }
    return current;
  }

  /** As `withText`, in place. */
  private addText(drafts: Draft[], text: string): void {
    const width = lengthOf(text);
    for (let i = 0; i < drafts.length; i++) {
      const draft = drafts[i];
      if (draft.step !== null && typeof draft.step !== "string") {
        drafts[i] = this.afterText(draft, text, width);
        continue;
      }
      draft.step = draft.step === null ? text : draft.step + text;
      draft.cost += this.costOfText(draft.column, width);
      draft.column += width;
    }
  }

  /** A stretch of a huge row, whose steps would fill the memory. Only the winner takes them again. */
  private withStretch(
    drafts: Draft[],
    { layouts }: Stretch,
    inset: number,
    trailing: number,
  ): Draft[] {
    const { depth } = this;
    const ends = (): Draft[] => {
      this.depth = depth;
      return this.withAll(drafts, layouts(), inset, trailing);
    };
    return ends().map((end, i) => end.forgettingSince(drafts, () => ends()[i]));
  }

  private keep(drafts: Draft[], draft: Draft, trailing: number): void {
    keepIfUseful(drafts, draft, this.width - trailing);
  }

  private keepAll(into: Draft[], drafts: readonly Draft[], trailing: number): void {
    for (let i = 0; i < drafts.length; i++) this.keep(into, drafts[i], trailing);
  }

  /** Adds to `into` the ways in which `layout` can follow `draft`. */
  private extend(
    into: Draft[],
    draft: Draft,
    layout: Exclude<Layout, string | number | readonly Layout[]>,
    inset: number,
    trailing: number,
  ): void {
    if (typeof layout === "function") {
      const chosen = layout(this.positionOf(draft, inset, trailing));
      return this.keepAll(into, this.advance([draft], chosen, inset, trailing), trailing);
    }
    switch (layout.kind) {
      case LayoutKind.Break:
        return this.extendByBreak(into, draft, layout, inset, trailing);
      case LayoutKind.Child:
        return this.extendByChild(into, draft, layout, inset, trailing);
      case LayoutKind.Choice:
        return this.extendByChoice(into, draft, layout, inset, trailing);
      case LayoutKind.Indented:
        for (const end of this.advance([draft], layout.layout, inset + layout.columns, trailing)) {
          const next = end.then(null, 0, end.column);
          next.lineInset = draft.lineInset;
          next.continuesChain = draft.continuesChain;
          this.keep(into, next, trailing);
        }
        return;
      case PieceKind.Newline:
        return this.keep(
          into,
          draft.thenLine(layout, 0, layout.isAtMargin ? MARGIN : inset, Ending.Bracket),
          trailing,
        );
      case PieceKind.TrailingComment:
      case PieceKind.Block:
        return this.keep(into, draft.thenLine(layout, 0, inset, Ending.Bracket), trailing);
      case PieceKind.Verbatim:
        return this.keep(into, this.afterVerbatim(draft, layout), trailing);
      case PieceKind.Text:
      case PieceKind.ContinuedComment:
      case PieceKind.Indent:
      case LayoutKind.Stretch:
        return this.keepAll(into, this.advance([draft], layout, inset, trailing), trailing);
      default:
        return this.extendByPiece(into, draft, layout, inset, trailing);
    }
  }

  private extendByBreak(
    into: Draft[],
    draft: Draft,
    layout: Break,
    inset: number,
    trailing: number,
  ): void {
    const { otherwise, columns, ending } = layout;
    if (otherwise !== null) {
      this.keep(into, this.afterText(draft, otherwise, otherwise.length), trailing);
    }
    const cost = layout.cost + costOfOverflow(inset + columns - this.width);
    const next = draft.thenLine(layout.count, cost, inset + columns, ending);
    const staysIndented = draft.continuesChain && inset === draft.lineInset;
    next.continuesChain = ending === Ending.Operator && (columns > 0 || staysIndented);
    this.keep(into, next, trailing);
  }

  /** Only its first and its last line can be helped by a break. */
  private afterVerbatim(draft: Draft, piece: Verbatim): Draft {
    const { source, indentation } = piece;
    const next = this.afterText(draft, piece, displayWidth(source.slice(0, source.indexOf("\n"))));
    const moved =
      indentation === null ? 0 : draft.lineInset - columnsOf(indentation, this.tabWidth);
    next.column = columnsOf(source.slice(source.lastIndexOf("\n") + 1), this.tabWidth) + moved;
    // The little that follows a long last line is no reason to break.
    next.column = Math.min(
      next.column,
      Math.max(this.width - WIDTH.smallOperand, draft.lineInset + 1),
    );
    next.ending ||= Ending.Bracket;
    return next;
  }

  private extendByChild(
    into: Draft[],
    draft: Draft,
    { layout, costs, isIsolated, ending }: Child,
    inset: number,
    trailing: number,
  ): void {
    const start = Draft.startingAt(draft.column, draft.lineInset, draft.continuesChain);
    const own = Math.max(inset, draft.lineInset);
    let ends = this.advance([start], layout, own, isIsolated ? 0 : trailing);
    if (isIsolated && ends.length > 1) ends = [cheapest(ends)];
    for (const end of ends) {
      if (costs[end.ending] === NEVER) continue;
      const next = draft.thenAll(end, costs[end.ending]);
      next.ending = draft.ending || (ending ?? end.ending);
      this.keep(into, next, trailing);
    }
  }

  /** Whether no break could help: all fits, or the line is too long before the piece starts. */
  private settles(draft: Draft, oneLine: Piece, trailing: number): boolean {
    return draft.column + widthOf(oneLine) + trailing <= this.width || draft.column >= this.width;
  }

  private afterOneLine(draft: Draft, piece: Piece): Draft {
    if (typeof piece === "string") return this.afterText(draft, piece, lengthOf(piece));
    const { text, width } = piece;
    return this.afterText(draft, textOfWidth(text, width), width);
  }

  private extendByChoice(
    into: Draft[],
    draft: Draft,
    { oneLine, others }: Choice,
    inset: number,
    trailing: number,
  ): void {
    if (oneLine !== null) {
      this.keep(into, this.afterOneLine(draft, oneLine), trailing);
      if (draft.column + widthOf(oneLine) + trailing <= this.width) return;
    }
    for (const other of others()) {
      this.keepAll(into, this.advance([draft], other, inset, trailing), trailing);
    }
  }

  private extendByPiece(
    into: Draft[],
    draft: Draft,
    piece: Concat | Construct,
    outer: number,
    trailing: number,
  ): void {
    if ((piece.holds & Holds.AnyBreak) === 0 || !this.constructs.mustBreak(piece)) {
      this.keep(into, this.afterOneLine(draft, piece), trailing);
      const mayBreak = holds(piece, Holds.PossibleBreak) && this.depth < MOST_DEPTH;
      if (!mayBreak || this.settles(draft, piece, trailing)) return;
    }
    // A construct is indented from the line on which it starts. Plain text in a row is not.
    const inset = piece.kind === PieceKind.Concat ? outer : Math.max(outer, draft.lineInset);
    if (this.isSearchedLater(piece)) {
      const ending = breaksAtOperator(piece) ? Ending.Operator : Ending.Bracket;
      return this.keep(into, draft.thenLine(piece, 0, inset, ending), trailing);
    }
    for (const end of this.brokenLayouts(piece, draft, inset, trailing)) {
      this.keep(into, draft.thenAll(end, 0), trailing);
    }
  }

  private isSearchedLater(piece: Concat | Construct): boolean {
    if (this.depth >= MOST_DEPTH) return true;
    const isBracket = piece.kind === PieceKind.List && !holds(piece, Holds.Newline);
    return isBracket && this.depth >= HUGE.depth && piece.width > HUGE.lines * this.width;
  }

  private brokenLayouts(
    piece: Concat | Construct,
    from: Draft,
    inset: number,
    trailing: number,
  ): readonly Draft[] {
    const { column, lineInset, continuesChain } = from;
    let known = this.solved.get(piece);
    if (known === undefined) this.solved.set(piece, (known = []));
    const found = known.find(
      (each) =>
        each.column === column &&
        each.lineInset === lineInset &&
        each.inset === inset &&
        each.trailing === trailing &&
        each.continuesChain === continuesChain,
    );
    if (found !== undefined) return found.drafts;
    const start = Draft.startingAt(column, lineInset, continuesChain);
    const layouts = this.constructs.layoutsOf(piece, this.positionOf(start, inset, trailing));
    const drafts: Draft[] = [];
    this.depth++;
    for (const layout of known.length < MOST_POSITIONS ? layouts : layouts.slice(-1)) {
      this.keepAll(drafts, this.advance([start], layout, inset, trailing), trailing);
    }
    this.depth--;
    known.push({ column, lineInset, inset, trailing, continuesChain, drafts });
    return drafts;
  }

  private positionOf(
    { column, lineInset, continuesChain }: Draft,
    inset: number,
    trailing: number,
  ): Position {
    return {
      here: this.width - column,
      fresh: this.width - inset,
      trailing,
      level: this.level,
      startsLine: column === lineInset,
      continuesChain,
    };
  }
}
