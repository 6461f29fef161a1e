// Each of JuliaFormatter's keys, through the command. All the folders are formatted in one run.
import { readFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { workspace } from "../support/workspace.js";

const CASES = [
  ["", "for i in 1:n, x=xs\nend", "for i = 1:n, x in xs\nend"],
  ['always_for_in = "nothing"', "for i in 1:n, x=xs\nend", "for i in 1:n, x = xs\nend"],
  ['style = "yas"\nfor_in_replacement = "∈"', "[x for x=xs]", "[x for x ∈ xs]"],
  ['for_in_replacement = "∈"', "[x for x=xs]", "[x for x in xs]"],
  ['style = "minimal"\nindent = 2', "g(a,\nb=1.)", "g(a,\n  b=1.)"],
  ["whitespace_typedefs = true", "T{A<:B,C}", "T{A <: B, C}"],
  ["whitespace_ops_in_indices = true", "v[i+1]", "v[i + 1]"],
  ["remove_extra_newlines = true", "a\n\n\n\nb", "a\n\nb"],
  ['style = "blue"\nremove_extra_newlines = false', "a\n\n\nb", "a\n\n\nb"],
  [
    "indent_submodule = true",
    "module A\nmodule B\nx\nend\nend",
    "module A\nmodule B\n    x\nend\nend",
  ],
  ["trailing_zero = false", "x = 1.", "x = 1."],
  ["surround_whereop_typeparameters = false", "V{T} where T", "V{T} where T"],
  [
    'trailing_comma = "nothing"\nmargin = 6',
    "go(aaaa)\ngo(bbbb,)",
    "go(\n    aaaa\n)\ngo(\n    bbbb,\n)",
  ],
  ["trailing_comma = false\nmargin = 6", "go(bbbb,)", "go(\n    bbbb\n)"],
  ["join_lines_based_on_source = true", "g(a,\nb)", "g(a,\n    b)"],
  ['style = "yas"\njoin_lines_based_on_source = false', "g(a,\nb)", "g(a, b)"],
  ['style = "sciml"\nyas_style_nesting = true', "g(a,\nb)", "g(a,\n  b)"],
  ['style = "yas"\nvariable_call_indent = ["Dict"]', "Dict(\na,\nb)", "Dict(\n    a,\n    b)"],
  ["disallow_single_arg_nesting = true\nmargin = 6", "go(aaaa)", "go(aaaa)"],
  [
    'style = "sciml"\nmargin = 9\nsciml_margin_overrun = 0',
    "g(a,\nb, cc, dd)",
    "g(a,\n    b, cc,\n    dd)",
  ],
  ["align_assignment = true", "a  = 1\nbb = 2", "a  = 1\nbb = 2"],
  ["align_pair_arrow = true", "[\na  => 1,\nbb => 2,\n]", "[\n    a  => 1,\n    bb => 2,\n]"],
  [
    "align_struct_field = true",
    "struct A\na  :: T\nbb :: T\nend",
    "struct A\n    a  :: T\n    bb :: T\nend",
  ],
  [
    "align_conditional = true\nmargin = 20",
    "x =\na  ? 1 :\nbb ? 2 : 3",
    "x =\n    a  ? 1 :\n    bb ? 2 : 3",
  ],
  ["align_matrix = true", "[1   2\n 100 3]", "[\n    1   2\n    100 3\n]"],
  [
    "format_docstrings = true",
    '"""\n```julia\nx=1\n```\n"""\ng',
    '"""\n```julia\nx = 1\n```\n"""\ng',
  ],
];

let space;
let result;
test.before(() => {
  const files = CASES.flatMap(([keys, source], i) => [
    [`${i}/.JuliaFormatter.toml`, keys],
    [`${i}/a.jl`, `${source}\n`],
  ]);
  space = workspace(Object.fromEntries(files));
  result = space.command(["--write", "."]);
});

CASES.forEach(([keys, , expected], i) => {
  test(keys.replaceAll("\n", ", ") || "no key", () => {
    assert.fixture(readFileSync(space.path(`${i}/a.jl`), "utf8"), `${expected}\n`);
  });
});

test("no key of layout is warned of", () => {
  assert.is(result.status, 0);
  assert.not.match(result.stderr, "[warn]");
});

test.run();
