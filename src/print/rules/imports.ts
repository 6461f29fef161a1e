/** `import`, `using`, `export` and `public`. */
import { codePointAt } from "../../syntax/characters.js";
import { Kind } from "../../syntax/kinds.js";
import type { Import, ImportPath, KeywordStatement, Node } from "../../syntax/nodes.js";
import { startsOperator } from "../../syntax/operators.js";
import { breaksAfterPublic } from "../../syntax/versions.js";
import { plainGapBefore } from "../author/breaks.js";
import { Blanks } from "../comments/queue.js";
import type { Context } from "../context.js";
import { type Name, NamesPiece } from "../pieces/chain.js";
import type { Piece } from "../pieces/piece.js";
import { concat, newline, pair } from "../pieces/text.js";
import { print, printBeforeMark } from "../print.js";

function printNames(
  opening: Piece,
  openingEnd: number,
  items: Node[],
  hasColon: boolean,
  context: Context,
): Piece {
  const { comments, text } = context;
  // Among names, Runic leaves one space before a comment.
  const beforeComment = context.options.keepsSpaces ? " " : undefined;
  const names = items.map((item, i): Name => {
    // The reference refuses `$name` at the start of a line.
    const isPlain = text[item.start] !== "$";
    const end = i > 0 ? items[i - 1].end : openingEnd;
    const gap =
      isPlain && context.wrap !== "collapse" ? plainGapBefore(end, item, context) : undefined;
    const leading = comments.anyBefore(item.start)
      ? comments.leading(item.start, i > 0 ? Blanks.All : Blanks.Between, beforeComment)
      : "";
    const name = (i === items.length - 1 ? print : printBeforeMark)(item, context);
    return { piece: pair(leading, name), gap, mayStartLine: isPlain && (i > 0 || hasColon) };
  });
  return new NamesPiece(opening, hasColon, names, context);
}

export function printExport(node: KeywordStatement, context: Context): Piece {
  const { start, keyword, items } = node;
  const inner = breaksAfterPublic(node, context.text) ? context.withWrap("preserve") : context;
  return printNames(keyword, start, items, false, inner);
}

export function printImport({ start, keyword, source, items }: Import, context: Context): Piece {
  if (source === null) return printNames(keyword, start, items, false, context);
  return printNames(
    concat([`${keyword} `, print(source, context), ":"]),
    source.end,
    items,
    true,
    context,
  );
}

export function printImportPath({ dots, names, alias }: ImportPath, context: Context): Piece {
  const [{ kind, start: nameStart }] = names;
  // To the reference, `.⋆` is one name and `. ⋆` a relative one. It refuses `..$a`.
  const fuses =
    kind === Kind.Prefix
      ? dots > 1 && context.text[nameStart - 1] !== "."
      : kind !== Kind.Parens && startsOperator(codePointAt(context.text, nameStart));
  const needsSpace = dots > 0 && (fuses || context.comments.anyBefore(nameStart));
  let piece: Piece = ".".repeat(dots) + (needsSpace ? " " : "");
  names.forEach(
    (name, i) => (piece = pair(i > 0 ? pair(piece, ".") : piece, print(name, context))),
  );
  if (alias === null) return piece;
  const comments = context.comments.beforeKeyword(names[names.length - 1].end);
  const gap = alias.kind === Kind.SpaceMacro || alias.kind === Kind.BracketMacro ? newline : " ";
  return concat([piece, " ", comments, "as", gap, print(alias, context)]);
}
