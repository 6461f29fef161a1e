// The release workflow's own steps make a release in a folder, and the docs' recipes install it.
import { readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { parse } from "yaml";
import { fenceUnder } from "../support/docs.js";
import { succeed } from "../support/install.js";
import { ROOT, workspace } from "../support/workspace.js";

const { jobs } = parse(readFileSync(join(ROOT, ".github/workflows/release.yml"), "utf8"));
const stepOf = (job, name) => jobs[job].steps.find((step) => step.name === name).run;

const release = workspace();
symlinkSync(join(ROOT, "build"), release.path("build"));
test.before(() => {
  const env = { SYSTEM: "linux-x64", FILE: "prettier-julia" };
  succeed(release, stepOf("executable", "Pack the executable"), env);
  succeed(release, stepOf("release", "Write the checksums"));
});

const fromFolder = (script, { folder }) =>
  script.replace(/https:\/\/github\.com\/OWNER\/REPOSITORY\/releases\/\S*download\S*/, () =>
    String(pathToFileURL(folder)),
  );

test("the steps in the docs install the executable, which then formats a file", () => {
  const home = workspace({ "a.jl": "a=1\n" });
  const env = { HOME: home.folder, PATH: home.path(".local/bin") + delimiter + process.env.PATH };
  succeed(home, fromFolder(fenceUnder("docs/install.md", "Linux and macOS"), release), env);
  assert.is(succeed(home, "PATH= .local/bin/prettier-julia a.jl"), "a = 1\n");
});

function checkInCi(source, from) {
  const { steps } = parse(fenceUnder("docs/recipes.md", "Any CI, with no Node")).jobs.check;
  const space = workspace({ "src/a.jl": source });
  const script = fromFolder(steps.flatMap(({ run }) => run ?? []).join("\n"), from);
  return space.run("bash", ["-ec", script]);
}

test("the recipe for CI passes formatted code, and shows the diff of other code", () => {
  assert.is(checkInCi("a = 1\n", release).status, 0);
  const { status, stdout } = checkInCi("a=1\n", release);
  assert.is(status, 1);
  assert.match(stdout, "+a = 1");
});

test("the recipe for CI stops at an archive that does not match its checksum", () => {
  const damaged = workspace({ SHA256SUMS: release.read("SHA256SUMS") });
  writeFileSync(damaged.path("prettier-julia-linux-x64.tar.gz"), "cut short");
  const { status, stdout } = checkInCi("a = 1\n", damaged);
  assert.is(status, 1);
  assert.match(stdout, "FAILED");
});

test.run();
