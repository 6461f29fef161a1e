// Outputs that have our Expr, but that some version of Julia reads differently from their input.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { checkOutput, parse } from "../support/internals.js";

const PAIRS = [
  ["-(p; q=1,)", "-(p; q=1)"],
  ["(p; q,) -> r", "(p;; q,) -> r"],
  ["function (m::M)(p) end", "function (m::M\n)(p) end"],
  ["function ((p, q))::R end", "function (p, q)::R end"],
  ["function (p)::R end", "function (p::R) end"],
  ["p && <:(Q, R)", "p &&\n<:(Q, R)"],
  ["g(p)in(q, r)", "g(p)in(q, r,)"],
  ["p+%(q, r)", "p+%(q, r,)"],
  ["public\np", "public p"],
  ["[p q]", "[p q\n]"],
  ["((2))(p)", "(2)(p)"],
  ['"""\n \n  p\n  """', '"""\n \n    p\n    """'],
];

for (const [one, other] of PAIRS) {
  test(`${JSON.stringify(one)} is not ${JSON.stringify(other)}`, () => {
    assert.ok(checkOutput(parse(`a=1; ${one}`), `a=1; ${one}\n`));
    assert.throws(() => checkOutput(parse(one), other), /syntax tree/);
    assert.throws(() => checkOutput(parse(other), one), /syntax tree/);
  });
}

for (const [one, other] of [
  ["[p q; r s]", "[p q r s]"],
  ["[p; q]", "[p;; q]"],
  ["[p; q]", "[p; q;;]"],
  ["[p q]", "{p q}"],
  ["[p q]", "[p q r]"],
  ["[;]", "[;;]"],
]) {
  test(`the matrix ${one} is not ${other}`, () => {
    assert.throws(() => checkOutput(parse(one), other), /syntax tree/);
    assert.throws(() => checkOutput(parse(other), one), /syntax tree/);
  });
}

for (const [row, separator] of [
  ["list", ","],
  ["chain", "+"],
  ["matrix", " "],
]) {
  test(`any changed item of a huge ${row} is found, though its leaves are shared`, () => {
    const items = Array.from({ length: 3000 }, (_, i) => ["1", "a", "20"][i % 3]);
    const written = (each) => `[${each.join(separator)}]`;
    const before = parse(`x=${written(items)}`);
    assert.ok(checkOutput(before, `x = ${written(items)}`));
    for (const index of [0, 1023, 1024, 1025, 2000, 2998, 2999]) {
      const output = `x = ${written(items.with(index, items.at(index - 1)))}`;
      assert.throws(() => checkOutput(before, output), /syntax tree/);
    }
  });
}

test("a row that ends elsewhere in a huge matrix is found", () => {
  const matrix = (rowEnd) => `[${"1 ".repeat(rowEnd)};${"1 ".repeat(3000 - rowEnd)}]`;
  assert.throws(() => checkOutput(parse(matrix(2000)), matrix(2001)), /syntax tree/);
});

test("code for older versions may not come to need Julia 1.14", () => {
  assert.throws(() => checkOutput(parse("g(p && break)"), "g(p && break,)"), /invalid/);
});

test("an unchanged `public` is read again with the line after it", () => {
  assert.throws(() => checkOutput(parse("public\np+q\n"), "public\n(p+q)\n"), /invalid/);
});

test.run();
