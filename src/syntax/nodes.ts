/**
 * The syntax tree. It keeps what `Expr` forgets: parentheses, spellings and positions. The most
 * frequent nodes are classes: V8 moves object literals that outlive a collection to its slow heap.
 */
import type { Level, Operator } from "./operators.js";

export const NONE: readonly never[] = [];

export interface Span {
  start: number;
  end: number;
}

export interface Comment extends Span {
  isBlock: boolean;
  /** Where the token before the comment ends. */
  gapStart: number;
  /** Where the token after the comment starts. */
  gapEnd: number;
}

export interface File {
  text: string;
  body: Block;
  /** In source order. A comment inside an interpolation is part of its string, and not here. */
  comments: Comment[];
  /** Every block outside strings, inner ones first. */
  blocks: Block[];
  /** Line breaks in literals where the reference would take a CR for part of the value. */
  exactNewlines: number[];
}

/** Statements. The span runs from the end of the header to the keyword that closes it. */
export interface Block extends Span {
  kind: "Block";
  statements: Node[];
}

/**
 * `Name` includes `true`, and keywords used as names. `DottedOperator` is `.+` as a value, which
 * has a tree of its own. `Jump` is `break` or `continue`.
 */
export class Leaf implements Span {
  constructor(
    readonly kind: "Name" | "Operator" | "DottedOperator" | "Number" | "Character" | "Jump",
    readonly start: number,
    readonly end: number,
    private readonly source: string,
  ) {}

  /** Cut on demand: the self-check never needs most of them. */
  get text(): string {
    return this.source.slice(this.start, this.end);
  }
}

export interface Interpolation extends Span {
  value: Node;
}

/** The span includes the quotes. `RawString` is the text of a string macro or of `var"…"`. */
export interface Quoted extends Span {
  kind: "String" | "Command" | "RawString";
  triple: boolean;
  interpolations: readonly Interpolation[];
}

/** `var"any text"` */
export interface QuotedName extends Span {
  kind: "QuotedName";
  literal: Quoted;
}

/** `r"…"i` */
export interface StringMacro extends Span {
  kind: "StringMacro";
  target: Node;
  literal: Quoted;
  suffix: Leaf | null;
}

/** Operands joined by operators of one level. It is flat, however the operators associate. */
export class Chain implements Span {
  readonly kind = "Chain";
  readonly start: number;

  constructor(
    readonly level: Level,
    readonly operands: Node[],
    readonly operators: readonly Operator[],
    readonly end: number,
  ) {
    this.start = operands[0].start;
  }
}

/** `2x` */
export interface Juxtaposition extends Span {
  kind: "Juxtaposition";
  operands: Node[];
}

/** `-x`, `!x`, `$x`, `::T`, `<:T` */
export interface Prefix extends Span {
  kind: "Prefix";
  operator: Operator;
  operand: Node;
}

/**
 * `:x`, `x...`, `(x)`, and the `@x` of a macro's name. A `Parens` with the span of its operand is
 * not in the source: it stands for a line break or semicolon that the operand relied on.
 */
export interface Wrapper extends Span {
  kind: "Quote" | "Splat" | "Parens" | "MacroName";
  operand: Node;
}

/** `a ? b : c ? d : e` has two conditions and three values. */
export interface Ternary extends Span {
  kind: "Ternary";
  conditions: Node[];
  values: Node[];
}

export interface Lambda extends Span {
  kind: "Lambda";
  parameters: Node;
  body: Node;
}

/** `target where A where {B, C}` */
export interface Where extends Span {
  kind: "Where";
  target: Node;
  clauses: Node[];
}

/** `a, b` without parentheses. */
export interface BareTuple extends Span {
  kind: "BareTuple";
  items: Node[];
  trailingComma: boolean;
}

/** Items in brackets. `ParenBlock` is `(a; b)`. A comprehension has one item, a generator. */
export class List implements Span {
  end: number;
  items: readonly Node[] = NONE;
  /** For each semicolon, how many items come before it. */
  semicolons: readonly number[] = NONE;
  /** A comma follows the first item: `(a,; b)` is a tuple and `(a; b)` is not. */
  firstComma: boolean = false;

  constructor(
    public kind: "Arguments" | "Tuple" | "ParenBlock" | "Vector" | "Braces",
    readonly start: number,
  ) {
    this.end = start;
  }
}

/** What follows an element of a matrix. Positive values count semicolons. */
export const enum Separator {
  /** `;;` at the end of a line, which continues a row. */
  Wrap = -2,
  Newline = -1,
  Space = 0,
}

