/** Items or operands with marks between them, and their Doc on one line. */
import { type Alternative, type Doc, Trait } from "./box.js";
import { append, group, line, pair, softLine } from "./doc.js";
import { isJoining } from "./one-line.js";

/** `push` would make room for sixteen more, and most lists have three items or fewer. */
export function withItem<Item>(items: Item[], item: Item): Item[] {
  if (items.length === 0) return [item];
  if (items.length === 1) return [items[0], item];
  if (items.length === 2) return [items[0], items[1], item];
  items.push(item);
  return items;
}

const EMPTY: never[] = [];

export class Pieces {
  docs: Doc[] = EMPTY;
  /** What follows each: `,` or ` +`. */
  marks: Doc[] = EMPTY;
  /** The break before each that starts a row, with its comments. Null if there is only one row. */
  leads: (Doc | undefined)[] | null = null;
  /** Of all the docs together. */
  traits: Trait = Trait.None;

  /** `space` follows a mark within a line. */
  constructor(readonly space: string) {}

  addDoc(doc: Doc, lead: Doc | undefined): void {
    if (lead !== undefined) (this.leads ??= [])[this.docs.length] = lead;
    if (typeof doc !== "string") this.traits |= doc.traits;
    this.docs = withItem(this.docs, doc);
  }

  addMark(mark: Doc): void {
    this.marks = withItem(this.marks, mark);
  }

  /** All of it as one string, where `tryOneLine` can do with that. */
  private joinedText(): string | null {
    if (!isJoining() || this.leads !== null) return null;
    const { docs, marks, space } = this;
    let text = "";
    for (let i = 0; i < docs.length; i++) {
      const doc = docs[i];
      const mark = i < marks.length ? marks[i] : "";
      if (typeof doc !== "string" || typeof mark !== "string") return null;
      text +=
        i === docs.length - 1
          ? doc + mark
          : mark === "," && space === " "
            ? doc + ", "
            : doc + mark + space;
    }
    return text;
  }

  /** A group that may break after each mark. `alternative` says where it does. */
  chained(alternative: Alternative): Doc {
    const text = this.joinedText();
    if (text !== null) return text;
    const { docs, marks, leads } = this;
    const parts = new Array<Doc>(3 * docs.length - 2);
    for (let i = 0; i < docs.length; i++) {
      if (i > 0) {
        parts[3 * i - 2] = marks[i - 1];
        parts[3 * i - 1] = leads?.[i] ?? line;
      }
      parts[3 * i] = docs[i];
    }
    return group(parts, alternative);
  }

  /** A group that may break at `opening` and `closing`, inside its brackets. `alternative` says how. */
  enclosed(open: string, opening: Doc, closing: Doc, close: string, alternative: Alternative): Doc {
    const text = opening === softLine && closing === softLine ? this.joinedText() : null;
    if (text !== null) return open + text + close;
    const { docs, marks, space } = this;
    const parts: Doc[] = [open, opening];
    for (let i = 0; i < docs.length; i++) {
      append(parts, docs[i]);
      append(parts, i === docs.length - 1 ? marks[i] : pair(marks[i], space));
    }
    parts.push(closing, close);
    return group(parts, alternative);
  }

  /** As `enclosed`, with a place to break between the pieces too. */
  spread(
    open: string,
    opening: Doc,
    jointBefore: (index: number) => Doc,
    closing: Doc,
    close: string,
    alternative: Alternative,
  ): Doc {
    const text = opening === "" && closing === "" ? this.joinedText() : null;
    if (text !== null) return open + text + close;
    const parts = [open, opening];
    this.docs.forEach((doc, i) => parts.push(i > 0 ? jointBefore(i) : "", doc, this.marks[i]));
    parts.push(closing, close);
    return group(parts, alternative);
  }
}
