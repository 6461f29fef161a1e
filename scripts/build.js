// Bundles the plugin, the command and the language server into dist/.
import { execFileSync } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { lazyPrettier } from "./lazy-prettier.js";
import { leanYargs, YARGS_CONSTANTS } from "./lean-yargs.js";
import { licencesOf } from "./licences.js";
import { SAMPLES } from "./samples.js";
import { VERSION } from "./version.js";

const shared = {
  bundle: true,
  target: "es2023",
  // Inlines the enums, which are in every hot loop. Names stay, for stack traces.
  minifySyntax: true,
  minifyWhitespace: true,
  lineLimit: 200,
  logLevel: "warning",
  metafile: true,
};

/** package.json maps `#project` to the code that reads files on Node, and to nothing elsewhere. */
const projectApart = {
  name: "project-apart",
  setup({ onResolve }) {
    onResolve({ filter: /\/for-prettier\.js$/ }, () => ({ path: "#project", external: true }));
  },
};

async function buildProjectForPlugin() {
  const entry = { entryPoints: ["src/project/for-prettier.ts"], outfile: "dist/project.js" };
  const { mainFields, external } = forNode;
  await build({ ...shared, ...entry, platform: "node", format: "esm", mainFields, external });
  writeFileSync("dist/no-project.js", "export {};\n");
}

/**
 * A single file, because Prettier loads it anew for every run. Its code stands inside a function:
 * V8 expects the functions at the top of a module to be reassigned, and checks before every call.
 */
async function buildPlugin() {
  const entry = {
    ...shared,
    entryPoints: ["src/index.ts"],
    outdir: "dist",
    packages: "external",
    plugins: [projectApart],
  };
  const { metafile } = await build({ ...entry, format: "esm", write: false });
  const { imports, exports } = metafile.outputs["dist/index.js"];
  const stray = imports.find(({ path }) => path !== "prettier" && path !== "#project");
  if (stray) throw new Error(`The plugin may load nothing but Prettier, and loads ${stray.path}`);
  const names = exports.filter((name) => name !== "default");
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

const serverApart = {
  name: "server-apart",
  setup({ onResolve }) {
    onResolve({ filter: /\/server\/main\.js$/ }, () => ({
      path: "../server/main.cjs",
      external: true,
    }));
  },
};

/** The small packages that many runs need are bundled, since Node takes long to find and load one. */
const forNode = {
  ...shared,
  platform: "node",
  format: "cjs",
  outdir: "dist",
  outbase: "src",
  outExtension: { ".js": ".cjs" },
  // The command shows no stack traces, and every kilobyte adds to its start.
  minifyIdentifiers: true,
  mainFields: ["module", "main"],
  external: ["prettier/standalone", "yaml", "json5", "import-meta-resolve", "vscode-*"],
  define: {
    ...YARGS_CONSTANTS,
    "import.meta.dirname": "__dirname",
    // yargs finds files of its own by this, and needs none here. It is absolute on Windows too.
    "import.meta.url": '"file:///C:/yargs.js"',
    SAMPLES,
    VERSION,
  },
  plugins: [lazyPrettier, serverApart, leanYargs],
};

/** The form that src/cli/load.ts runs. It is ASCII, even in regular expressions, to decode quickly. */
function asFunction(file) {
  const code = readFileSync(file, "utf8")
    .replace(/(?<![\w."'`])import\(/g, "importModule(")
    .replace(/[^\0-~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
  writeFileSync(file, `(function (module, require, importModule, __dirname) {${code}\n})`);
}

/** An editor's call seldom needs these, and would spend a tenth of its time on loading them. */
const PARTS = {
  "command-line": "./src/cli/command-line.ts",
  minimatch: "minimatch",
  picomatch: "picomatch",
};

/** Turns the import of a part into one of `part:NAME`, which src/cli/load.ts answers. */
const partsApart = {
  name: "parts-apart",
  setup({ onResolve }) {
    const filter = new RegExp(`(?:^|/)(${Object.keys(PARTS).join("|")})(?:\\.js)?$`);
    onResolve({ filter }, ({ path, kind }) =>
      kind === "dynamic-import" ? { path: `part:${filter.exec(path)[1]}`, external: true } : null,
    );
  },
};

async function buildCommand() {
  const parts = Object.entries(PARTS).map(([name, path]) => ({ in: path, out: `cli/${name}` }));
  const others = ["src/cli/load.ts", "src/cli/worker.ts", "src/server/main.ts"];
  const results = await Promise.all([
    build({
      ...forNode,
      entryPoints: ["src/cli/main.ts"],
      plugins: [partsApart, ...forNode.plugins],
    }),
    build({ ...forNode, entryPoints: [...parts, ...others] }),
  ]);
  for (const name of ["main", ...Object.keys(PARTS)]) asFunction(`dist/cli/${name}.cjs`);
  const inputs = Object.assign({}, ...results.map(({ metafile }) => metafile.inputs));
  writeFileSync("dist/BUNDLED-LICENSES.txt", licencesOf({ inputs }));
  // The first run of a bundle writes its code cache.
  execFileSync(process.execPath, ["bin/prettier-julia.js", "--version"]);
}

rmSync("dist", { recursive: true, force: true });
await Promise.all([buildPlugin(), buildProjectForPlugin(), buildCommand()]);
