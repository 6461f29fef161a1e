// Since Julia 1.14, a macro call in parentheses may run over lines.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { errorOf, format, formatChecked, treeOf } from "../support/format.js";
import { styleSnapshots } from "../support/snapshots.js";

const SAME_TREE = [
  ['(@warn "late"\n  by=2\n  step=3)', '@warn "late" by=2 step=3'],
  ["(@inline\nfunction g(p) end)", "@inline function g(p) end"],
  ["(Base.@m p\n(q)\n[r] s\n!t\n-u)", "Base.@m p (q) [r] s !t -u"],
  ["(@m p\n'q')", "@m p 'q'"],
  ["(@m begin @n p\nq end\nr)", "@m begin @n(p); q end r"],
  ["(@m (@n p\nq)\nr)", "@m @n(p, q) r"],
  ["(@m p\nfor p in ps)", "(@m(p) for p in ps)"],
  ["(@m p\n+ q)", "@m(p) + q"],
];

for (const [source, onOneLine] of SAME_TREE) {
  test(`${JSON.stringify(source)} is read as ${onOneLine}, and keeps that tree`, async () => {
    assert.is(treeOf(source), treeOf(onOneLine));
    await formatChecked(source);
  });
}

const FORMATTED = [
  [
    "later lines stand one level in",
    "y=(@m  g( p )\nq   r\n      s)",
    "y = (@m g(p)\n    q r\n    s)",
  ],
  ["a block stands in with its line", "(@m\nbegin\np\nend)", "(@m\n    begin\n        p\n    end)"],
  ["opened parentheses stay open", "(\n@m p\nq\n)", "(\n    @m p\n        q\n)"],
  ["a condition keeps them", "if (@m p\nq)\nr\nend", "if (@m p\n    q)\n    r\nend"],
  [
    "comments stay on their lines",
    "(@m p # one\n# two\nq #= three =# r # four\n)",
    "(@m p # one\n    # two\n    q #= three =# r # four\n)",
  ],
];

for (const [name, source, expected] of FORMATTED) {
  test(name, async () => assert.fixture(await formatChecked(source), `${expected}\n`));
}

test("the lines stay in every style, at any width, and under collapse", async () => {
  const source = '(@warn "late"\n    by\n    step)\n';
  for (const { options } of styleSnapshots) {
    for (const printWidth of [10, 200]) {
      const given = { ...options, printWidth, juliaWrap: "collapse" };
      assert.fixture(await formatChecked(source, given), source);
    }
  }
});

test("it is refused unless the parentheses hold the macro call alone", async () => {
  for (const source of ["g(@m p\nq)", "(1 + @m p\nq)", "(@m p\nq", "(@m p\nq]"]) {
    assert.ok((await errorOf(format(source))).loc, source);
  }
});

test.run();
