// Text that Julia's versions read differently keeps what the difference hangs on.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { formatChecked } from "../support/format.js";
import { styleSnapshots } from "../support/snapshots.js";

const FORMATTED = [
  ["the comma that makes keywords of a block", "h=(p;q=2,)->p", "h = (p; q=2,) -> p"],
  ["that comma after a sign", "+(p;q,)", "+(p; q,)"],
  ["one argument that is a tuple", "function((p,q))::R\nend", "function ((p, q))::R end"],
  [
    "`=` after a loop variable's `where`",
    "for p::R where R=ps end",
    "for p::R where {R} = ps\nend",
  ],
  [
    "no break before a callee's `)` after a comment",
    "function (m::M{P, # first\n  Q})(p,q) end",
    "function (m::M{P, # first\n  Q})(p, q) end",
  ],
  ["both pairs around a sign's tuple", "y=-((p, q))[1]", "y = -((p, q))[1]"],
  ["a colon that ends a disputed statement", "p where{}%:", "p where{}%(:)"],
  ["a macro call as a signature", "function M.@m  p\nend", "function M.@m p end"],
  ["a macro's name as a signature", "function g(p).@m\nend", "function g(p).@m end"],
  ["a sign that ends the file", "@m p -", "@m p (-)"],
  ["wrapping operators", "p*%=q-%r+%s", "p *%= q -% r +% s"],
  ["a wrapping operator at a line's end", "p+%\nq", "p +%\n    q"],
  ["a method of one", "function +%(p,q) end", "function +%(p, q) end"],
  ["the space between one and a bracket", "y=-%  (p)", "y = -% (p)"],
  ["that space before a comment", "y=-%#=why=#(p)", "y = -% (#=why=# p)"],
  [
    "a word that touches a number, before a `;`",
    "begin y=2in;z=1 end",
    "begin\n    y=2in\n    z = 1\nend",
  ],
  [
    "`typegroup` at the end of its statement",
    "begin typegroup;$p end",
    "begin\n    typegroup\n    $p\nend",
  ],
  ["a sign that ends a statement", "begin @m p -;q end", "begin\n    @m p (-)\n    q\nend"],
  ["a sign before a closer that moves", "(\n@m p &)", "(\n    @m p (&)\n)"],
  ["a sign that ends an open matrix", "[\np q\nr -]", "[\n    p q\n    r (-)\n]"],
  ["parentheses that a wrapping sign's operand gains", "y=-%:", "y = -% (:)"],
  ["a sign before a comma", "@m p -, q", "@m p -, q"],
  ["a sign for a type's size", "primitive type P -end", "primitive type P (-) end"],
  ["`public` before another statement", "module M public;p end", "module M\n(public)\np\nend"],
  ["the space between dots and `$`", "using..  $p, ..$q, . $r", "using .. $p, ..$q, .$r"],
  ["a comment before an imported operator", "import P#=why=#.-", "import P.#=why=# -"],
  ["`where` that touches a signature", "function g(p)where Q end", "function g(p) where {Q} end"],
  ["a colon after a dot", "import.:", "import .(:)"],
  ["no braces around a clause that starts with `<:`", "p where>:q<:r", "p where >:q <: r"],
  ["a plain string that touches a macro", '@info"done"', '@info "done"'],
  ["`<:` after an operator that is a value", "begin ^;<:=p end", "begin\n    ^\n    <: = p\nend"],
  ["a line break before `;` after a string", '"text"\n; p', '"text"\n; p'],
  [
    "a string that stays as written",
    'quote "$(p&&<:(Q))";r end',
    'quote\n    "$(p&&<:(Q))"\n\n    r\nend',
  ],
  ["a sign before `%`", "v[p - %(q,r)]", "v[p - %(q, r)]"],
  ["a new suffix", "p  ⊗ᵋ  q", "p ⊗ᵋ q"],
  ["labels", "p&&break  out  q+1;continue  out", "p && break out q + 1; continue out"],
  ["`return` in a branch", "p ?  return  : q", "p ? return : q"],
  [
    "a type group",
    'typegroup;"text";struct P end end',
    'typegroup\n    "text"\n\n    struct P end\nend',
  ],
];

