/** A thin client. The server does the work, on the Node that is part of VS Code. */
import { EndOfLine, type ExtensionContext, type TextDocument, TextEdit, workspace } from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node";

const LANGUAGES = ["julia", "juliamarkdown", "markdown", "quarto"];
const DOCUMENTS = [
  ...LANGUAGES.flatMap((language) => [
    { language, scheme: "file" },
    { language, scheme: "untitled" },
  ]),
  { language: "julia", scheme: "vscode-notebook-cell" },
];

let client: LanguageClient | undefined;

/** VS Code gives inserted text the document's line ends, unless an edit says otherwise. */
function withLineEnds(edits: TextEdit[], document: TextDocument): TextEdit[] {
  const inserted = edits.find(({ newText }) => newText.includes("\n"))?.newText;
  if (inserted === undefined) return edits;
  const eol = inserted.includes("\r\n") ? EndOfLine.CRLF : EndOfLine.LF;
  return eol === document.eol ? edits : [...edits, TextEdit.setEndOfLine(eol)];
}

export async function activate(context: ExtensionContext): Promise<void> {
  client = new LanguageClient(
    "prettier-julia",
    "Prettier Julia",
    { module: context.asAbsolutePath("server.cjs"), transport: TransportKind.stdio },
    {
      documentSelector: DOCUMENTS,
      initializationOptions: (): object => ({ trusted: workspace.isTrusted }),
      middleware: {
        provideDocumentFormattingEdits: async (document, options, token, next) =>
          withLineEnds((await next(document, options, token)) ?? [], document),
      },
    },
  );
  context.subscriptions.push(workspace.onDidGrantWorkspaceTrust(() => client?.restart()));
  await client.start();
}

export async function deactivate(): Promise<void> {
  await client?.stop();
}
