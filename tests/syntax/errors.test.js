import { test } from "uvu";
import * as assert from "uvu/assert";
import { errorOf, format } from "../support/format.js";

const CASES = [
  ["function g()\n    for x in xs\n        x\nend\n", 2, 5, "This `for` is never closed"],
  ["module M\nstruct S\nend\n", 1, 1, "This `module` is never closed"],
  ["g(begin\n  1)\n", 2, 4, "Expected the `end` of the `begin` on line 1"],
  ["x = 1\nend\n", 2, 1, "has no block to close"],
  ["g(1,\n  2\n", 1, 2, "This `(` is never closed"],
  ["g(1,\n  2]\n", 2, 4, "closes the `(` on line 1"],
  ['s = "open\n', 1, 5, "This string is never closed"],
  ["#= a #= b =#\n", 1, 1, "block comment is never closed"],
  ['"\\q"', 1, 2, "`\\q` does not start a valid escape"],
  ['"5$"', 1, 3, "write `\\$` for a dollar"],
  ["c = 'ab'", 1, 5, "exactly one character"],
  ["x = 2**3", 1, 6, "write `x^y`"],
  ["x = 1.+y", 1, 5, "put a space"],
  ["x = 1e999", 1, 5, "that a float can hold"],
  ["a ? b: c", 1, 6, "needs a space on each side"],
  ["g (x)", 1, 3, "A space is not allowed"],
  ["if a\nelse if b\nend", 2, 6, "`elseif`"],
  ["try\n  g()\nend", 1, 1, "needs a `catch` or a `finally`"],
  ["[1 2, 3]", 1, 5, "not both"],
  ["@M.(x)", 1, 4, "macro's name"],
  ["a = 1\n<<<<<<< HEAD\nb = 2\n", 2, 1, "merge conflict marker"],
  ["g(\n=======\n)\n", 2, 1, "merge conflict marker"],
  ["say(“hi”)", 1, 5, "curly quote"],
  ["c = ‘x’", 1, 5, "curly quote"],
  [
    "type Point\n  x\nend\n",
    1,
    1,
    "`type` is a keyword from before Julia 1.0: write `mutable struct`",
  ],
  ["module M\n  typealias V Vector\nend\n", 2, 3, "`typealias` is a keyword from before"],
  ["abstract Shape\n", 1, 1, "write `abstract type Name end`"],
  ["x = 1\u200b", 1, 6, "invisible character U+200B"],
  ['s = "\u202e"', 1, 5, "direction mark"],
];

for (const [source, line, column, reason] of CASES) {
  test(JSON.stringify(source), async () => {
    const error = await errorOf(format(source));
    assert.match(error.message, reason);
    assert.equal(error.loc.start, { line, column });
    assert.match(error.codeFrame, "^");
  });
}

test("lone CRs as line ends are refused, as Julia would not read them", async () => {
  assert.match((await errorOf(format("a\nb\n", { endOfLine: "cr" }))).message, "endOfLine");
});

test.run();
