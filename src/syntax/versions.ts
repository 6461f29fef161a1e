/**
 * Tokens and line breaks that leave our `Expr` as it is, but on which some Julia version's reading
 * hangs. The printer keeps them, and the self-check compares them. For rarer disputes, the parser
 * has the whole statement kept: see `Lexer.dispute`.
 */
import { Kind } from "./kinds.js";
import { hasNewline, newlinesBefore } from "./lines.js";
import {
  type KeywordStatement,
  type List,
  type Matrix,
  type Node,
  type Quoted,
  Separator,
} from "./nodes.js";
import {
  isBareOperator,
  isCall,
  isCallLike,
  isChainOf,
  isPostfix,
  lastDescendant,
  postfixSteps,
  withoutParens,
} from "./queries.js";
import { commonIndentation, joinContinuedLines, textChunks } from "./string-text.js";

/** At most one item between semicolons: `(a; b)` and `(;;)`, but not `(; a)` or `(a...; b)`. */
export function hasShapeOfBlock({ items, semicolons, firstComma }: List): boolean {
  if (items.length === 0) return semicolons.length > 1;
  if (firstComma || semicolons[0] !== 1 || withoutParens(items[0]).kind === Kind.Splat) {
    return false;
  }
  return new Set(semicolons).add(items.length).size === items.length;
}

/** `(a; b,)` is a block to the reference. To JuliaSyntax it is a tuple, for its comma alone. */
export function hangsOnComma(list: List): boolean {
  return list.kind === Kind.Tuple && hasShapeOfBlock(list);
}

/** `[a b]`, where a line break before the `]` decides between `hcat` and `vcat` for Julia 1.6. */
export function isOneRow({ elements, braces }: Matrix): boolean {
  return !braces && elements.length > 0 && elements.every((e) => e.separator === Separator.Space);
}

/** `[a b ⏎ ]`, which is a `vcat` to Julia 1.6. */
export function isOneEndedRow(matrix: Matrix): boolean {
  return isOneRow(matrix) && matrix.elements[matrix.elements.length - 1].endsLine;
}

/** What stands between the only item of `[a]` or `{a}` and the closer. Empty for other lists. */
function afterOnlyItem({ kind, items, end }: List, text: string): string {
  if (items.length !== 1 || (kind !== Kind.Vector && kind !== Kind.Braces)) return "";
  return items[0].kind === Kind.Generator ? "" : text.slice(items[0].end, end - 1);
}

/** Without its comma, `[a, ⏎ # why ⏎ ]` would be a `vcat` to Julia 1.6. */
export function needsCommaBeforeComment(list: List, text: string): boolean {
  return list.firstComma && /\n[^]*#[^]*\n/.test(afterOnlyItem(list, text));
}

/** `[a ⏎ #= why =#]`, which becomes such a `vcat` if the `]` moves down. */
export function hasCommentBeforeCloser(list: List, text: string): boolean {
  return /\n[ \t]*#=[^]*=#[ \t]*$/.test(afterOnlyItem(list, text));
}

/** The call, or the arguments of an anonymous function, without `where` and the return type. */
function coreOf(signature: Node): Node {
  let core = signature;
  while (core.kind === Kind.Where) core = core.target;
  return isChainOf(core, "::") ? core.operands[0] : core;
}

/** In `function (m::M)(x)`, a line break before the first `)` makes Julia 1.12 see no name. */
export function breaksBeforeCloser(callee: Node, text: string): boolean {
  if (text[callee.start] !== "(") return false;
  return (
    newlinesBefore(text, callee.end - 1) > 0 ||
    /\n[^]*=#\s*\)$/.test(text.slice(callee.start, callee.end))
  );
}

/** Whether what is inside may not go on one line, so that the printer would make such a break. */
export function mayForceBreak(callee: Node, text: string): boolean {
  return /#|\bend\b|["`;][^]*\n|\n[^]*]/.test(text.slice(callee.start, callee.end));
}

/** What JuliaSyntax sees in the signature after `function`, and the reference does not. */
export function signatureQuirk(signature: Node, text: string): string | null {
  const core = coreOf(signature);
  if (isPostfix(core)) {
    return breaksBeforeCloser(postfixSteps(core)[0].target, text) ? "break before closer" : null;
  }
  if (core.kind !== Kind.Parens) return null;
  // `function ((a, b))` has one argument, and in `function (a)::T` the type is not that of `a`.
  const { kind } = withoutParens(core);
  return kind === Kind.Tuple || kind === Kind.Name ? "one argument" : null;
}

/**
 * A line of whitespace that lacks the common indentation. The reference leaves it as it is, and
 * JuliaSyntax strips that much less from all lines.
 */
export function hasShortBlankLine(node: Quoted, text: string): boolean {
  if (!/\n[ \t]+\n/.test(text.slice(node.start, node.end))) return false;
  const chunks = textChunks(node, text);
  const blanks = chunks.flatMap((chunk) => chunk.match(/\n[ \t]+(?=\n)/g) ?? []);
  const joined = node.kind === Kind.String ? chunks.map(joinContinuedLines) : chunks;
  const common = `\n${commonIndentation(joined)}`;
  return blanks.some((blank) => !blank.startsWith(common));
}

/** Julia 1.13 sees through one pair of parentheses only: `(2)(x)` is a product, `((2))(x)` a call. */
export function isDoublyWrapped(node: Node, kind: Kind): boolean {
  const isDoubled = node.kind === Kind.Parens && node.operand.kind === Kind.Parens;
  return isDoubled && withoutParens(node).kind === kind;
}

/** Its outer parentheses, or a last comma in them, decide for some version whether it has a name. */
export function hangsOnOuterParens(signature: Node): boolean {
  if (signature.kind === Kind.Tuple && signature.semicolons.length > 0) {
    return signature.items
      .slice(-1)
      .map(withoutParens)
      .some((last) => isCallLike(last) || last.kind === Kind.Do);
  }
  if (signature.kind !== Kind.Parens) return false;
  let core: Node = signature;
  while (core.kind === Kind.Parens) core = coreOf(core.operand);
  if (isCall(core)) return postfixSteps(core)[0].target.kind === Kind.Parens;
  return core.kind !== Kind.Tuple && signature.operand.kind === Kind.Parens;
}

/** Code that stays as it is written. A lone `:` or sign at its end still needs its parentheses. */
export function keptText(node: Node, text: string): string {
  const last = lastDescendant(node);
  const isShielded =
    last.kind === Kind.Parens && last.operand.end === node.end && isBareOperator(last.operand);
  return isShielded
    ? `${text.slice(node.start, last.start)}(${text.slice(last.start, last.end)})`
    : text.slice(node.start, node.end);
}

/** With a line break after it, `public` is a statement of its own to Julia 1.10. */
export function breaksAfterPublic(
  { keyword, start, items }: KeywordStatement,
  text: string,
): boolean {
  return keyword === "public" && hasNewline(text, start, items[0].start);
}
