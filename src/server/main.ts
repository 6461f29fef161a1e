/** The language server: `prettier-julia --lsp`. */
import { Console } from "node:console";
import { TextDocument } from "vscode-languageserver-textdocument";
import {
  type Connection,
  createConnection,
  DidChangeWorkspaceFoldersNotification,
  type InitializeParams,
  type InitializeResult,
  MessageType,
  type Range,
  ShowMessageNotification,
  TextDocuments,
  TextDocumentSyncKind,
  type TextEdit,
} from "vscode-languageserver/node";
import { messageOf } from "../project/errors.js";
import type { ProjectOptions } from "../project/project.js";
import { syntaxErrorsOf, toDiagnostic } from "./diagnostics.js";
import { formatDocument } from "./formatting.js";
import { soundMessages } from "./framing.js";
import { lifecycleGuard, REFUSED } from "./lifecycle.js";
import { WarmUp } from "./warm-up.js";
import { Workspace } from "./workspace.js";

/** Long enough to skip the states between two keystrokes. */
const DIAGNOSIS_DELAY_MS = 150;

class Server {
  private readonly documents: TextDocuments<TextDocument> = new TextDocuments(TextDocument);
  private readonly workspace: Workspace;
  private readonly warmUp: WarmUp = new WarmUp();
  private readonly timers: Map<string, NodeJS.Timeout> = new Map();
  private readonly logged: Set<string> = new Set();
  /** For each document, the failure that the user was last shown. */
  private readonly failures: Map<string, string> = new Map();

  constructor(
    private readonly connection: Connection,
    options: ProjectOptions,
    warmsUp: boolean,
  ) {
    if (!warmsUp) this.warmUp.stop();
    this.workspace = new Workspace({ ...options, warn: (message): void => this.logOnce(message) });
  }

  listen(): void {
    const { connection, documents } = this;
    connection.onRequest(REFUSED, (error: unknown) => error);
    connection.onInitialize((params) => this.initialize(params));
    connection.onDocumentFormatting(({ textDocument }) => this.format(textDocument.uri));
    connection.onDocumentRangeFormatting(({ textDocument, range }) =>
      this.format(textDocument.uri, [range]),
    );
    connection.onDocumentRangesFormatting(({ textDocument, ranges }) =>
      this.format(textDocument.uri, ranges),
    );
    documents.onDidChangeContent(({ document }) => this.scheduleDiagnosis(document));
    documents.onDidClose(({ document }) => this.forget(document.uri));
    documents.listen(connection);
    connection.listen();
  }

  private initialize(params: InitializeParams): InitializeResult {
    const { workspaceFolders, rootUri } = params;
    const options = params.initializationOptions as { trusted?: unknown } | null | undefined;
    this.workspace.isTrusted = options?.trusted !== false;
    this.workspace.changeFolders(workspaceFolders ?? (rootUri ? [{ uri: rootUri }] : []), []);
    // Any earlier, and the library's own handler would take this one's place.
    this.connection.onNotification(DidChangeWorkspaceFoldersNotification.type, ({ event }) =>
      this.workspace.changeFolders(event.added, event.removed),
    );
    return {
      serverInfo: { name: "prettier-julia" },
      capabilities: {
        textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
        documentFormattingProvider: true,
        documentRangeFormattingProvider: { rangesSupport: true },
        workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
      },
    };
  }

  /** It never answers with an error, which an editor would show on every save. */
  private async format(uri: string, ranges?: readonly Range[]): Promise<TextEdit[]> {
    this.warmUp.stop();
    const document = this.documents.get(uri);
    const located = document && this.workspace.locate(document);
    if (document === undefined || located === undefined) return [];
    const text = document.getText();
    try {
      const edits = await formatDocument(document, located, ranges);
      this.failures.delete(uri);
      return edits;
    } catch (error) {
      const hasDiagnostic = syntaxErrorsOf(text, located.kind).some(
        ({ message }) => message === messageOf(error),
      );
      if (!hasDiagnostic) this.showFailure(uri, `${located.path}: ${messageOf(error)}`);
      return [];
    }
  }

  private showFailure(uri: string, failure: string): void {
    if (this.failures.get(uri) === failure) return;
    this.failures.set(uri, failure);
    void this.connection.sendNotification(ShowMessageNotification.type, {
      type: MessageType.Warning,
      message: `prettier-julia did not format ${failure}`,
    });
  }

  private logOnce(message: string): void {
    if (!this.logged.has(message)) this.connection.console.warn(message);
    this.logged.add(message);
  }

  private scheduleDiagnosis(document: TextDocument): void {
    clearTimeout(this.timers.get(document.uri));
    const timer = setTimeout(() => {
      this.diagnose(document).catch((error: unknown) => this.logOnce(messageOf(error)));
    }, DIAGNOSIS_DELAY_MS);
    this.timers.set(document.uri, timer);
  }

  private async diagnose(document: TextDocument): Promise<void> {
    const located = this.workspace.locate(document);
    if (located === undefined) return;
    const { uri } = document;
    // A broken configuration is reported when it stops a formatting, and hides no syntax error.
    const isIgnored = await located.project.isIgnored(located.path).catch(() => false);
    if (this.documents.get(uri) !== document) return;
    const errors = isIgnored ? [] : syntaxErrorsOf(document.getText(), located.kind);
    const diagnostics = errors.map((error) => toDiagnostic(error, document));
    await this.connection.sendDiagnostics({ uri, version: document.version, diagnostics });
    if (located.kind === "julia" && errors.length === 0 && !isIgnored) {
      await this.warmUp.rehearse(document.getText());
    }
  }

  private forget(uri: string): void {
    clearTimeout(this.timers.get(uri));
    this.timers.delete(uri);
    this.failures.delete(uri);
    void this.connection.sendDiagnostics({ uri, diagnostics: [] });
  }
}

/**
 * Takes over standard input and output, and ends the process when the editor is done. `options` come
 * from the command line, and hold for every document.
 */
export function serve(options: ProjectOptions = {}, warmsUp: boolean = true): void {
  // A JavaScript configuration may print, and standard output carries the protocol.
  globalThis.console = new Console(process.stderr);
  const connection = createConnection(process.stdin.pipe(soundMessages()), process.stdout, {
    messageStrategy: lifecycleGuard(),
  });
  new Server(connection, options, warmsUp).listen();
}
