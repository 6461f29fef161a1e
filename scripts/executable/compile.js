// Compiles the command to machine code for this system, as build/prettier-julia. It runs in Bun.
/* global Bun */
import { readFileSync, writeFileSync } from "node:fs";
import { lazyPrettier } from "../lazy-prettier.js";
import { leanYargs, YARGS_CONSTANTS } from "../lean-yargs.js";
import { licencesOf, prettierNotices } from "../licences.js";
import { VERSION } from "../version.js";

const BUN_NOTICE = `Bun ${Bun.version}

The executable holds the runtime of Bun, which is under the MIT licence. Bun links JavaScriptCore
statically, which is under the GNU Library General Public License, version 2, and other libraries.
This page lists them with their licences, and says how to link Bun with a changed JavaScriptCore:
https://github.com/oven-sh/bun/blob/bun-v${Bun.version}/LICENSE.md
To build prettier-julia with such a Bun, have it run scripts/executable/compile.js in our source.
`;

/** Only a JavaScript configuration could ask for more than we use. It gets what Node has. */
const TRIM = {
  allow: ["intl", "intl-segmenter", "node-vm"],
  locales: ["en"],
  remove: [
    ...["archive", "bundler", "cron", "ffi", "fs-router", "html-rewriter", "image", "markdown"],
    ...["redis", "s3", "secrets", "shell", "sql", "temporal", "terminal", "xml"],
  ],
};

const { metafile } = await Bun.build({
  entrypoints: ["src/cli/executable.ts", "src/cli/worker.ts"],
  compile: {
    outfile: "build/prettier-julia",
    aot: true,
    // A Prettier configuration can be JavaScript, or come from a package.
    allowCodeFromDisk: true,
    autoloadPackageJson: true,
    // Bun would otherwise fetch a package that such a configuration imports in vain.
    execArgv: ["--no-install"],
    // These files in a user's project are not meant for us, and bunfig.toml can run code.
    autoloadBunfig: false,
    autoloadDotenv: false,
    trim: TRIM,
  },
  define: { ...YARGS_CONSTANTS, VERSION, SAMPLES: "[]" },
  plugins: [lazyPrettier, leanYargs],
  metafile: true,
});

const own = `prettier-plugin-julia\n\n${readFileSync("LICENSE", "utf8")}`;
const licences = [own, BUN_NOTICE, licencesOf(metafile), prettierNotices()];
writeFileSync("build/LICENSES.txt", licences.join("\n\n"));
