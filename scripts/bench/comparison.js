// The usual jobs as whole processes, by each contender in turn.
import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import { workspace } from "../../tests/support/workspace.js";
import { run } from "./contenders.js";
import { duration, interleaved, median, medianRatio, multiple, row, sizeOf } from "./measure.js";

export const EMPTY_NODE = "node -e 0";

const CONFIGURATIONS = {
  "no configuration": {},
  ".prettierrc in JSON": { ".prettierrc": '{ "printWidth": 100 }' },
  ".JuliaFormatter.toml": { ".JuliaFormatter.toml": 'style = "blue"\nignore = ["docs"]\n' },
};

/** `tasks` maps names to functions. Prints and returns each one's time, and its ratio to the first's. */
async function race(job, tasks, rounds, warmUps = 0) {
  const times = await interleaved(Object.values(tasks), { warmUps, rounds });
  const results = Object.keys(tasks).map((name, i) => ({
    name,
    time: median(times[i]),
    ratio: medianRatio(times[i], times[0]),
  }));
  console.log(job);
  for (const { name, time, ratio } of results) {
    row(name, duration(time).padEnd(10) + multiple(ratio));
  }
  return { job, results };
}

const tasksOf = (contenders, taskOf) =>
  Object.fromEntries(contenders.map((contender) => [contender.name, taskOf(contender)]));

/** Each round takes another of `texts`. */
export function pipeTo(contender, texts, files = {}) {
  const { folder } = workspace({ ...files, ".git/info/exclude": "#\n", ".gitignore": "*.cov\n" });
  let round = 0;
  return () => contender.stdin(folder, texts[round++ % texts.length]);
}

const emptyNode = { [EMPTY_NODE]: () => run([process.execPath, "-e", "0"]) };

export function compareStandardInput(contenders, texts) {
  const able = contenders.filter(({ stdin }) => stdin);
  const tasks = { ...tasksOf(able, (contender) => pipeTo(contender, texts)), ...emptyNode };
  const size = sizeOf(median(texts.map((text) => Buffer.byteLength(text))));
  return race(`One file of ${size}, from standard input`, tasks, texts.length, 1);
}

export function compareConfigurations([first], texts) {
  const tasks = Object.entries(CONFIGURATIONS).map(([name, files]) => [
    name,
    pipeTo(first, texts, files),
  ]);
  const job = `${first.name}, from standard input`;
  return race(job, { ...emptyNode, ...Object.fromEntries(tasks) }, texts.length, 1);
}

/** Copies the files, so that all see the same ones and none of their configuration. */
function copyOf(files) {
  const copies = files.map(({ path, text }) => [resolve(path).replace(/^(?:\w:)?[\\/]/, ""), text]);
  const bytes = files.reduce((sum, { text }) => sum + Buffer.byteLength(text), 0);
  return { ...workspace(Object.fromEntries(copies)), size: sizeOf(bytes) };
}

export function compareCheck(contenders, files, rounds) {
  const { folder, size } = copyOf(files);
  const able = contenders.filter(({ check }) => check);
  const tasks = tasksOf(able, (contender) => () => contender.check(folder));
  return race(`Check ${size} in ${files.length} files`, tasks, rounds);
}

/** Each of our builds checks what it has written itself. */
export function compareFormatted(contenders, files, rounds) {
  const tasks = tasksOf(
    contenders.filter(({ isOurs }) => isOurs),
    (contender) => {
      const { folder } = copyOf(files);
      contender.write(folder);
      return () => contender.check(folder);
    },
  );
  return race("The same, already formatted", tasks, rounds);
}

export function compareDiff(contenders, files, rounds) {
  const { folder, size } = copyOf(files);
  const able = contenders.filter(({ diff }) => diff);
  const tasks = tasksOf(able, (contender) => () => contender.diff(folder));
  return race(`Show the diff of ${size}`, tasks, rounds);
}

export function compareThreads(contender, files, rounds) {
  const { folder, size } = copyOf(files);
  const tasks = [...new Set([1, availableParallelism()])].map((count) => [
    `--workers ${count}`,
    () => contender.check(folder, `--workers=${count}`),
  ]);
  return race(`${contender.name}, checking ${size}`, Object.fromEntries(tasks), rounds);
}
