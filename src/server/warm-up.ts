/** The engine needs some ten runs to compile the formatter well. They are done before the first save. */
import { setTimeout } from "node:timers/promises";
import { formatText } from "../format/text.js";
import { changesBetween } from "./changes.js";

const RUNS_FOR_A_TEXT = 15;
/** Characters, in all. More brings no further gain. */
const BUDGET = 600_000;
/** A run on a longer text would hold up a request. */
const MAX_LENGTH = 100_000;

export class WarmUp {
  private left: number = BUDGET;

  /** Formats `text` in idle moments, and keeps no result. */
  async rehearse(text: string): Promise<void> {
    for (let run = 0; run < RUNS_FOR_A_TEXT && text.length <= MAX_LENGTH; run++) {
      await setTimeout(10);
      if (this.left <= 0) return;
      this.left -= text.length;
      changesBetween(text, formatText(text, {}));
    }
  }

  stop(): void {
    this.left = 0;
  }
}
