/**
 * A tree takes some twenty times the room of its text. So in a very long file, the parser keeps only
 * an outline of most statements, and reads a statement again when someone asks what is in it.
 */
import { Kind } from "./kinds.js";
import type { Block, Comment, Node, Span } from "./nodes.js";
import type { Mode, Parser } from "./parser.js";

/** In characters, as the other lengths here. */
export const LONG_FILE = 2 ** 20;
/** A longer statement stays, with outlines in its blocks. So a reading is quick, and dies young. */
const LONGEST_OUTLINE = 2 ** 12;

/** Whether the comment's block must be among those of the file, which lack the ones in an outline. */
export type NeedsBlock = (comment: Comment, text: string) => boolean;

export type StatementRule = (parser: Parser) => Node;

/** A statement that was read again, and the blocks in it. */
export interface Reading {
  node: Node;
  blocks: readonly Block[];
}

export class Outline implements Span {
  /** Set where nodes of one reading must stay the statement's own. */
  fixed: Reading | null = null;

  constructor(
    readonly kind: Kind,
    readonly start: number,
    readonly end: number,
    /** Where the token before it ends. */
    readonly gapStart: number,
    readonly mode: Mode,
    readonly rule: StatementRule,
    readonly outliner: Outliner,
  ) {}
}

/** An outline passes for its node. None of its own fields may have the name of a child. */
const AS_NODE: ProxyHandler<Outline> = {
  get(outline, key): unknown {
    return Reflect.get(key in outline ? outline : outline.outliner.read(outline).node, key);
  },
};

export class Outliner {
  private latest: Reading | null = null;

  constructor(
    private readonly needsBlock: NeedsBlock,
    private readonly newParser: () => Parser,
  ) {}

  /** What to keep of `statement`, which `parser` has just read by `rule`. */
  keep(statement: Node, gapStart: number, rule: StatementRule, parser: Parser): Node {
    const { kind, start, end } = statement;
    if (end - start > LONGEST_OUTLINE) return statement;
    // A leaf is smaller than its outline, and a dispute may have come from a neighbour.
    if (kind <= Kind.Jump || kind === Kind.AsWritten) return statement;
    const { comments, blocks, text, mode } = parser;
    for (let i = comments.length - 1; i >= 0 && comments[i].start > start; i--) {
      if (this.needsBlock(comments[i], text)) return statement;
    }
    while (blocks[blocks.length - 1].start > start) blocks.pop();
    const outline = new Outline(kind, start, end, gapStart, mode, rule, this);
    return new Proxy(outline, AS_NODE) as Span as Node;
  }

  read({ start, gapStart, mode, rule, fixed }: Outline): Reading {
    if (fixed !== null) return fixed;
    if (this.latest?.node.start !== start) {
      const parser = this.newParser();
      parser.mode = mode;
      parser.resumeAt(gapStart);
      this.latest = { node: rule(parser), blocks: parser.blocks };
    }
    return this.latest;
  }
}

/** The node itself, whose children are quick to reach and stay the same objects. */
export function inFull(node: Node): Node {
  return node instanceof Outline ? node.outliner.read(node).node : node;
}
