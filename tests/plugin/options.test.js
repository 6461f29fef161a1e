import { spawnSync } from "node:child_process";
import { join } from "node:path";
import julia, { options } from "prettier-plugin-julia";
import * as standalone from "prettier/standalone";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { format } from "../support/format.js";
import { ROOT, workspace } from "../support/workspace.js";

const LONG = `g(${"a".repeat(50)}, ${"b".repeat(50)})\n`;
const OPEN = "[\n    a, b\n]\n";

test("an option wins over the style, even when it spells out Prettier's default", async () => {
  assert.is(await format("g(k=1)", { juliaStyle: "runic" }), "g(k = 1)\n");
  assert.is(
    await format("g(k=1)", { juliaStyle: "runic", juliaKeywordSpacing: false }),
    "g(k=1)\n",
  );
  assert.is(await format(LONG, { juliaStyle: "runic" }), LONG);
  assert.match(await format(LONG, { juliaStyle: "runic", printWidth: 92 }), "(\n");
  assert.is(await format(OPEN, { juliaStyle: "sciml" }), OPEN);
  assert.match(await format(OPEN, { juliaStyle: "sciml", trailingComma: "all" }), "b,\n");
});

test("so it does in Prettier's browser build", async () => {
  const runic = { parser: "julia", plugins: [julia], juliaStyle: "runic" };
  assert.is(await standalone.format(LONG, runic), LONG);
  assert.match(await standalone.format(LONG, { ...runic, printWidth: 92 }), "(\n");
});

test("so it does through Prettier's command, from a file or a flag", () => {
  const space = workspace({
    ".prettierrc": JSON.stringify({
      juliaStyle: "runic",
      overrides: [{ files: "set.jl", options: { printWidth: 92 } }],
    }),
    "set.jl": LONG,
    "unset.jl": LONG,
  });
  const differing = (...flags) =>
    spawnSync(
      process.execPath,
      [
        join(ROOT, "node_modules/prettier/bin/prettier.cjs"),
        "--plugin",
        join(ROOT, "dist/index.js"),
        "-l",
        ...flags,
        "set.jl",
        "unset.jl",
      ],
      { cwd: space.path(""), encoding: "utf8" },
    ).stdout;
  assert.is(differing(), "set.jl\n");
  assert.is(differing("--print-width=92"), "set.jl\nunset.jl\n");
});

test("the defaults of the first options can still be read", () => {
  assert.is(options.juliaForIn.default, "in");
  assert.is(options.juliaKeywordSpacing.default, false);
});

test.run();
