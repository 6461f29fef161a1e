// Inputs on which the printer once changed a tree, refused, or needed a second pass.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { formatChecked } from "../support/format.js";

const CASES = [
  ["((k = 1)) -> k", "(k=1) -> k"],
  ["g(return x\nfor x in xs)", "g(return x for x in xs)"],
  ["(@m x\nfor x in xs)", "((@m x) for x in xs)"],
  ["[:+\nfor x in xs]", "[:+ for x in xs]"],
  ["[x::.+ for x in xs]", "[x::.+ for x in xs]"],
  ["{@doc x for x in xs}", "{@doc x for x in xs}"],
  ["g(x for x in xs y)", "g((x for x in xs), y)"],
  ["(@m a, :)", "(@m a, (:))"],
  ["a: :", "a:(:)"],
  ["(@+\n:a)", "((@+):a)"],
  ["using A :b", "(using A):b"],
  ["@doc a\nb -c", "(@doc a\nb) - c"],
  ["while @doc a; b end", "while @doc a\n\n    b\nend"],
  ["(a)in(b)", "(a)in(b)"],
  ["@m -2::T", "@m -2 ::T"],
  ["g()::√(a;) where T = 1", "g()::√(a;) where {T} = 1"],
  ["((g() where A) where B) where C = 1", "g() where {A} where {B} where {C} = 1"],
  ["function (g()::&T) where T end", "function (g()::&T) where {T} end"],
  ["step! :: Function", "step!::Function"],
  ["[1in a]", "[1in a]"],
  ["[a\n:]", "[\n    a\n    (:)\n]"],
  ["g(#= a =#;\n# b\nk)", "g(; #= a =#\n    # b\n    k,\n)"],
  ['struct A "doc"; x end', 'struct A\n    "doc"\n    x\nend'],
  ['struct A "doc"; x="s"; x="s" end', 'struct A\n    "doc"\n    x = "s"\n    x = "s"\nend'],
  ["2in|a", "2in | a"],
  ["(public.g(x)) = 1", "(public.g(x)) = 1"],
  ["import A as\n@m b", "import A as\n    @m b"],
  ["import .#= a =#. A", "import .. #= a =# A"],
  ["export a, $b", "export a, $b"],
  ["g((k=1)#= a =#,\n\nb)", "g(k=1 #= a =#, b)"],
  ["g(a # one\n, # two\nb)", "g(\n    a, # one\n    # two\n    b,\n)"],
  ["(a; b;#= a =#\n)", "(a; b #= a =#)"],
  ["[a b;;#= a =#\n]", "[a b #= a =#]"],
  ["[1 #= a =#  2\n3   4]", "[\n    1 #= a =# 2\n    3 4\n]"],
  ["(a # why\n+ᵀ b)", "(\n    a # why\n    +ᵀ\n    b\n)"],
  [
    "#! format: off\na  = 1\n\n\n#! format: on\nb=2",
    "#! format: off\na  = 1\n\n\n#! format: on\nb = 2",
  ],
  ["@test g(first, second).field == Pair{A, B}", "@test g(first, second).field == Pair{A, B}"],
  ['begin\n"""\n  a\n \n  b"""\nend', 'begin\n    """\n  a\n \n  b"""\nend'],
];

for (const [source, expected] of CASES) {
  test(JSON.stringify(source), async () => {
    assert.fixture(await formatChecked(source), `${expected}\n`);
    for (const printWidth of [1, 10, 20, 30]) {
      await formatChecked(source, { printWidth });
      await formatChecked(source, { printWidth, juliaWrap: "collapse", trailingComma: "none" });
    }
  });
}

test("the comma after an item counts towards the width", async () => {
  const output = await formatChecked("g(inner(aaaa, bbbb), c)", { printWidth: 21 });
  assert.fixture(output, "g(\n    inner(\n        aaaa,\n        bbbb,\n    ),\n    c,\n)\n");
});

test("an interpolated export never starts a line", async () => {
  assert.is(
    await formatChecked("export aaaa, $b, c", { printWidth: 12 }),
    "export aaaa, $b,\n    c\n",
  );
});

test("width is display width", async () => {
  const fits = async (name) =>
    !(await formatChecked(`g(${name})`, { printWidth: 7 })).includes("(\n");
  assert.ok(await fits("x\u0304x\u0304x\u0304x\u0304"));
  assert.ok(await fits("𝒜𝒜𝒜𝒜"));
  assert.ok(await fits("長さ"));
  assert.not.ok(await fits("長さx"));
});

test.run();
