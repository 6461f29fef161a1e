// Bundles the plugin with one printing rule broken, and expects the self-check to catch it.
import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { errorOf, format } from "../support/format.js";
import { ROOT, workspace } from "../support/workspace.js";

async function brokenPlugin(file, sound, broken, files) {
  const space = workspace(files);
  symlinkSync(join(ROOT, "node_modules"), space.path("node_modules"), "junction");
  const sabotage = ({ path }) => {
    if (path !== join(ROOT, "src", file)) return undefined;
    const source = readFileSync(path, "utf8");
    assert.match(source, sound, "the rule to break has moved");
    return { contents: source.replace(sound, broken), loader: "ts" };
  };
  await build({
    entryPoints: [join(ROOT, "src/index.ts")],
    outfile: space.path("broken.mjs"),
    bundle: true,
    packages: "external",
    format: "esm",
    plugins: [{ name: "sabotage", setup: (hooks) => hooks.onLoad({ filter: /\.ts$/ }, sabotage) }],
  });
  return { space, plugin: (await import(pathToFileURL(space.path("broken.mjs")))).default };
}

const FAULTS = [
  ["a number", "print/rules/numbers.ts", '|| "0"', '|| "5"', "g(1.)", "syntax tree"],
  ["an operator", "print/rules/prefix.ts", ': "..."', ': "\'"', "g( xs...)", "syntax tree"],
  ["a keyword", "print/rules/loops.ts", '"outer "', '""', "for outer i in xs end", "syntax tree"],
  [
    "a string",
    "layout/writer.ts",
    "to + lines[i]",
    "to.repeat(i) + lines[i]",
    'g("""\n  a\n  b""")',
    "syntax tree",
  ],
  [
    "a docstring",
    "print/rules/statements.ts",
    "isBareString(last)",
    "false",
    '"a"; b',
    "syntax tree",
  ],
  [
    "a branch",
    "print/rules/ternary.ts",
    "isLast ? values[i + 1]",
    "isLast ? values[i]",
    "a ?  b : c",
    "syntax tree",
  ],
  ["a type variable", "print/rules/where.ts", '"{}"', '"[]"', "g(x) where T = x", "syntax tree"],
  [
    "a generator",
    "print/rules/loops.ts",
    "keyword: node.keyword",
    'keyword: "for"',
    "[x for x in xs if x in ys]",
    "syntax tree",
  ],
  ["a do block", "print/rules/bodies.ts", '"do"]', '"do x"]', "g() do; end", "syntax tree"],
  [
    "a declaration",
    "print/rules/compounds.ts",
    "`${keyword} `, print(items",
    '"local ", print(items',
    "global x=1",
    "syntax tree",
  ],
  ["a bracket", "print/rules/matrices.ts", '"[]"', '"[)"', "[1 2]", "invalid"],
  [
    "a comment",
    "print/comments/queue.ts",
    "verbatim(this.take().text)",
    '(this.take(), "")',
    "g(x #= why =#)",
    "comment",
  ],
];

for (const [what, file, sound, broken, statement, problem] of FAULTS) {
  test(`it fires when the printer breaks ${what}`, async () => {
    const { plugin } = await brokenPlugin(file, sound, broken);
    const source = `sound = 1\nbegin\n  ${statement}\nend\n`;
    await format(source);
    const error = await errorOf(format(source, { plugins: [plugin] }));
    assert.match(error.message, problem);
    assert.is(error.loc.start.line, 3);
  });
}

test("it fires in a range", async () => {
  const { plugin } = await brokenPlugin("print/rules/numbers.ts", '|| "0"', '|| "5"');
  const error = await errorOf(format("a=1\nb=1.\n", { plugins: [plugin], rangeStart: 4 }));
  assert.match(error.message, "syntax tree");
});

test("it fires when a docstring's escapes are lost", async () => {
  const { plugin } = await brokenPlugin(
    "format/docstrings.ts",
    "spellings[index++]",
    "spellings[index++].at(-1)!",
  );
  const source = '"""\n```julia\ns=\\$x\n```\n"""\ng() = 1\n';
  const error = await errorOf(format(source, { plugins: [plugin], juliaFormatDocstrings: true }));
  assert.match(error.message, "syntax tree");
});

test("prettier --write leaves the file as it was", async () => {
  const { space } = await brokenPlugin("print/rules/numbers.ts", '|| "0"', '|| "5"', {
    "a.jl": "x=1.\n",
  });
  const result = space.prettier(["--plugin=./broken.mjs", "--write", "a.jl"]);
  assert.is(result.status, 2);
  assert.match(result.stderr, "syntax tree");
  assert.is(space.read("a.jl"), "x=1.\n");
});

test.run();
