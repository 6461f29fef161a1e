/**
 * A shortcut for speed. Most statements fit on a line, and a string is cheaper than a tree of boxes.
 * Inside `tryOneLine`, the builders of `doc.ts` give the text that their box would have on one line.
 * Rules need not know: they run as always, and run again if that text turns out not to fit.
 */
import { NONE } from "../syntax/nodes.js";
import { Box, BoxKind, type Doc, Trait } from "./box.js";
import { lengthOf } from "./width.js";

let joins = false;

/** For the builders alone. */
export function isJoining(): boolean {
  return joins;
}

/** The parts as one string, inside `tryOneLine` and if all of them allow it. */
export function joined(parts: readonly Doc[]): string | null {
  if (!joins) return null;
  let result = "";
  for (let i = 0; i < parts.length; i++) {
    const part = parts[i];
    if (typeof part === "string") result += part;
    else if (part.traits === Trait.Breakable && part.parts.length === 0) result += part.text;
    else return null;
  }
  return result;
}

/** For a Doc that has its lines to itself. All its text must be as wide as it is long. */
export function tryOneLine(build: () => Doc): Doc {
  if (joins) return build();
  let attempt: Doc;
  joins = true;
  try {
    attempt = build();
  } finally {
    joins = false;
  }
  return typeof attempt === "string" ? knownLine(attempt, build) : build();
}

/** As `tryOneLine`, where the text that `build` would give is known already. */
export function knownLine(text: string, build: () => Doc): Doc {
  if (joins) return text;
  const box = new Box(BoxKind.Attempt, NONE);
  box.text = text;
  box.width = box.head = lengthOf(text);
  box.alternative = build;
  return box;
}
