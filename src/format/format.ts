/** The whole way from a parsed file to its checked text. */
import { showsOptionalArgument } from "../documents/signatures.js";
import type { FormatOptions } from "../print/styles.js";
import { withinStack } from "../syntax/limits.js";
import type { File } from "../syntax/nodes.js";
import { tryParse } from "../syntax/parse.js";
import { formatDocstrings } from "./docstrings.js";
import { printOnce, printUntilStable } from "./second-pass.js";

/** With `isTrial`, all that counts is whether the text changes, and one pass tells that. */
export function formatFile(file: File, options: FormatOptions, isTrial: boolean = false): string {
  return withinStack(file.text, () => {
    const formatted = isTrial ? printOnce(file, options).text : printUntilStable(file, options);
    return options.juliaFormatDocstrings
      ? formatDocstrings(formatted, options, formatExample)
      : formatted;
  });
}

/** Code from a fence, `indentation` columns in. What does not parse comes back as it is. */
export function formatSnippet(code: string, indentation: number, options: FormatOptions): string {
  const file = tryParse(code);
  if (file === undefined) return code;
  const printWidth = options.printWidth - indentation;
  return formatFile(file, { ...options, printWidth }).replace(/\n$/, "");
}

/** The code of a fence, in a docstring or on a page. */
export function formatExample(code: string, indentation: number, options: FormatOptions): string {
  return showsOptionalArgument(code) ? code : formatSnippet(code, indentation, options);
}
