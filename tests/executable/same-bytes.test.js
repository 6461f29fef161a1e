// The executable has another engine than Node, and must give the same bytes.
import { readdirSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { snapshots, styleSnapshots } from "../support/snapshots.js";
import { COMMAND, OFFLINE, workspace } from "../support/workspace.js";

const nested = (depth) => `x=${"f(".repeat(depth)}1${")".repeat(depth)}\n`;

/** Where engines differ: tables of Unicode, the printing of numbers, and the size of the stack. */
const CORNERS = {
  "wide.jl": `x=["角"  "👩‍🔬" "é"\n"a" "bb" "ccc"]\ng(${'"角👩‍🔬é",'.repeat(14)})\n`,
  "names.jl": "x̂=ẋ+𝐱′*µ+ɛ⁻¹\n",
  "numbers.jl": "x=[1.e-320,.1f0,0x1p-3,170141183460469231731687303715884105728]\n",
  "deep.jl": nested(50),
  "too-deep.jl": nested(10_000),
  "broken.jl": "角=g(\n",
};

const FILES = {
  ...Object.fromEntries(snapshots.map(({ input }, i) => [`${i}.jl`, input])),
  ...CORNERS,
};

function assertAgrees(args, space = workspace(FILES)) {
  // The summary ends with the time that the run took.
  const told = ({ status, stdout, stderr }) => [status, stdout, stderr.replace(/\(\d.*\)$/m, "")];
  const onNode = space.run(process.execPath, [COMMAND, ...args], OFFLINE);
  assert.ok(onNode.stdout.length > 0);
  assert.equal(told(space.command(args)), told(onNode));
}

for (const { options } of styleSnapshots) {
  test(`it formats as Node does in the style ${options.juliaStyle}`, () => {
    assertAgrees([`--julia-style=${options.juliaStyle}`, "."]);
  });
}

for (const args of [
  "--print-width=40 .",
  "--diff --color .",
  "--print-ast .",
  "--help",
  "--version",
]) {
  test(`it prints what Node does for ${args}`, () => assertAgrees(args.split(" ")));
}

test("its worker threads nest as deep as the main one", () => {
  const files = Array.from({ length: 200 }, (_, i) => [`${i}.jl`, nested(i % 9 ? 256 : 10_000)]);
  assertAgrees(["--workers=3", "--print-width=2000", "."], workspace(Object.fromEntries(files)));
});

test("it writes nothing beside the files that it formats", () => {
  const space = workspace({ "a.jl": "a=1\n" });
  space.command(["--write", "."], { env: { HOME: space.folder, TMPDIR: space.folder } });
  assert.equal([space.read("a.jl"), readdirSync(space.folder)], ["a = 1\n", ["a.jl"]]);
});

test.run();
