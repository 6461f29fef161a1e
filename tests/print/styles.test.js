import { readFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { formatChecked } from "../support/format.js";
import { styleSnapshots } from "../support/snapshots.js";

const unindented = (text) => text.replace(/^ +/gm, "");

for (const { topic, input, options, outputPath } of styleSnapshots) {
  const output = () => readFileSync(outputPath, "utf8");

  test(`${topic} brings back the indentation`, async () => {
    assert.fixture(await formatChecked(unindented(output()), options), output());
  });

  test(`${topic} keeps its tree and is stable under each juliaWrap`, async () => {
    for (const juliaWrap of ["preserve", "join", "collapse"]) {
      for (const printWidth of [20, 45, 70]) {
        await formatChecked(input, { ...options, juliaWrap, printWidth });
      }
    }
  });
}

const CHOICES = [
  [{ juliaForIn: "ranges" }, "for i in 1:n, x = xs\nend", "for i = 1:n, x in xs\nend"],
  [{ juliaWrap: "join" }, "g(\n a)\nx = a +\n b", "g(a)\nx = a + b"],
  [{ juliaTypeSpacing: "none" }, "T{A <: B, C}", "T{A<:B,C}"],
  [{ juliaTypeSpacing: "all" }, "T{A<:B,C}", "T{A <: B, C}"],
  [{ juliaIndexSpacing: true }, "v[i+1, 1:n-1]", "v[i + 1, 1:(n - 1)]"],
  [{ juliaWhereBraces: false }, "g(x::T) where T = x", "g(x::T) where T = x"],
  [{ juliaTrailingZero: false }, "x = 1. ^ 2", "x = 1. ^ 2"],
  [{ juliaKeepTrailingComma: true }, "g(\n a\n)\ng(\n b,\n)", "g(\n    a\n)\ng(\n    b,\n)"],
  [
    { juliaKeepBlankLines: true },
    "begin\n\na\n\n\n\nb\n\nend",
    "begin\n\n    a\n\n\n\n    b\n\nend",
  ],
  [
    { juliaIndentSubmodule: false },
    "module A\nmodule B\n  x\nend\nend",
    "module A\nmodule B\nx\nend\nend",
  ],
  [{ juliaAlignArguments: true, printWidth: 12 }, "go(aaaa, bbbb)", "go(aaaa,\n   bbbb)"],
  [
    { juliaStyle: "yas", juliaUnalignedCalls: "Set, Dict" },
    "Dict(\na, b)\ng(\na)",
    "Dict(\n    a, b)\ng(a)",
  ],
  [{ juliaBreakLoneArgument: false, printWidth: 8 }, "go(aaaaaa)", "go(aaaaaa)"],
  [{ juliaStyle: "sciml", printWidth: 12 }, "g(a,\nb, cccc, dddd)", "g(a,\n    b, cccc, dddd)"],
  [
    { juliaStyle: "sciml", printWidth: 12, juliaOverrun: 0 },
    "g(a,\nb, cccc, dddd)",
    "g(a,\n    b, cccc,\n    dddd)",
  ],
  [{ juliaAlignAssignments: false }, "a  = 1\nbb = 2", "a = 1\nbb = 2"],
  [{ juliaStyle: "blue", juliaAlignAssignments: true }, "a  = 1\nbb = 2", "a  = 1\nbb = 2"],
  [{ juliaAlignPairs: false }, "[a  => 1,\nbb => 2]", "[\n    a => 1,\n    bb => 2,\n]"],
  [
    { juliaAlignFields: false },
    "struct A\na  :: T\nbb :: T\nend",
    "struct A\n    a::T\n    bb::T\nend",
  ],
  [
    { juliaAlignConditionals: true },
    "x =\na   ? 1 :\nb>1 ? 2 : 3",
    "x =\n    a     ? 1 :\n    b > 1 ? 2 : 3",
  ],
  [{ juliaAlignMatrices: false }, "[1   2\n100 3]", "[\n    1 2\n    100 3\n]"],
  [
    { juliaStyle: "runic" },
    "x = (01.50, 1E3, 2f0, 0xf, 0x123)",
    "x = (1.5, 1.0e3, 2.0f0, 0x0f, 0x0123)",
  ],
  [{ juliaStyle: "runic" }, "using A\nmodule B\nx\nend", "using A\nmodule B\n    x\nend"],
  [{ juliaStyle: "juliaformatter" }, "x = (1f0, 1e3, 1.)", "x = (1.0f0, 1e3, 1.0)"],
  [{ juliaStyle: "sciml" }, "x = (a\n+ b)", "x = (a\n     + b)"],
  [
    { juliaStyle: "sciml", juliaAlignArguments: true },
    "g(x::T) where {\nT\n} = x",
    "g(x::T) where {\n               T\n               } = x",
  ],
  [
    { juliaStyle: "juliaformatter", printWidth: 24 },
    'for row in query(\ndb,\n"SELECT a, b\nFROM t",\n)\nend',
    'for row in query(\n    db,\n    "SELECT a, b\nFROM t",\n)\nend',
  ],
  [
    { juliaStyle: "juliaformatter", printWidth: 30 },
    "[\nbegin\nx\nend for (x, y) in\nzip(first_ones, others)\n]",
    "[\n    begin\n        x\n    end for (x, y) in\n    zip(first_ones, others)\n]",
  ],
  [
    { juliaStyle: "juliaformatter", printWidth: 30 },
    "@test left(x) ≈ 1 + y atol =\na rtol = r",
    "@test left(x) ≈ 1 + y atol = a rtol =\n    r",
  ],
  [
    { juliaStyle: "blue", printWidth: 24 },
    "cost(parcel) = rate(\nroute, parcel\n)\ncost(parcel) = rate(route, parcel)",
    "cost(parcel) = rate(\n    route, parcel\n)\ncost(parcel) =\n    rate(route, parcel)",
  ],
  [{ juliaStyle: "juliaformatter" }, "x=v[1:n-1]; y=v[1:(n-1)]", "x = v[1:n-1]; y = v[1:(n-1)]"],
  [{ juliaStyle: "juliaformatter" }, "v[a +ᵅ b], 1 + a..b", "v[a +ᵅ b], 1 + a..b"],
  [
    { juliaStyle: "minimal", useTabs: true },
    "draw(circle(center,\n\tradius),\n\tcolor)",
    "draw(circle(center,\n\tradius),\n\tcolor)",
  ],
  [{ juliaStyle: "blue" }, "@Base.show :@Base.time", "Base.@show :@Base.time"],
  [{ juliaStyle: "juliaformatter" }, "v[a < b in c], v[2 .&& d]", "v[a < b in c], v[2 .&& d]"],
  [{ juliaStyle: "minimal" }, "go(if a\nelse\nend, b)", "go(if a\nelse\nend, b)"],
  [
    { juliaStyle: "juliaformatter", printWidth: 33 },
    "a&&a.m(a,for θ::T where a=a;(value isa a),\na-a=(:)end)",
    "a && a.m(\n    a,\n    for θ::T where {a} = a\n        (value isa a), a - a = (:)\n    end,\n)",
  ],
  [{ juliaStyle: "juliaformatter" }, "v[a -% {}]", "v[a -% {}]"],
  [
    { juliaStyle: "yas", useTabs: true, juliaAlignMatrices: true },
    "m = [1 2\n     3 4]",
    "m = [1 2\n\t 3 4]",
  ],
  [
    { juliaStyle: "minimal", juliaAlignMatrices: true },
    "m = [1  2\n     30 4]",
    "m = [1  2\n    30 4]",
  ],
  [{ juliaStyle: "yas", printWidth: 10 }, "a::#==#:a", "a :: #==# :a"],
  [{ juliaFormatterVersion: "2" }, "x=v[1:n-1]", "x = v[1:n-1]"],
  [{ juliaStyle: "yas", useTabs: true }, "if a\ngo(b,\nc)\nend", "if a\n\tgo(b,\n\t   c)\nend"],
];

for (const [options, source, expected] of CHOICES) {
  test(`${JSON.stringify(options)} on ${JSON.stringify(source)}`, async () => {
    assert.fixture(await formatChecked(source, options), `${expected}\n`);
  });
}

test("SciML in version 2 fills lines with 498 items, and stacks 499", async () => {
  const options = { juliaStyle: "sciml", juliaFormatterVersion: "2" };
  const linesFor = async (count) => {
    const items = Array.from({ length: count }, (_, i) => (i % 10 === 9 ? "1,\n" : "1, "));
    return (
      (await formatChecked(`x = [${items.join("").slice(0, -2)}]`, options)).split("\n").length - 1
    );
  };
  assert.is(await linesFor(498), 50);
  assert.is(await linesFor(499), 501);
});

test.run();
