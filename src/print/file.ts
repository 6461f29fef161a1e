import type { Doc } from "../layout/box.js";
import type { File } from "../syntax/nodes.js";
import { Context, type PrintedBlock } from "./context.js";
import { BlockStyle, printBlock } from "./rules/statements.js";
import type { FormatOptions } from "./styles.js";

/** If `printedBlocks` is given, it receives every block's statements. `level` is how many blocks deep the text stands. */
export function printFile(
  file: File,
  options: FormatOptions,
  printedBlocks: PrintedBlock[] | null = null,
  level: number = 0,
): Doc {
  const context = Context.of(file, options, printedBlocks, level);
  return printBlock(file.body, null, BlockStyle.TakesDocstrings, 0, context);
}
