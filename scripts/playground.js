// Builds build/playground/index.html: one file that holds the page, its worker and its licences.
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { build } from "esbuild";
import { licencesOf, prettierNotices } from "./licences.js";

const FOLDER = "build/playground";

/** The source gives the types, and the page runs the very file that the package ships. */
const builtPlugin = {
  name: "built-plugin",
  setup({ onResolve }) {
    onResolve({ filter: /\/src\/index\.js$/ }, () => ({ path: resolve("dist/index.js") }));
  },
};

async function bundle(file, define) {
  const { outputFiles, metafile } = await build({
    entryPoints: [`playground/${file}`],
    bundle: true,
    minify: true,
    platform: "browser",
    target: ["chrome111", "firefox115", "safari16.5"],
    plugins: [builtPlugin],
    define,
    write: false,
    metafile: true,
    logLevel: "warning",
  });
  return { text: outputFiles[0].text, inputs: metafile.inputs };
}

function inline(tag, text) {
  if (new RegExp(`</?${tag}`, "i").test(text)) {
    throw new Error(`A <${tag}> cannot hold its own tag`);
  }
  return `<${tag}>${text}</${tag}>`;
}

const read = (file) => readFileSync(file, "utf8");
const escapeHtml = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

const worker = await bundle("worker.ts");
const script = await bundle("main.ts", { WORKER_CODE: JSON.stringify(worker.text) });
const style = await bundle("style.css");
const { name, version } = JSON.parse(read("package.json"));

const licences = [
  `${name}\n\n${read("LICENSE")}`,
  licencesOf({ inputs: { ...worker.inputs, ...script.inputs } }),
  prettierNotices(),
];

/** The browser runs no script but ours, and loads nothing. CodeMirror writes styles as it runs. */
const policy = [
  "default-src 'none'",
  `script-src 'sha256-${createHash("sha256").update(script.text).digest("base64")}'`,
  "style-src 'unsafe-inline'",
  "worker-src blob:",
  "img-src data:",
  "base-uri 'none'",
];

const slots = {
  version,
  policy: policy.join("; "),
  licences: escapeHtml(licences.join("\n\n")),
  style: inline("style", style.text),
  script: inline("script", script.text),
};
const page = read("playground/index.html").replace(
  /(?:<!-- )?\{\{(\w+)\}\}(?: -->)?/g,
  (_, slot) => slots[slot],
);

rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER, { recursive: true });
writeFileSync(`${FOLDER}/index.html`, page);
console.log(`${FOLDER}/index.html: ${Math.round(Buffer.byteLength(page) / 1000)} kB`);
