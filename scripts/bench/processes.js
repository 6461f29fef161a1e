// The language server and Prettier's own command, as a user meets them.
import assert from "node:assert/strict";
import { setTimeout } from "node:timers/promises";
import { range, startServer, uriOf } from "../../tests/support/language-client.js";
import { PLUGIN, PRETTIER, workspace } from "../../tests/support/workspace.js";
import { pipeTo } from "./comparison.js";
import { run } from "./contenders.js";
import {
  duration,
  interleaved,
  median,
  medianRatio,
  milliseconds,
  multiple,
  row,
  sizeOf,
} from "./measure.js";

const shown = (times) => duration(median(times)).padEnd(10);
const ratio = (times, others) => multiple(medianRatio(times, others));
const kilobytes = (texts) => sizeOf(median(texts.map(({ length }) => length)));

/** Each file is opened and formatted, then typed in and formatted again, as on the next save. */
export async function reportServer(contender, texts, firstText) {
  const space = workspace();
  const server = await startServer({ launch: [...contender.command, "--lsp"] });
  const open = (name, text) => server.open(uriOf(space.path(`src/${name}.jl`)), text);
  const firstDocument = open("first", firstText);
  // Nobody saves at once, and the server uses that time.
  await setTimeout(2000);
  const first = await milliseconds(() => firstDocument.edits());
  const pipe = pipeTo(contender, texts);
  const [piped, opened, typed] = [[], [], []];
  for (const [i, text] of texts.entries()) {
    piped.push(await milliseconds(pipe));
    const document = open(i, text);
    opened.push(await milliseconds(() => document.edits()));
    await document.change(range(0, 0), "typed=1\n");
    await setTimeout(100);
    const save = async () => assert.notEqual((await document.edits()).length, 0);
    typed.push(await milliseconds(save));
    await document.close();
  }
  await server.stop();
  console.log(`${contender.name}, as a language server on a file of ${kilobytes(texts)}`);
  row("the command", shown(piped));
  row("the server's first request", shown([first]));
  row("a file that was just opened", `${shown(opened)}${ratio(opened, piped)} the command`);
  row("the same, after an edit", `${shown(typed)}${ratio(typed, piped)} the command`);
}

export async function reportPrettier(text) {
  const { folder: cwd } = workspace({ "a.jl": text, "a.json": '{ "a": 1 }\n' });
  const [julia, json] = await interleaved(
    [
      () => run([process.execPath, PRETTIER, `--plugin=${PLUGIN}`, "a.jl"], { cwd }),
      () => run([process.execPath, PRETTIER, "a.json"], { cwd }),
    ],
    { warmUps: 1, rounds: 11 },
  );
  console.log("Prettier's own command");
  row("one line of JSON, no plugin", shown(json));
  row(`${kilobytes([text])} of Julia`, `${shown(julia)}${ratio(julia, json)} that`);
}
