/** The syntax tree. It keeps what `Expr` forgets: parentheses, spellings and positions. */
import { Kind } from "./kinds.js";
import type { Level, Operator } from "./operators.js";
import { Branch } from "./node-classes.js";

/**
 * For arrays in the tree, in place of a literal. V8 gives these one shape even when empty, and never
 * starts making them in its old heap, where they would keep whole trees alive after their files.
 */
export function arrayOf<Item>(...items: Item[]): Item[] {
  return items;
}

export const NONE: readonly never[] = arrayOf();

/**
 * Spans in the tree are classes. In V8 a literal `{ start, end }` shares its shape with Prettier's
 * `{ start: 0, end: Infinity }`, and would turn every position that it touches into a boxed float.
 */
export interface Span {
  start: number;
  end: number;
}

export class Comment implements Span {
  /** Where the token after the comment starts. */
  gapEnd: number = 0;

  constructor(
    readonly start: number,
    readonly end: number,
    readonly isBlock: boolean,
    /** Where the token before the comment ends. */
    readonly gapStart: number,
  ) {}
}

export interface File {
  text: string;
  body: Block;
  /** In source order. A comment inside an interpolation is part of its string, and not here. */
  comments: Comment[];
  /** Every block outside strings, in the order in which they start. */
  blocks: Block[];
  /** Line breaks in literals where the reference would take a CR for part of the value. */
  exactNewlines: number[];
  /** Only the grammar of Julia 1.14 accepts it. */
  needsNewest: boolean;
  /** Some statements may be mere outlines (see `outline.ts`), and `blocks` lacks the ones in those. */
  hasOutlines: boolean;
}

/** Statements. The span runs from the end of the header to the keyword that closes it. */
export class Block implements Span {
  readonly kind = Kind.Block;

  constructor(
    readonly start: number,
    public end: number,
    public statements: readonly Node[],
  ) {}
}

/**
 * `Name` includes `true`, and keywords used as names. `DottedOperator` is `.+` as a value, which
 * has a tree of its own. `Jump` is `break` or `continue` with no label.
 */
export class Leaf implements Span {
  constructor(
    readonly kind:
      Kind.Name | Kind.Operator | Kind.DottedOperator | Kind.Number | Kind.Character | Kind.Jump,
    readonly start: number,
    readonly end: number,
    private readonly source: string,
  ) {}

  /** Cut on demand: the self-check never needs most of them. */
  get text(): string {
    return this.source.slice(this.start, this.end);
  }

  is(text: string): boolean {
    return this.end - this.start === text.length && this.source.startsWith(text, this.start);
  }
}

export class Interpolation implements Span {
  constructor(
    readonly start: number,
    readonly end: number,
    readonly value: Node,
  ) {}
}

/** The span includes the quotes. `RawString` is the text of a string macro or of `var"…"`. */
export interface Quoted extends Span {
  kind: Kind.String | Kind.Command | Kind.RawString;
  interpolations: readonly Interpolation[];
  triple: boolean;
}

/** `var"any text"` */
export interface QuotedName extends Span {
  kind: Kind.QuotedName;
  spelling: Quoted;
}

/** `r"…"i` */
export interface StringMacro extends Span {
  kind: Kind.StringMacro;
  target: Node;
  literal: Quoted;
  suffix: Leaf | null;
}

/** Operands joined by operators of one level. It is flat, however the operators associate. */
export interface Chain extends Span {
  kind: Kind.Chain;
  operands: Node[];
  operators: readonly Operator[];
  level: Level;
}

/** `2x` */
export interface Juxtaposition extends Span {
  kind: Kind.Juxtaposition;
  operands: Node[];
}

/** `-x`, `!x`, `$x`, `::T`, `<:T` */
export interface Prefix extends Span {
  kind: Kind.Prefix;
  operand: Node;
  operator: Operator;
}

/**
 * `:x`, `x...`, `(x)`, and the `@x` of a macro's name. A `Parens` with the span of its operand is
 * not in the source: it stands for a line break or semicolon that the operand relied on.
 */
export interface Wrapper extends Span {
  kind: Kind.Quote | Kind.Splat | Kind.Parens | Kind.MacroName;
  operand: Node;
}

/** Parentheses that the source lacks, and that the node needs once its layout changes. */
export function shielded(operand: Node): Wrapper {
  return new Branch(Kind.Parens, operand.start, operand.end, operand, null, null);
}

/** Code that Julia's versions read differently, or would after a change of layout. */
export interface AsWritten extends Span {
  kind: Kind.AsWritten;
  operand: Node;
}

export function asWritten(operand: Node): AsWritten {
  return new Branch(Kind.AsWritten, operand.start, operand.end, operand, null, null);
}

/** `a ? b : c ? d : e` has two conditions and three values. */
export interface Ternary extends Span {
  kind: Kind.Ternary;
  conditions: Node[];
  values: Node[];
}

export interface Lambda extends Span {
  kind: Kind.Lambda;
  body: Node;
  parameters: Node;
}

/** `target where A where {B, C}` */
export interface Where extends Span {
  kind: Kind.Where;
  target: Node;
  clauses: Node[];
}

