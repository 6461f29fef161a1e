// Bundles the plugin and the command into dist/. Packages stay outside the bundles.
import { rmSync } from "node:fs";
import { build } from "esbuild";

const shared = {
  bundle: true,
  packages: "external",
  format: "esm",
  target: "es2023",
  // Inlines the enums, which are in every hot loop. Names stay, for stack traces.
  minifySyntax: true,
  minifyWhitespace: true,
  lineLimit: 200,
  logLevel: "warning",
};

rmSync("dist", { recursive: true, force: true });
await Promise.all([
  // The plugin is a single file, because Prettier loads it anew for every run.
  build({ ...shared, entryPoints: ["src/index.ts"], outdir: "dist" }),
  build({
    ...shared,
    entryPoints: ["src/cli/main.ts", "src/cli/worker.ts"],
    outdir: "dist/cli",
    platform: "node",
    splitting: true,
  }),
]);
