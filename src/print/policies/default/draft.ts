/** A statement as far as the search has laid it out, in one of the ways that it is trying. */
import type { Piece } from "../../pieces/piece.js";
import { Ending } from "./layout.js";

/** A piece to write, or a number of line breaks. */
export type PlainStep = Piece | number;

type Take = (step: PlainStep, inset: number) => void;

/** Steps that were not kept, and are found again if their draft wins. */
type Forgotten = (take: Take) => void;

/** A draft stands for all of its steps. */
export type Step = PlainStep | Draft | Forgotten | null;

/** Drafts share their earlier steps, so none is changed once it has a successor. */
export class Draft {
  /** Where a line that `step` starts is indented to. */
  inset: number = 0;

  constructor(
    readonly previous: Draft | null,
    public step: Step,
    public cost: number,
    public column: number,
    /** The indentation of the last line. */
    public lineInset: number,
    public continuesChain: boolean,
    public ending: Ending,
  ) {}

  static startingAt(column: number, lineInset: number, continuesChain: boolean): Draft {
    return new Draft(null, null, 0, column, lineInset, continuesChain, Ending.OneLine);
  }

  then(step: Step, cost: number, column: number): Draft {
    const { lineInset, continuesChain, ending } = this;
    return new Draft(this, step, this.cost + cost, column, lineInset, continuesChain, ending);
  }

  /** A step that ends the line. The next one stands `inset` columns in. */
  thenLine(step: Step, cost: number, inset: number, ending: Ending): Draft {
    const next = new Draft(
      this,
      step,
      this.cost + cost,
      inset,
      inset,
      false,
      this.ending || ending,
    );
    next.inset = inset;
    return next;
  }

  /** `rest` must start where this ends. */
  thenAll(rest: Draft, cost: number): Draft {
    const { column, lineInset, continuesChain } = rest;
    const total = this.cost + rest.cost + cost;
    return new Draft(
      this,
      rest,
      total,
      column,
      lineInset,
      continuesChain,
      this.ending || rest.ending,
    );
  }

  /** The same draft, without the steps that it took after one of `earlier`. `redo` must make it anew. */
  forgettingSince(earlier: readonly Draft[], redo: () => Draft): Draft {
    if (earlier.includes(this)) return this;
    let base = this.previous!;
    while (!earlier.includes(base)) base = base.previous!;
    const { cost, column, lineInset, continuesChain, ending } = this;
    const steps: Forgotten = (take) => redo().replay(take, base);
    return new Draft(base, steps, cost, column, lineInset, continuesChain, ending);
  }

  /** Hands out the plain steps after `base`, in order. */
  replay(take: Take, base: Draft | null = null): void {
    const drafts = this.stepsBackwards(base);
    for (let draft = drafts.pop(); draft !== undefined; draft = drafts.pop()) {
      const { step } = draft;
      if (typeof step === "function") step(take);
      else take(step as PlainStep, draft.inset);
    }
  }

  /** The drafts after `base` that took a step of their own, from the last to the first. */
  private stepsBackwards(base: Draft | null): Draft[] {
    const steps: Draft[] = [];
    const waiting: Draft[] = [this];
    for (let draft = waiting.pop(); draft !== undefined; draft = waiting.pop()) {
      if (draft === base) continue;
      if (draft.previous !== null) waiting.push(draft.previous);
      if (draft.step instanceof Draft) waiting.push(draft.step);
      else if (draft.step !== null) steps.push(draft);
    }
    return steps;
  }
}

/**
 * Adds `draft` unless another of its ending is as cheap and leaves as much room, and drops those that
 * it beats. All columns up to `roomy` leave room enough. Of two equals, the fuller lines come first.
 */
export function keepIfUseful(drafts: Draft[], draft: Draft, roomy: number): void {
  const { cost, ending } = draft;
  if (cost === Infinity) return;
  const column = Math.max(draft.column, roomy);
  let kept = 0;
  for (let i = 0; i < drafts.length; i++) {
    const other = drafts[i];
    const otherColumn = Math.max(other.column, roomy);
    const isRival = other.ending === ending;
    const isAsCheap = other.cost < cost || (other.cost === cost && other.column <= draft.column);
    if (isRival && isAsCheap && otherColumn <= column) return;
    if (!isRival || other.cost < cost || otherColumn < column) drafts[kept++] = other;
  }
  drafts[kept] = draft;
  if (drafts.length > kept + 1) drafts.length = kept + 1;
}

export function cheapest(drafts: readonly Draft[]): Draft {
  let best = drafts[0];
  for (let i = 1; i < drafts.length; i++) if (drafts[i].cost < best.cost) best = drafts[i];
  return best;
}
