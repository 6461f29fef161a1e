import { test } from "uvu";
import * as assert from "uvu/assert";
import { format } from "../support/format.js";
import { workspace } from "../support/workspace.js";

/** The selection lies between « and ». */
function formatSelection(marked) {
  const [rangeStart, end] = [marked.indexOf("«"), marked.indexOf("»")];
  return format(marked.replace(/[«»]/g, ""), { rangeStart, rangeEnd: end - 1 });
}

const CASES = [
  ["too little", "if a\n    b\n«c=1»\nend\n", "if a\n    b\n    c = 1\nend\n"],
  ["too much", "if a\n    b\n         «c=1»\nend\n", "if a\n    b\n    c = 1\nend\n"],
  ["a whole body", "if a\n«b=1\n c=2»\nend\nd=3\n", "if a\n    b = 1\n    c = 2\nend\nd=3\n"],
  ["top level", "a=1\n   «for i=1:2\nb\nend»\n", "a=1\nfor i in 1:2\n    b\nend\n"],
  ["a file's own habit", "if a\n  b\n     «c=1»\nend\n", "if a\n  b\n  c = 1\nend\n"],
  ["a wrong neighbour", "if a\n       b\n    «c=1»\nend\n", "if a\n       b\n    c = 1\nend\n"],
  ["after a wrapped header", "if a &&\n   b\n«c=1»\nend\n", "if a &&\n   b\n    c = 1\nend\n"],
  [
    "a comment, and trailing spaces",
    "if a\n«# why\nb=1  \n»end\n",
    "if a\n    # why\n    b = 1\nend\n",
  ],
  [
    "comments alone",
    "if a\n  b=1\n«# why \n \n      # so\n»end\n",
    "if a\n  b=1\n  # why\n\n  # so\nend\n",
  ],
  ["a comment after code", "if a\n«b=1 # why \n»c=2 \nend\n", "if a\n    b = 1 # why\nc=2 \nend\n"],
  ["nothing outside it", "if a\n# why \n«b=1»  \nend\n", "if a\n# why \n    b = 1  \nend\n"],
  [
    "not where formatting is off",
    "if a\n    #! format: off\n«# why \nb=1 \n»    #! format: on\nend\n",
    "if a\n    #! format: off\n# why \nb=1 \n    #! format: on\nend\n",
  ],
  [
    "a comment that moves in",
    "«g(1, # a\n  2)» # b\nx=1\n",
    "g(\n    1, # a\n    2, # b\n)\nx=1\n",
  ],
];

for (const [name, marked, expected] of CASES) {
  test(`a selection gets the indentation of its block: ${name}`, async () => {
    assert.fixture(await formatSelection(marked), expected);
  });
}

test("a list in a selection hangs no further left than its block", async () => {
  const source = 'if a\n    if b\n        "one\n"(p,\nq)\n    end\nend\n';
  const range = { rangeStart: source.indexOf('"'), rangeEnd: source.indexOf("q)") };
  const output = await format(source, { ...range, juliaStyle: "yas" });
  assert.fixture(output, source.replace("\nq", "\n        q"));
});

test("--lines takes the comments and the trailing spaces on its lines", () => {
  const input = "if a\r\n# why\r\nb=1  \r\nend";
  const { stdout } = workspace().command(["--lines", "2:3"], { input });
  assert.fixture(stdout, "if a\r\n    # why\r\n    b = 1\r\nend");
});

test.run();
