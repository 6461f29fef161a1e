// Layouts that a second pass must keep, although it takes the first one's breaks for the author's.
import { test } from "uvu";
import { formatChecked } from "../support/format.js";

const style = (juliaStyle, printWidth, more) => ({ juliaStyle, printWidth, ...more });
const ALIGNED = { juliaAlignArguments: true };
const JOINED = { juliaWrap: "join" };

const CASES = [
  ["a range that ends in `return`", "{\np:q|return r}"],
  ["a range that ends in a macro call", "g(\np..q$@m r)"],
  ["a range that ends in `return`, before another argument", "@m p:q*%return r s%t"],
  [
    "a long comment after a matrix's last semicolon",
    "[return 2.E3;another_long_name[1_000,#=a=#+2];#= #= ¤7¤ =#\n=#]",
    style("default", 61),
  ],
  [
    "a matrix whose first row moves up",
    "[\np q\n   r]",
    style("yas", 92, { juliaAlignMatrices: true }),
  ],
  ["a break that gives way inside a matrix", "({[p\nfor p=q];})", style("blue", 11)],
  [
    "a break that gives way after a comment",
    "value,long_variable_name((10)a,(a=a->ᵗv))=(#= ¤2¤ =#\nlet a,\na end)",
    style("blue", 50),
  ],
  [
    "a break that gives way in a short comparison",
    "g((2f0;) isa\nx)where outer<abcd(T for long_variable_name=b(2f0==outer,a=true))",
    style("juliaformatter", 92, { juliaBreakLoneArgument: false }),
  ],
  [
    "a break that gives way before an operand that spans lines",
    '(\np for p in ps:q) in (+,1,p,"""first\n""")r',
    style("blue", 38),
  ],
  [
    "a break that gives way after a list that hangs",
    "total=a123456789012~g(outer,ab=cde)=>\nq",
    style("juliaformatter", 44, ALIGNED),
  ],
  [
    "a break that gives way in parentheses that hang",
    "(p ? 0x1p3 : q)",
    style("default", 14, JOINED),
  ],
  [
    "no overrun for rows that give way",
    "p ? [123456789012,a,a+2,.5,0x1p3,a.E3] : q",
    style("sciml", 43, JOINED),
  ],
  [
    "a second item that spans lines, and breaks at its `=`",
    "{\nb=(\na)<:{another_long_name,abcdefg,a,aa+a*(:);},let abcd=b\nend}",
    style("default", 68),
  ],
  [
    "a second case that spans lines, and breaks at its `?`",
    "a ? [\nabcde((.*);;outer;;),return a(another_long_name,==)] : outer ? a{aa:$\n} : 'c'isa ()a;",
    style("minimal", 75),
  ],
  [
    "a second item that spans lines, and opens no list",
    '(("""\n    """,a)a->outer=(.5,a;tv ? continue b : θ)a>a{a-3,a}>tuv,return a.=push![\na])',
  ],
  [
    "an iterable whose bracket is out of reach",
    "p#=\n=#=for a=a(\n2),a=a end",
    style("default", 14),
  ],
  [
    "a value whose first line stays too long",
    "#==#let a,long_variable_name=outer{value[(a=another_long_name),quote;a end]}end",
    style("minimal", 54, ALIGNED),
  ],
  [
    "a chain around a generator that hangs",
    "push!((a=value-a[(;;0xffa1e-3;) for another_long_name∈a]))|aInt[T;;]",
    style("minimal", 78, ALIGNED),
  ],
  [
    "a header after a statement on its line",
    "@m for a=a end⊻abcdef>a%f ().+.5(apush! =return(.*));function({1_000a10a2 2f0a0x1p3a2},..,a;)a end",
    style("yas", 92, JOINED),
  ],
  ["a call that hangs, wrapped at one operator", "g(\np*\nq)", ALIGNED],
  ["a list that hangs, below its `=`", "y=\n[p,\nq](\n)", ALIGNED],
  ["a line break in a comment before `=`", "[(p#=\n=#=g(abcd,f));]", style("default", 16)],
  [
    "a short value before a `where` that breaks",
    "(Base.:+(2test(\nalong_variable_name) = push! where {x},)::1. where (x)) where T<:(long_variable_name ) = {}",
    style("minimal", 64),
  ],
  [
    "a chain with a comment, in a list that hugs",
    "((#\n),a=another_long_name# ¤3¤\n|a)",
    style("blue", 23, { juliaKeywordSpacing: true }),
  ],
  [
    "what follows a string that ends at the margin",
    '[\n"\nlines"in(<,(a=\na),a.a,2.E3..a)]',
    style("juliaformatter", 41),
  ],
  [
    "a break that gives way in a macro's short argument",
    "Base.@m a*along_variable_name(a,abcd)@m tv=\nlong_variable_name()a@a{long_variable_name}",
    style("blue", 92),
  ],
  ["a line break in a comment inside a chain", "p->q&&r#=\n=#&&s"],
  [
    "a row after a comment",
    "struct a\na ?# one\n#=\n=#long_variable_name(another_long_name(abcd=2(2.E3))) : a\nend",
    style("default", 56),
  ],
  [
    "a value whose first line overruns",
    'globalconsta=x[return outer,&,T{a}(("two\n"))]',
    style("minimal", 32, { juliaOverrun: 8 }),
  ],
  [
    "an overrun after an operand that spans lines",
    "(for(abcde)in\na+a,a in a\nend)",
    style("default", 16, { juliaOverrun: 8 }),
  ],
  ["a tuple that starts with a range, after `return`", "@m return p q$r:s,t"],
  [
    "a short body after a signature that opens",
    "for a=@.a(long_variable_namea-3,a) =a f where long_vari_variable_name<:+a\nend",
    style("default", 42),
  ],
  [
    "a break that gives way in a macro's first argument",
    "a where a=@test (\nanother_long_name) b a+push!",
    style("juliaformatter", 50),
  ],
  ["a default for a tuple in doubled parentheses", "{(())=p}"],
  [
    "a clause that hangs after a string",
    'functiona=["""\n""" for outer∈a,\na=aa]',
    style("blue", 40, ALIGNED),
  ],
  [
    "a break before a filter that starts with `<:`",
    '{long_variable_namea*a for a in(a)another_long_name,\na=(;another_long_name;)if<:"two\n"}',
    style("blue", 92),
  ],
  ["a lambda's parameters, which start with a chain", "(p*\nq;r)->p"],
  ["a macro call with a loop, in a `where`", "p where q<:(@m for r=rs\nend)"],
  ["a lone colon after `return` in an index", "v[return(:)p]", style("default", 13)],
  ["a comment after parentheses that hang", "y=(p\n#= one =#==q)# two"],
  [
    "a list that overruns beside its `=`",
    "value = construct(first, second, third, fourth, fifth,\n    sixth)",
    style("minimal", 36, { juliaOverrun: 8 }),
  ],
];

for (const [name, source, options] of CASES) {
  test(name, () => formatChecked(source, options));
}

test.run();
