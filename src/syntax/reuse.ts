/**
 * Lets a second parse stand on the first. A statement that fills its lines parses the same wherever
 * it stands, so one that is unchanged letter for letter is not read again. One that is read and
 * found equal gives way to its old node, so that the second tree is never there as a whole.
 */
import { Char, codeAt } from "./characters.js";
import { type File, type Node, NONE } from "./nodes.js";
import type { Parser } from "./parser.js";
import { awaitsDocumented, endsWith, isNamed, isStringLiteral } from "./queries.js";

export type Equality = (before: Node, after: Node) => boolean;

function mayReadNextLine(statement: Node): boolean {
  return (
    isStringLiteral(statement) ||
    isNamed(statement, "public") ||
    endsWith(statement, awaitsDocumented)
  );
}

export class Reuse {
  private nextBlock: number = 0;
  private nextComment: number = 0;

  constructor(
    private readonly earlier: File,
    private readonly isEqual: Equality,
  ) {}

  /** The earlier statements of the block that the parser opens next. */
  openBlock(): readonly Node[] {
    return this.earlier.blocks.at(this.nextBlock++)?.statements ?? NONE;
  }

  /** The node to keep for a statement that was read where `expected` should be. */
  settle(expected: Node, found: Node): Node {
    return this.isEqual(expected, found) ? expected : found;
  }

  /** Moves the parser past `statement`, if that is what it is at. */
  skip(statement: Node, parser: Parser): boolean {
    const { text, comments, blocks } = this.earlier;
    const { start, end } = statement;
    const newEnd = parser.start + end - start;
    if (codeAt(text, end) !== Char.Newline || codeAt(parser.text, newEnd) !== Char.Newline) {
      return false;
    }
    if (text.slice(start, end) !== parser.text.slice(parser.start, newEnd)) return false;
    if (mayReadNextLine(statement)) return false;
    while (this.nextBlock < blocks.length && blocks[this.nextBlock].start < end) {
      this.nextBlock++;
    }
    for (
      ;
      this.nextComment < comments.length && comments[this.nextComment].start < end;
      this.nextComment++
    ) {
      if (comments[this.nextComment].start > start) {
        parser.comments.push(comments[this.nextComment]);
      }
    }
    parser.resumeAt(newEnd);
    return true;
  }
}
