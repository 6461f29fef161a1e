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
  ['s = "open\nt = 2\nprintln("done")\n', 1, 5, "This string is never closed"],
  ['g("open, 1)\n@info "a" "b"\nh("c")\n', 1, 3, "This string is never closed"],
  ['s = "open\nt = r"^a$"\n', 1, 5, "This string is never closed"],
  ['s = "open\n"""\nSays so.\n"""\ng() = 1\n', 1, 5, "This string is never closed"],
  ["run(`ls)\nrun(`echo a`)\n", 1, 5, "This command is never closed"],
  ['s = "two\nlines" t\n', 2, 8, "Expected an operator"],
  ['"""\nOne.\n""\ng() = 1\n\n"""\nThe other one.\n"""\nh() = 2\n', 3, 1, 'closes with ""'],
  ['"""One.""\ng() = 1\n', 1, 8, 'closes with ""'],
  ['"""\nOne.\n"\ng() = 1\n', 3, 1, 'closes with "'],
  ['"""\nOne.\ng() = 1\n\n"""\nThe other one.\n"""\nh() = 2\n', 1, 1, "never closed"],
  ['"""\njulia> g()\n""\n"""\ng() = 1 2\n', 5, 9, "Expected an operator"],
  [
    "function g()\n  if a\n    b\n  end\n  end\n  c\nend\n",
    5,
    3,
    "it closes the `function` on line 1",
  ],
  ["module M\nfor a in b\n  while c\n    end\n  end\nend\nend\n", 4, 5, "one too many"],
  ["if a\n  b\n  end\nelse\n  c\nend\n", 3, 3, "it closes the `if` on line 1"],
  ["x = if a\n      b\n    end\nend\n", 4, 1, "has no block to close"],
  ["while a\n  i++\nend\n", 2, 4, "write `i += 1`"],
  ["++i", 1, 1, "write `i += 1`"],
  ["while a\n  i--\nend\n", 2, 4, "write `i -= 1`"],
  ["begin\n  x = a *\n\nend\n", 2, 9, "Expected an expression after `*`"],
  ["if a\n  b\nelif c\n  d\nend\n", 3, 1, "`elif` as `elseif`"],
  ["if a > 1 and b\nend\n", 1, 10, "`and` as `&&`"],
  ["g(a or b)", 1, 5, "`or` as `||`"],
  ["x = not y", 1, 5, "`not` as `!`"],
  ["def g(x):\n  return x\n", 1, 1, "`def` as `function`"],
  ["x = def y", 1, 9, "Expected an operator"],
  ["for a in b\n  continue outer 1\nend\n", 2, 18, "cannot follow `continue`"],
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
