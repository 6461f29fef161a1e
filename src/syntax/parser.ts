/** The parser's state, and the questions about it that every grammar rule asks. */
import type { Codes } from "./characters.js";
import { positionAt } from "./errors.js";
import { Kind } from "./kinds.js";
import { Lexer } from "./lexer.js";
import { MAX_NESTING, tooDeep } from "./limits.js";
import { arrayOf, type Block, Leaf, type Node, type Span } from "./nodes.js";
import type { Operator } from "./operators.js";
import type { Outliner } from "./outline.js";
import type { Reuse } from "./reuse.js";
import { LONG_ROW } from "./shared-leaves.js";
import { Stack } from "./stack.js";
import { Token } from "./tokens.js";

/** What the enclosing construct changes about the grammar. Blocks start again from `Normal`. */
export const enum Mode {
  Normal = 0,
  /** In arrays and macro arguments, `a -b` is two expressions. */
  SpaceSeparates = 1,
  NewlineIsSpace = 2,
  /** Between `?` and `:`. */
  NoRange = 4,
  NoWhere = 8,
  /** `for` ends a macro's arguments and starts a generator. */
  ForStartsGenerator = 16,
  /** In an index, `begin` and `end` are values. */
  EndIsName = 32,
  MacroArguments = 64,
  LoopVariable = 128,
  /** In a signature, where a body may follow `where {T}` on the same line. */
  Signature = 256,
  /** What passes into brackets. */
  Inherited = ForStartsGenerator | EndIsName,
}

export class Parser extends Lexer {
  mode: Mode = Mode.Normal;
  readonly blocks: Block[] = arrayOf();
  readonly exactNewlines: number[] = [];
  /** From the keyword to the `end` of each form so far, to find where an `end` is missing. */
  readonly closedForms: Span[] = arrayOf();
  /** Where each literal that runs past its line starts, to find one that lacks its closing quote. */
  readonly longLiterals: number[] = [];
  /** Where the last operator ended, not counting an assignment's. */
  operatorEnd: number = -1;
  /** Where `typegroup` last stood, as a name or as a keyword. */
  lastTypeGroup: number = -1;
  /** Where `where` last touched the operand before it. */
  touchingWhere: number = -1;
  /** Where the first token in the latest plain parentheses starts. */
  afterParen: number = -1;
  /** Where the latest macro call starts that ran over lines in such parentheses. */
  macroOverLines: number = -1;
  /** Set for a long file, most of whose statements are not kept whole. */
  outliner: Outliner | null = null;
  /** Items of the lists being parsed. */
  private readonly held: Stack<Node> = new Stack();
  /** Those of the chains being parsed. */
  readonly heldOperators: Stack<Operator> = new Stack();
  /** How many operands the parser is inside. */
  depth: number = 0;

  constructor(
    text: string,
    isNewest: boolean,
    public reuse: Reuse | null,
    codes?: Codes,
  ) {
    super(text, isNewest, codes);
  }

  inMode(mode: Mode): boolean {
    return (this.mode & mode) !== 0;
  }

  /** Returns the mode to restore. */
  enterMode(mode: Mode): Mode {
    const outer = this.mode;
    this.mode = mode;
    return outer;
  }

  enterSpaceSeparated(extra: Mode = Mode.Normal): Mode {
    return this.enterMode((this.mode | Mode.SpaceSeparates | extra) & ~Mode.NewlineIsSpace);
  }

  enterParens(extra: Mode = Mode.Normal): Mode {
    const outer = this.mode;
    this.mode = (outer & Mode.Inherited) | Mode.NewlineIsSpace | extra;
    return outer;
  }

  /** How many nodes `hold` has at present. */
  get heldCount(): number {
    return this.held.length;
  }

  hold(node: Node): void {
    this.held.push(node);
  }

  /** As `hold`, for the next item of a row that started when there were `count`. */
  holdInRow(node: Node, count: number): void {
    const { held, reuse } = this;
    if (held.length - count > LONG_ROW && reuse !== null) held.last = reuse.shared.leaf(held.last);
    held.push(node);
  }

  /** The nodes held since there were `count`. */
  release(count: number): Node[] {
    return this.held.takeFrom(count);
  }

  descend(): void {
    if (++this.depth > MAX_NESTING) throw tooDeep(this.text, this.start);
  }

  ascend(): void {
    this.depth--;
  }

  /** A line break that counts comes before the token. */
  atLineEnd(): boolean {
    return this.newlines > 0 && (this.mode & Mode.NewlineIsSpace) === 0;
  }

  /** The token is `token`, and no line break that counts comes before it. */
  continuesWith(token: Token): boolean {
    return this.token === token && (this.newlines === 0 || !this.atLineEnd());
  }

  continuesWithOperator(text: string): boolean {
    return this.operator !== null && this.operator.text === text && !this.atLineEnd();
  }

  atCloser(): boolean {
    return this.token > Token.End || (this.token === Token.End && !this.inMode(Mode.EndIsName));
  }

  atExpressionEnd(): boolean {
    return this.atCloser() || this.atLineEnd();
  }

  atKeywordForm(): boolean {
    if (this.token === Token.Begin) return !this.inMode(Mode.EndIsName);
    return this.token > Token.Begin && this.token <= Token.Do;
  }

  accept(token: Token): boolean {
    if (this.token !== token || this.atLineEnd()) return false;
    this.advance();
    return true;
  }

  takeLeaf(kind: Leaf["kind"]): Leaf {
    const { start, end } = this;
    this.advance();
    return new Leaf(kind, start, end, this.text);
  }

  takeNameOrNumber(): Leaf {
    const kind = this.token === Token.Name ? Kind.Name : Kind.Number;
    const leaf = new Leaf(kind, this.start, this.end, this.text);
    this.advance();
    return leaf;
  }

  /** The token, as an error message names it. */
  found(): string {
    if (this.token === Token.EndOfFile) return "the end of the file";
    return `\`${this.text.slice(this.start, this.end)}\``;
  }

  refuseSpaceBefore(): void {
    if (this.spaceBefore) this.fail(`A space is not allowed before ${this.found()} here`);
  }

  /** Takes the closer of the bracket at `open`. */
  closeBracket(closer: Token, open: number): void {
    if (this.token !== closer) this.failUnclosed(open);
    this.advance();
  }

  failUnclosed(open: number): never {
    const bracket = this.text[open];
    const closer = ")]}"["([{".indexOf(bracket)];
    if (this.token === Token.EndOfFile) {
      this.fail(`This \`${bracket}\` is never closed: \`${closer}\` is missing`, open);
    }
    const { line } = positionAt(this.text, open);
    this.fail(
      `Expected \`,\` or the \`${closer}\` that closes the \`${bracket}\` on line ${line}, but found ${this.found()}`,
    );
  }
}
