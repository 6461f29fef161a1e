// Has the installed Julias parse text. Each is started once, and then answers in turn.
import { spawn, spawnSync } from "node:child_process";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";

const SCRIPT = join(import.meta.dirname, "trees.jl");
const FLAGS = ["--startup-file=no", "--history-file=no", "--depwarn=no", "--optimize=1"];

/** The option of every command that asks Julia, for `parseArgs`. */
export const JULIA_OPTION = { julia: { type: "string", multiple: true } };

class Julia {
  #child;
  #waiting = [];
  #failure;

  constructor(command, name, ...args) {
    this.name = name;
    const env = { ...process.env, OPENBLAS_NUM_THREADS: "1" };
    this.#child = spawn(command, [...FLAGS, SCRIPT, ...args], { env });
    const { stdin, stdout, stderr } = this.#child;
    let messages = "";
    stderr.on("data", (data) => (messages = (messages + data).slice(-2000)));
    // If Julia has ended, `close` says why.
    stdin.on("error", () => {});
    createInterface({ input: stdout }).on("line", (line) => this.#answer(line));
    this.#child.on("close", (status, signal) => {
      this.#failure = new Error(`Julia ${name} ended early (${signal ?? status})\n${messages}`);
      for (const { reject } of this.#waiting.splice(0)) reject(this.#failure);
    });
  }

  #answer(line) {
    if (line !== "null" && !line.startsWith('["toplevel"')) {
      throw new Error(`Julia ${this.name} printed something other than a tree: ${line}`);
    }
    this.#waiting.shift().resolve(line === "null" ? null : line);
  }

  /** The `Expr` as JSON text, or null if this Julia refuses the source. */
  read(source) {
    if (this.#failure) return Promise.reject(this.#failure);
    const bytes = Buffer.from(source);
    this.#child.stdin.write(Buffer.concat([Buffer.from(`${bytes.length}\n`), bytes]));
    return new Promise((resolve, reject) => this.#waiting.push({ resolve, reject }));
  }

  stop() {
    this.#child.stdin.end();
  }
}

function versionOf(command) {
  const { stdout } = spawnSync(command, ["--version"], { encoding: "utf8" });
  return /^julia version (\d+\.\d+)/.exec(stdout ?? "")?.[1];
}

/**
 * Starts the programs that `--julia` names, or else those in the variable `JULIA`, or else `julia`
 * if it is installed. `withFlisp` adds the older parser that Julia 1.10 and later still carry.
 */
export function startJulias(given, { withFlisp = false } = {}) {
  const named = given ?? process.env.JULIA?.split(delimiter).filter(Boolean);
  const found = (named ?? ["julia"]).flatMap((command) => {
    const version = versionOf(command);
    if (version !== undefined) return [{ command, version, minor: Number(version.split(".")[1]) }];
    if (named === undefined) return [];
    return fail(`${command} is not a Julia that can be run.`);
  });
  const julias = found.map(({ command, version }) => new Julia(command, version));
  const newest = found.toSorted((a, b) => a.minor - b.minor).at(-1);
  if (withFlisp && newest?.minor >= 10) julias.push(new Julia(newest.command, "flisp", "flisp"));
  return julias;
}

export const NO_JULIA = "No Julia was found. Put `julia` on the PATH, or name one with --julia.";

export function fail(message) {
  console.error(message);
  process.exit(2);
}

export const namesOf = (julias) => julias.map(({ name }) => name).join(", ");

export function stopJulias(julias) {
  for (const julia of julias) julia.stop();
}
