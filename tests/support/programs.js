// Generators of Julia text. Operators are joined without regard to precedence, so that the
// parser decides the tree, and a share of what comes out is not valid.
import fc from "fast-check";
import { options } from "prettier-plugin-julia";

const oneOf = (words) => fc.constantFrom(...words.split(" "));

const often = (arbitrary, weight) => ({ arbitrary, weight });

/** A template whose holes are generators. */
function code(strings, ...holes) {
  return fc
    .tuple(...holes)
    .map((values) => strings.map((piece, i) => piece + (values[i] ?? "")).join(""));
}

const several = (item, separator, minLength = 1, maxLength = 3) =>
  fc
    .tuple(fc.array(item, { minLength, maxLength }), separator)
    .map(([items, between]) => items.join(between));

const name = fc.oneof(
  often(oneOf("a b x T f push! value long_variable_name another_long_name θ 長さ e outer ᵗv"), 40),
  oneOf("public typegroup ᵅ 🧑‍💻"),
);
const number = oneOf("1 2 10 -1 +2 1. .5 2.E3 1e-3 2f0 0xff 0b1 1_000 0x1p3 1.5 123456789012");
const text = fc.constantFrom(
  '"s"',
  '"a $x b"',
  '"$(f( a,b ))"',
  '"two\n  lines"',
  '"""\n    one\n      two\n    """',
  '"""first\n\tsecond\n\n\tthird"""',
  '"""\n  $x\n \n  y\\\n z"""',
  'r"a\\"b"i',
  'md"""\n  # title\n  """',
  "`ls $x`",
  "'c'",
  "'\\n'",
  'var"a b"',
);
const symbol = oneOf(":a :+ :(==) :end :.+ :(::) true (+) (.*) (:) :$");
const loneOperator = oneOf("+ - : < .+ ! $ & .. <: %");
const tightOperator = oneOf(
  "+ - * / ^ : // :: < == .+ .* => && || |> <: .. ÷ ≤ << -> = += ∈ % +% *%",
);
const spacedOperator = oneOf(
  "+ - * + && || == in isa : .. ^ => |> <| → --> ~ .= ++ +₁ $ & | where = .&& ≈ ⊻= :: - -% .*% +%= +ᵅ",
);
const comma = fc.constantFrom(",", ", ", ", ", ",\n  ", " , ", ",\n\n");
const opening = fc.constantFrom("", "", "", " ", "\n");
const lastComma = fc.constantFrom("", "", "", ",", ",\n", "\n", ";");
const lineEnd = fc.constantFrom("\n", "\n", "\n    ", "\n\n\n", "; ", ";\n", ";; ");
const loopOperator = fc.constantFrom(" in ", "=", " = ", " ∈ ");
const macro = oneOf("@m @test @. Base.@m @Base.m @doc @inline");