export interface Element {
  value: Node;
  separator: Separator;
  /** A line break follows, before or after any semicolons. */
  endsLine: boolean;
}

/** Concatenation, in square brackets or braces. */
export interface Matrix extends Span {
  kind: "Matrix";
  braces: boolean;
  elements: Element[];
  /** The semicolons of `[;;]`. */
  emptyDimensions: number;
}

/** A target with brackets after it. */
export class Application<Kind extends string, Brackets extends Span> implements Span {
  readonly start: number;
  readonly end: number;

  constructor(
    readonly kind: Kind,
    readonly target: Node,
    readonly list: Brackets,
  ) {
    this.start = target.start;
    this.end = list.end;
  }
}

/**
 * `f(x)`, `f.(x)` and `T{x}`. A `PrefixCall` is `-(a, b)`: a unary operator with a list, which one
 * item alone would turn into an operand.
 */
export type Call = Application<"Call" | "PrefixCall" | "Broadcast" | "Curly", List>;

/** `a[i]`, `T[a b]` */
export type Index = Application<"Index", List | Matrix>;

/** `a.b`, and `a'`, whose name is its operator. */
export interface Field extends Span {
  kind: "Field" | "Adjoint";
  target: Node;
  name: Node;
}

export interface Do extends Span {
  kind: "Do";
  target: Node;
  parameters: Node[];
  body: Block;
}

/** `@m(a)`, `@m[a]`, `@m{a}`. The target is a `MacroName`, or a `Field` that ends in one. */
export type BracketMacro = Application<"BracketMacro", List | Matrix>;

/** `@m a b` */
export interface SpaceMacro extends Span {
  kind: "SpaceMacro";
  name: Node;
  items: Node[];
  /** `@doc text` takes a second argument from the next line. */
  lastOnNextLine: boolean;
}

export interface Generator extends Span {
  kind: "Generator";
  body: Node;
  clauses: Clause[];
}

/** The `for …` or `if …` of a generator. */
export interface Clause extends Span {
  kind: "Clause";
  keyword: "for" | "if";
  items: Node[];
}

/** `i in xs` in a loop header. */
export interface Iteration extends Span {
  kind: "Iteration";
  outer: boolean;
  variable: Node;
  operator: string;
  iterable: Node;
}

/** A keyword, what follows it on its line, and its block. */
export interface Section extends Span {
  keyword: string;
  header: Node[];
  body: Block;
}

/** A form that `end` closes. Only `If` and `Try` have more than one section. */
export interface Compound extends Span {
  kind:
    | "Begin"
    | "QuoteBlock"
    | "If"
    | "While"
    | "For"
    | "Let"
    | "Try"
    | "Function"
    | "Struct"
    | "AbstractType"
    | "PrimitiveType"
    | "Module";
  sections: Section[];
}

/** `return`, `const`, `global`, `local`, `export` and `public`, with what follows them. */
export interface KeywordStatement extends Span {
  kind: "Return" | "Declaration" | "Export";
  keyword: string;
  items: Node[];
}

/** `using source: items`, or `using items`. */
export interface Import extends Span {
  kind: "Import";
  keyword: string;
  source: Node | null;
  items: Node[];
}

/** `..A.b as c` */
export interface ImportPath extends Span {
  kind: "ImportPath";
  dots: number;
  names: Node[];
  alias: Node | null;
}

export interface Docstring extends Span {
  kind: "Docstring";
  documentation: Node;
  target: Node;
}

/** Statements joined by `;` at top level, where that is part of the tree. */
export interface Sequence extends Span {
  kind: "Sequence";
  items: Node[];
  leadingSemicolon: boolean;
  trailingSemicolon: boolean;
}

export type Postfix = Call | Index | Field | Do | BracketMacro | StringMacro;

export type Node =
  | Leaf
  | Quoted
  | QuotedName
  | Chain
  | Juxtaposition
  | Prefix
  | Wrapper
  | Ternary
  | Lambda
  | Where
  | BareTuple
  | List
  | Matrix
  | Postfix
  | SpaceMacro
  | Generator
  | Clause
  | Iteration
  | Compound
  | KeywordStatement
  | Import
  | ImportPath
  | Docstring
  | Sequence;

/** Parentheses that the source lacks, and that the node needs once its layout changes. */
export function shielded(operand: Node): Wrapper {
  return { kind: "Parens", start: operand.start, end: operand.end, operand };
}
