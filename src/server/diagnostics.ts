/** Syntax errors, with their ranges. */
import { type Diagnostic, DiagnosticSeverity } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { holdsJulia, syntaxErrorIn } from "../documents/cells.js";
import { maskBrokenCells } from "../documents/pluto.js";
import type { SourceError } from "../syntax/errors.js";
import type { DocumentKind } from "./workspace.js";

/** What gets underlined: a word, a string's opening quotes, an operator, or else one character. */
const TOKEN = /[\p{L}\p{M}\p{N}_@]+|"""|[-+*/\\^%<>=!&|.:]+|./uy;

/** Fences that do not parse are common in prose, and a notebook's JSON is no place to show one. */
export function syntaxErrorsOf(text: string, kind: DocumentKind): SourceError[] {
  if (kind !== "julia" && !(kind === "cell" && holdsJulia(text))) return [];
  const masked = maskBrokenCells(text.replace(/^\ufeff/, "").replaceAll("\r\n", "\n"));
  const error = syntaxErrorIn(masked.text);
  return error === undefined ? masked.errors : [error, ...masked.errors];
}

/** Julia's lines end at LF alone, while an editor also ends one at a lone CR. */
function offsetOf({ loc }: SourceError, text: string): number {
  let lineStart = Number(text.startsWith("\ufeff"));
  for (let line = 1; line < loc.start.line; line++) lineStart = text.indexOf("\n", lineStart) + 1;
  return lineStart + loc.start.column - 1;
}

export function toDiagnostic(error: SourceError, document: TextDocument): Diagnostic {
  const text = document.getText();
  const start = offsetOf(error, text);
  TOKEN.lastIndex = start;
  const end = start + (TOKEN.exec(text)?.[0].length ?? 0);
  return {
    range: { start: document.positionAt(start), end: document.positionAt(end) },
    severity: DiagnosticSeverity.Error,
    source: "prettier-julia",
    message: error.reason,
  };
}
