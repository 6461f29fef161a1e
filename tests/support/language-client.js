// An editor's side of the Language Server Protocol, for a server in a process of its own.
import { spawn } from "node:child_process";
import { EventEmitter, on, once } from "node:events";
import { pathToFileURL } from "node:url";
import { TextDocument } from "vscode-languageserver-textdocument";
import { createMessageConnection } from "vscode-languageserver/node";
import { LAUNCH } from "./workspace.js";

export const uriOf = (path) => pathToFileURL(path).href;
export const folderOf = (path) => ({ uri: uriOf(path), name: path });

export function range(line, character, endLine = line, endCharacter = character) {
  return { start: { line, character }, end: { line: endLine, character: endCharacter } };
}

export function applied(text, edits) {
  return TextDocument.applyEdits(TextDocument.create("", "", 0, text), edits);
}

/** `launch` is a program and its arguments. `params` go into the `initialize` request. */
export async function startServer({ launch = [...LAUNCH, "--lsp"], ...params } = {}) {
  // The time limit turns a server that no longer answers into a failure.
  const child = spawn(launch[0], launch.slice(1), { env: {}, timeout: 240_000 });
  const connection = createMessageConnection(child.stdout, child.stdin);
  const events = new EventEmitter();
  const messages = [];
  const logs = [];
  connection.onNotification("textDocument/publishDiagnostics", (said) =>
    events.emit("diagnostics", said),
  );
  connection.onNotification("window/showMessage", ({ message }) => messages.push(message));
  connection.onNotification("window/logMessage", ({ message }) => logs.push(message));
  // If the server dies, the requests that wait for it fail.
  connection.onClose(() => connection.dispose());
  connection.listen();
  const notify = (method, body) => connection.sendNotification(method, body);
  const request = (method, body) => connection.sendRequest(method, body);
  const { capabilities } = await request("initialize", {
    processId: process.pid,
    rootUri: null,
    capabilities: { workspace: { workspaceFolders: true } },
    ...params,
  });
  await notify("initialized", {});

  function open(uri, text, languageId = "julia") {
    const textDocument = { uri };
    // These must have no effect.
    const options = { tabSize: 7, insertSpaces: false };
    const mirror = TextDocument.create(uri, languageId, 1, text);
    notify("textDocument/didOpen", { textDocument: { uri, languageId, version: 1, text } });
    const edits = (...ranges) => {
      const method = ["formatting", "rangeFormatting"][ranges.length] ?? "rangesFormatting";
      return request(`textDocument/${method}`, { textDocument, options, range: ranges[0], ranges });
    };
    return {
      edits,
      formatted: async (...ranges) => applied(mirror.getText(), await edits(...ranges)),
      change(where, inserted) {
        const contentChanges = [{ range: where, text: inserted }];
        const { version } = TextDocument.update(mirror, contentChanges, mirror.version + 1);
        return notify("textDocument/didChange", { textDocument: { uri, version }, contentChanges });
      },
      close: () => notify("textDocument/didClose", { textDocument }),
      /** The next ones to come for the text as it is now. */
      async diagnostics() {
        const signal = AbortSignal.timeout(120_000);
        for await (const [said] of on(events, "diagnostics", { signal })) {
          if (said.uri === uri && (said.version ?? mirror.version) === mirror.version) {
            return said.diagnostics;
          }
        }
      },
    };
  }

  /** Returns the exit code. */
  async function stop() {
    await connection.sendRequest("shutdown");
    const exit = once(child, "exit");
    await connection.sendNotification("exit");
    return (await exit)[0];
  }

  return { child, capabilities, messages, logs, notify, request, open, stop };
}