for (const [name, source, expected] of FORMATTED) {
  test(name, async () => assert.fixture(await formatChecked(source), `${expected}\n`));
}

const AS_WRITTEN = [
  "function()::((2))(p)end",
  "p->q where R<::.S",
  "g(return(p)\n->1)",
  "g(@m p (q;r)\n->1)",
  "y=first_condition&&<:(P,Q)",
  "y=[<:(P,Q),second_element]",
  "y=g(p)in(first,second)",
  "y=p+%(first,second)",
  "y=p*ᵋ",
  "@m first_one +ᵋ  q",
  "y=(p ? return q : r\n: s)",
  "y=true(p,)",
  "function (;g(first,second)) end",
  "abstract type\n<:P end",
  "function (m::M\n)(p,) end",
  "y=(p # why\n::$q)",
  "y=v[p,return begin;end]",
  "y=:(p;;)->q",
  "using P..:+",
  "y=[p;q r;;\n]",
  "y=p::\n$q",
  "y=p where {Q}<<r:s",
  "y=p where Q<:r +ᵋ s",
  "function (((m::M)(p,q)::R) where R) end",
  "y=(p;q,;)",
  "y=((2))(p)",
  "y=p.\n:q",
  "y=p where Q<:r:s..t",
  "@m.+p",
  "global\nconst y=1",
  "import . ..P",
  "function (P){Q}(p,q) end",
  "function ((m::M)(p,q)) end",
  "using P: q ...as r",
  "export p,@m<:q",
  "export p,q,\n$r",
  "y=g(p)where $Q",
  "y=g(p)in -qs",
  "y=g( +ᵅ )",
  "y=(-%ᵅ )",
  "y=[+2 ::P]",
  "function(;g()do\nend)end",
  "y=[p where Q .-r]",
  "y=($ +ᵅ ...)",
  "y=(p # why\n::#=what=#'c')",
  "while\n<:end",
  "y=-((2))(p)",
  '@info"p is $p"',
  'y=p in"$q"',
  "y=v[$,if typegroup\nend\n:  end]",
  'y=V[p for q=g(begin"s";end)]',
  "let p=@doc @doc q;r\nend",
  "return p where q<:-1::R",
  "(g()where ()where)where P=p",
  "@m p ~= q",
  "y=(p where @m q where\n:r)",
  "if true (p,) end",
  'for p in$""isa(q,)end',
  "typegroup$quote;end",
  "y=v[typegroup-quote end]",
  "y=$  +ᵅ",
  "y=(@m  -ᵅ\n:p)",
  "if(p)elseif q end",
  "function(m::M\n#=why=#)(p,) end",
  "struct p:q where{}r\nend",
  "@m  3(p)4",
  "y=:.$-p",
  "y=:.:p",
  "while g(p)where Q\nend",
  "y=[p -# why\nq]",
  "y=:.isa P",
  "import P. .-",
  "struct\nbegin end end",
  "y=::((3))(p)",
  "@m  true@n",
  "y=g(@.*,p)",
  "@M.\nm  p",
  "function(@m).-end",
  "struct\ntypegroup;end",
  "y=(p for<:q=qs)",
  "@m return p where q<:3 (r)",
  "y=[0 -1::\nP]",
  "y=v[p for q in{quote\ntypegroup end;end}]",
  "@m  p -# why",
  "@m  p ~#=why=#",
  "y=p  +ᵅ# why",
  "y=p where q<:r...-s",
  "(p# why\n? :::() : q)",
  "(p# why\n;::typegroup)",
  "g(p# why\n=::+)",
  "y=p::\ntypegroup",
  "function g()where{P}==(q)end",
  "function g()where{P}.-q end",
];

