/** What Prettier calls a printer. It hands over text that is already laid out and checked. */
import { type AstPath, type Doc, doc, type Printer } from "prettier";
import { toExpr } from "../expr/expand.js";
import { serialize } from "../expr/serialize.js";
import { parse } from "../syntax/parse.js";
import { mapCursor, type Placed } from "../format/cursor.js";
import { formatFile } from "../format/format.js";
import { withSafeLineEnds } from "./line-ends.js";
import { DEFAULTS } from "../format/options.js";
import { isEmbedded, type PluginOptions } from "./options.js";
import { type Cursor, type Root, untouched } from "./parser.js";
import { needsPragma, withPragma } from "../format/pragma.js";

const { hardline, literalline } = doc.builders;

function codeOfFence({ plan, source }: Root, options: PluginOptions): string {
  if (plan.format === null) return options.originalText;
  const { file, unmask } = source();
  return unmask(formatFile(file, plan.format)).trimEnd();
}

/** `hardline` would strip the spaces that end a line of a string. */
function printFence(root: Root, options: PluginOptions): Doc {
  const lines = codeOfFence(root, options).split("\n");
  return lines.flatMap((line, i) =>
    i === 0 ? [line] : [/[ \t]$/.test(lines[i - 1]) ? literalline : hardline, line],
  );
}

/** What `offset` becomes once Prettier has converted the line ends. */
function finalOffset(text: string, offset: number, options: PluginOptions): number {
  return options.endOfLine === "crlf"
    ? text.slice(0, offset).replaceAll("\n", "\r\n").length
    : offset;
}

/**
 * Prettier keeps the cursor's distance from a node whose text did not change, but measures all that
 * comes before that node. So the node becomes the first character that the source has too.
 */
function printWithCursor(
  { text, cursor }: Placed,
  node: Cursor,
  options: PluginOptions,
  printCursor: (text: string) => Doc,
): Doc {
  const source = options.originalText;
  let first = 0;
  while (first < text.length && (text[first] === "\n" || !source.includes(text[first]))) first++;
  if (first === text.length) return text;
  const isPastLastLine = node.start === source.length && source.endsWith("\n");
  const target = isPastLastLine ? text.length : Math.min(cursor, text.length - 1);
  node.start = source.indexOf(text[first]);
  node.end = node.start + 1;
  options.cursorOffset =
    node.start + finalOffset(text, target, options) - finalOffset(text, first, options);
  return [text.slice(0, first), printCursor(text[first]), text.slice(first + 1)];
}

function formatRoot({ plan, source, cursor }: Root, options: PluginOptions): Placed {
  if (plan.format === null) return untouched(options.originalText, cursor?.end ?? -1, options);
  const { file, unmask } = source();
  const code = formatFile(file, plan.format);
  const placed = {
    text: unmask(code),
    cursor: cursor === null ? -1 : mapCursor(file.text, cursor.end, code),
  };
  return withSafeLineEnds(needsPragma(code, plan.pragmas) ? withPragma(placed) : placed, options);
}

function printRoot(root: Root, options: PluginOptions, printCursor: (text: string) => Doc): Doc {
  if (isEmbedded(options)) return printFence(root, options);
  const { cursor } = root;
  const final = formatRoot(root, options);
  return cursor === null ? final.text : printWithCursor(final, cursor, options, printCursor);
}

function print(
  path: AstPath<Root | Cursor>,
  options: PluginOptions,
  printChild: (selector: "cursor", text: string) => Doc,
  cursorText?: unknown,
): Doc {
  const { node } = path;
  if (node.type === "JuliaCursor") return cursorText as string;
  return printRoot(node, options, (text) => printChild("cursor", text));
}

/** What `--debug-check` compares. Docstrings that may change are first brought to one layout. */
function massageAstNode(node: Root | Cursor): unknown {
  if (node.type === "JuliaCursor") return null;
  if (node.plan.format === null) return { type: node.type };
  const canonical = { ...DEFAULTS, juliaWrap: "collapse", juliaFormatDocstrings: true } as const;
  const { file } = node.source();
  const compared = node.plan.format.juliaFormatDocstrings
    ? parse(formatFile(file, canonical))
    : file;
  return { type: node.type, expr: serialize(toExpr(compared)) };
}

export const printer: Printer<Root | Cursor> = {
  print: print as Printer<Root | Cursor>["print"],
  massageAstNode,
  getVisitorKeys: (node) => (node.type === "JuliaFile" ? ["cursor"] : []),
};
