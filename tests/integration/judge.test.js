// The commands that ask Julia. They use those that the variable JULIA lists, or else `julia`.
import { chmodSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { styleSnapshots } from "../support/snapshots.js";
import { ROOT, workspace } from "../support/workspace.js";

const script = (name) => (space, args, options) =>
  space.run(process.execPath, [join(ROOT, "scripts", name), ...args], options);
const [judge, corpus, fuzz] = ["judge/main.js", "corpus.js", "fuzz.js"].map(script);

function folders(pairs) {
  const files = Object.entries(pairs).flatMap(([name, [before, after]]) => [
    [`before/${name}.jl`, before],
    [`after/${name}.jl`, after],
  ]);
  return workspace(Object.fromEntries(files));
}

/** A program that passes for Julia, and runs `body` when it is asked to parse. */
function fakeJulia(body) {
  const space = workspace({
    "julia.cjs": `#!${process.execPath}
if (process.argv[2] === "--version") console.log("julia version 1.9.0");
else { ${body} }`,
  });
  chmodSync(space.path("julia.cjs"), 0o755);
  return space;
}

test("the judge passes code whose layout, comments and line numbers changed", () => {
  const space = folders({ a: ['@m f(x,"é")=1.', '# why\n\n@m f(\n    x,\n    "é",\n) = 1.0\n'] });
  const { status, stdout, stderr } = judge(space, ["before/a.jl", "after/a.jl"]);
  assert.is(status, 0, stdout + stderr);
  assert.match(stdout, /Julia 1\.\d+ compared 1 outputs of 1 inputs/);
});

test("the judge fails on each kind of change, and names the file", () => {
  const changes = {
    nesting: ["a + b + c", "(a + b) + c"],
    keyword: ["f(a=1)", "f(; a=1)"],
    "number-type": ["0x01", "0x0001"],
    "signed-zero": ["0.0", "-0.0"],
    "string-indentation": ['"""\n  a\n  """', '"""\n  a\n"""'],
    bytes: ['"\\xfe"', '"\\xff"'],
    docstring: ['"text"\nf', '"text"\n\nf'],
    "bare-return": ["return", "return nothing"],
    invalid: ["f(a)", "f(a"],
  };
  const space = folders({ ...changes, same: ["a=1", "a = 1"] });
  const { status, stdout, stderr } = judge(space, ["before", "after"]);
  assert.is(status, 1, stdout + stderr);
  const failed = new Set(Array.from(stdout.matchAll(/^FAILED: .*?([\w-]+)\.jl/gm), (m) => m[1]));
  assert.equal([...failed].sort(), Object.keys(changes).sort());
  assert.match(stdout, /invalid\.jl: Julia [\d.]+ refuses the output/);
});

test("the judge does not pass when it has compared nothing", () => {
  const space = folders({ a: ["f(", "g("] });
  const runs = [
    [judge(space, ["before", "after"]), "Nothing was compared"],
    [judge(space, ["before", "elsewhere"]), "does not exist"],
    [judge(space, ["--julia", "./none"]), "./none is not a Julia"],
    [judge(space, [], { env: { PATH: space.folder } }), "No Julia was found"],
  ];
  for (const [{ status, stderr }, message] of runs) {
    assert.is(status, 2, stderr);
    assert.match(stderr, message);
  }
});

test("a Julia that crashes fails the run, with its message", () => {
  const space = fakeJulia('console.error("out of memory"); process.exit(3);');
  const { status, stderr } = judge(space, ["--julia", "./julia.cjs"]);
  assert.is(status, 1);
  assert.match(stderr, "Julia 1.9 ended early (3)\nout of memory");
});

test("the corpus fails under just the options that change Julia's tree", () => {
  const space = workspace({ "a.jl": '"""\n```julia\nf(a,b)\n```\n"""\nf(a,b)=1\n' });
  const args = ["--options", "{}", "--options", '{"juliaFormatDocstrings":true}', "."];
  const { status, stdout } = corpus(space, args);
  assert.is(status, 1);
  assert.match(stdout, "{}: 1 passed, 0 failed");
  assert.match(stdout, /true\}: Julia [\d.]+ reads another tree/);
});

test("the fuzzer fails when Julia reads every output differently", () => {
  const space = fakeJulia(`
    let [rest, count] = [Buffer.alloc(0), 0];
    process.stdin.on("data", (data) => {
      rest = Buffer.concat([rest, data]);
      for (let head; (head = rest.indexOf("\\n") + 1) > 0; ) {
        const end = head + Number(rest.subarray(0, head));
        if (end > rest.length) break;
        rest = rest.subarray(end);
        console.log(JSON.stringify(["toplevel", String(count++)]));
      }
    });`);
  const { status, stdout } = fuzz(space, [
    "--julia-only",
    "--julia=./julia.cjs",
    "--runs=50",
    "--seed=1",
  ]);
  assert.is(status, 1);
  assert.match(stdout, "FAULT, changed (1.9)");
});

test("every Julia keeps its tree of an array whose `]` has moved down, in every style", () => {
  const arrays = ["[p q\n]", "[\np q]", "[\np q\n\n]", "[p q # why\n]", "[ # why\np q]"]
    .concat(["[p\n\n]", "[p\n# q\n]", "[p,\n# q\n]", "[p,\n\n]", "[p\n#= q =#]", "[p # why\n]"])
    .flatMap((array) => [`y=${array}`, `y=P${array}`, `y={${array.slice(1, -1)}}`]);
  const space = workspace({ "a.jl": arrays.join("\n") });
  const args = styleSnapshots
    .flatMap(({ options }) => [
      options,
      { ...options, juliaWrap: "collapse", trailingComma: "none" },
    ])
    .flatMap((options) => ["--options", JSON.stringify(options)]);
  const { status, stdout } = corpus(space, [...args, "."]);
  assert.is(status, 0, stdout);
  assert.match(stdout, /compared 14 outputs of 1 inputs/);
  assert.not.match(stdout, "refused 1");
});

test.run();