for (const statement of AS_WRITTEN) {
  test(`${JSON.stringify(statement)} stays, and its neighbours do not`, async () => {
    const output = await formatChecked(`begin\na=1\n${statement}\nb=2\nend`, { printWidth: 20 });
    assert.fixture(output, `begin\n    a = 1\n    ${statement}\n    b = 2\nend\n`);
  });
}

// To Julia 1.6, a line break too many before the `]` makes a `vcat`.
const CLOSERS = [
  ["a row keeps the line break before its `]`", "y=[p q\n\n]", "y = [\n    p q\n]"],
  ["a typed row does too", "y=P[\np q\n]", "y = P[\n    p q\n]"],
  ["a row gains no line break before its `]`", "y=[\np q]", "y = [p q]"],
  ["nor after a comment", "y=[ # why\np q]", "y=[ # why\np q]"],
  ["one item keeps the blank line before its `]`", "y=[p\n\n]", "y=[p\n\n]"],
  ["one item gains no line break after a comment", "y=[p\n#= q =#]", "y=[p\n#= q =#]"],
  ["one item gains no comma before a comment line", "y=v[p\n# q\n]", "y=v[p\n# q\n]"],
];

for (const [name, source, expected] of CLOSERS) {
  test(`${name}, in every style`, async () => {
    for (const { options } of styleSnapshots) {
      const given = { ...options, tabWidth: 4, juliaWrap: "collapse" };
      const output = await formatChecked(source, given);
      assert.fixture(output.replace("y=", "y = "), `${expected.replace("y=", "y = ")}\n`);
    }
  });
}

test("one item keeps its comma before a comment line, even with no trailing commas", async () => {
  for (const source of ["y = [\n    p,\n    # q\n]\n", "y = v[\n    p,\n    # q\n]\n"]) {
    assert.fixture(await formatChecked(source, { trailingComma: "none" }), source);
  }
});

test("a disputed header keeps its block's comments", async () => {
  const source = "if p&&<:(P,Q) # why\n  y=1 # what\nend\n";
  assert.fixture(await formatChecked(source), source);
});

test("an operator that touches a bracket stays in a file for 1.14 too", async () => {
  const output = await formatChecked("y=p+%(q,r)\ny=p+%ᵗq\ny=p+%q\n");
  assert.fixture(output, "y=p+%(q,r)\ny=p+%ᵗq\ny = p +% q\n");
});

test("a line break after `public` stays, even under collapse", async () => {
  const output = await formatChecked("public\np,q\npublic\n$r\n", { juliaWrap: "collapse" });
  assert.fixture(output, "public\n    p, q\npublic\n$r\n");
});

test("`public` before an interpolated call is a variable", async () => {
  assert.fixture(await formatChecked("public$g(p,q)\n"), "public$g(p,q)\n");
});

test("a string after a disputed docstring stays next to what it may document", async () => {
  const source = '(("one"))\n"two"\np\n';
  assert.fixture(await formatChecked(source), source);
});

test("a bound of a range gets no parentheses if it ends in `where`", async () => {
  assert.fixture(await formatChecked("p:q.+r where{R}<s"), "p:q .+ r where {R} < s\n");
});

test("the statement after a lone `public` gets no parentheses at its start", async () => {
  const source = "public\nimport P: q+=r\n";
  assert.fixture(await formatChecked(source), source);
});

test("no line break comes between `public`, a comment and an operator", async () => {
  for (const source of ["public#=\n=#+\np\n", "public#=\n=#$p\n"]) {
    assert.fixture(await formatChecked(source), source);
  }
});

test("`public` before a type is a variable", async () => {
  assert.fixture(await formatChecked("public::\nP\n"), "public::P\n");
});

test("`public` as a variable keeps its operand on its line", async () => {
  const source = "public+first_operand\n";
  assert.fixture(await formatChecked(source, { printWidth: 10 }), source);
});

test.run();
