/** Formats away from the page's thread, with Prettier's browser build and the plugin. */
import { format } from "prettier";
import julia from "../src/index.js";
import type { Position, SourceError } from "../src/syntax/errors.js";
import { type Change, changesBetween } from "./changes.js";
import type { Shared } from "./link.js";

export interface Formatted {
  result: string;
  /** Only if the diff is shown. */
  changes?: Change[];
}

export interface Failure {
  message: string;
  position?: Position;
}

export type Outcome = Formatted | Failure;

async function outcomeOf({ code, settings }: Shared): Promise<Outcome> {
  try {
    const result = await format(code, {
      parser: "julia",
      plugins: [julia],
      juliaStyle: settings.style,
      ...(settings.width !== undefined && { printWidth: settings.width }),
    });
    return { result, changes: settings.showsDiff ? changesBetween(code, result) : undefined };
  } catch (error) {
    const { reason, loc } = error as Partial<SourceError>;
    return { message: reason ?? String(error), position: loc?.start };
  }
}

onmessage = async ({ data }: MessageEvent<Shared>): Promise<void> => {
  postMessage(await outcomeOf(data));
};
