// The language server's answer to a format request, against the command on the same text.
import { spawnSync } from "node:child_process";
import { applied, range, startServer, uriOf } from "../../tests/support/language-client.js";
import { COMMAND, workspace } from "../../tests/support/workspace.js";
import { interleaved, median, medianRatio, milliseconds, row } from "./measure.js";

/** `text` should be real code of about 40 KB. Each request follows a keystroke, as a save does. */
export async function benchServer(text) {
  const path = workspace().path("a.jl");
  const server = await startServer();
  const document = server.open(uriOf(path), `#\n${text}`);
  let edits;
  let printed;
  const request = async () => {
    document.change(range(0, 0, 0, 1), "#");
    edits = await document.edits();
  };
  const command = () => {
    const args = [COMMAND, "--stdin-filepath", path];
    printed = spawnSync(process.execPath, args, { input: `#\n${text}`, env: {} }).stdout;
  };
  await document.diagnostics();
  const first = await milliseconds(request);
  const [requests, commands] = await interleaved([request, command], { warmUps: 10, rounds: 31 });
  await server.stop();
  if (applied(`#\n${text}`, edits) !== String(printed)) {
    throw new Error("The server and the command disagree");
  }
  const size = (Buffer.byteLength(text) / 1000).toFixed(0);
  console.log(`The language server, on ${size} KB that take ${edits.length} edits`);
  row("The command", `${median(commands).toFixed(0)} ms`);
  row("The first request", `${first.toFixed(0)} ms`);
  row(
    "A later request",
    `${median(requests).toFixed(1)} ms, ${medianRatio(requests, commands).toFixed(3)} of the command's time`,
  );
}
