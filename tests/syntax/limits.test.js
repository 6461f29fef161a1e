import { parseToExpr } from "prettier-plugin-julia";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { errorOf, format } from "../support/format.js";
import { repeated } from "../support/repeated.js";
import { workspace } from "../support/workspace.js";

const squeezed = (text) => text.replace(/[\s,]/g, "");

const NESTS = [
  ["g(a, ", ")"],
  ["g(a, [", "])"],
  ["a + b * (", ")"],
  ["if a\n", "\nend"],
  ["g(x -> begin\n", "\nend)"],
  ['@testset "a" begin\n', "\nend"],
  ["[a for a in ", "]"],
  ['"$(', ')"'],
];

for (const [open, close] of NESTS) {
  const nested = (depth) => `${open.repeat(depth)}x${close.repeat(depth)}\n`;

  // In a new process, because code that has not been optimized yet takes the most stack.
  test(`256 levels of ${JSON.stringify(open)} format`, () => {
    const result = workspace().prettier(["--parser=julia"], { input: nested(256) });
    assert.is(result.stderr, "");
    assert.is(squeezed(result.stdout), squeezed(nested(256)));
  });

  test(`10,000 levels of ${JSON.stringify(open)} are refused by name`, async () => {
    assert.match((await errorOf(format(nested(10_000)))).message, "the limit is 256 levels");
  });
}

const FLAT = {
  ...Object.fromEntries(
    ["+", "-", "&&", "|>", "=>", "<", "^", "=", ":"].map((operator) => [
      `20,000 terms joined by ${operator}`,
      () => repeated(20_000, (i) => `a${i}`, `  ${operator} `),
    ]),
  ),
  "5,000 elseif clauses": () => `if a\n${repeated(5000, (i) => `elseif a==${i}\nb\n`, "")}end`,
  "5,000 cases of a ternary": () => `x=${repeated(5000, (i) => `a ? ${i} : `, "")}b`,
  "20,000 method calls": () => `x=a${".b(1)".repeat(20_000)}`,
  "20,000 semicolons": () => `(${repeated(20_000, () => "a", ";")})`,
  "200,000 numbers": () => `x=[${repeated(200_000, (i) => i, ",")}]`,
};

for (const [name, make] of Object.entries(FLAT)) {
  test(`${name} format`, async () => {
    const source = make();
    const output = await format(source);
    assert.ok(output !== source && squeezed(output) === squeezed(source));
  });
}

test("a long row within a long row keeps its own items, wherever it starts", async () => {
  const sum = repeated(5000, (i) => `b${i}`, "+");
  for (const before of [0, 1, 4095, 4096, 4097, 8192]) {
    const source = `x=[${"a,".repeat(before)}f(${repeated(4096, (i) => i, ",")}),${sum},g(),z]`;
    const [, [, , [, ...items]]] = parseToExpr(source);
    const lengths = items.slice(before).map(({ length }) => length);
    assert.equal(lengths, [4096 + 2, 5000 + 2, 2, 1]);
    assert.ok(squeezed(await format(source)) === squeezed(source));
  }
});

test("thousands of rows stay as their author broke them", async () => {
  const rows = (row, separator) => repeated(3000, row, separator);
  const source = `x = [
${rows((i) => `    (${i}, a), f(${i}),\n`, "")}]
y = [
${rows((i) => `    ${i % 10} a\n`, "")}]
z =
${rows((i) => `    a * ${i} - b`, " +\n")}
`;
  assert.ok((await format(source.replaceAll(", ", ","))) === source);
});

test("a file of 20 MB formats", async () => {
  const docstring = `"${"Scales each item. ".repeat(25)}"\n`;
  const unit = (code) => (docstring + code).repeat(42_000);
  const source = unit("function scale(xs,k)\n  [k*x for x=xs if x]\nend\n");
  assert.ok(source.length > 20_000_000);
  const output = await format(source);
  assert.ok(output === unit("function scale(xs, k)\n    [k * x for x in xs if x]\nend\n"));
});

test("a file over 32 MB is refused by name", async () => {
  assert.match((await errorOf(format("x".repeat(33 * 2 ** 20)))).message, "the limit is 32 MB");
});

test.run();