const grammar = fc.letrec((tie) => {
  const choose = (...options) =>
    fc.oneof({ depthIdentifier: "julia", maxDepth: 7, depthSize: "medium" }, ...options);
  const [expr, term, block] = [tie("expr"), tie("term"), tie("block")];
  const keyword = code`${name}${fc.constantFrom("=", " = ")}${expr}`;
  const item = fc.oneof(
    often(expr, 8),
    often(keyword, 2),
    code`(${keyword})`,
    code`${term}...`,
    loneOperator,
  );
  const items = fc.oneof(
    often(code`${opening}${several(item, comma, 1, 4)}${lastComma}`, 6),
    code`${opening}${several(item, comma, 0)};${opening}${several(item, comma, 0)}`,
    code`${opening}${item};${opening}${item}${lastComma}`,
    code`${opening}${several(number, comma, 2, 12)}${lastComma}`,
    code`${opening}${tie("generator")}${opening}`,
    fc.constant(""),
  );
  const iterations = several(
    code`${fc.oneof(often(name, 4), code`(${name},${name})`, code`outer ${name}`, code`${name}::T where ${oneOf("T {T}")}`)}${loopOperator}${term}`,
    comma,
    1,
    2,
  );
  const row = several(
    fc.oneof(number, term, code`${term}${tightOperator}${term}`, code`${term} - ${term}`),
    fc.constantFrom(" ", "   "),
  );
  const matrix = code`${opening}${several(row, fc.constantFrom("; ", "\n", ";\n ", ";;\n", " ;;; ", ";;", "\n\n   "))}${fc.constantFrom("", "", ";", " ;;", ";;;", "\n")}`;
  const call = code`${fc.oneof(name, code`(${opening}${name}::${name}${opening})`, code`(${name}::${name}{${items}})`, code`Base.:+`, code`${name}{${name}}`, oneOf("+ == - <: +%"))}(${items})`;
  const typed = fc.oneof(call, code`(${call})`, code`${call}::${term}`, code`(${call}::${term})`);
  const variables = fc.oneof(
    name,
    code`${name}<:${term}`,
    code`{${name}, ${name} <: ${term}}`,
    code`(${name})`,
    code`{${name}}`,
  );
  const signature = fc.oneof(
    typed,
    code`${typed} where ${variables}`,
    code`(${typed} where ${variables}) where ${variables}`,
  );
  const anonymous = code`${fc.oneof(code`(${items})`, code`((${items}))`, code`(${expr})`)}${fc.constantFrom("", "", "::T", " where {T}")}`;
  const jump = fc.oneof(
    oneOf("break continue return"),
    code`${oneOf("break continue")} ${name}`,
    code`${fc.constantFrom("break a", "return")} ${term}`,
  );
  const body = code`${lineEnd}${block}${lineEnd}`;
  return {
    generator: code`${expr} for ${iterations}${fc.oneof(fc.constant(""), code` if ${expr}`, code`\nfor ${iterations}`)}`,
    term: choose(
      often(fc.oneof(often(name, 5), often(number, 2), text, symbol), 12),
      often(code`${fc.oneof(name, term)}(${items})`, 5),
      often(code`(${opening}${expr}${opening})`, 2),
      code`((${expr}))`,
      code`(${items})`,
      code`(${several(expr, oneOf("; ;;"), 1)}${oneOf("; ;;")})`,
      code`[${items}]`,
      code`{${items}}`,
      often(code`${name}[${items}]`, 2),
      code`${name}{${items}}`,
      code`${name}.(${items})`,
      code`${fc.constantFrom("", "", "T", "Int")}[${matrix}]`,
      code`${term}${oneOf(".a .:b .$c ' .long_field_name")}`,
      code`${fc.constantFrom("-", "!", "$", "√", "- ", "+", "~", "::", "<:", "&", ".-", "-%", "%")}${term}`,
      code`${oneOf("2 1.5 (a) x'")}${fc.oneof(name, code`(${expr})`)}`,
      code`:(${expr})`,
      code`${fc.oneof(call, text)}${oneOf("in isa")}${fc.constantFrom("", " ")}(${items})`,
      code`${macro}(${items})`,
    ),
    expr: choose(
      often(term, 12),
      often(code`${expr}${tightOperator}${term}`, 3),
      often(code`${expr} ${spacedOperator}${fc.constantFrom(" ", " ", "\n")}${expr}`, 5),
      code`${term} ? ${fc.oneof(often(term, 6), jump)} : ${expr}`,
      code`${term} where ${variables}`,
      code`${fc.oneof(name, code`(${items})`)} -> ${expr}`,
      code`${macro} ${several(expr, fc.constant(" "), 0)}`,
      code`return ${expr}`,
      often(tie("compound"), 2),
    ),
    compound: fc.oneof(
      code`${oneOf("begin quote")}${body}end`,
      code`if ${expr}${body}${fc.oneof(fc.constant(""), code`else${body}`, code`elseif (${expr})${body}`)}end`,
      code`while ${expr}${body}end`,
      code`for ${iterations}${body}end`,
      code`let ${several(keyword, comma, 0)}${body}end`,
      code`try${body}catch${fc.constantFrom("", " e")}${body}${fc.oneof(fc.constant(""), code`else${body}`, code`finally${body}`)}end`,
      code`${name}(${items}) do ${several(name, comma, 0)}${body}end`,
      code`function ${fc.oneof(signature, anonymous)}${fc.oneof(body, code` ${expr} `)}end`,
    ),
    statement: choose(
      often(expr, 6),
      often(code`${several(term, comma, 1, 2)} = ${several(expr, comma, 1, 2)}`, 3),
      often(code`${signature} = ${expr}`, 2),
      tie("compound"),
      code`${term} ${oneOf("&& ||")} ${fc.oneof(term, jump)}`,
      code`${fc.constantFrom("const", "global", "local", "global const")} ${keyword}`,
      code`${text}${lineEnd}${expr}`,
      code`${fc.constantFrom("struct", "mutable struct", "module", "macro")} ${fc.constantFrom("A", "m(x)", "A{T}<:B")}${body}end`,
      code`typegroup${lineEnd}struct A end${body}end`,
      fc.constantFrom("abstract type A<:B end", "primitive type A 8 end", "function f end"),
      code`${fc.constantFrom("export", "using A:", "import ..A.B:", "public", "import")} ${several(fc.oneof(name, oneOf("@m + $a (==)")), comma, 1, 8)}`,
      fc.constantFrom("import A as B, Base.+", "using .A: b as c", "using A: :+"),
    ),
    block: several(tie("statement"), lineEnd, 0, 2),
  };
});

