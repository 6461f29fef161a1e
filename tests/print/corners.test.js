// Inputs on which the printer once changed a tree, refused, or needed a second pass.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { formatChecked } from "../support/format.js";

const CASES = [
  [
    "where: an operator that starts a line stays out of a new row",
    "(a where T\n<:S)",
    "(a where {T<:S})",
  ],
  ["parentheses: a lambda's default", "((k = 1)) -> k", "(k=1) -> k"],
  [
    "generators: return as the body",
    "g(\nreturn x\nfor x in xs)",
    "g(\n    return x\n    for x in xs\n)",
  ],
  ["generators: a macro as the body", "(\n@m x\nfor x in xs)", "(\n    (@m x)\n    for x in xs\n)"],
  [
    "generators: a quoted operator as the body",
    "[\n:+\nfor x in xs]",
    "[\n    :+\n    for x in xs\n]",
  ],
  ["generators: a bare operator as the body", "[x::.+ for x in xs]", "[x::.+ for x in xs]"],
  ["generators: @doc as the body", "{@doc x for x in xs}", "{@doc x for x in xs}"],
  ["generators: no comma after one", "g(x for x in xs y)", "g((x for x in xs), y)"],
  ["parentheses: a colon that ends a macro call", "(@m a, :)", "(@m a, (:))"],
  ["parentheses: a colon as a bound", "a: :", "a:(:)"],
  ["parentheses: a macro that a line break ended", "f(@+\n:a, b)", "f((@+):a, b)"],
  ["parentheses: an import as an operand", "using A :b", "(using A):b"],
  ["parentheses: @doc as an operand", "@doc a\nb -c", "(@doc a\nb) - c"],
  ["blocks: @doc as a condition", "while @doc a; b end", "while @doc a\n\n    b\nend"],
  ["spacing: in between parentheses", "(a)in(b)", "(a)in(b)"],
  ["spacing: a negative literal before ::", "@m -2::T", "@m -2 ::T"],
  [
    "signatures: a prefix call as the return type",
    "g()::√(a;) where T = 1",
    "g()::√(a;) where {T} = 1",
  ],
  [
    "signatures: nested where",
    "((g() where A) where B) where C = 1",
    "g() where {A} where {B} where {C} = 1",
  ],
  [
    "signatures: a prefix & as the return type",
    "function (g()::&T) where T end",
    "function (g()::&T) where {T} end",
  ],
  ["spacing: a name with ! before ::", "step! :: Function", "step!::Function"],
  ["spacing: a number before in", "[1in a]", "[1in a]"],
  ["matrices: a power in a tight element", "[0 -1/(2*2^(3/2))]", "[0 -1/(2*2^(3/2))]"],
  ["matrices: a call in a tight element", "[0 2*(g(a+b)+1)]", "[0 2*(g(a + b) + 1)]"],
  [
    "values: a macro whose first line is a little too long",
    `check(${"x".repeat(61)}) = @assert low <= value &&\nvalue <= highest_allowed "${"m".repeat(60)}"`,
    `check(${"x".repeat(61)}) = @assert low <= value &&\n    value <= highest_allowed "${"m".repeat(60)}"`,
  ],
  [
    "columns: rows that split do not divide one",
    `(\na   = 1, ${"p".repeat(80)} = 1, ${"q".repeat(80)} = 1, ${"r".repeat(80)} = 1,\nbbb = 2,\n)`,
    `(\n    a=1, ${"p".repeat(80)}=1,\n    ${"q".repeat(80)}=1,\n    ${"r".repeat(80)}=1,\n    bbb=2,\n)`,
  ],
  [
    "chains: a long string among clauses",
    'x = a && """\n""" + b && c',
    'x = a && """\n""" + b && c',
  ],
  ["signatures: a last keyword in parentheses", "function(;(a!=b),)end", "function(;(a!=b),)end"],
  ["macros: a variable named where", "@assert where.id!==nothing", "@assert where.id !== nothing"],
  [
    "values: an open clause among others",
    "x = a || (\nb) || c",
    "x =\n    a ||\n    (\n        b\n    ) ||\n    c",
  ],
  ["spacing: a power in a tight index", "v[2^(n-1)+1]", "v[2^(n-1)+1]"],
  ["matrices: a colon as the last row", "[a\n:]", "[\n    a\n    (:)\n]"],
  [
    "comments: around a leading semicolon",
    "g(#= a =#;\n# b\nk)",
    "g(; #= a =#\n    # b\n    k,\n)",
  ],
  ["blocks: a string in a struct", 'struct A "doc"; x end', 'struct A\n    "doc"\n    x\nend'],
  [
    "blocks: repeated strings in a struct",
    'struct A "doc"; x="s"; x="s" end',
    'struct A\n    "doc"\n    x = "s"\n    x = "s"\nend',
  ],
  ["spacing: a range after a return", "@m return c b .+ f:a", "@m return c b .+ f:a"],
  ["spacing: a juxtaposed in", "2in|a", "2in | a"],
  ["signatures: a name that starts with public", "(public.g(x)) = 1", "(public.g(x)) = 1"],
  ["imports: a macro as an alias", "import A as\n@m b", "import A as\n    @m b"],
  ["imports: a comment among the dots", "import .#= a =#. A", "import .. #= a =# A"],
  ["imports: an interpolated name", "export a, $b", "export a, $b"],
  ["comments: after a keyword's parentheses", "g((k=1)#= a =#,\n\nb)", "g(k=1 #= a =#, b)"],
  [
    "comments: on both sides of a comma",
    "g(a # one\n, # two\nb)",
    "g(\n    a, # one\n    # two\n    b,\n)",
  ],
  ["comments: at the end of a block in parentheses", "(a; b;#= a =#\n)", "(a; b #= a =#)"],
  ["comments: at the end of a matrix", "[a b;;#= a =#\n]", "[a b #= a =#]"],
  [
    "comments: between a matrix's columns",
    "[1 #= a =#  2\n3   4]",
    "[\n    1 #= a =# 2\n    3 4\n]",
  ],
  ["comments: before a suffixed operator", "(a # why\n+ᵀ b)", "(\n    a # why\n    +ᵀ\n    b\n)"],
  [
    "directives: blank lines in a region",
    "#! format: off\na  = 1\n\n\n#! format: on\nb=2",
    "#! format: off\na  = 1\n\n\n#! format: on\nb = 2",
  ],
  [
    "chains: type parameters as an operand",
    "@test g(first, second).field == Pair{A, B}",
    "@test g(first, second).field == Pair{A, B}",
  ],
  [
    "strings: a short blank line",
    'begin\n"""\n  a\n \n  b"""\nend',
    'begin\n    """\n  a\n \n  b"""\nend',
  ],
];