/** `a, b` without parentheses. */
export interface BareTuple extends Span {
  kind: Kind.BareTuple;
  items: Node[];
  trailingComma: boolean;
}

/** Items in brackets. `ParenBlock` is `(a; b)`. A comprehension has one item, a generator. */
export interface List extends Span {
  kind: Kind.Arguments | Kind.Tuple | Kind.ParenBlock | Kind.Vector | Kind.Braces;
  items: readonly Node[];
  /** For each semicolon, how many items come before it. */
  semicolons: readonly number[];
  /** A comma follows the first item: `(a,; b)` is a tuple and `(a; b)` is not. */
  firstComma: boolean;
}

/** What follows an element of a matrix. Positive values count semicolons. */
export const enum Separator {
  /** `;;` at the end of a line, which continues a row. */
  Wrap = -2,
  Newline = -1,
  Space = 0,
}

/** A class, for the reason that `arrayOf` gives. */
export class Element {
  constructor(
    readonly value: Node,
    readonly separator: Separator,
    /** A line break follows, before or after any semicolons. */
    readonly endsLine: boolean,
  ) {}
}

/** Concatenation, in square brackets or braces. */
export interface Matrix extends Span {
  kind: Kind.Matrix;
  elements: Element[];
  braces: boolean;
  /** The semicolons of `[;;]`. */
  emptyDimensions: number;
}

/** A target with brackets after it. */
interface Application<Kinds extends Kind, Brackets extends Span> extends Span {
  kind: Kinds;
  target: Node;
  list: Brackets;
}

/**
 * `f(x)`, `f.(x)` and `T{x}`. A `PrefixCall` is `-(a, b)`: a unary operator with a list, which one
 * item alone would turn into an operand.
 */
export type Call = Application<Kind.Call | Kind.PrefixCall | Kind.Broadcast | Kind.Curly, List>;

/** `a[i]`, `T[a b]` */
export type Index = Application<Kind.Index, List | Matrix>;

/** `a.b`, and `a'`, whose name is its operator. */
export interface Field extends Span {
  kind: Kind.Field | Kind.Adjoint;
  target: Node;
  name: Node;
}

export interface Do extends Span {
  kind: Kind.Do;
  target: Node;
  parameters: Node[];
  block: Block;
}

/** `@m(a)`, `@m[a]`, `@m{a}`. The target is a `MacroName`, or a `Field` that ends in one. */
export type BracketMacro = Application<Kind.BracketMacro, List | Matrix>;

/** `@m a b` */
export interface SpaceMacro extends Span {
  kind: Kind.SpaceMacro;
  items: Node[];
  name: Node;
  /** `@doc text` takes a second argument from the next line. */
  lastOnNextLine: boolean;
}

/** `(@m a ⏎ b)`: since Julia 1.14, parentheses let a macro's arguments run over lines. */
export interface MacroLines extends Span {
  kind: Kind.MacroLines;
  operand: SpaceMacro;
}

export interface Generator extends Span {
  kind: Kind.Generator;
  body: Node;
  clauses: Clause[];
}

/** The `for …` or `if …` of a generator. */
export interface Clause extends Span {
  kind: Kind.Clause;
  items: Node[];
  keyword: "for" | "if";
}

/** `i in xs` or `outer i in xs`, in a loop header. */
export interface Iteration extends Span {
  kind: Kind.Iteration;
  variable: Node;
  operator: string;
  iterable: Node;
}

/** A keyword, what follows it on its line, and its block. */
export class Section implements Span {
  constructor(
    readonly start: number,
    readonly end: number,
    readonly keyword: string,
    readonly header: Node[],
    readonly body: Block,
  ) {}
}

/** A form that `end` closes. Only `If` and `Try` have more than one section. */
export interface Compound extends Span {
  kind:
    | Kind.Begin
    | Kind.QuoteBlock
    | Kind.If
    | Kind.While
    | Kind.For
    | Kind.Let
    | Kind.Try
    | Kind.Function
    | Kind.Struct
    | Kind.TypeGroup
    | Kind.AbstractType
    | Kind.PrimitiveType
    | Kind.Module;
  sections: Section[];
}

/** `return`, `break label`, `const`, `global`, `local`, `export` and `public`, with what follows. */
export interface KeywordStatement extends Span {
  kind: Kind.Return | Kind.LabelledJump | Kind.Declaration | Kind.Export;
  items: Node[];
  keyword: string;
}

/** `using source: items`, or `using items`. */
export interface Import extends Span {
  kind: Kind.Import;
  items: Node[];
  keyword: string;
  source: Node | null;
}

/** `..A.b as c` */
export interface ImportPath extends Span {
  kind: Kind.ImportPath;
  names: Node[];
  dots: number;
  alias: Node | null;
}

export interface Docstring extends Span {
  kind: Kind.Docstring;
  target: Node;
  documentation: Node;
}

/** Statements joined by `;` at top level, where that is part of the tree. */
export interface Sequence extends Span {
  kind: Kind.Sequence;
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
  | MacroLines
  | Generator
  | Clause
  | Iteration
  | Compound
  | KeywordStatement
  | Import
  | ImportPath
  | Docstring
  | Sequence
  | AsWritten;
