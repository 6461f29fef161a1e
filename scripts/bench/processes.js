// Whole processes, as a user meets them.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { availableParallelism } from "node:os";
import { basename, join, resolve } from "node:path";
import { setTimeout } from "node:timers/promises";
import { range, startServer, uriOf } from "../../tests/support/language-client.js";
import { COMMAND, OFFLINE, PLUGIN, PRETTIER, workspace } from "../../tests/support/workspace.js";
import { interleaved, median, medianRatio, milliseconds, row } from "./measure.js";

const CONFIGURATIONS = {
  "no configuration": {},
  ".prettierrc in JSON": { ".prettierrc": '{ "printWidth": 100 }' },
  ".JuliaFormatter.toml": { ".JuliaFormatter.toml": 'style = "blue"\nignore = ["docs"]\n' },
};

/** A run that fails is quick, and must not pass for a fast one. */
function node(args, options) {
  const result = spawnSync(process.execPath, args, { ...OFFLINE, maxBuffer: 2 ** 28, ...options });
  if (result.status !== 0 && !/ to reformat, \d+ already formatted \(/.test(result.stderr)) {
    throw new Error(`node ${args.join(" ")} failed:\n${result.stderr}`);
  }
}

const shown = (times) => `${median(times).toFixed(0)} ms`.padEnd(10);
const ratio = (times, others) => `${medianRatio(times, others).toFixed(2)}×`;

/** Copies the files, so that every build sees the same ones and none of their configuration. */
async function reportCheck(label, files, baseline, rounds, comparesThreads) {
  const copies = files.map(({ path, text }) => [resolve(path).replace(/^(?:\w:)?[\\/]/, ""), text]);
  const { folder } = workspace(Object.fromEntries(copies));
  const check =
    (command, ...flags) =>
    () =>
      node([command, "--check", ...flags, "."], { cwd: folder });
  const tasks = { "this build": check(COMMAND) };
  if (baseline) tasks["the baseline"] = check(resolve(join(baseline, "bin/prettier-julia.js")));
  for (const count of comparesThreads ? new Set([1, availableParallelism()]) : []) {
    tasks[`--workers ${count}`] = check(COMMAND, `--workers=${count}`);
  }
  const times = await interleaved(Object.values(tasks), { warmUps: 0, rounds });
  const megabytes = files.reduce((sum, { text }) => sum + Buffer.byteLength(text), 0) / 1e6;
  console.log(`--check on ${label}: ${files.length} files, ${megabytes.toFixed(1)} MB`);
  Object.keys(tasks).forEach((name, i) =>
    row(name, shown(times[i]) + (i > 0 ? `${ratio(times[i], times[0])} this build's time` : "")),
  );
}

export async function reportChecks(packages, baseline) {
  const size = ({ files }) => files.reduce((sum, { text }) => sum + text.length, 0);
  const all = packages.flatMap(({ files }) => files);
  await reportCheck("everything", all, baseline, 5, true);
  if (packages.length === 1) return;
  const [largest] = packages.toSorted((a, b) => size(b) - size(a));
  await reportCheck(basename(largest.folder), largest.files, baseline, 5, false);
}

/** Each round takes another of `texts`. */
function pipeTo(folder, texts) {
  let round = 0;
  return () =>
    node([COMMAND, "--stdin-filepath", "src/a.jl"], {
      cwd: folder,
      input: texts[round++ % texts.length],
    });
}

const kilobytes = (texts) => `${(median(texts.map(({ length }) => length)) / 1000).toFixed(0)} KB`;

export async function reportStandardInput(texts) {
  const tasks = Object.values(CONFIGURATIONS).map((files) => {
    const repository = { ...files, ".git/info/exclude": "# none\n", ".gitignore": "*.cov\n" };
    return pipeTo(workspace(repository).folder, texts);
  });
  const [empty, ...times] = await interleaved([() => node(["-e", "0"]), ...tasks], {
    warmUps: 1,
    rounds: texts.length,
  });
  console.log(`One file of ${kilobytes(texts)} from standard input, in a repository`);
  row("node -e 0", shown(empty));
  Object.keys(CONFIGURATIONS).forEach((name, i) =>
    row(name, `${shown(times[i])}${ratio(times[i], empty)} node -e 0`),
  );
}

/** Each file is opened and formatted, then typed in and formatted again, as on the next save. */
export async function reportServer(texts, firstText) {
  const space = workspace();
  const server = await startServer();
  const open = (name, text) => server.open(uriOf(space.path(`src/${name}.jl`)), text);
  const firstDocument = open("first", firstText);
  // Nobody saves at once, and the server uses that time.
  await setTimeout(2000);
  const first = await milliseconds(() => firstDocument.edits());
  const pipe = pipeTo(space.folder, texts);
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
  console.log(`The language server on a file of ${kilobytes(texts)}`);
  row("the command", shown(piped));
  row("the server's first request", shown([first]));
  row("a file that was just opened", `${shown(opened)}${ratio(opened, piped)} the command`);
  row("the same, after an edit", `${shown(typed)}${ratio(typed, piped)} the command`);
}

export async function reportPrettier(text) {
  const { folder: cwd } = workspace({ "a.jl": text, "a.json": '{ "a": 1 }\n' });
  const [julia, json] = await interleaved(
    [
      () => node([PRETTIER, `--plugin=${PLUGIN}`, "a.jl"], { cwd }),
      () => node([PRETTIER, "a.json"], { cwd }),
    ],
    { warmUps: 1, rounds: 11 },
  );
  console.log("Prettier's own command");
  row("one line of JSON, no plugin", shown(json));
  row(`${kilobytes([text])} of Julia`, `${shown(julia)}${ratio(julia, json)} that`);
}