for (const [topic, source, expected] of CASES) {
  test(topic, async () => {
    assert.fixture(await formatChecked(source), `${expected}\n`);
    for (const printWidth of [1, 10, 20, 30]) {
      await formatChecked(source, { printWidth });
      await formatChecked(source, { printWidth, juliaWrap: "collapse", trailingComma: "none" });
    }
  });
}

test("the comma after an item counts towards the width", async () => {
  const output = await formatChecked("g(inner(aaaa, bbbb), c)", { printWidth: 21 });
  assert.fixture(output, "g(\n    inner(\n        aaaa, bbbb,\n    ),\n    c,\n)\n");
});

test("an interpolated export never starts a line", async () => {
  assert.is(
    await formatChecked("export aaaa, $b, c", { printWidth: 12 }),
    "export aaaa, $b,\n    c\n",
  );
});

test("a comment in an unchanged statement has no say in how a later type is read", async () => {
  const rest = "if ready\n    # a long remark about why\nend\n";
  const output = await formatChecked(`x =${" ".repeat(20)}1\n${rest}f(v::$T)=v`);
  assert.is(output, `x = 1\n${rest}f(v::$T) = v\n`);
});

test("width is display width", async () => {
  const fits = async (name) =>
    !(await formatChecked(`gggggg(${name})`, { printWidth: 12 })).includes("(\n");
  assert.ok(await fits("x\u0304x\u0304x\u0304x\u0304"));
  assert.ok(await fits("𝒜𝒜𝒜𝒜"));
  assert.ok(await fits("長さ"));
  assert.not.ok(await fits("長さx"));
});

test.run();
