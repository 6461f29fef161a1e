// What docs/options.md adds to each option's definition. `input` is formatted with each of `values`,
// or else with every value that the option has, on top of the settings in `base`.

const lines = (...code) => code.join("\n");

export const OPTION_EXAMPLES = {
  juliaStyle: {
    note: "[Other styles](styles.md) compares them.",
    input: "trip = plan(Leg{Bus,Train}, stops[i+1];slack=1.)",
    base: { printWidth: 44 },
  },
  printWidth: {
    note: "[Some lines stay longer](line-breaks.md#lines-that-stay-long).",
    input: "trip = plan(origin, destination; avoid=:tolls)",
    values: [92, 42],
  },
  tabWidth: { input: lines("if ready", "start()", "end"), values: [4, 2] },
  useTabs: { input: lines("if ready", "start()", "end") },
  endOfLine: {
    note: 'For example, `"crlf"` writes Windows line ends. See [line ends](configuration.md#line-ends), whose default differs in a project with a `.JuliaFormatter.toml`. Prettier\'s `"cr"` is an error, because Julia does not end lines there.',
  },
  trailingComma: {
    note: '`"es5"` is one of the values that Prettier has for JavaScript. For Julia it means the same as `"all"`.',
    input: lines("tools = [", "    :hammer,", "    :saw", "]"),
    values: ["all", "none"],
  },
  juliaFormatterVersion: {
    note: "It has no effect in the `default` and `runic` styles. See [Other styles](styles.md).",
    input: "inner = xs[2:end-1]",
    base: { juliaStyle: "juliaformatter" },
  },
  juliaForIn: { input: "[i * w for i ∈ 1:n, w = weights]" },
  juliaKeywordSpacing: { input: "fit(x, n= 2; tol =0.1) = (loss=0, n = n)" },
  juliaWrap: {
    note: "[Line breaks](line-breaks.md#the-breaks-that-you-made) shows what is kept.",
    input: lines(
      "size = (",
      "  width, height)",
      "cost = rent + food +",
      "  travel + books + insurance",
    ),
    base: { printWidth: 36 },
  },
  juliaFormatDocstrings: {
    note: "See [docstrings](markdown.md#docstrings).",
    input: lines('"""', "```julia", "area(2,3)", "```", '"""', "area(w,h)=w*h"),
  },
  juliaTypeSpacing: { input: "struct Grid{T <: Real,N} end" },
  juliaIndexSpacing: { input: "step = xs[i+1] - xs[i - 1]" },
  juliaWhereBraces: { input: "twice(x::T) where T = 2x" },
  juliaTrailingZero: { input: "bounds = (.5, 1.)" },
  juliaKeepTrailingComma: { input: lines("plan(", "    origin,", "    destination", ")") },
  juliaKeepBlankLines: { input: lines("begin", "", "    load()", "", "", "    save()", "end") },
  juliaIndentSubmodule: {
    input: lines("module Shop", "module Prices", "const VAT = 0.2", "end", "end"),
  },
  juliaAlignArguments: {
    note: "As in JuliaFormatter, the key `yas_style_nesting` works only in the SciML style.",
    input: "trip = plan(origin, destination, vehicle; avoid=:tolls)",
    base: { printWidth: 42 },
  },
  juliaUnalignedCalls: {
    input: lines("ages = Dict(", '    "Ada" => 36,', '    "Alan" => 41)'),
    base: { juliaStyle: "yas" },
    values: ["", "Dict,Set"],
  },
  juliaBreakLoneArgument: {
    input: "report = summarize(measurements_of_today)",
    base: { juliaStyle: "blue", printWidth: 30 },
  },
  juliaOverrun: {
    input: "trip = plan(origin, destination, vehicle)",
    base: { juliaStyle: "sciml", printWidth: 36 },
    values: [0, 10],
  },
  juliaAlignAssignments: { input: lines("low     = 1", "highest = 9") },
  juliaAlignPairs: { input: lines("Dict(", "    :low     => 1,", "    :highest => 9,", ")") },
  juliaAlignFields: {
    input: lines("struct Planet", "    name   :: String", "    radius :: Float64", "end"),
  },
  juliaAlignConditionals: {
    input: lines("size =", "    n < 10   ? :small :", "    n < 1000 ? :medium :", "    :large"),
  },
  juliaAlignMatrices: { input: lines("A = [", "      1  20", "    300   4", "]") },
  juliaProjectConfig: {
    note: 'For example, beside a `.JuliaFormatter.toml` that says `style = "blue"`, `true` gives the Blue style and `false` the default style. See [Configuration](configuration.md#leaving-out-juliaformatter-and-runic).',
  },
  requirePragma: {
    note: "See [marking whole files](ignoring.md#marking-whole-files).",
    input: "x=1",
  },
  insertPragma: { input: "x=1" },
  checkIgnorePragma: { input: lines("# @noformat", "x=1") },
};
