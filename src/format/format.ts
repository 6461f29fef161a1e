/** The whole way from a parsed file to its checked text. */
import type { FormatOptions } from "../print/styles.js";
import { withinStack } from "../syntax/limits.js";
import type { File } from "../syntax/nodes.js";
import { tryParse } from "../syntax/parse.js";
import { formatDocstrings } from "./docstrings.js";
import { printUntilStable } from "./second-pass.js";

export function formatFile(file: File, options: FormatOptions): string {
  return withinStack(file.text, () => {
    const formatted = printUntilStable(file, options);
    return options.juliaFormatDocstrings ? formatDocstrings(formatted, options) : formatted;
  });
}

/** Code from a fence, `indentation` columns in. What does not parse comes back as it is. */
export function formatSnippet(code: string, indentation: number, options: FormatOptions): string {
  const file = tryParse(code);
  if (file === undefined) return code;
  const printWidth = options.printWidth - indentation;
  return formatFile(file, { ...options, printWidth }).replace(/\n$/, "");
}
