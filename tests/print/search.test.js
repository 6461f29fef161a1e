import { test } from "uvu";
import * as assert from "uvu/assert";
import { format, formatChecked } from "../support/format.js";
import { formatOptionsOf, parse, printOnce } from "../support/internals.js";
import { snapshots } from "../support/snapshots.js";

const nested = (depth, wrap) => Array.from({ length: depth }).reduce(wrap, "x");

const NESTS = {
  "last among names": (inner) => `step(a, b, c, d, e, f, g, h, i, ${inner})`,
  "first among keywords": (inner) => `step(${inner}, a=1, b=2, c=3, d=4, e=5, f=6, g=7, h=8, i=9)`,
};

for (const [place, wrap] of Object.entries(NESTS)) {
  test(`150 nested calls, each ${place}, grow at most eight times`, async () => {
    const source = nested(150, wrap);
    const output = await formatChecked(source);
    assert.ok(output.includes("(\n"), "the outer calls still open");
    assert.ok(output.length <= 8 * source.length, `${output.length} from ${source.length}`);
  });
}

test("a nest that its author opened stays open to the deepest level", async () => {
  const output = await formatChecked(nested(250, (inner) => `f(\n${inner})`));
  assert.ok(output.includes(`\n${" ".repeat(4 * 250)}x,\n`));
});

test("a huge formula, whose inner brackets are searched apart, fits and settles in one pass", () => {
  const source = nested(8, (inner) => `cos(q) * (${inner}) - sin(q) * (l + ${inner})`);
  const options = formatOptionsOf({ printWidth: 120 });
  const once = printOnce(parse(`y = ${source}`), options).text;
  assert.ok(once.split("\n").every((line) => line.length <= 120));
  assert.fixture(printOnce(parse(once), options).text, once);
});

for (const printWidth of [60, 92, 120]) {
  test(`one pass settles the default style's snapshots at a width of ${printWidth}`, () => {
    const own = snapshots.filter(({ options }) => (options.juliaStyle ?? "default") === "default");
    assert.ok(own.length > 15);
    for (const { topic, input, options } of own) {
      const resolved = formatOptionsOf({ ...options, printWidth });
      const once = printOnce(parse(input), resolved).text;
      assert.fixture(printOnce(parse(once), resolved).text, once, topic);
    }
  });
}

const TOO_LONG = {
  "the left side of a comparison in a macro":
    "@test departures(timetable, station(:harbour), late)[1].stops == Dict(harbour => 1)",
  "a condition beside its `=`":
    "fare = age_of(passenger, today) <= oldest_child(operator) ?\n    reduced :\n    standard",
};

for (const [part, source] of Object.entries(TOO_LONG)) {
  test(`one pass settles ${part}, by however much it is too long`, () => {
    for (let printWidth = 36; printWidth <= 70; printWidth++) {
      const options = formatOptionsOf({ printWidth });
      const once = printOnce(parse(source), options).text;
      assert.fixture(printOnce(parse(once), options).text, once, `at a width of ${printWidth}`);
    }
  });
}

const UNSETTLED = {
  "a call that opens beside a comparison":
    "@test arrivals(harbour, today) ≈ simulate(timetable, first_station, last_station) rtol=0.1",
  "a signature above its body":
    "fare(ticket::Ticket{Z}, rider::Union{Adult, Child}) where {Z<:Zone} =\n    base(Z)",
  "a loop over nested calls":
    "for (i, seats) in enumerate(collect.(Iterators.product(repeat([[true, false]], n)...))),\n    car in cars\nend",
  "pairs whose values hold a chain":
    'rules = [:a => any_of(1, 2), :b => check(is_early || is_late || is_full || x), :c => g("z")]',
  "a formula in a call, before an adjoint":
    "grid = reshape(samples, (round(Int64, length(samples) / 2)), 2)'",
  "a call that was opened": 'publish(\n    host="example.org/timetables",\n    folder="build")',
  "a padded assignment that was opened":
    "first_leg = 1\nroute     = plan(\n    origin, destination, vehicle, driver, passengers, luggage)",
};

for (const chosen of [{ juliaWrap: "join" }, { juliaAlignArguments: true }]) {
  for (const [name, source] of Object.entries(UNSETTLED)) {
    test(`${JSON.stringify(chosen)} is stable at any width: ${name}`, async () => {
      for (let printWidth = 24; printWidth <= 80; printWidth++) {
        const options = { ...chosen, printWidth };
        const once = await format(source, options);
        assert.fixture(await format(once, options), once, `at a width of ${printWidth}`);
      }
    });
  }
}

test("aligned arguments keep their rows, and a `for` stands under its element", async () => {
  const source = "f(a,\n  b)\n[g(x)\n for x in timetable.departures]\n";
  assert.is(await formatChecked(source, { juliaAlignArguments: true, printWidth: 32 }), source);
});

const ONE_LINE_BLOCKS = [
  ["a header that loses its parentheses", "y = if (@m a) b end", "y = if @m a; b end"],
  ["a statement that gains some", "y = if a n .+ 1:m end", "y = if a; (n .+ 1):m end"],
  ["a block in a block", "y = let a=1; if a b end end", "y = let a = 1; if a b end end"],
  ["a do block with no parameters", "y = f() do; g() end", "y = f() do; g() end"],
];

for (const [name, source, expected] of ONE_LINE_BLOCKS) {
  test(`a block on one line keeps its tree: ${name}`, async () => {
    assert.is(await formatChecked(source), `${expected}\n`);
  });
}

test("a long tuple that starts with a short comparison keeps all its items", async () => {
  const output = await formatChecked("flags = low + high > 0, is_sorted, is_unique", {
    printWidth: 30,
  });
  assert.is(output, "flags =\n    low + high > 0, is_sorted,\n    is_unique\n");
});

test("collapse spreads a block that was on one line", async () => {
  const output = await formatChecked("y = begin a end", { juliaWrap: "collapse" });
  assert.is(output, "y = begin\n    a\nend\n");
});

test.run();
