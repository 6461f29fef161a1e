// The time of each stage, from a bundle of the plugin's insides.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { ROOT } from "../../tests/support/workspace.js";
import { median, row } from "./measure.js";

const ENTRY = `
  export { parse } from "./syntax/parse.js";
  export { printFile } from "./print/file.js";
  export { layOut } from "./layout/layout.js";
  export { checkOutput } from "./plugin/self-check.js";
  export { DEFAULTS } from "./plugin/options.js";`;

export async function reportStages(texts) {
  const outfile = join(ROOT, "node_modules/.cache/bench-stages.mjs");
  const stdin = { contents: ENTRY, resolveDir: join(ROOT, "src") };
  await build({
    stdin,
    outfile,
    bundle: true,
    packages: "external",
    format: "esm",
    minifySyntax: true,
  });
  const { parse, printFile, layOut, checkOutput, DEFAULTS } = await import(pathToFileURL(outfile));
  const rounds = Array.from({ length: 14 }, () => {
    const totals = { parse: 0, Doc: 0, layout: 0, check: 0 };
    const timed = (stage, task) => {
      const start = performance.now();
      const result = task();
      totals[stage] += performance.now() - start;
      return result;
    };
    for (const text of texts) {
      const file = timed("parse", () => parse(text));
      const doc = timed("Doc", () => printFile(file, DEFAULTS));
      const output = timed("layout", () => layOut(doc, DEFAULTS));
      timed("check", () => checkOutput(file, output));
    }
    return totals;
  }).slice(5);
  console.log("Stages, without Prettier");
  for (const stage of Object.keys(rounds[0])) {
    row(stage, `${median(rounds.map((totals) => totals[stage])).toFixed(0)} ms`);
  }
}
