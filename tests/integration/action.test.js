// Runs the steps of action.yml as GitHub's runner would.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { parse } from "yaml";
import { ENVIRONMENT, freshClone, succeed } from "../support/install.js";
import { workspace } from "../support/workspace.js";

const action = freshClone();
const { inputs, runs } = parse(action.read("action.yml"));
const [build, check] = runs.steps;
const GITHUB_ACTION_PATH = action.folder;

test.before(() => succeed(workspace(), build.run, { GITHUB_ACTION_PATH }));

function runCheck(files, given = {}) {
  const env = { ...ENVIRONMENT, GITHUB_ACTION_PATH };
  for (const [name, value] of Object.entries(check.env)) {
    env[name] = value.replace(
      /\$\{\{ inputs\.(\w+) }}/,
      (_, key) => given[key] ?? inputs[key].default,
    );
  }
  const space = workspace(files);
  const { status, stdout } = space.run("bash", ["-ec", check.run], { env });
  for (const [name, content] of Object.entries(files)) assert.is(space.read(name), content);
  const heard = stdout.replace(/^::stop-commands::(.+)\n[^]*?^::\1::\n/m, "");
  const annotations = heard.split("\n").filter((line) => line !== "");
  const places = annotations.map((line) => line.replace(/[, ]title=.*/, "")).sort();
  return { status, stdout, annotations, places };
}

test("formatted code passes with no annotation", () => {
  const { status, annotations } = runCheck({ "a.jl": "a = 1\n" });
  assert.equal([status, annotations], [0, []]);
});

test("each unformatted file is annotated once, at its first changed line", () => {
  const tidy = "a = 1\n".repeat(9);
  const { status, stdout, places } = runCheck({
    "first.jl": "a=1\n",
    "src/later.jl": `${tidy}b=2\n${tidy}c=3\n`,
    "src/a b, 100% é.jl": "a = 1\nb=2\n",
    "unended.jl": "a = 1\nb = 2",
    "crlf.jl": "a = 1\r\n",
    "types.jl": 'x = """\n::error::not a command\n"""\ny=1\n',
    "tidy.jl": tidy,
  });
  assert.is(status, 1);
  assert.equal(places, [
    "::error file=crlf.jl,line=1",
    "::error file=first.jl,line=1",
    "::error file=src/a b%2C 100%25 é.jl,line=2",
    "::error file=src/later.jl,line=10",
    "::error file=types.jl,line=4",
    "::error file=unended.jl,line=2",
    // The command's advice on line ends.
    "::warning",
  ]);
  assert.match(stdout, "-b=2\n+b = 2\n");
});

test("a syntax error is annotated at its position", () => {
  const { status, annotations } = runCheck({ "src/a.jl": "a = 1\nb = g(\n" });
  assert.is(status, 2);
  assert.is(annotations.length, 1);
  assert.match(annotations[0], /^::error file=src\/a\.jl,line=2,col=6,title=.*never closed/);
});

test("paths and flags reach the command", () => {
  const page = "```julia\na=1\n```\n";
  const files = { "my docs/a.md": page, "src/a.jl": "a=1\n", "test/a.jl": "a=1\n" };
  assert.equal(runCheck(files, { paths: "my docs\nsrc\n", flags: "--markdown" }).places, [
    "::error file=my docs/a.md,line=2",
    "::error file=src/a.jl,line=1",
  ]);
});

test("flags are quoted as in a shell", () => {
  const files = { "my settings.json": '{"tabWidth": 2}', "a.jl": "if a\n  b\nend\n" };
  for (const flags of ['--config "my settings.json"', "--config='my settings.json'\n--markdown"]) {
    assert.equal(runCheck(files, { flags }).annotations, [], flags);
  }
  const { status, annotations } = runCheck(files, { flags: '--config "my' });
  assert.is(status, 2);
  assert.match(annotations[0], "`flags` cannot be read");
});

test("a wrong flag fails, and says why", () => {
  const { status, annotations } = runCheck({ "a.jl": "a = 1\n" }, { flags: "--nonsense" });
  assert.is(status, 2);
  assert.match(annotations[0], /^::error title=prettier-julia::.*nonsense/);
});

test.run();
