/** The answer to a request to format a document, or ranges of it. */
import type { Range, TextEdit } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { holdsJulia } from "../documents/cells.js";
import { formatCell, formatMarkdown, formatNotebook } from "../format/documents.js";
import { formatSelection } from "../format/selection.js";
import { formatText, type Settings } from "../format/text.js";
import type { Span } from "../syntax/nodes.js";
import { changesBetween } from "./changes.js";
import type { DocumentKind, Located } from "./workspace.js";

function formatByKind(text: string, kind: DocumentKind, settings: Settings): string {
  switch (kind) {
    case "julia":
      return formatText(text, settings);
    case "markdown":
      return formatMarkdown(text, settings);
    case "notebook":
      return formatNotebook(text, settings, () => {});
    case "cell":
      return formatCell(text, settings);
  }
}

function formatSpansByKind(
  text: string,
  kind: DocumentKind,
  settings: Settings,
  spans: Span[],
): string {
  switch (kind) {
    case "julia":
      return formatSelection(text, spans, settings);
    case "markdown":
      return formatMarkdown(text, settings, spans);
    case "notebook":
      return text;
    case "cell":
      return holdsJulia(text) ? formatSelection(text, spans, settings) : text;
  }
}

/** The editor's own tab size is not asked: the result must be what the command gives. */
export async function formatDocument(
  live: TextDocument,
  { kind, path, project }: Located,
  ranges?: readonly Range[],
): Promise<TextEdit[]> {
  // Typing goes on while the settings are read, and the request is about this version.
  const text = live.getText();
  const document = TextDocument.create(live.uri, live.languageId, live.version, text);
  if (await project.isIgnored(path)) return [];
  const settings = await project.settingsOf(path);
  const spans = ranges?.map((range) => {
    const offsets = [document.offsetAt(range.start), document.offsetAt(range.end)];
    return { start: Math.min(...offsets), end: Math.max(...offsets) };
  });
  const formatted =
    spans === undefined
      ? formatByKind(text, kind, settings)
      : formatSpansByKind(text, kind, settings, spans);
  if (formatted === text) return [];
  return changesBetween(text, formatted).map(({ start, end, replacement }) => ({
    range: { start: document.positionAt(start), end: document.positionAt(end) },
    newText: replacement,
  }));
}
