// Builds on install. For a global install from git, npm leaves out the build tools.
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";

const run = (command) => execSync(command, { stdio: ["ignore", "inherit", "inherit"] });

if (!existsSync("node_modules/esbuild")) {
  run("npm ci --include=dev --ignore-scripts --global=false --location=project --prefix=.");
}
run("npm run build");
