// A block is printed in batches, and the blocks inside it out of turn. Neither may show.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { format } from "../support/format.js";

const PIECES = {
  "an ignored statement after an ignored inner one": [
    "begin\n# prettier-ignore\na  =1\nend\n# prettier-ignore\nb  =2\nc=3\n",
    "begin\n    # prettier-ignore\n    a  =1\nend\n# prettier-ignore\nb  =2\nc = 3\n",
  ],
  "comments around and inside blocks": [
    "g(#= 1 =#) do x # 2\n# 3\nx\nend # 4\n\n# 5\nb=[ # 6\n1]\n",
    "g(#= 1 =#) do x # 2\n    # 3\n    x\nend # 4\n\n# 5\nb = [ # 6\n    1,\n]\n",
  ],
  "a region that is switched off": [
    "#! format: off\na  =1\n#! format: on\nb=2\n",
    "#! format: off\na  =1\n#! format: on\nb = 2\n",
  ],
  "modules in and after a module": [
    "module A\nmodule B\nb\nend\nend\nmodule C\nc\nend\n",
    "module A\nmodule B\n    b\nend\nend\nmodule C\nc\nend\n",
  ],
  "a string that documents nothing": ['"text"\n\nb=2\n', '"text"\n\nb = 2\n'],
};

for (const [name, [input, output]] of Object.entries(PIECES)) {
  test(`${name}, however many statements come before`, async () => {
    for (let count = 0; count < 300; count++) {
      const before = "x\n".repeat(count);
      assert.fixture(await format(before + input + input), before + output + output);
    }
  });
}

test("a long run of tight operators takes no stack", async () => {
  const source = `[${"(a)*g(b)+".repeat(20_000)}c 1]\n`;
  assert.is(await format(source), source);
});

test.run();
