// The commands that are timed side by side. Each has a name, and a function for each job it can do.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { split } from "shlex";
import { COMMAND, OFFLINE, ROOT, workspace } from "../../tests/support/workspace.js";

export const BASELINE = "Baseline";

const EXECUTABLE = join(ROOT, "build/prettier-julia");

/** A run that fails is quick, and must not pass for a fast one. */
export function run([program, ...args], options, hasWorked = ({ status }) => status === 0) {
  const result = spawnSync(program, args, { ...OFFLINE, maxBuffer: 2 ** 28, ...options });
  if (result.error === undefined && hasWorked(result)) return result;
  throw new Error(`${[program, ...args].join(" ")} failed:\n${result.error ?? result.stderr}`);
}

const hasChecked = ({ status, stderr }) => status < 2 && / already formatted/.test(stderr);
const hasPrinted = ({ status, stdout }) => status === 0 && stdout.length > 0;

function ours(name, command) {
  return {
    name,
    command,
    isOurs: true,
    stdin: (cwd, input) =>
      run([...command, "--stdin-filepath", "src/a.jl"], { cwd, input }, hasPrinted),
    check: (cwd, ...flags) => run([...command, "--check", ...flags, "."], { cwd }, hasChecked),
    diff: (cwd) => run([...command, "--diff", "."], { cwd }, hasChecked),
    write: (cwd) => run([...command, "--write", "."], { cwd }),
  };
}

/** 1 can also mean that it could not start, so it must first tell one small file from another. */
function checkerOf(command) {
  const statusFor = (text) =>
    run(command, { cwd: workspace({ "a.jl": text }).folder }, () => true).status;
  if (statusFor("x = 1\n") !== 0 || statusFor("if a\nx  =  1\n      end\n") !== 1) {
    throw new Error(
      `${command.join(" ")} must exit with 0 for formatted code, and 1 for other code`,
    );
  }
  return (cwd) => run(command, { cwd }, ({ status }) => status === 0 || status === 1);
}

const JOBS = {
  check: checkerOf,
  stdin: (command) => (cwd, input) => run(command, { cwd, input }, hasPrinted),
};

/** `given` has a list of `NAME=COMMAND` for each of `JOBS`. */
function others(given) {
  const byName = new Map();
  for (const [job, entries] of Object.entries(given)) {
    for (const entry of entries) {
      const [, name, command] = /^([^=]+)=(.+)$/s.exec(entry) ?? [];
      if (name === undefined) throw new Error(`--${job}-with takes NAME=COMMAND, not "${entry}"`);
      byName.set(name, { name, ...byName.get(name), [job]: JOBS[job](split(command)) });
    }
  }
  return [...byName.values()];
}

/** The rest are compared with the first. */
export function contendersOf(baseline, given) {
  const onNode = (name, command) => ours(name, [process.execPath, command]);
  if (!existsSync(EXECUTABLE)) console.log("To time the executable too, run npm run executable");
  return [
    ...(existsSync(EXECUTABLE) ? [ours("Executable", [EXECUTABLE])] : []),
    onNode("On Node", COMMAND),
    ...(baseline ? [onNode(BASELINE, resolve(baseline, "bin/prettier-julia.js"))] : []),
    ...others(given),
  ];
}
