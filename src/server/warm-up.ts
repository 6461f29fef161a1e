/** The engine needs many runs to compile the formatter well. They are done before the first save. */
import { setTimeout } from "node:timers/promises";
import { formatText } from "../format/text.js";
import { changesBetween } from "./changes.js";

/**
 * Short texts with a little of everything, from `scripts/samples.js`. Code that is compiled for one
 * file alone is thrown away at each form that the next file adds.
 */
declare const SAMPLES: readonly string[];

const RUNS_FOR_A_SAMPLE = 5;
const RUNS_FOR_A_TEXT = 15;
/** Characters, in all. More brings no further gain. */
const BUDGET = 700_000;
/** A run on a longer text would hold up a request. */
const MAX_LENGTH = 100_000;

export class WarmUp {
  private left: number = BUDGET;
  private samples: readonly string[] = SAMPLES;

  /** Formats `text` in idle moments, the first time after the samples, and keeps no result. */
  async rehearse(text: string): Promise<void> {
    const { samples } = this;
    this.samples = [];
    await this.run(samples, RUNS_FOR_A_SAMPLE);
    if (text.length <= MAX_LENGTH) await this.run([text], RUNS_FOR_A_TEXT);
  }

  stop(): void {
    this.left = 0;
  }

  private async run(texts: readonly string[], rounds: number): Promise<void> {
    for (let round = 0; round < rounds; round++) {
      for (const text of texts) {
        await setTimeout(10 / texts.length);
        if (this.left <= 0) return;
        this.left -= text.length;
        changesBetween(text, formatText(text, {}));
      }
    }
  }
}
