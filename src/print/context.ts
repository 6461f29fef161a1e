/** What every printing rule is given. */
import type { Doc } from "../layout/box.js";
import { RegularRuns } from "../layout/width.js";
import type { LayoutOptions } from "../layout/writer.js";
import type { Block, File, Node, Span } from "../syntax/nodes.js";
import { findPinnedStatements } from "./comments/directives.js";
import { Comments, toRemarks } from "./comments/queue.js";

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

/** What is known of the whole file. */
class Source {
  readonly text: string;
  readonly pinned: ReadonlySet<Node>;
  readonly regular: RegularRuns;

  constructor(
    file: File,
    readonly options: FormatOptions,
    /** Collects every block as it is printed, for formatting a range. */
    readonly printedBlocks: PrintedBlock[] | null,
  ) {
    this.text = file.text;
    this.pinned = findPinnedStatements(file);
    this.regular = new RegularRuns(file.text);
  }
}

/** Nothing in it changes but the queue of comments. Code that needs another gets a copy. */
export class Context {
  readonly text: string;
  readonly options: FormatOptions;

  private constructor(
    readonly file: Source,
    readonly comments: Comments,
    readonly isInModule: boolean,
    /** False inside something that must stay on one line. */
    readonly heedsOpenLists: boolean,
  ) {
    this.text = file.text;
    this.options = file.options;
  }

  static of(file: File, options: FormatOptions, printedBlocks: PrintedBlock[] | null): Context {
    const comments = new Comments(file.text, toRemarks(file));
    return new Context(new Source(file, options, printedBlocks), comments, false, true);
  }

  /** For the statements of `block`. It takes their comments along, so it can be used at any time. */
  inside(block: Block, isModule: boolean): Context {
    const comments = this.comments.splitOff(block.end);
    return new Context(this.file, comments, this.isInModule || isModule, this.heedsOpenLists);
  }

  ignoringOpenLists(): Context {
    return new Context(this.file, this.comments, this.isInModule, false);
  }

  /** Whether the span lies on one line, and is as wide as it is long. */
  isRegular({ start, end }: Span): boolean {
    return end <= this.file.regular.endFrom(start);
  }

  source({ start, end }: Span): string {
    return this.text.slice(start, end);
  }
}
