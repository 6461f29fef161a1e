// npm run executable
// Has Bun run compile.js. Bun's own install script, which would only find this file, is not needed.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";

const isWindows = process.platform === "win32";
const system = isWindows ? "windows" : process.platform;
const processor = process.arch === "arm64" ? "aarch64" : process.arch;
const isMusl = system === "linux" && !process.report.getReport().header.glibcVersionRuntime;
const name = `@oven/bun-${system}-${processor}${isMusl ? "-musl" : ""}`;
const bun = join(import.meta.dirname, "node_modules", name, "bin", isWindows ? "bun.exe" : "bun");
if (!existsSync(bun)) throw new Error(`${name} is not installed: Bun may not run on this machine`);

const { status } = spawnSync(bun, [join(import.meta.dirname, "compile.js")], {
  cwd: join(import.meta.dirname, "../.."),
  stdio: "inherit",
});
process.exitCode = status ?? 1;
