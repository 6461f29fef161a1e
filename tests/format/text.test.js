// The command formats without Prettier, and must give the bytes that Prettier does.
import { readFileSync } from "node:fs";
import * as prettier from "prettier";
import { options as juliaOptions } from "prettier-plugin-julia";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { withPlugin } from "../support/format.js";
import { workspace } from "../support/workspace.js";

const CODE = `function g(x;k=1) # 名前 👍🏽
for i=xs
call(
first_argument,"名前名前名前名前 👍🏽 x̄",k=2)
end
end
"""
\`\`\`julia
y=2
\`\`\`
"""
h()=raw"a\\
b"
`;
const crlf = (text) => text.replaceAll("\n", "\r\n");

const TEXTS = [
  CODE,
  `\ufeff${crlf(CODE)}`,
  CODE.replace("xs\n", "xs\r\n"),
  "x=1\ry=2\r",
  "x=1 # a\rb\n",
  `#!/usr/bin/env julia\r\n# @format\r\n${CODE}`,
  `\ufeff# @noformat\n${CODE}`,
  "",
  "\ufeff",
  "\ufeff \r\n",
  "g(\n",
  "### A Pluto.jl notebook ###\n# v0.20.4\n\n# ╔═╡ a\nx=(\n\n# ╔═╡ b\ny=2\n",
];

const valuesOf = ({ type, choices }) =>
  type === "boolean" ? [true, false] : (choices?.map(({ value }) => value) ?? [1]);

const OPTIONS = [
  {},
  ...Object.entries(juliaOptions).flatMap(([name, descriptor]) =>
    [...valuesOf(descriptor), "bad"].map((value) => ({ [name]: value })),
  ),
  ...[0, 38, 1.5, "80", null].map((printWidth) => ({ printWidth })),
  ...["lf", "crlf", "auto", "commonest"].map((endOfLine) => ({ endOfLine })),
  ...["all", "es5", "none", true].map((trailingComma) => ({ trailingComma })),
  { tabWidth: 2 },
  { useTabs: true },
  { useTabs: 1 },
  { requirePragma: true },
  { requirePragma: true, insertPragma: true },
  { insertPragma: true, endOfLine: "crlf" },
  { checkIgnorePragma: true, endOfLine: "auto" },
  { rangeStart: 1, insertPragma: true },
  { rangeStart: 40, rangeEnd: 50, endOfLine: "crlf" },
  { rangeStart: 40, rangeEnd: 40 },
  { rangeStart: 9999, rangeEnd: 9999 },
  { rangeEnd: 0 },
  { rangeEnd: 1 },
  { rangeStart: -1 },
];

const space = workspace(
  Object.fromEntries(
    OPTIONS.flatMap((options, i) => [
      [`${i}/.prettierrc`, JSON.stringify(options)],
      ...TEXTS.map((text, j) => [`${i}/${j}.jl`, text]),
    ]),
  ),
);

/** Null where Prettier throws. */
const expectedOf = (text, options, filepath) =>
  prettier.format(text, withPlugin({ ...options, filepath })).catch(() => null);

const expected = [];
let errors;

test.before(async () => {
  for (const [i, options] of OPTIONS.entries()) {
    const files = TEXTS.map((text, j) => expectedOf(text, options, space.path(`${i}/${j}.jl`)));
    expected.push(await Promise.all(files));
  }
  errors = space.command(["--write", "."]).stderr;
});

OPTIONS.forEach((options, i) => {
  test(`the same bytes or an error, under ${JSON.stringify(options)}`, () => {
    TEXTS.forEach((text, j) => {
      const isRefused = new RegExp(`^\\[error\\] ${i}/(?:${j}\\.jl:|\\.prettierrc )`, "m").test(
        errors,
      );
      assert.equal(
        [readFileSync(space.path(`${i}/${j}.jl`), "utf8"), isRefused],
        [expected[i][j] ?? text, expected[i][j] === null],
        JSON.stringify(text),
      );
    });
  });
});

// Prettier lets these through, and does not call the plugin for an empty text.
for (const [options, files] of [
  [{ endOfLine: "cr" }, { ".editorconfig": "[*]\nend_of_line = cr\n" }],
  [{ tabWidth: -1 }, { ".prettierrc": "tabWidth: -1" }],
]) {
  test(`both refuse ${JSON.stringify(options)}`, async () => {
    assert.is(workspace({ ...files, "a.jl": "x=1\n" }).command(["a.jl"]).status, 2);
    assert.is(await expectedOf("x=1\n", options), null);
  });
}

test.run();
