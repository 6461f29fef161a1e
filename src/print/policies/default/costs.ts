/**
 * The default style's taste. Of all the layouts of a statement, the cheapest is written.
 *
 * Only changes cost anything, so the author's own layout is free as long as it fits. Costs under 100
 * rank the layouts that fit. A line that is too long costs more than any of them, and `overflow`
 * says by how many columns a line may be too long before something is torn open.
 */

export const COST = {
  /** A line that passes the width, and each column by which it does. */
  longLine: 600,
  extraColumn: 100,
  /** Each line that is added. */
  line: 2,

  /** Giving a bracket's items lines of their own. On one indented line, that is all they cost. */
  openBracket: 40,
  /** Positional arguments on one line, and keywords on the next. */
  keywordsApart: 4,
  /** The format of `@printf` on one line, and its values below. It has no rival. */
  valuesBelowFormat: 4,
  /** As many items a line as fit. */
  packed: 10,
  oneItemALine: 16,
  /** Among the packed parts of a message, a text ends a line and its value starts the next. */
  labelApart: 3,
  /** The last of the packed items has a line to itself, when it could take another along. */
  lastItemAlone: 1,
  /** `f(g(` with the items of `g` below. It is less than opening both, and more than opening `f`. */
  hug: 34,
  /** A block that its author wrote on one line is spread over several. */
  spreadBlock: 20,

  /** Breaking a chain at its operators, however often. */
  breakChain: 20,
  /** An operand opens its bracket, so that its chain need not break. */
  openOperand: 5,
  /** The chain goes on after that bracket's closer: `) + x`. */
  operatorAfterCloser: 10,
  /** A line ends at a tighter operator than one that it holds: `a +` above `b == c`. */
  hiddenOperator: 15,
  /** A break leaves a bracket alone on a line, or with only an operator: `) ==`. */
  loneBracket: 30,
  /** A long array moves below its operator, when it could open beside it. */
  arrayBelowOperator: 40,
  /** `)[1]`, `).field` or `), x`: the rest of the line hangs from a closer. */
  tailAfterCloser: 50,
  /** A list hangs as its author wrapped it, to spare such a tail. It is more than opening it. */
  keptHanging: 60,
  /** A closer gets a line of its own, and takes the last item's comment along. */
  commentApart: 50,
  /** A bracket is opened in `$(`, after `do`, or on the left of a block. */
  innerBracket: 70,

  /** The value moves below its `=`. */
  valueBelow: 10,
  /** So does a call or an array, which could open beside it. */
  bracketBelow: 50,
  /** The value opens its bracket below its `=`, a level deeper than it has to. */
  openedBelow: 30,
  /** A break that the author made is undone. */
  undoneBreak: 10,
} as const;

/** The columns by which a line may be too long, so that this need not be opened or broken. */
export const OVERFLOW = {
  /** `@test a == b`, and each side of that. */
  macroCall: 5,
  /** A macro with several arguments, which no break can separate. */
  macroArguments: 12,
  /** One row of a table, or one entry, term or branch among its like. */
  tableRow: 5,
  /** One entry of an array, or one formula among its like, if their author gave each a line. */
  record: 16,
  /** Parentheses that are one clause of a condition or a guard. */
  clause: 5,
  /** A comparison that is such a clause. Broken, its sides look like two clauses. */
  comparedClause: 12,
  /** A bracket that an index, a field or a short comparison follows: `if count(ok, xs) > 0`. */
  beforeTail: 10,
  /** One formula in a call, before a short comparison: `abs(a - b) < tol`. */
  formulaBeforeTail: 24,
  /** A bracket after a tight operator: `x^(a + b)`. */
  factor: 6,
  /** A name or a number of a few letters, which would have a line to itself. */
  tinyOperand: 4,
  /** What a loop runs over. Opened, it looks like the loop's body. */
  iterable: 6,
  /** The signature of a short function whose body is on the next line. */
  signature: 10,
  /** The names in `a, b, c = …`. On a line of its own, the last looks like the only one. */
  targets: 12,
  /** A bound of a range. */
  bound: 16,
  /** An index. */
  index: 5,
  /** Type parameters, `where`, and the header of a `struct`. */
  type: 8,
  /** An argument of a macro that another follows, or a keyword among them. */
  macroArgument: 8,
  /** `Failure("…")` with a line to itself, in the `throw(` that its author opened. */
  message: 5,
  /** A bracket that holds next to nothing. */
  shortList: 8,
} as const;

/** What is small or short, in columns. */
export const WIDTH = {
  /** An operand that looks lost alone on a line: `1`, `eps`. */
  tinyOperand: 4,
  /** The same, at the start of a formula: `β`, `dt`. */
  tinyStart: 3,
  /** One that is not worth a break after a line that stays too long: `strip`. */
  smallOperand: 14,
  /** An index or type parameters that are part of a name to the eye, and never open. */
  word: 12,
  /** A name, symbol or string that is packed as numbers are. */
  shortAtom: 10,
  /** A pair of those. */
  shortPair: 20,
  /** The average of typed parameters that still share two lines. */
  groupedParameter: 20,
  /** An array that reads better opened than moved to the next line. */
  longArray: 30,
} as const;

/** The same, as shares of the line. */
export const SHARE = {
  /** An operand that is filled with its like, or a branch that stays with its condition. */
  shortOperand: 1 / 4,
  /** A bracket that holds next to nothing. As a tuple, such as `(i, name)`, it never opens. */
  shortList: 1 / 7,
  /** The average of many arguments that are packed. */
  shortItem: 0.15,
  /** An argument of a macro that stays whole among others. */
  minorArgument: 0.4,
  /** The same, for a keyword. */
  minorKeyword: 1 / 2,
  /** A function's body that moves up beside `) =`. */
  shortBody: 1 / 2,
  /** How far in a chain may hang under its first operand. */
  hangingOffset: 1 / 4,
  /** The same, where more parentheses follow the first: `((((`. */
  nestedOffset: 1 / 2,
} as const;

export const COUNT = {
  /**
   * Short items or pairs that are packed, in a call or an array, since a line for each would fill a
   * screen. A list of nothing but short atoms is packed at any length: see `WIDTH.shortAtom`.
   */
  manyItems: 5,
  /** Short clauses of a condition that are filled, as a sum is. */
  manyClauses: 4,
  /** A sum is filled though one in so many of its terms is long. */
  termsPerLongOne: 4,
  /** Names that may stand before a hugged call: `push!(list, Entry(`. */
  namesBeforeHug: 2,
  /** Items, each on its own line, that are a list or a table to their author. */
  listedItems: 3,
  /** Items on one line, after which a last one on the next only ran out of room. */
  itemsBeforeSpill: 3,
} as const;

/** The cost of a layout that is not allowed. */
export const NEVER = Infinity;

export function costOfOverflow(columns: number): number {
  return columns > 0 ? COST.longLine + COST.extraColumn * columns : 0;
}

export function costOfTearing(what: keyof typeof OVERFLOW): number {
  return costOfOverflow(OVERFLOW[what]);
}
