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

/**
 * A single file, because Prettier loads it anew for every run. Its code stands inside a function:
 * V8 expects the functions at the top of a module to be reassigned, and checks before every call.
 */
async function buildPlugin() {
  const entry = { ...shared, entryPoints: ["src/index.ts"], outdir: "dist" };
  const { metafile } = await build({ ...entry, write: false, metafile: true });
  const packages = metafile.outputs["dist/index.js"].imports.map(({ path }) => path);
  if (packages.some((name) => name !== "prettier")) {
    throw new Error(`The plugin may load nothing but Prettier, and loads ${packages.join(", ")}`);
  }
  const names = metafile.outputs["dist/index.js"].exports.filter((name) => name !== "default");
  await build({
    ...entry,
    format: "iife",
    globalName: "bundle",
    banner: { js: 'import * as prettier from "prettier";\nconst require = () => prettier;' },
    footer: {
      js: `export const { ${names.join(", ")} } = bundle;\nexport default bundle.default;`,
    },
  });
}

rmSync("dist", { recursive: true, force: true });
await Promise.all([
  buildPlugin(),
  build({
    ...shared,
    entryPoints: ["src/cli/main.ts", "src/cli/worker.ts"],
    outdir: "dist/cli",
    platform: "node",
    splitting: true,
  }),
]);
