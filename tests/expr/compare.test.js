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

test("code for older versions may not come to need Julia 1.14", () => {
  assert.throws(() => checkOutput(parse("g(p && break)"), "g(p && break,)"), /invalid/);
});

test("an unchanged `public` is read again with the line after it", () => {
  assert.throws(() => checkOutput(parse("public\np+q\n"), "public\n(p+q)\n"), /invalid/);
});

test.run();
