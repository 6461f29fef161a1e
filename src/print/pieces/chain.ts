/** Operands with operators, commas or keywords between them, and no brackets around them. */
import type { Clause, Node } from "../../syntax/nodes.js";
import { LONG_ROW } from "../../syntax/shared-leaves.js";
import type { Context, Place } from "../context.js";
import { Measure } from "./measure.js";
import {
  type Gap,
  type Gaps,
  Holds,
  holdsOfGap,
  Measured,
  type Measures,
  type Piece,
  PieceKind,
} from "./piece.js";
import { pair } from "./text.js";

export const enum ChainForm {
  /** `a + b - c` */
  Operators,
  /** `a ? b : c ? d : e` has five operands. */
  Ternary,
  /** `a, b` with no parentheses. */
  Tuple,
  /** `i in xs, j in ys` after `for`, and the variables of `let`. */
  Header,
  /** `a, b` after `do`. */
  Parameters,
  /** `i in xs` */
  Iteration,
  /** The `a = b` of `a = b = c`. */
  Targets,
}

/** A line can break after each operator. What a tight operator joins is one operand. */
export class ChainPiece implements Measures {
  readonly kind = PieceKind.Chain;
  text: string = "";
  width: number = 0;
  holds: Holds = Holds.Nothing;
  private readonly line: Measure = new Measure();
  /** Of the operands so far. Until `simplified`, the arrays may have room for more. */
  private count: number = 1;
  operands: Piece[];
  /** The node that each operand ends in. */
  nodes: Node[];
  /** What follows each operand but the last, with the space before it: ` +` or `,`. */
  operators: Piece[] = [];
  gaps: Gaps = null;
  /** A sum whose author started every line with a sign, the first one too. */
  isSignedColumn: boolean = false;
  /** Ternaries whose author indented the branches of each under its condition. */
  isTree: boolean = false;
  /** A ternary whose author set the second branch under the first. */
  hasAlignedBranches: boolean = false;
  /** Its `?` or `:` stand in columns. */
  isInColumns: boolean = false;
  /** Its author set its later lines one level further in than its first. */
  isStepped: boolean = false;
  /** It is an operand of a looser chain. */
  isOperand: boolean = false;
  /** No space follows its operators, and no line can break there: see `join`. */
  isJoined: boolean = false;
  /** `name = value` in a call or a tuple. */
  isKeyword: boolean = false;

  constructor(
    readonly form: ChainForm,
    /** The whole, or its first item if that has no node of its own. */
    readonly node: Node,
    first: Piece,
    firstNode: Node,
    readonly place: Place,
    readonly context: Context,
  ) {
    this.operands = [first];
    this.nodes = [firstNode];
    this.addOperand(first);
  }

  /** Before the next operand. */
  noteGap(gap: Gap): void {
    (this.gaps ??= [])[this.count] = gap;
    this.holds |= holdsOfGap(gap);
  }

  /** In place of `add`, for a tight operation whose operands stay apart. */
  join(operator: Piece, operand: Piece, node: Node): void {
    this.isJoined = true;
    this.append(operator, operand, node);
    this.measure(operator);
    this.measure(operand);
  }

  add(operator: Piece, gap: Gap | undefined, operand: Piece, node: Node): void {
    if (gap !== undefined) this.noteGap(gap);
    this.append(operator, operand, node);
    this.line.add(operator);
    this.line.addSeparator(" ");
    this.addOperand(operand);
    this.holds |= Holds.PossibleBreak;
  }

  private addOperand(operand: Piece): void {
    this.measure(operand);
    if (typeof operand !== "string" && operand.kind === PieceKind.Chain) {
      operand.isOperand = this.form === ChainForm.Operators;
    }
  }

  /** Makes room for up to `count` operands, before the second. Finish such a chain with `simplified`. */
  expect(count: number): void {
    if (count <= LONG_ROW) return;
    this.operands.length = this.nodes.length = count;
    this.operators.length = count - 1;
  }

