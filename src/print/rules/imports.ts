/** `import`, `using`, `export` and `public`, whose names are packed. */
import type { Doc } from "../../layout/box.js";
import {
  concat,
  group,
  hardBlankLine,
  hardLine,
  indent,
  keptLine,
  packedLine,
  pair,
} from "../../layout/doc.js";
import { codePointAt } from "../../syntax/characters.js";
import { Kind } from "../../syntax/kinds.js";
import type { Import, ImportPath, KeywordStatement, Node } from "../../syntax/nodes.js";
import { startsOperator } from "../../syntax/operators.js";
import { holdsNewline } from "../breaks/arrangement.js";
import { Blanks } from "../comments/queue.js";
import type { Context } from "../context.js";
import { print, printBeforeMark } from "../print.js";

/**
 * The author's lines of names stay, and a line that is too long is packed.
 *
 *     export Circle, Square,
 *         area, perimeter
 */
function printNames(
  opening: Doc,
  openingEnd: number,
  items: Node[],
  firstMayMove: boolean,
  context: Context,
): Doc {
  const { comments, text } = context;
  const parts: Doc[] = [];
  items.forEach((item, i) => {
    const startsRow =
      context.heedsBreaks && holdsNewline(text, i > 0 ? items[i - 1].end : openingEnd, item.start);
    let joint = i > 0 || firstMayMove ? packedLine() : " ";
    if (startsRow) {
      joint =
        i > 0 && comments.followsBlank(Math.min(item.start, comments.nextStart))
          ? hardBlankLine
          : keptLine;
    }
    const leading = comments.anyBefore(item.start)
      ? comments.leading(item.start, i > 0 ? Blanks.All : Blanks.Between)
      : "";
    const isLast = i === items.length - 1;
    const name = (isLast ? print : printBeforeMark)(item, context);
    // The reference refuses `$name` at the start of a line.
    parts.push(text[item.start] === "$" ? " " : joint, pair(leading, name), isLast ? "" : ",");
  });
  return group([opening, indent(parts)]);
}

export function printExport({ start, keyword, items }: KeywordStatement, context: Context): Doc {
  return printNames(keyword, start, items, false, context);
}

export function printImport({ start, keyword, source, items }: Import, context: Context): Doc {
  if (source === null) return printNames(keyword, start, items, false, context);
  return printNames(
    concat([`${keyword} `, print(source, context), ":"]),
    source.end,
    items,
    true,
    context,
  );
}

export function printImportPath({ dots, names, alias }: ImportPath, context: Context): Doc {
  // To the reference, `.⋆` is one name and `. ⋆` a relative one.
  const needsSpace =
    dots > 0 &&
    (context.comments.anyBefore(names[0].start) ||
      (names[0].kind !== Kind.Prefix && startsOperator(codePointAt(context.text, names[0].start))));
  let doc: Doc = ".".repeat(dots) + (needsSpace ? " " : "");
  names.forEach((name, i) => (doc = pair(i > 0 ? pair(doc, ".") : doc, print(name, context))));
  if (alias === null) return doc;
  const comments = context.comments.beforeKeyword(names[names.length - 1].end);
  const gap = alias.kind === Kind.SpaceMacro || alias.kind === Kind.BracketMacro ? hardLine : " ";
  return concat([doc, " ", comments, "as", gap, print(alias, context)]);
}