export const programs = code`${several(grammar.statement, lineEnd, 1, 2)}${fc.constantFrom("\n", "", ";")}`;

const valuesOf = ({ type, choices }) =>
  ({ choice: choices?.map(({ value }) => value), boolean: [true, false], int: [0, 8] })[type];

/** Mostly left unset, so that the style decides. */
const overrides = Object.entries({
  trailingComma: { type: "choice", choices: [{ value: "all" }, { value: "none" }] },
  ...options,
})
  .filter(([name, descriptor]) => valuesOf(descriptor) && name !== "juliaFormatDocstrings")
  .flatMap(([name, descriptor]) => valuesOf(descriptor).map((value) => [name, value]));

export const formatOptions = fc
  .tuple(
    fc.record({
      printWidth: fc.integer({ min: 10, max: 100 }),
      tabWidth: fc.constantFrom(4, 4, 2),
      useTabs: fc.constantFrom(false, false, true),
      juliaStyle: fc.constantFrom("default", ...valuesOf(options.juliaStyle)),
    }),
    fc.array(fc.constantFrom(...overrides), { maxLength: 4 }),
  )
  .map(([base, set]) => ({ ...base, ...Object.fromEntries(set) }));

/** Offsets where one token may end and the next begin. Some lie inside strings. */
export function boundaries(source) {
  const pieces = source.matchAll(/[\p{L}\p{N}_!]+|\s+|[^]/gu);
  return [...Array.from(pieces, ({ index }) => index), source.length];
}

const fragment = fc.oneof(
  oneOf(
    '( ) [ ] { } , ; " """ \' ` $ @ . : = # #= =# \\ end if for do ? ... 1 0x e in where function',
  ),
  fc.constantFrom(" ", "\n", "\u00a0", "“", "\0"),
  tightOperator,
);

/** A program with a few stretches cut out, doubled or overwritten. */
export const damaged = fc
  .tuple(
    programs,
    fc.array(fc.tuple(fc.nat(), fc.nat(6), fc.option(fragment, { freq: 3 })), {
      minLength: 1,
      maxLength: 2,
    }),
  )
  .map(([program, edits]) =>
    edits.reduce((source, [position, length, insertion]) => {
      const at = position % (source.length + 1);
      const replacement = insertion ?? source.slice(at, at + length).repeat(length % 2 ? 2 : 0);
      return (
        source.slice(0, at) + replacement + source.slice(at + (insertion ? length % 2 : length))
      );
    }, program),
  );
