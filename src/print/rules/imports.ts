/** `import`, `using`, `export` and `public`, whose names are packed. */
import { type Doc, has, Trait } from "../../layout/box.js";
import {
  concat,
  group,
  hanging,
  hardBlankLine,
  hardLine,
  indent,
  keptLine,
  line,
  packedLine,
  pair,
} from "../../layout/doc.js";
import { codePointAt } from "../../syntax/characters.js";
import { Kind } from "../../syntax/kinds.js";
import type { Import, ImportPath, KeywordStatement, Node } from "../../syntax/nodes.js";
import { startsOperator } from "../../syntax/operators.js";
import { breaksAfterPublic } from "../../syntax/versions.js";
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
  const { comments, text, heedsBreaks } = context;
  const { longLists } = context.options;
  // The reference refuses `$name` at the start of a line.
  const mayStartLine = (item: Node): boolean => text[item.start] !== "$";
  const startsRow = items.map(
    (item, i) =>
      context.wrap !== "collapse" &&
      mayStartLine(item) &&
      holdsNewline(text, i > 0 ? items[i - 1].end : openingEnd, item.start),
  );
  const isStacked =
    (longLists === "stacked" || longLists === "line") && !(heedsBreaks && startsRow.includes(true));
  const parts: Doc[] = [];
  items.forEach((item, i) => {
    let joint =
      mayStartLine(item) && (i > 0 || firstMayMove) ? (isStacked ? line : packedLine()) : " ";
    if (startsRow[i]) joint = heedsBreaks ? keptLine : line;
    if (startsRow[i] && i > 0 && comments.followsBlank(Math.min(item.start, comments.nextStart))) {
      joint = hardBlankLine;
    }
    const leading = comments.anyBefore(item.start)
      ? comments.leading(item.start, i > 0 ? Blanks.All : Blanks.Between)
      : "";
    const isLast = i === items.length - 1;
    const name = (isLast ? print : printBeforeMark)(item, context);
    parts.push(joint, pair(leading, name), isLast ? "" : ",");
  });
  if (longLists === "filled") {
    const space = !firstMayMove && startsRow[0] ? 0 : 1;
    return pair(
      opening,
      group(parts, (room) => hanging(parts, Math.max(room.fresh - room.here + space, 0))),
    );
  }
  // JuliaFormatter tries the names after its first break on one line.
  const afterBreak = isStacked
    ? parts.findIndex((part) => has(part, Trait.Breakable)) + 1
    : parts.length;
  return pair(
    opening,
    group([indent([...parts.slice(0, afterBreak), group(parts.slice(afterBreak))])]),
  );
}

export function printExport(node: KeywordStatement, context: Context): Doc {
  const { start, keyword, items } = node;
  const inner = breaksAfterPublic(node, context.text) ? context.withWrap("preserve") : context;
  return printNames(keyword, start, items, false, inner);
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
  const [{ kind, start: nameStart }] = names;
  // To the reference, `.⋆` is one name and `. ⋆` a relative one. It refuses `..$a`.
  const fuses =
    kind === Kind.Prefix
      ? dots > 1 && context.text[nameStart - 1] !== "."
      : kind !== Kind.Parens && startsOperator(codePointAt(context.text, nameStart));
  const needsSpace = dots > 0 && (fuses || context.comments.anyBefore(nameStart));
  let doc: Doc = ".".repeat(dots) + (needsSpace ? " " : "");
  names.forEach((name, i) => (doc = pair(i > 0 ? pair(doc, ".") : doc, print(name, context))));
  if (alias === null) return doc;
  const comments = context.comments.beforeKeyword(names[names.length - 1].end);
  const gap = alias.kind === Kind.SpaceMacro || alias.kind === Kind.BracketMacro ? hardLine : " ";
  return concat([doc, " ", comments, "as", gap, print(alias, context)]);
}
