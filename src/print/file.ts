/** The two steps from a tree to text: the rules make pieces, and a policy lays those out. */
import { type Origin, Writer } from "../layout/writer.js";
import type { File } from "../syntax/nodes.js";
import { inFull } from "../syntax/outline.js";
import { Context, type PrintedBlock, type Rules } from "./context.js";
import { printByKind } from "./dispatch.js";
import type { Piece } from "./pieces/piece.js";
import { writeAsDefault } from "./policies/default/policy.js";
import { writeAsJuliaFormatter } from "./policies/juliaformatter/policy.js";
import { writeAsRunic } from "./policies/runic/policy.js";
import { printTarget } from "./rules/assignments.js";
import { BlockStyle, printBlock } from "./rules/statements.js";
import type { FormatOptions } from "./styles.js";

const RULES: Rules = { printByKind, printTarget };
const RULES_FOR_OUTLINES: Rules = {
  ...RULES,
  printByKind: (node, context, place) => printByKind(inFull(node), context, place),
};

/** If `printedBlocks` is given, it receives every block's statements. `level` is how many blocks deep the text stands. */
export function printFile(
  file: File,
  options: FormatOptions,
  printedBlocks: PrintedBlock[] | null = null,
  level: number = 0,
): Piece {
  const rules = file.hasOutlines ? RULES_FOR_OUTLINES : RULES;
  const context = Context.of(file, options, rules, printedBlocks, level);
  return printBlock(file.body, null, BlockStyle.TakesDocstrings, 0, context);
}

/** Decides where the lines of `piece` break, and writes them. */
type Policy = (piece: Piece, writer: Writer, options: FormatOptions) => void;

const POLICIES: Record<FormatOptions["policy"], Policy> = {
  default: writeAsDefault,
  juliaformatter: writeAsJuliaFormatter,
  runic: writeAsRunic,
};

const FILE_START: Origin = { indentation: "", column: 0 };

/** A whole file ends in a line break. Text for the middle of one has an `origin`, and does not. */
export function layOut(piece: Piece, options: FormatOptions, origin?: Origin): string {
  const writer = new Writer(options, origin ?? FILE_START);
  POLICIES[options.policy](piece, writer, options);
  return writer.finish(origin === undefined);
}
