/** What every printing rule is given. */
import type { Doc } from "../layout/box.js";
import { regularEnd } from "../layout/width.js";
import type { LayoutOptions } from "../layout/writer.js";
import type { Block, File, Node, Span } from "../syntax/nodes.js";
import { Comments } from "./comments/queue.js";
import { findPinnedStatements } from "./comments/directives.js";

export interface FormatOptions extends LayoutOptions {
  trailingComma: "all" | "es5" | "none";
  juliaForIn: "in" | "∈" | "=" | "preserve";
  juliaKeywordSpacing: boolean;
  juliaWrap: "preserve" | "collapse";
  juliaFormatDocstrings: boolean;
}

/** Where a node stands, as far as that changes how it is written. */
export const enum Place {
  /** A chain continues one level in. */
  Plain,
  /** `cond && action` breaks inside the action. */
  Statement,
  /** A chain continues two levels in, to stand apart from the block below. */
  Condition,
  /** Alone on its lines, so a chain continues with no indentation. */
  Flush,
  /** In a call or a tuple, where `=` is tight. */
  Argument,
  /** In an index or a range, where arithmetic is tight. */
  Subscript,
  /** In braces, where `<:` is tight. */
  TypeParameter,
  /** In a matrix, where operators keep their spacing. */
  Element,
  /** One of several arguments of a macro, where `=` keeps its spacing. */
  MacroArgument,
}

/** A printed statement, or a run of them that is left alone. */
export interface Entry extends Span {
  /** Null where the text is left alone. */
  node: Node | null;
  /** The entry's place among the parts of its block. */
  index: number;
}

export interface PrintedBlock {
  block: Block;
  parts: Doc[];
  entries: Entry[];
}

export class Context {
  readonly text: string;
  readonly comments: Comments;
  readonly pinned: ReadonlySet<Node>;
  moduleDepth: number = 0;
  /** Above zero inside something that must stay on one line. */
  ignoresOpenLists: number = 0;
  /** Set to collect every block as it is printed, for formatting a range. */
  printedBlocks: PrintedBlock[] | null = null;
  /** The latest answer, which spares a long line a search for each of its parts. */
  private regularFrom: number = -1;
  private regularTo: number = -1;

  constructor(
    file: File,
    readonly options: FormatOptions,
  ) {
    this.text = file.text;
    this.comments = new Comments(file);
    this.pinned = findPinnedStatements(file);
  }

  /** Whether the span lies on one line, and is as wide as it is long. */
  isRegular({ start, end }: Span): boolean {
    if (start < this.regularFrom || start > this.regularTo) {
      this.regularFrom = start;
      this.regularTo = regularEnd(this.text, start);
    }
    return end <= this.regularTo;
  }

  source({ start, end }: Span): string {
    return this.text.slice(start, end);
  }
}
