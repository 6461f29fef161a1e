/**
 * Lets a second parse stand on the first. A statement that fills its lines parses the same wherever
 * it stands, so one that is unchanged letter for letter is not read again. One that is read and
 * found equal gives way to its old node, so that the second tree is never there as a whole.
 */
import { Char, codeAt } from "./characters.js";
import { arrayOf, type Block, type File, type Node, NONE } from "./nodes.js";
import { Outline, type Reading } from "./outline.js";
import type { Parser } from "./parser.js";
import { awaitsDocumented, endsWith, isNamed, isStringLiteral } from "./queries.js";
import { SharedLeaves } from "./shared-leaves.js";

export type Equality = (before: Node, after: Node) => boolean;

function mayReadNextLine(statement: Node): boolean {
  return (
    isStringLiteral(statement) ||
    isNamed(statement, "public") ||
    endsWith(statement, awaitsDocumented)
  );
}

/** Blocks, and the index of the one that the parser opens next. */
interface Blocks {
  all: readonly Block[];
  next: number;
}

export class Reuse {
  readonly shared: SharedLeaves = new SharedLeaves();
  private readonly ofFile: Blocks;
  /** Those of the file, or of the outline that the parser is in. */
  private blocks: Blocks;
  /** Of that outline. A reading holds no outlines. */
  private reading: Reading | null = null;
  private nextComment: number = 0;

  constructor(
    private readonly earlier: File,
    private readonly isEqual: Equality,
  ) {
    this.blocks = this.ofFile = { all: earlier.blocks, next: 0 };
  }

  /** The earlier statements of the block that the parser opens next. */
  openBlock(): readonly Node[] {
    return this.blocks.all.at(this.blocks.next++)?.statements ?? NONE;
  }

  /** The parser is about to read what should be `expected`. */
  enter(expected: Node): void {
    if (!this.earlier.hasOutlines || !(expected instanceof Outline)) return;
    this.reading = expected.outliner.read(expected);
    this.blocks = { all: this.reading.blocks, next: 0 };
  }

  /** The node to keep for a statement that was read where `expected` should be. */
  settle(expected: Node, found: Node, { blocks }: Parser): Node {
    const { reading } = this;
    if (reading === null || !(expected instanceof Outline)) {
      return this.isEqual(expected, found) ? expected : found;
    }
    this.reading = null;
    this.blocks = this.ofFile;
    if (!this.isEqual(reading.node, found)) {
      expected.fixed = reading;
      return found;
    }
    // The new blocks would keep the reading alive. From here on it counts only which are empty.
    for (let i = blocks.length - 1; blocks[i].start > found.start; i--) {
      if (blocks[i].statements.length > 0) blocks[i].statements = arrayOf(expected);
    }
    return expected;
  }

  /** Moves the parser past `statement`, if that is what it is at. */
  skip(statement: Node, parser: Parser): boolean {
    const { text, comments } = this.earlier;
    const { start, end } = statement;
    const newEnd = parser.start + end - start;
    if (codeAt(text, end) !== Char.Newline || codeAt(parser.text, newEnd) !== Char.Newline) {
      return false;
    }
    if (text.slice(start, end) !== parser.text.slice(parser.start, newEnd)) return false;
    if (mayReadNextLine(statement)) return false;
    const { blocks } = this;
    while (blocks.next < blocks.all.length && blocks.all[blocks.next].start < end) blocks.next++;
    for (
      ;
      this.nextComment < comments.length && comments[this.nextComment].start < end;
      this.nextComment++
    ) {
      if (comments[this.nextComment].start > start) {
        parser.firstOwnComment = parser.comments.push(comments[this.nextComment]);
      }
    }
    parser.resumeAt(newEnd);
    return true;
  }
}
