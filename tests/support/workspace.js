// Temporary folders, and the commands that tests run in them.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const COMMAND = join(ROOT, "bin/prettier-julia.js");
export const PLUGIN = join(ROOT, "dist/index.js");
export const PRETTIER = join(ROOT, "node_modules/prettier/bin/prettier.cjs");

/** When tests run as root, `commandAsUser` is in this group. */
export const SHARED_GROUP = 4321;

const parent = fs.mkdtempSync(join(fs.realpathSync(tmpdir()), "prettier-julia-"));
process.on("exit", () => fs.rmSync(parent, { recursive: true, force: true }));

/** With this variable Node reads certificates at every start, which doubles the time of a test. */
export const OFFLINE = { env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined } };

/** With this set, the tests run that file in the place of Node's command, with nothing on its PATH. */
const EXECUTABLE = process.env.TEST_EXECUTABLE && resolve(process.env.TEST_EXECUTABLE);

/** The command under test, as one file to run. */
export const PROGRAM = EXECUTABLE || COMMAND;

const WITHOUT_PATH = process.platform === "win32" ? [] : ["/usr/bin/env", "PATH="];

/** The same, as a program and its first arguments. */
export const LAUNCH = [...(EXECUTABLE ? WITHOUT_PATH : [process.execPath]), PROGRAM];

/** Root may read and own anything. */
const LEAVE_ROOT = `if (process.getuid() === 0) {
  process.setgroups([${SHARED_GROUP}]);
  process.setgid(65534);
  process.setuid(65534);
}`;

/** A script for Node. The user may have no way into this folder, so it runs a copy. */
function commandForUser() {
  if (!EXECUTABLE) {
    fs.cpSync(join(ROOT, "dist/cli"), join(parent, "cli"), { recursive: true });
    return `const { main } = require(${JSON.stringify(join(parent, "cli/load.cjs"))}).loadCommand();
      ${LEAVE_ROOT}
      main(process.argv.slice(1)).then(process.exit);`;
  }
  const copy = join(parent, "prettier-julia");
  if (!fs.existsSync(copy)) fs.copyFileSync(EXECUTABLE, copy);
  return `${LEAVE_ROOT}
    process.exitCode = require("node:child_process")
      .spawnSync(${JSON.stringify(copy)}, process.argv.slice(1), { stdio: "inherit", env: {} }).status;`;
}

/** A new folder that holds `files`, an object from path to content. */
export function workspace(files = {}) {
  const folder = fs.mkdtempSync(join(parent, "case-"));
  const path = (name) => join(folder, name);
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(dirname(path(name)), { recursive: true });
    fs.writeFileSync(path(name), content);
  }
  const run = (command, args, options) =>
    spawnSync(command, args, {
      cwd: folder,
      encoding: "utf8",
      input: "",
      maxBuffer: 2 ** 26,
      ...options,
    });
  return {
    folder,
    path,
    run,
    read: (name) => fs.readFileSync(path(name), "utf8"),
    command: (args, options) =>
      run(LAUNCH[0], [...LAUNCH.slice(1), ...args], { ...OFFLINE, ...options }),
    commandAsUser(args) {
      fs.chmodSync(parent, 0o711);
      fs.chmodSync(folder, 0o777);
      return run(process.execPath, ["-e", commandForUser(), "--", ...args], OFFLINE);
    },
    /** In `line`, "$@" is the command with `args`. */
    shell: (line, args) => run("sh", ["-c", line, "sh", ...LAUNCH, ...args], OFFLINE),
    prettier: (args, options) =>
      run(process.execPath, [PRETTIER, `--plugin=${PLUGIN}`, ...args], { ...OFFLINE, ...options }),
  };
}
