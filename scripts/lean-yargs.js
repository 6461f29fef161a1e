// Bundles yargs without what it sets up at every start and the command never uses.

/** Each stands in for a package. */
const STAND_INS = {
  // The real one builds tables of emoji and a segmenter. The help has only narrow characters.
  "string-width": "export default (text) => [...text].length;",
  // Node takes long to load it, and yargs calls it only to guard its own invariants.
  assert: `export function strictEqual(a, b) { if (a !== b) throw new Error("yargs failed"); }
    export function notStrictEqual(a, b) { if (a === b) throw new Error("yargs failed"); }`,
  // It brings Node's loader of modules along, for configuration files that yargs is not given.
  "node:module": "export const createRequire = () => undefined;",
  // The real one reads translations from beside yargs, where a bundle is not.
  y18n: `import { format } from "node:util";
    export default () => ({
      __: format,
      __n: (one, several, count, ...values) => format(count === 1 ? one : several, ...values),
      getLocale: () => "en",
      setLocale() {},
    });`,
};

/** For a bundler's `define`. Asking would open Node's stream for standard output. */
export const YARGS_CONSTANTS = { "process.stdout.columns": "undefined" };

/** A plugin for esbuild or Bun. */
export const leanYargs = {
  name: "lean-yargs",
  setup(build) {
    const filter = new RegExp(`^(${Object.keys(STAND_INS).join("|")})$`);
    build.onResolve({ filter }, ({ path, importer }) =>
      /node_modules[\\/](?:yargs|yargs-parser|cliui|wrap-ansi)[\\/]/.test(importer)
        ? { path, namespace: "lean-yargs" }
        : undefined,
    );
    build.onLoad({ filter: /^/, namespace: "lean-yargs" }, ({ path }) => ({
      contents: STAND_INS[path],
      loader: "js",
    }));
  },
};
