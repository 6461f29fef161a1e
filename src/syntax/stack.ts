import { arrayOf } from "./nodes.js";

/** In items. */
const PAGE = 4096;

/**
 * Collects items, and hands them over in an array of just their number. An array that grows by `push`
 * wastes most of its room when it is short, and leaves twice its size as garbage when it is huge.
 */
export class Stack<Item> {
  length: number = 0;
  private page: Item[] = arrayOf();
  private readonly fullPages: Item[][] = [];
  /** How many items are on those. */
  private below: number = 0;

  push(item: Item): void {
    if (this.length - this.below === PAGE) {
      this.fullPages.push(this.page);
      this.page = this.page.slice();
      this.below = this.length;
    }
    this.page[this.length++ - this.below] = item;
  }

  /** There must be one. */
  get last(): Item {
    return this.page[this.length - this.below - 1];
  }

  set last(item: Item) {
    this.page[this.length - this.below - 1] = item;
  }

  /** Removes the items that were pushed since there were `count`. */
  takeFrom(count: number): Item[] {
    if (count <= this.below && this.below > 0) return this.takePagesFrom(count);
    const { page } = this;
    const from = count - this.below;
    const to = this.length - this.below;
    this.length = count;
    // Most are this short, and quicker made than cut.
    if (to === from + 1) return arrayOf(page[from]);
    if (to === from + 2) return arrayOf(page[from], page[from + 1]);
    return page.slice(from, to);
  }

  /** Goes back to the page that has the last of the items that stay. */
  private takePagesFrom(count: number): Item[] {
    const index = Math.max(0, Math.ceil(count / PAGE) - 1);
    const [first, ...others] = this.fullPages.splice(index);
    const last = this.page.slice(0, this.length - this.below);
    this.page = first;
    this.below = index * PAGE;
    this.length = count;
    return first.slice(count - this.below).concat(...others, last);
  }
}
