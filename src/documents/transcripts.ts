/** Fences that mix input and output: REPL transcripts and doctests. Only input is touched. */
import { Kind } from "../syntax/kinds.js";
import { tryParse } from "../syntax/parse.js";

/** `indentation` is how many columns stand before each line of the code. */
export type CodeMapper = (code: string, indentation: number) => string;

/** `line` counts the lines of the fence that precede the piece. */
export interface PieceVisitor {
  map: (code: string, indentation: number, line: number) => string;
  /** For an input that never gets complete. */
  leave: (code: string, indentation: number, line: number) => void;
}

const PROMPT = "julia> ";
const CONTINUATION = " ".repeat(PROMPT.length);

/** Julia's own prompts, at any indentation: `julia>`, `(@v1.10) pkg>`, `shell>`, `help?>`. */
const BUILT_IN_PROMPT = /^[ \t]*(?:\(.*\) )?(?:julia|pkg|shell|help\?)>/m;
/** Packages add modes of any name, such as `R>`, `infil>` and `1|debug>`. Code has `a > b` or `a>b`. */
const ADDED_PROMPT = /^(?:\(.*\) )?(?:\d+\|)?\p{L}(?:[\p{L}\d_.:+#-]*[\p{L}\d+#])?\??>(?:\s|$)/mu;
/** The keys that switch modes, as in `;ls -l`, and a shell's own prompt. */
const MODE_KEY = /^\s*(?:[;?\]]|\$ )/;

/** `#= none:1 =#` in a quoted expression, `@ Main REPL[2]:1` in a trace, or a request for one. */
const LINE_NUMBER = /(?:\bnone|\bREPL\[\d+\]):\d|#= \S+:\d+ =#|@__LINE__|^\s*line: Int\d+ \d/;

export function showsLineNumbers(line: string): boolean {
  return LINE_NUMBER.test(line);
}

/** Much that follows a prompt would parse: `pkg> test` is a comparison. */
export function hasPrompt(code: string): boolean {
  const unindented = code.replaceAll(`\n${/^[ \t]*/.exec(code)![0]}`, "\n").trimStart();
  return BUILT_IN_PROMPT.test(code) || ADDED_PROMPT.test(unindented) || MODE_KEY.test(code);
}

/** Output can be indented too, so an input ends at the first line that completes it. */
function inputAt(
  lines: readonly string[],
  first: number,
  { leave }: PieceVisitor,
): string[] | undefined {
  if (MODE_KEY.test(lines[first].slice(PROMPT.length))) return undefined;
  const input: string[] = [];
  for (let i = first; i === first || lines[i]?.startsWith(CONTINUATION); i++) {
    input.push(lines[i].slice(PROMPT.length));
    const last = tryParse(input.join("\n"))?.body.statements.at(-1);
    const documentsNextLine = last?.kind === Kind.String && lines[i + 1]?.startsWith(CONTINUATION);
    if (last !== undefined && !documentsNextLine) return input;
  }
  // A transcript may be there to show the error.
  const showsError = /^ERROR: /.test(lines[first + input.length] ?? "");
  if (!showsError) leave(input.join("\n"), PROMPT.length, first);
  return undefined;
}

export function mapReplInputs(code: string, visitor: PieceVisitor): string {
  const lines = code.split("\n");
  const result: string[] = [];
  for (let i = 0; i < lines.length; i++) {
    const input = lines[i].startsWith(PROMPT) ? inputAt(lines, i, visitor) : undefined;
    if (input === undefined) result.push(lines[i]);
    else {
      // Documenter ends an input at a line without the indentation, even an empty one.
      const mapped = visitor.map(input.join("\n"), PROMPT.length, i);
      result.push(PROMPT + mapped.replaceAll("\n", `\n${CONTINUATION}`));
      i += input.length - 1;
    }
  }
  return result.join("\n");
}

/** A transcript, or a script whose expected output follows `# output`. */
export function mapDoctest(code: string, visitor: PieceVisitor): string {
  if (hasPrompt(code)) return mapReplInputs(code, visitor);
  const marker = code.search(/^# output\s*$/m);
  const script = code.slice(0, Math.max(marker, 0)).trimEnd();
  return script === "" ? code : visitor.map(script, 0, 0) + code.slice(script.length);
}
