// Real VS Code for a test: code-server on loopback, with the packed extension, shown in Chromium.
import { spawn } from "node:child_process";
import { on, once } from "node:events";
import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { succeed } from "../../../tests/support/install.js";
import { ROOT, workspace } from "../../../tests/support/workspace.js";

/** It runs on Node 20. */
const VERSION = "4.100.3";
const CACHE = join(ROOT, "node_modules/.cache", `code-server-${VERSION}`);
const ENTRY = join(CACHE, "node_modules/code-server/out/node/entry.js");

/** Only the native modules that the editor cannot start without are built. */
const INSTALL = `
  cd "$CACHE"
  echo '{}' > package.json
  npm install --ignore-scripts code-server@${VERSION}
  npm rebuild argon2
  cd node_modules/code-server/lib/vscode
  npm install --ignore-scripts --omit=dev
  npm rebuild @vscode/spdlog native-watchdog
  ln -sfn node_modules node_modules.asar
  cd extensions
  npm install --ignore-scripts --omit=dev
  touch "$CACHE/installed"`;

/** None of these concerns formatting. */
const SETTINGS = {
  "files.autoSave": "off",
  "workbench.startupEditor": "none",
  "workbench.colorTheme": "Default Light Modern",
  "security.workspace.trust.startupPrompt": "never",
  "security.workspace.trust.banner": "never",
  "editor.minimap.enabled": false,
  "extensions.autoCheckUpdates": false,
  "extensions.ignoreRecommendations": true,
  "git.enabled": false,
};

async function addressOf(server) {
  const signal = AbortSignal.timeout(120_000);
  for await (const [chunk] of on(server.stdout, "data", { signal })) {
    const address = /listening on (http:\S+)/.exec(chunk)?.[1];
    if (address !== undefined) return address;
  }
}

export async function startVsCode() {
  const home = workspace({
    "data/User/settings.json": JSON.stringify(SETTINGS),
    "config.yaml": "auth: none\nbind-addr: 127.0.0.1:0\n",
  });
  if (!existsSync(join(CACHE, "installed"))) {
    mkdirSync(CACHE, { recursive: true });
    succeed(home, INSTALL, { CACHE });
  }
  const args = [
    ENTRY,
    `--config=${home.path("config.yaml")}`,
    `--user-data-dir=${home.path("data")}`,
    `--extensions-dir=${home.path("extensions")}`,
    "--disable-telemetry",
    "--disable-update-check",
  ];
  // No gallery, and nothing on the path: no Node, npm or Julia.
  const env = {
    HOME: home.folder,
    PATH: home.folder,
    SHELL: "/bin/false",
    EXTENSIONS_GALLERY: "{}",
  };
  const vsix = join(ROOT, "prettier-julia.vsix");
  const installed = home.run(process.execPath, [...args, "--install-extension", vsix], { env });
  if (installed.status !== 0) throw new Error(installed.stdout + installed.stderr);

  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? succeed(home, "command -v chromium").trim(),
    args: ["--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
  });
  // In a group of its own, which its extension hosts and their servers share.
  const server = spawn(process.execPath, args, {
    env,
    detached: true,
    stdio: ["ignore", "pipe", "ignore"],
  });
  const kill = () => process.kill(-server.pid, "SIGKILL");
  process.on("exit", kill);
  const address = await addressOf(server);

  return {
    async openFolder(folder) {
      const page = await browser.newPage({ viewport: { width: 1000, height: 560 } });
      page.setDefaultTimeout(60_000);
      await page.goto(`${address}?folder=${encodeURIComponent(folder)}`);
      return page;
    },
    async stop() {
      await browser.close();
      process.off("exit", kill);
      kill();
      await once(server, "exit");
    },
  };
}
