import type { Position } from "../syntax/errors.js";

/** Code that is left as it is, and why. */
export interface Skip {
  message: string;
  position?: Position;
  /** Nothing is wrong with it, so that only those who ask need to be told. */
  isIntended?: boolean;
  isWholeFile?: boolean;
}

export type Warn = (skip: Skip) => void;
