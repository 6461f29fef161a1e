/** What holds for one cell of a notebook, in a file or in an editor. */
import { SourceError } from "../syntax/errors.js";
import { parse } from "../syntax/parse.js";
import { type CodeMapper, hasPrompt } from "./transcripts.js";

const COMMENT_OR_BLANK = /^\s*(?:#(?!=).*)?\s*$/;
/** IJulia's help, package and shell modes, and Jupyter's magics. `;ls -l` would parse as Julia. */
const OTHER_MODE = /^\s*[?\];%]/;

export function syntaxErrorIn(code: string): SourceError | undefined {
  try {
    parse(code);
    return undefined;
  } catch (error) {
    if (error instanceof SourceError) return error;
    throw error;
  }
}

/** Whether a Jupyter kernel gives this cell to Julia's parser. */
export function holdsJulia(cell: string): boolean {
  const firstCode = cell.split("\n").find((line) => !COMMENT_OR_BLANK.test(line)) ?? "";
  return cell.trim() !== "" && !OTHER_MODE.test(firstCode) && !hasPrompt(cell);
}

/** Keeps the cell's line ends. A lone CR is no line end to Julia, so a cell with one stays. */
export function mapCell(cell: string, map: CodeMapper): string {
  const code = cell.replaceAll("\r\n", "\n");
  if (code.includes("\r") || !holdsJulia(code)) return cell;
  const mapped = map(code, 0);
  if (mapped === code) return cell;
  return code === cell ? mapped : mapped.replaceAll("\n", "\r\n");
}
