/** Items or operands with marks between them. */
import { type Doc, type Room, Trait } from "./box.js";
import { group, line, pair, traitsWith } from "./doc.js";

const EMPTY: never[] = [];

/** `push` would make room for sixteen more, and most lists have three items or fewer. */
function withItem<Item>(items: Item[], item: Item): Item[] {
  if (items.length === 0) return [item];
  if (items.length === 1) return [items[0], item];
  if (items.length === 2) return [items[0], items[1], item];
  items.push(item);
  return items;
}

/** `Tag` is whatever the owner wants to know of each piece. */
export class Pieces<Tag = unknown> {
  docs: Doc[] = EMPTY;
  tags: Tag[] = EMPTY;
  /** What follows each: `,` or ` +`. */
  marks: Doc[] = EMPTY;
  /** The break before each that starts a row, with its comments. Null if there is only one row. */
  leads: (Doc | undefined)[] | null = null;
  /** Of all the docs together. */
  traits: Trait = Trait.None;

  /** `space` follows a mark within a line. */
  constructor(readonly space: string) {}

  /** `mark` and then `lead` stand between the previous piece and this one. The first has no mark. */
  add(doc: Doc, tag: Tag, mark: Doc | null = null, lead?: Doc): void {
    if (lead !== undefined) (this.leads ??= [])[this.docs.length] = lead;
    if (mark !== null) this.marks = withItem(this.marks, mark);
    if (typeof doc !== "string") this.traits = traitsWith(this.traits, doc);
    this.docs = withItem(this.docs, doc);
    this.tags = withItem(this.tags, tag);
  }

  /** Makes something else of the latest piece, which `grow` must start with. */
  growLast(grow: (latest: Doc) => Doc, tag: Tag): void {
    const last = this.docs.length - 1;
    this.docs[last] = grow(this.docs[last]);
    this.tags[last] = tag;
  }

  /** For a piece that no break may separate from the latest one. */
  extend(doc: Doc, tag: Tag): void {
    this.growLast((latest) => pair(latest, doc), tag);
  }

  /** What follows the last piece. */
  finish(mark: Doc): void {
    this.marks = withItem(this.marks, mark);
  }

  /** A group that may break after each mark. `alternative` says where it does. */
  chained(alternative: (pieces: this, room: Room) => Doc): Doc {
    const { docs, marks, leads } = this;
    if (docs.length === 1) return docs[0];
    const parts = new Array<Doc>(3 * docs.length - 2);
    for (let i = 0; i < docs.length; i++) {
      if (i > 0) {
        parts[3 * i - 2] = marks[i - 1];
        parts[3 * i - 1] = leads?.[i] ?? line;
      }
      parts[3 * i] = docs[i];
    }
    return this.grouped(parts, alternative);
  }

  /**
   * A group in brackets. `measure` gives all its parts, from which the group takes its
   * measures, and `alternative` says how it breaks.
   */
  enclosed(measure: (pieces: this) => Doc[], alternative: (pieces: this, room: Room) => Doc): Doc {
    return this.grouped(measure(this), alternative);
  }

  private grouped(parts: Doc[], alternative: (pieces: this, room: Room) => Doc): Doc {
    return group(parts, (room) => alternative(this, room));
  }
}
