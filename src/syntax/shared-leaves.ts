/**
 * A leaf takes as much room as fifty letters, so the tree of a table of small numbers is huge. Such
 * short words repeat. The second parse needs no positions within a row, and keeps one leaf for each.
 */
import { Element, Leaf, type Node } from "./nodes.js";

/** In items. Only the later ones of a longer row are shared, and never the last. */
export const LONG_ROW = 1024;
/** In characters. */
const SHORT_WORD = 5;

export class SharedLeaves {
  private readonly leaves: Map<string, Leaf> = new Map();
  private readonly elements: Map<Node, Element[]> = new Map();

  leaf(node: Node): Node {
    if (!isShortLeaf(node)) return node;
    const { text } = node;
    const known = this.leaves.get(text);
    if (known?.kind === node.kind) return known;
    this.leaves.set(text, node);
    return node;
  }

  element({ value: node, separator, endsLine }: Element): Element {
    const value = this.leaf(node);
    const element = new Element(value, separator, endsLine);
    if (!isShortLeaf(value)) return element;
    const known = this.elements.get(value) ?? [];
    const same = known.find((each) => each.separator === separator && each.endsLine === endsLine);
    if (same === undefined) this.elements.set(value, [...known, element]);
    return same ?? element;
  }
}

function isShortLeaf(node: Node): node is Leaf {
  return node instanceof Leaf && node.end - node.start <= SHORT_WORD;
}
