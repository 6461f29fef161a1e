// What editors ask for: ranges and the cursor.
import * as prettier from "prettier";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { format, treeOf, withPlugin } from "../support/format.js";
import { snapshots } from "../support/snapshots.js";

/** The range is between « and ». */
function formatMarked(marked, options) {
  const [rangeStart, rangeEnd] = [marked.indexOf("«"), marked.indexOf("»") - 1];
  return format(marked.replace(/[«»]/g, ""), { rangeStart, rangeEnd, ...options });
}

const RANGES = {
  "one statement": ["a=1\nb«=»2\nc=3", "a=1\nb = 2\nc=3"],
  "whole lines": ["a=1\n«b=2\n\n\n  c=3\n»d=4\n", "a=1\nb = 2\n\nc = 3\nd=4\n"],
  "a nested statement": [
    "function g( )\n  if x\n     a=1\n     «b=2»  # c\n  end\nend\n",
    "function g( )\n  if x\n     a=1\n     b = 2  # c\n  end\nend\n",
  ],
  "a block in an argument": [
    "g( x->begin\n  «a=1»\nend,y )\n",
    "g( x->begin\n    a = 1\nend,y )\n",
  ],
  "a header": ["a=1\n  «for» i=xs\nb=2\nend\n", "a=1\nfor i in xs\n    b = 2\nend\n"],
  "two blocks": [
    "if a\nb=1\n«c=2\nend\nif» d\nend\ne=3\n",
    "if a\n    b = 1\n    c = 2\nend\nif d\nend\ne=3\n",
  ],
  "only a comment": ["a=1\n«# c»\nb=2\n", "a=1\n# c\nb=2\n"],
  "a region that is off": [
    "#! format: off\nbegin\n«a=1»\nend\n",
    "#! format: off\nbegin\na=1\nend\n",
  ],
};

for (const [name, [marked, expected]] of Object.entries(RANGES)) {
  test(`a range over ${name}`, async () => assert.fixture(await formatMarked(marked), expected));
}

test("a range breaks lines by its place in the file", async () => {
  const output = await formatMarked("begin\n        a\n        «g(aaaa,bbbb)»\nend\n", {
    printWidth: 20,
  });
  assert.fixture(
    output,
    "begin\n        a\n        g(\n            aaaa,\n            bbbb,\n        )\nend\n",
  );
});

test("any range keeps the tree", async () => {
  for (const { input } of snapshots) {
    for (let rangeStart = 1; rangeStart < input.length; rangeStart += 41) {
      const output = await format(input, {
        rangeStart,
        rangeEnd: rangeStart + (rangeStart % 90) + 1,
      });
      assert.is(treeOf(output), treeOf(input));
    }
  }
});

/** The cursor is at ‸. */
async function moveCursor(marked, options) {
  const settings = withPlugin({ cursorOffset: marked.indexOf("‸"), ...options });
  const { formatted, cursorOffset } = await prettier.formatWithCursor(
    marked.replace("‸", ""),
    settings,
  );
  return `${formatted.slice(0, cursorOffset)}‸${formatted.slice(cursorOffset)}`;
}

const CURSORS = [
  ["‸x=1", "‸x = 1\n"],
  ["x=1‸", "x = 1‸\n"],
  ["x=1\n‸", "x = 1\n‸"],
  ["x=val‸ue+1", "x = val‸ue + 1\n"],
  ["g(a,‸b)", "g(a, ‸b)\n"],
  ["g(a‸ , b )", "g(a‸, b)\n"],
  ["g( a,b ‸)", "g(a, b‸)\n"],
  ["for i=‸xs;((y)) end", "for i in ‸xs\n    (y)\nend\n"],
  ["x=.5+10‸0", "x = 0.5 + 10‸0\n"],
  ["x=1 # in ‸the note", "x = 1 # in ‸the note\n"],
  ["x=1\n\n‸\n\ny=2", "x = 1\n‸\ny = 2\n"],
  ["x=1\r\ny=‸2\r\n", "x = 1\r\ny = ‸2\r\n", { endOfLine: "crlf" }],
  [
    "a=1\n\n\nb=2\nx=‸1",
    "# @format\r\n\r\na = 1\r\n\r\nb = 2\r\nx = ‸1\r\n",
    { insertPragma: true, endOfLine: "crlf" },
  ],
  [".5+‸x", "0.5 + ‸x\n"],
  ["for i in in_; i\u0303n=‸n end", "for i in in_\n    i\u0303n = ‸n\nend\n"],
  ["x=‸1", "# @format\n\nx = ‸1\n", { insertPragma: true }],
  ["a=1\nb=2\nc=‸3\n", "a=1\nb = 2\nc=‸3\n", { rangeStart: 4, rangeEnd: 7 }],
];

for (const [marked, expected, options] of CURSORS) {
  test(`the cursor in ${JSON.stringify(marked)}`, async () =>
    assert.is(await moveCursor(marked, options), expected));
}

test("the cursor stays on its word, and changes no output", async () => {
  for (const { input, options } of snapshots) {
    const expected = await format(input, options);
    for (const { 0: word, index } of [...input.matchAll(/[a-z]{3,}/g)].filter(
      (_, i) => i % 5 === 0,
    )) {
      const settings = withPlugin({ ...options, cursorOffset: index + 1 });
      const { formatted, cursorOffset } = await prettier.formatWithCursor(input, settings);
      assert.is(formatted, expected);
      assert.is(formatted.slice(cursorOffset - 1, cursorOffset - 1 + word.length), word);
    }
  }
});

test.run();
