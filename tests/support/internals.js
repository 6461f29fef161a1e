// The parts of the source that tests need and the package does not export.
import { build } from "esbuild";
import { ROOT } from "./workspace.js";

const MODULES = [
  "cli/flags",
  "format/options",
  "format/second-pass",
  "format/self-check",
  "format/source",
  "print/styles",
  "project/julia-formatter-keys",
  "project/settings",
  "syntax/kinds",
  "syntax/parse",
];

const { outputFiles } = await build({
  stdin: {
    contents: MODULES.map((name) => `export * from "./${name}.ts";`).join("\n"),
    resolveDir: `${ROOT}/src`,
  },
  // An alias is resolved from here, and the scripts may be run in any folder.
  absWorkingDir: ROOT,
  bundle: true,
  format: "esm",
  alias: { prettier: "prettier/standalone" },
  write: false,
});
// Without a name, each line of a stack trace would hold the whole bundle.
const code = Buffer.from(`${outputFiles[0].text}//# sourceURL=internals.js`).toString("base64");

export const {
  checkOutput,
  DESCRIPTORS,
  effectiveValue,
  flagFor,
  formatOptionsOf,
  KEYS: JULIA_FORMATTER_KEYS,
  Kind,
  NO_WIDTH,
  parse,
  parseToPrint,
  printOnce,
} = await import(`data:text/javascript;base64,${code}`);
