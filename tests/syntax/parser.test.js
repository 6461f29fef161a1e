import { parseToExpr } from "prettier-plugin-julia";
import { test } from "uvu";
import * as assert from "uvu/assert";

/** An Expr in Lisp's notation, which is shorter than JSON. */
function show(expr) {
  if (Array.isArray(expr)) return `(${expr.map(show).join(" ")})`;
  if (typeof expr === "string") return expr;
  const [[type, value]] = Object.entries(expr);
  if (type === "Int64" || type === "Bool") return value;
  return type === "String" ? JSON.stringify(value) : `${type}:${value}`;
}

// These trees are what Julia's reference parser gives.
const CASES = {
  operators: [
    ["p - q - r", "(call - (call - p q) r)"],
    ["p + q + r - s", "(call - (call + p q r) s)"],
    ["p => q => r", "(call => p (call => q r))"],
    ["p < q <= r", "(comparison p < q <= r)"],
    ["p .+ q ⊗₁ r", "(call .+ p (call ⊗₁ q r))"],
    ["p^q^-r", "(call ^ p (call ^ q (call - r)))"],
    ["-p^2", "(call - (call ^ p 2))"],
    ["(-0x03)(p)", "(call (call - UInt8:3) p)"],
    ["-0b1 = p", "(= (call - UInt8:1) (block p))"],
    ["-3^p", "(call - (call ^ 3 p))"],
    ["lo:step:hi:last", "(call : (call : lo step hi) last)"],
    ["p ? q : r ? s : t", "(if p q (if r s t))"],
    ["p && q || r", "(|| (&& p q) r)"],
    ["p --> q", "(--> p q)"],
    ["p |> q <| r", "(call <| (call |> p q) r)"],
    ["p ~ q", "(call ~ p q)"],
    ["p .= q .&& r", "(.= p (.&& q r))"],
    ["map(.*, p)", "(call map (. *) p)"],
    ["-(p, q)", "(call - p q)"],
    ["<:(p, q)", "(<: p q)"],
    ["3p^2q", "(call * 3 (call ^ p (call * 2 q)))"],
    ["p'q'ᵀ", "(call * (' p) (call 'ᵀ q))"],
    ["(p)in(q)", "(call * p (call in q))"],
    ["+ᵗp", "(call * +ᵗ p)"],
    ["p::Q where Q", "(:: p (where Q Q))"],
    ["p -> q = r", "(-> p (block (= q r)))"],
    ["xs...", "(... xs)"],
    ["p−q·r", "(call - p (call ⋅ q r))"],
  ],
  literals: [
    ["0x00ff, 0b101, 0o400", "(tuple UInt16:255 UInt8:5 UInt16:256)"],
    ["9223372036854775808", '(macrocall (core @int128_str) "9223372036854775808")'],
    ["-0x1f", "(call - UInt8:31)"],
    ["1.5f3, -0.0, 0x1.8p-1", "(tuple Float32:1500 Float64:-0 Float64:0.75)"],
    ["'\\xfe', '\\u263a'", "(tuple CharBytes:fe Char:☺)"],
    ['"\\xfe\\x41"', "StringBytes:fe41"],
    ['"""\n\t\tone\n\t\t\ttwo\n\t\t"""', '"one\\n\\ttwo\\n"'],
    ['"one \\\n   two"', '"one two"'],
    ['"$p and $("q")"', '(string p " and " (string "q"))'],
    ['raw"\\\\\\"\\n"flag', '(macrocall @raw_str "\\\\\\"\\\\n" "flag")'],
    ["`echo \\`p\\``", '(macrocall (core @cmd) "echo `p`")'],
    ['var"p q".r', "(. p q (quote r))"],
    ["ɛµ + é", "(call + εμ é)"],
  ],
  brackets: [
    ["g(p, k=1; q=2; r)", "(call g (parameters (parameters r) (kw q 2)) p (kw k 1))"],
    ["(p=1, q=2)", "(tuple (= p 1) (= q 2))"],
    ["(p; q)", "(block p q)"],
    ["(; p)", "(tuple (parameters p))"],
    ["g.(p; k=1)", "(. g (tuple (parameters (kw k 1)) p))"],
    ["v[end, k=1]", "(ref v end (kw k 1))"],
    [
      "[p q; r s;;; t u; v w]",
      "(ncat 3 (nrow 1 (row p q) (row r s)) (nrow 1 (row t u) (row v w)))",
    ],
    ["[p -q - r]", "(hcat p (call - (call - q) r))"],
    ["T[p;; q]", "(typed_ncat T 2 p q)"],
    ["{p q}", "(bracescat (row p q))"],
    [
      "[p for p in P if c for q in Q, r in R]",
      "(comprehension (flatten (generator (generator p (= q Q) (= r R)) (filter c (= p P)))))",
    ],
    ["g(p for p = P q)", "(call g (generator p (= p P)) q)"],
    ["g(p) do q, r\n s\nend", "(do (call g p) (-> (tuple q r) (block s)))"],
  ],
  macros: [
    ["@m p -q", "(macrocall @m p (call - q))"],
    ["@m(k=1; j=2)", "(macrocall @m (parameters (kw j 2)) (= k 1))"],
    ["A.B.@m[p]", "(macrocall (. (. A (quote B)) (quote @m)) (vect p))"],
    ["@A.m{p}", "(macrocall (. A (quote @m)) (braces p))"],
    ["@. p", "(macrocall @__dot__ p)"],
    ["@m(k=1) do\nend", "(do (macrocall @m (kw k 1)) (-> (tuple) (block)))"],
    ["@doc p\nq", "(macrocall @doc p q)"],
    ['"text"\ng(p) = p', '(macrocall (core @doc) "text" (= (call g p) (block p)))'],
    ['"text"\n\np', '"text" p'],
    ["@m -2::T", "(macrocall @m -2 (:: T))"],
  ],
  forms: [
    ["g(p)::R where R = p", "(= (:: (call g p) (where R R)) (block p))"],
    ["function g(p)::R where R end", "(function (where (:: (call g p) R) R) (block))"],
    ["function (p) end", "(function (tuple p) (block))"],
    ["function g end", "(function g)"],
    ["macro m() end", "(macro (call m) (block))"],
    ["if p\nq\nelseif r\nelse\nend", "(if p (block q) (elseif (block r) (block) (block)))"],
    ["try\ncatch err\nelse\nfinally\nend", "(try (block) err (block) (block) (block))"],
    ["let p, q = 1\nend", "(let (block p (= q 1)) (block))"],
    ["for outer p ∈ P\nend", "(for (= (outer p) P) (block))"],
    ["global const p = 1", "(const (global (= p 1)))"],
    ["local p, q", "(local p q)"],
    ['struct S\n"text"\nconst p\nend', '(struct false S (block "text" (const p)))'],
    ["primitive type P 8 end", "(primitive P 8)"],
    ["baremodule M\npublic p, @m\nend", "(module false M (block (public p @m)))"],
    ["import ..A.:+ as plus, B.==", "(import (as (. . . A +) plus) (. B ==))"],
    ["using A: p as q, @m", "(using (: (. A) (as (. p) q) (. @m)))"],
    ["p; q;", "(toplevel p q)"],
    ["#= #= =# =# p", "p"],
  ],
  "JuliaSyntax only": [
    ["function @main(args) end", "(function (macrocall @main args) (block))"],
    ["g(p for p in P,)", "(call g (generator p (= p P)))"],
    ["[p, q -r]", "(vect p (call - q r))"],
    ["-4::T", "(:: -4 T)"],
    ["for (p, q)in(P) end", "(for (= (tuple p q) P) (block))"],
    ["p 🢲 q", "(call 🢲 p q)"],
    ["function (p) [p] end", "(function (tuple p) (block (vect p)))"],
    ["v[[p for p in begin end]]", "(ref v (comprehension (generator p (= p (block)))))"],
    ["function ($p) end", "(function (tuple ($ p)) (block))"],
    ["function g() where {T} -1 end", "(function (where (call g) T) (block -1))"],
    ["for p::T where {T} in P end", "(for (= (:: p (where T T)) P) (block))"],
    ['@m "p"in q', '(macrocall @m (call in "p" q))'],
    ["👩‍🔬 + 1", "(call + 👩‍🔬 1)"],
    ["public do, begin", "(public do begin)"],
    ["function (begin p end) end", "(function (block p) (block))"],
    ["import @M.p", "(import (. @M p))"],
    ["M.@:", "(macrocall (. M (quote @:)))"],
    ["public.p, public + 1", "(tuple (. public (quote p)) (call + public 1))"],
    ["import A: :+", "(import (: (. A) (. +)))"],
  ],
  "Julia 1.14": [
    ["p +% q +% r *% s -% t", "(call -% (call +% p q (call *% r s)) t)"],
    ["[p -%q]", "(hcat p (call -% q))"],
    ["p .*%= q +%\n r", "(.*%= p (call +% q r))"],
    ["p ⊗ᵋ q", "(call ⊗ᵋ p q)"],
    ["p*ᵋ", "(call * p ᵋ)"],
    ["p*ᵋ q", "(call *ᵋ p q)"],
    ["break p q, r", "(break p (tuple q r))"],
    ["p && continue $q", "(&& p (continue ($ q)))"],
    ["g(break, p ? continue : return)", "(call g (break) (if p (continue) (return)))"],
    ["p[q ? return end : r]", "(ref p (if q (return end) r))"],
    ["typegroup\nstruct S end\nend", "(typegroup (block (struct false S (block))))"],
    ["typegroup\nstruct S end", "typegroup (struct false S (block))"],
  ],
};

for (const [topic, cases] of Object.entries(CASES)) {
  for (const [source, expected] of cases) {
    test(`${topic}: ${JSON.stringify(source)}`, () => {
      assert.is(parseToExpr(source).slice(1).map(show).join(" "), expected);
    });
  }
}

test("the JSON form", () => {
  const call = ["call", "g", { Int64: "1" }, { Bool: "true" }, ["quote", "s"], { Char: "c" }];
  assert.equal(parseToExpr("\ufeffg(1, true, :s, 'c')\r\n"), ["toplevel", call]);
});

test("the tree is the same where there is no Buffer, as in a browser", () => {
  const source = 'α = "😀 $β" # note\n';
  const { Buffer } = globalThis;
  const expected = parseToExpr(source);
  globalThis.Buffer = undefined;
  try {
    assert.equal(parseToExpr(source), expected);
  } finally {
    globalThis.Buffer = Buffer;
  }
});

test.run();
