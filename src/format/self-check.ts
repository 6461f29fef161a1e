/** The net under the printer: the output must parse to the same tree, with the same comments. */
import { findTreeChange, statementEquality, type Tolerance } from "../expr/compare.js";
import { SourceError } from "../syntax/errors.js";
import { Kind } from "../syntax/kinds.js";
import { hasNewline } from "../syntax/lines.js";
import type { Block, File, Node, Span } from "../syntax/nodes.js";
import { reparse } from "../syntax/parse.js";

export class SelfCheckError extends SourceError {
  constructor(problem: string, text: string, offset: number) {
    super(
      `Formatting would ${problem}, so the file is left as it is. This is a bug in prettier-plugin-julia: please report it. A \`# prettier-ignore\` line above the statement gets around it.`,
      text,
      offset,
    );
  }
}

/** A block comment's lines may be indented anew. */
function sameComment(before: string, after: string): boolean {
  const unindented = (comment: string): string => comment.replace(/\n[ \t]+/g, "\n");
  return before === after || unindented(before) === unindented(after);
}

export function findCommentChange(before: File, after: File): number | undefined {
  const changed = before.comments.find(({ start, end }, i) => {
    const other = after.comments.at(i);
    if (other === before.comments[i]) return false;
    return (
      !other ||
      !sameComment(before.text.slice(start, end), after.text.slice(other.start, other.end))
    );
  });
  return changed?.start ?? (after.comments.length > before.comments.length ? 0 : undefined);
}

/** The place in `text` that has as many letters and digits before it as `offset` has in `output`. */
export function sourceOffset(text: string, output: string, offset: number): number {
  let count = output.slice(0, offset).match(/\w/g)?.length ?? 0;
  let at = 0;
  while (count > 0 && at < text.length) if (/\w/.test(text[at++])) count--;
  return at;
}

export interface Output {
  text: string;
  /** Where the statements are that differ in any letter, and have or had several lines. */
  changes: { before: Span; after: Span }[];
  /** Those of the file and of the changed statements, in order. */
  blocks: readonly Block[];
}

/** A statement without its docstring. A mere span, so that the new node need not stay alive. */
function codeOf(statement: Node): Span {
  const { start, end } = statement.kind === Kind.Docstring ? statement.target : statement;
  return { start, end };
}

/** Throws unless `output` has the tree and the comments of `before`. */
export function checkOutput(before: File, output: string, tolerates?: Tolerance): Output {
  const { text } = before;
  const changes: Output["changes"] = [];
  if (output === text) return { text, changes, blocks: [] };
  const isEqual = statementEquality(text, output, tolerates);
  let after: File;
  try {
    after = reparse(output, before, (old, fresh) => {
      if (hasNewline(text, old.start, old.end) || hasNewline(output, fresh.start, fresh.end)) {
        changes.push({ before: codeOf(old), after: codeOf(fresh) });
      }
      return isEqual(old, fresh);
    });
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    throw new SelfCheckError(
      "make this code invalid",
      text,
      sourceOffset(text, output, error.offset),
    );
  }
  const treeChange = findTreeChange(before, after, tolerates);
  if (treeChange !== undefined) {
    throw new SelfCheckError("change this code's syntax tree", text, treeChange);
  }
  const commentChange = findCommentChange(before, after);
  if (commentChange !== undefined) {
    throw new SelfCheckError("lose or change this comment", text, commentChange);
  }
  return { text: output, changes, blocks: after.blocks };
}
