// Bundles the plugin and the command into dist/. Packages stay outside the bundles.
import { build } from "esbuild";

await build({
  entryPoints: { index: "src/index.ts" },
  outdir: "dist",
  bundle: true,
  packages: "external",
  format: "esm",
  target: "es2023",
  // Inlines the enums, which are in every hot loop.
  minifySyntax: true,
  logLevel: "warning",
});
