// The server outlives whatever an editor sends, and ends when the editor does.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { createMessageConnection } from "vscode-languageserver/node";
import { errorOf } from "../support/format.js";
import { range, startServer } from "../support/language-client.js";
import { LAUNCH } from "../support/workspace.js";

let server;
let count = 0;

const open = (text) => server.open(`untitled:${count++}`, text);
const framed = (body) => `Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`;

async function assertStillFormats() {
  assert.is(await open("a=1").formatted(), "a = 1\n");
}

test.before(async () => (server = await startServer()));

test("a message that is no JSON, no JSON-RPC or has no length is skipped", async () => {
  const bodies = ["{", "", "null", "[]", '"a"', '{"id": 1}', '{"jsonrpc": "2.0", "method": 1}'];
  const unframed = ["nonsense", "Content-Length: x\r\n\r\n{}", "Content-Length: 1\r\n\r\n{}"];
  for (const bytes of [...bodies.map(framed), ...unframed]) {
    server.child.stdin.write(bytes);
    await assertStillFormats();
  }
});

test("a message may arrive in pieces, and have further headers", async () => {
  const textDocument = { uri: "untitled:pieces", languageId: "julia", version: 1, text: "𝐱=1\n" };
  const body = JSON.stringify({
    jsonrpc: "2.0",
    method: "textDocument/didOpen",
    params: { textDocument },
  });
  const message = framed(body).replace("\r\n", "\r\nContent-Type: application/vscode-jsonrpc\r\n");
  for (const byte of Buffer.from(message)) {
    await new Promise((resolve) => server.child.stdin.write(Buffer.of(byte), resolve));
  }
  assert.is((await server.request("textDocument/formatting", { textDocument })).length, 2);
});

test("a request with wrong parameters or an unknown method gets an error", async () => {
  await errorOf(server.request("textDocument/formatting", {}));
  assert.is((await errorOf(server.request("textDocument/hover", {}))).code, -32601);
  const unopened = { textDocument: { uri: "file:///unopened.jl" } };
  assert.equal(await server.request("textDocument/formatting", unopened), []);
  await assertStillFormats();
});

test("a range that is missing, reversed or past the end changes no more than it covers", async () => {
  const textDocument = { uri: "untitled:ranges" };
  const document = server.open(textDocument.uri, "a=1\nb=2\n");
  assert.equal(await server.request("textDocument/rangeFormatting", { textDocument }), []);
  assert.is(await document.formatted(range(1, 0, 0, 0)), "a = 1\nb=2\n");
  assert.is(await document.formatted(range(1, 0, 99, 99)), "a=1\nb = 2\n");
});

test("notifications with wrong parameters are survived", async () => {
  for (const method of ["didOpen", "didChange", "didClose"]) {
    for (const textDocument of [undefined, {}, { uri: 1 }, { uri: "file:///a.jl", version: 1 }]) {
      server.notify(`textDocument/${method}`, { textDocument, contentChanges: [null] });
    }
  }
  server.notify("textDocument/didOpen", { textDocument: { uri: "file:///no-text.jl" } });
  server.notify("workspace/didChangeWorkspaceFolders", {});
  server.open("file:///%zz%2F.jl", "g(");
  // The earlier documents have had their turn once this one has.
  assert.is((await open("g(").diagnostics()).length, 1);
  await assertStillFormats();
});

test("code that is nested too deeply gets a diagnostic and no edit", async () => {
  const document = open(`a=${"(".repeat(50_000)}1${")".repeat(50_000)}`);
  assert.match((await document.diagnostics())[0].message, "nested too deeply");
  assert.equal(await document.edits(), []);
});

test("it exits with 0 after a shutdown, and with 1 if the editor vanishes", async () => {
  assert.is(await server.stop(), 0);
  const { child } = await startServer();
  child.stdin.end();
  assert.is((await once(child, "exit"))[0], 1);
});

test("requests before initialize and after shutdown are refused", async () => {
  const child = spawn(LAUNCH[0], [...LAUNCH.slice(1), "--lsp"], { timeout: 60_000 });
  const connection = createMessageConnection(child.stdout, child.stdin);
  connection.listen();
  const textDocument = { uri: "untitled:early", languageId: "julia", version: 1, text: "a=1" };
  const format = () => connection.sendRequest("textDocument/formatting", { textDocument });
  const initialize = () => connection.sendRequest("initialize", { capabilities: {} });
  await connection.sendNotification("textDocument/didOpen", { textDocument });
  assert.is((await errorOf(format())).code, -32002);
  await initialize();
  assert.equal(await format(), [], "the early notification is dropped");
  assert.is((await errorOf(initialize())).code, -32600);
  await connection.sendRequest("shutdown");
  assert.is((await errorOf(format())).code, -32600);
  const exit = once(child, "exit");
  await connection.sendNotification("exit");
  assert.is((await exit)[0], 0);
});

test.run();