  /** Most chains have two operands, and an array that grows by `push` wastes most of its room. */
  private append(operator: Piece, operand: Piece, node: Node): void {
    const index = this.count++;
    if (this.operands.length === 1) {
      this.operators = [operator];
      this.operands = [this.operands[0], operand];
      this.nodes = [this.nodes[0], node];
    } else {
      this.operators[index - 1] = operator;
      this.operands[index] = operand;
      this.nodes[index] = node;
    }
  }

  private measure(piece: Piece): void {
    const { line } = this;
    line.add(piece);
    this.text = line.text;
    this.width = line.width;
    this.holds |= line.holds;
  }

  /** For what no break may separate from the latest operand. */
  extend(piece: Piece, node: Node): void {
    const last = this.count - 1;
    this.operands[last] = pair(this.operands[last], piece);
    this.nodes[last] = node;
    this.measure(piece);
  }

  /** One operand is no chain, and neither is plain text. */
  simplified(): Piece {
    if (this.holds === Holds.Nothing && this.width === this.text.length) return this.text;
    if (this.operands.length > this.count) {
      this.operands.length = this.nodes.length = this.count;
      this.operators.length = this.count - 1;
    }
    return this.count === 1 ? this.operands[0] : this;
  }
}

export interface GeneratorClause {
  node: Clause;
  /** Null where it is part of `content`, for the sake of a comment beside it. */
  keyword: "for" | "if" | null;
  content: Piece;
  gapBefore: Gap | undefined;
  /** After the keyword. */
  gapAfter: Gap | undefined;
}

/** `f(x) for x in xs if x > 0`. A line can break before or after each keyword. */
export class GeneratorPiece extends Measured {
  readonly kind = PieceKind.Generator;

  constructor(
    readonly body: Piece,
    /** The node that `body` ends in. */
    readonly bodyNode: Node,
    readonly clauses: readonly GeneratorClause[],
    readonly context: Context,
  ) {
    super();
    this.measure(body);
    for (const { keyword, content, gapBefore, gapAfter } of clauses) {
      this.measure(keyword === null ? " " : ` ${keyword} `);
      this.measure(content);
      if (gapBefore !== undefined) this.holds |= holdsOfGap(gapBefore);
      if (gapAfter !== undefined) this.holds |= holdsOfGap(gapAfter);
    }
    this.holds |= Holds.PossibleBreak;
  }
}

export interface Name {
  /** With the comments before it. */
  piece: Piece;
  gap: Gap | undefined;
  /** The first name after `export` may not, and neither may `$name`. */
  mayStartLine: boolean;
}

/** `export a, b` and `using M: a, b`. */
export class NamesPiece extends Measured {
  readonly kind = PieceKind.Names;

  constructor(
    /** `export`, or `using M:`. */
    readonly opening: Piece,
    readonly hasColon: boolean,
    readonly names: readonly Name[],
    readonly context: Context,
  ) {
    super();
    this.measure(opening);
    names.forEach(({ piece, gap }, i) => {
      this.measure(i > 0 ? ", " : " ");
      this.measure(piece);
      if (gap !== undefined) this.holds |= holdsOfGap(gap);
    });
    this.holds |= Holds.PossibleBreak;
  }
}

/** Whether its author broke it at an operator, and not only inside a bracket or a block. */
export function breaksAtOperator(item: Piece): boolean {
  if (typeof item === "string") return false;
  switch (item.kind) {
    case PieceKind.Concat:
      return item.isCommentBreak || item.parts.some(breaksAtOperator);
    case PieceKind.Chain:
      return item.gaps !== null || item.operands.some(breaksAtOperator);
    case PieceKind.Assignment:
      return item.gap !== undefined || breaksAtOperator(item.value);
    case PieceKind.Generator:
      return item.clauses.some(({ gapBefore }) => gapBefore !== undefined);
    default:
      return false;
  }
}
