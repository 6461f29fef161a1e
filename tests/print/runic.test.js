import { test } from "uvu";
import * as assert from "uvu/assert";
import { formatChecked } from "../support/format.js";
import { formatOptionsOf, parse, printOnce } from "../support/internals.js";
import { snapshots } from "../support/snapshots.js";

const CASES = [
  [
    "a list that is too long gets a line for each item",
    { printWidth: 24 },
    "plan(depot, stops, vehicle)",
    "plan(\n    depot,\n    stops,\n    vehicle\n)",
  ],
  [
    "a row that is too long wraps",
    { printWidth: 20 },
    "[north, east, south, west,\nup]",
    "[\n    north, east,\n    south, west,\n    up,\n]",
  ],
  [
    "a chain that is too long fills its lines",
    { printWidth: 24 },
    "cost = base + rate * hours + bonus",
    "cost = base +\n    rate * hours + bonus",
  ],
  [
    "an operand that is too long for any line opens where it is",
    { printWidth: 24 },
    "paid || refuse(order, customer, reason)",
    "paid || refuse(\n    order,\n    customer,\n    reason\n)",
  ],
  [
    "a signature stays whole before a value that cannot fit",
    { printWidth: 20 },
    'name(x) = "a text that is far too long"',
    'name(x) = "a text that is far too long"',
  ],
  [
    "the code in a string gets no new break",
    { printWidth: 10 },
    '"$(plan(depot,stops))"',
    '"$(plan(depot, stops))"',
  ],
  [
    "code with a comment in a string stays as it is",
    {},
    '"$(plan(depot,stops #= all =#))"',
    '"$(plan(depot,stops #= all =#))"',
  ],
  [
    "a string stays where Julia's versions would disagree on its value",
    {},
    'begin\ns = """\n  a\n \n  b\n  """\nend',
    'begin\n    s = """\n  a\n \n  b\n  """\nend',
  ],
  [
    "a function without methods stays on one line",
    {},
    "function deliver\nend",
    "function deliver end",
  ],
  [
    "joining undoes the breaks of what fits",
    { juliaWrap: "join" },
    "plan(depot,\nstops) &&\ngo",
    "plan(depot, stops) && go",
  ],
  [
    "joining keeps the breaks of a chain that does not fit",
    { juliaWrap: "join", printWidth: 16 },
    "a +\nbase + bonus + c",
    "a +\n    base +\n    bonus + c",
  ],
  [
    "collapsing heeds no break",
    { juliaWrap: "collapse", printWidth: 16 },
    "a +\nbase + bonus + c",
    "a + base +\n    bonus + c",
  ],
  [
    "tabs indent headers, continuations and strings",
    { useTabs: true },
    'if a &&\nb\ns = """\n  x\n  """\nend',
    'if a &&\n\t\tb\n\ts = """\n\tx\n\t"""\nend',
  ],
  [
    "trailing commas can be turned off",
    { trailingComma: "none" },
    "[a,\nb]",
    "[\n    a,\n    b\n]",
  ],
  [
    "calls can have a trailing comma",
    { juliaKeepTrailingComma: false },
    "f(a,\nb)",
    "f(\n    a,\n    b,\n)",
  ],
  ["the padding of a matrix can go", { juliaAlignMatrices: false }, "[ 1   2;3 4 ]", "[1 2; 3 4]"],
];

for (const [name, options, input, output] of CASES) {
  test(name, async () => {
    assert.fixture(await formatChecked(input, { juliaStyle: "runic", ...options }), `${output}\n`);
  });
}

for (const juliaWrap of ["preserve", "join", "collapse"]) {
  test(`one pass is stable at every width, with juliaWrap ${juliaWrap}`, () => {
    for (const printWidth of [20, 35, 50, 92, undefined]) {
      const options = formatOptionsOf({ juliaStyle: "runic", juliaWrap, printWidth });
      for (const { topic, input } of snapshots) {
        const { text } = printOnce(parse(input), options);
        assert.fixture(printOnce(parse(text), options).text, text, `${topic} at ${printWidth}`);
      }
    }
  });
}

test.run();
