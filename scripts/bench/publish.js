// Writes the comparison into the docs: the table in performance.md, and its chart.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as prettier from "prettier";
import { ROOT } from "../../tests/support/workspace.js";
import { chartOf } from "./chart.js";
import { EMPTY_NODE } from "./comparison.js";
import { BASELINE } from "./contenders.js";
import { duration, multiple } from "./measure.js";

const PAGE = join(ROOT, "docs/performance.md");
const CHART = join(ROOT, "docs/images/speed.svg");
const GENERATED = /(?<=<!-- npm run bench -- --publish -->\n)[^]*?(?=<!-- end -->)/;

function tableOf(races, names) {
  const cell = (results, name) => {
    const result = results.find((result) => result.name === name);
    if (result === undefined) return "";
    return duration(result.time) + (name === names[0] ? "" : ` (${multiple(result.ratio)})`);
  };
  const rows = [
    ["Job", ...names],
    ["---", ...names.map(() => "--:")],
    ...races.map(({ job, results }) => [job, ...names.map((name) => cell(results, name))]),
  ];
  return rows.map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

export async function publish(races, contenders, machine) {
  const names = contenders.map(({ name }) => name);
  const empty = races.flatMap(({ results }) => results).find(({ name }) => name === EMPTY_NODE);
  const section = `${tableOf(races, names)}

In the same run, Node took ${duration(empty.time)} (${multiple(empty.ratio)}) to start and do nothing (\`${EMPTY_NODE}\`).
The machine: ${machine}.`;
  const page = readFileSync(PAGE, "utf8").replace(GENERATED, () => `\n${section}\n\n`);
  writeFileSync(PAGE, await prettier.format(page, { parser: "markdown" }));

  const charted = contenders.filter(({ name }) => name !== BASELINE);
  const panels = races
    .map(({ job, results }) => ({
      title: job,
      bars: charted.flatMap(({ name, isOurs }) =>
        results
          .filter((result) => result.name === name)
          .map(({ time }) => ({ name, time, isOurs })),
      ),
    }))
    .filter(({ bars }) => bars.length === charted.length);
  writeFileSync(CHART, chartOf(panels));
}
