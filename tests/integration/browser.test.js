// It needs Chromium, as `chromium` or named by CHROMIUM.
import { execFile } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { promisify } from "node:util";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { PLUGIN, ROOT, workspace } from "../support/workspace.js";

const PAGE = `<!doctype html><meta charset="utf-8">
<script type="importmap">{ "imports": { "prettier": "/standalone.mjs" } }</script>
<pre id="output"></pre>
<script type="module">
  import { format } from "prettier";
  import julia from "/julia.js";
  const options = { parser: "julia", plugins: [julia], filepath: "a.jl" };
  document.getElementById("output").textContent = await format("for θ=角度 g(θ) end", options);
</script>`;

const SCRIPTS = {
  "/standalone.mjs": join(ROOT, "node_modules/prettier/standalone.mjs"),
  "/julia.js": PLUGIN,
};

test("the plugin runs with prettier/standalone", async () => {
  const server = createServer(({ url }, response) => {
    response.setHeader("content-type", url in SCRIPTS ? "text/javascript" : "text/html");
    response.end(url in SCRIPTS ? readFileSync(SCRIPTS[url]) : PAGE);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const flags = [
    ...[
      "headless",
      "disable-gpu",
      "disable-quic",
      "no-first-run",
      "disable-background-networking",
      "disable-component-update",
      "disable-sync",
    ],
    ...(process.getuid?.() === 0 ? ["no-sandbox"] : []),
    `user-data-dir=${workspace().folder}`,
    "virtual-time-budget=10000",
    "dump-dom",
  ].map((flag) => `--${flag}`);
  try {
    const address = `http://127.0.0.1:${server.address().port}/`;
    const { stdout } = await promisify(execFile)(
      process.env.CHROMIUM ?? "chromium",
      [...flags, address],
      { timeout: 120_000 },
    );
    assert.match(stdout, '<pre id="output">for θ in 角度\n    g(θ)\nend\n</pre>');
  } finally {
    server.close();
  }
});

test.run();
