// Packs the client, the server and all their libraries into prettier-julia.vsix, at the project's root.
import { copyFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";
import { licencesOf } from "../../scripts/licences.js";
import { SAMPLES } from "../../scripts/samples.js";

process.chdir(import.meta.dirname);
rmSync("dist", { recursive: true, force: true });

const { metafile } = await build({
  absWorkingDir: import.meta.dirname,
  entryPoints: ["src/extension.ts", "src/server.ts"],
  outdir: "dist",
  outExtension: { ".js": ".cjs" },
  bundle: true,
  platform: "node",
  target: "node20",
  external: ["vscode"],
  // The server takes one function from Prettier, the width of a string.
  alias: { prettier: "prettier/standalone" },
  // jsonc-parser's CommonJS build hides its imports from a bundler.
  mainFields: ["module", "main"],
  define: { SAMPLES },
  minifySyntax: true,
  minifyWhitespace: true,
  lineLimit: 200,
  metafile: true,
  logLevel: "warning",
});

writeFileSync("dist/BUNDLED-LICENSES.txt", licencesOf(metafile));
for (const file of ["package.json", "README.md", "../../LICENSE"]) {
  copyFileSync(file, join("dist", basename(file)));
}
// All of dist/ is packed, and vsce asks for this file to say so.
writeFileSync("dist/.vscodeignore", "");

await createVSIX({
  cwd: join(import.meta.dirname, "dist"),
  packagePath: join(import.meta.dirname, "../../prettier-julia.vsix"),
  dependencies: false,
  allowMissingRepository: true,
});
