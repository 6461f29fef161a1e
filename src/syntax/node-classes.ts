/**
 * Makes the nodes that `nodes.ts` describes. An engine reads `node.kind` quickly only where it has
 * met at most four shapes of object, so every node is a `Leaf` or of one of the three classes here.
 * Ask a node for its `kind`, never whether it has a field, and do not copy one by spreading it.
 */
import { Kind } from "./kinds.js";
import type * as Syntax from "./nodes.js";
import type { Node } from "./nodes.js";
import type { Level, Operator } from "./operators.js";

export class ChainNode implements Syntax.Chain {
  readonly kind = Kind.Chain;

  constructor(
    readonly start: number,
    readonly end: number,
    readonly operands: Node[],
    readonly operators: readonly Operator[],
    readonly level: Level,
  ) {}
}

export class ListNode implements Syntax.List {
  constructor(
    readonly kind: Syntax.List["kind"],
    readonly start: number,
    readonly end: number,
    readonly items: readonly Node[],
    readonly semicolons: readonly number[],
    readonly firstComma: boolean,
  ) {}
}

/**
 * Any other node. Its three slots are named for a call, which is the commonest, and the other kinds
 * read them under names of their own. The compiler checks each use against the type of its kind.
 */
// prettier-ignore
export class Branch<Kinds extends Kind, First, Second, Third> {
  constructor(
    readonly kind: Kinds,
    readonly start: number,
    readonly end: number,
    readonly target: First,
    readonly list: Second,
    readonly third: Third,
  ) {}

  get body(): First { return this.target; }
  get conditions(): First { return this.target; }
  get elements(): First { return this.target; }
  get interpolations(): First { return this.target; }
  get items(): First { return this.target; }
  get names(): First { return this.target; }
  get operand(): First { return this.target; }
  get operands(): First { return this.target; }
  get sections(): First { return this.target; }
  get spelling(): First { return this.target; }
  get variable(): First { return this.target; }

  get braces(): Second { return this.list; }
  get clauses(): Second { return this.list; }
  get documentation(): Second { return this.list; }
  get dots(): Second { return this.list; }
  get keyword(): Second { return this.list; }
  get leadingSemicolon(): Second { return this.list; }
  get literal(): Second { return this.list; }
  get name(): Second { return this.list; }
  get operator(): Second { return this.list; }
  get parameters(): Second { return this.list; }
  get trailingComma(): Second { return this.list; }
  get triple(): Second { return this.list; }
  get values(): Second { return this.list; }

  get alias(): Third { return this.third; }
  get block(): Third { return this.third; }
  get emptyDimensions(): Third { return this.third; }
  get iterable(): Third { return this.third; }
  get lastOnNextLine(): Third { return this.third; }
  get source(): Third { return this.third; }
  get suffix(): Third { return this.third; }
  get trailingSemicolon(): Third { return this.third; }
}
