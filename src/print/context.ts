/** What every printing rule is given. */
import { RegularRuns } from "../layout/width.js";
import { type Block, type Chain, type File, type Node, NONE, type Span } from "../syntax/nodes.js";
import { markCommentColumns, outsidePinnedLines } from "./comments/columns.js";
import { findPinnedStatements, findRegions, type Pin, type Region } from "./comments/directives.js";
import { Comments, type Remark, toRemarks } from "./comments/queue.js";
import type { Piece } from "./pieces/piece.js";
import type { FormatOptions } from "./styles.js";

/** Where a node stands, as far as that changes how it is written. */
export const enum Place {
  /** A chain continues one level in. */
  Plain,
  /** `condition && action` is a guard. */
  Statement,
  /** A chain continues two levels in, to stand apart from the block below. */
  Condition,
  /** A chain that starts its line continues with no indentation. */
  Flush,
  /** In a call or a tuple, where `=` is tight. */
  Argument,
  /** In an index, where arithmetic is tight if all of it can be. */
  Subscript,
  /** Beside the `:` of a range, where arithmetic is tight. */
  Bound,
  /** An operand of tight arithmetic, which is tight even in parentheses. */
  Term,
  /** In braces, where `<:` is tight. */
  TypeParameter,
  /** In a matrix, where operators keep their spacing. */
  Element,
  /** One of several arguments of a macro, where `=` keeps its spacing. */
  MacroArgument,
}

/** What a node is part of, at any depth within its statement. Only `rules/operations.ts` heeds it. */
export const enum Within {
  Nothing = 0,
  /** An operation in an index, or a range. */
  Index = 1,
  /** The same, where `juliaIndexSpacing` decides the spaces. */
  SpacedIndex = 2,
  /** The braces of a type, or what follows `where`. */
  Type = 4,
  /** A macro call with several `key=value`, in a style that makes those tight. */
  MacroKeywords = 8,
}

export type Rule<Printed extends Node = Node> = (
  node: Printed,
  context: Context,
  place: Place,
) => Piece;

/** Rules reach each other through these, and so need not import each other in a circle. */
export interface Rules {
  printByKind: Rule;
  /** The left side of an assignment, whose width a column of operators depends on. */
  printTarget: (node: Chain, index: number, context: Context, place: Place) => Piece;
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
  /** An offset on the first line of its header. A file has none. */
  opener: number | null;
  /** How much further in than its header it stands. */
  levels: number;
  parts: Piece[];
  entries: Entry[];
}

/** What is known of the whole file. */
class Source {
  readonly text: string;
  readonly remarks: readonly Remark[];
  readonly pinned: ReadonlyMap<Node, Pin>;
  readonly regions: readonly Region[];
  /** The spaces before each operator in a column, by the offset at which its left side ends. */
  readonly paddings: Map<number, number> = new Map();
  readonly regular: RegularRuns;
  readonly statements: readonly Node[];

  constructor(
    file: File,
    readonly options: FormatOptions,
    readonly rules: Rules,
    /** Collects every block as it is printed, for formatting a range. */
    readonly printedBlocks: PrintedBlock[] | null,
  ) {
    this.text = file.text;
    this.statements = file.body.statements;
    this.remarks = toRemarks(file, options.keepsStraySpace);
    this.pinned = findPinnedStatements(file);
    if (options.juliaWrap === "preserve" && options.alignsComments) {
      markCommentColumns(
        outsidePinnedLines(this.remarks, this.pinned, file.text),
        file.text,
        options.tabWidth || 1,
      );
    }
    this.regions = findRegions(this.remarks, file);
    this.regular = new RegularRuns(file.text);
  }
}

/** Nothing in it changes but the queue of comments. Code that needs another gets a copy. */
export class Context {
  readonly text: string;
  readonly options: FormatOptions;
  /** Whether the author's line breaks stay even in what would fit on one line. */
  readonly heedsBreaks: boolean;
  /** Whether those in brackets and after `=` are noted in the pieces. */
  readonly notesListBreaks: boolean;
  /** The parentheses around the code are dropped, so no operator may start a line. */
  isOutOfParens: boolean = false;

  private constructor(
    readonly file: Source,
    readonly comments: Comments,
    /** How many blocks deep the statement is indented. */
    readonly level: number,
    readonly isInModule: boolean,
    readonly wrap: FormatOptions["juliaWrap"],
    readonly within: Within = Within.Nothing,
  ) {
    this.heedsBreaks = wrap === "preserve";
    this.notesListBreaks = this.heedsBreaks || (wrap === "join" && !file.options.joinForgetsLists);
    this.text = file.text;
    this.options = file.options;
  }

  static of(
    file: File,
    options: FormatOptions,
    rules: Rules,
    printedBlocks: PrintedBlock[] | null,
    level: number,
  ): Context {
    const source = new Source(file, options, rules, printedBlocks);
    const comments = new Comments(source, source.remarks);
    return new Context(source, comments, level, false, options.juliaWrap);
  }

  /** For the statements of `block`. It takes their comments along, so it can be used at any time. */
  inside(block: Block, levels: number, isModule: boolean): Context {
    const comments = this.comments.splitOff(block.end);
    return new Context(
      this.file,
      comments,
      this.level + levels,
      this.isInModule || isModule,
      this.wrap,
    );
  }

  /** For something that must stay on one line, or whose lines must stay. */
  withWrap(wrap: Context["wrap"]): Context {
    const copy = new Context(
      this.file,
      this.comments,
      this.level,
      this.isInModule,
      wrap,
      this.within,
    );
    copy.isOutOfParens = this.isOutOfParens;
    return copy;
  }

  /** For a condition that loses its parentheses. */
  outOfParens(): Context {
    const inner = this.withWrap(this.wrap);
    inner.isOutOfParens = true;
    return inner;
  }

  entering(part: Within): Context {
    const { file, comments, level, isInModule, wrap, within } = this;
    if (this.options.operatorSpacing !== "operation" || (within | part) === within) return this;
    return new Context(file, comments, level, isInModule, wrap, within | part);
  }

  /** For printing a node out of turn, to learn something about it. */
  withComments(comments: Comments): Context {
    return new Context(this.file, comments, this.level, this.isInModule, this.wrap);
  }

  /** For code that holds no comment, and is printed out of turn. */
  withoutComments(): Context {
    return this.withComments(new Comments(this.file, NONE));
  }

  /** Whether the span lies on one line, and is as wide as it is long. */
  isRegular({ start, end }: Span): boolean {
    const { regular } = this.file;
    return (start >= regular.from && end <= regular.to) || end <= regular.endFrom(start);
  }

  /** The spaces between `node` and the operator after it, if that stands in a column. */
  paddingAfter(node: Span): number | undefined {
    const { paddings } = this.file;
    return paddings.size === 0 ? undefined : paddings.get(node.end);
  }

  source({ start, end }: Span): string {
    return this.text.slice(start, end);
  }
}
