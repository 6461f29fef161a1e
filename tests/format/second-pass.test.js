// Code whose first layout the rules would not keep. The formatter then returns the one that stays.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { formatChecked } from "../support/format.js";
import { workspace } from "../support/workspace.js";

const CASES = [
  ["parentheses around an open operand", "(p&&[\nq]&&r)", {}],
  [
    "a ladder that loses its column",
    "p      ? first_function(first_argument) :\nq && r ? s :\nt",
    { printWidth: 40, juliaAlignConditionals: true },
  ],
  ["doubled parentheses with comments", "((p=# one\n+)# two\n)", {}],
  [
    "a comment after the last closer",
    "((# one\n[# two\n])\n)# three",
    { juliaAlignArguments: true },
  ],
  ["a list that hangs left of its block", 'g(()->begin;"one\n"(p,\nq)end)', { juliaStyle: "yas" }],
  [
    "an operator after a long string",
    'y=\n """\nfirst"""isa(\np for p in items)',
    { printWidth: 34, juliaStyle: "blue" },
  ],
  [
    "a block in the middle of a chain",
    "(p).g(first,second,third,fourth,fifth)&&(let\nq\nend)&&r",
    { printWidth: 32 },
  ],
  [
    "an operator after a list that opens",
    "((first,second,third))<<a_rather_long_name",
    { printWidth: 22, juliaStyle: "minimal" },
  ],
];

const PLACES = {
  alone: (code) => code,
  documented: (code) => `"text"\n${code}`,
  "in blocks": (code) => `if p\nfor q in r\nbefore()\n${code}\nend\nend`,
};

for (const [name, code, options] of CASES) {
  for (const [place, wrap] of Object.entries(PLACES)) {
    const printWidth = (options.printWidth ?? 92) + (place === "in blocks" ? 8 : 0);
    test(`${name}, ${place}`, () => formatChecked(wrap(code), { ...options, printWidth }));
  }
}

test("the other statements are formatted as usual", async () => {
  assert.fixture(
    await formatChecked("a=1\n(p&&[\nq]&&r)\nb=2"),
    "a = 1\n(\n    p &&\n    [\n        q,\n    ] &&\n    r\n)\nb = 2\n",
  );
});

test("--check agrees with --write", () => {
  const { command } = workspace({
    "a.jl": "(\n    p &&\n    [\n        q,\n    ] &&\n    r\n)\n",
    "b.jl": "(p&&[\nq]&&r)\n",
  });
  assert.is(command(["--check", "."]).stdout, "b.jl\n");
  assert.is(command(["--write", "."]).status, 0);
  assert.is(command(["--check", "."]).status, 0);
});

test.run();
