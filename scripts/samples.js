// The texts on which the language server warms up, as a constant for esbuild's `define`.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { globSync } from "tinyglobby";

const inputs = globSync("snapshots/*.input.jl", {
  cwd: join(import.meta.dirname, ".."),
  absolute: true,
});

export const SAMPLES = JSON.stringify(inputs.sort().map((path) => readFileSync(path, "utf8")));
