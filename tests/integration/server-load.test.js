// The language server on huge files and in a long sitting.
import { once } from "node:events";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { range, startServer, uriOf } from "../support/language-client.js";
import { COMMAND, workspace } from "../support/workspace.js";

const MEGABYTE = 2 ** 20;
const MESSY = "function g(x,y)\n  for i=1:x\n    y+=h(i,[1.,2])\n  end\nend\n";
const TIDY = "function g(x, y)\n    for i in 1:x\n        y += h(i, [1.0, 2])\n    end\nend\n";

test("a file of 3 MB is formatted, and one over the limit is refused", async () => {
  const server = await startServer();
  try {
    const tooLarge = server.open("untitled:1", "a=1\n".repeat(9 * MEGABYTE));
    assert.match((await tooLarge.diagnostics())[0].message, "too large");
    assert.equal(await tooLarge.edits(), []);
    const copies = Math.ceil((3 * MEGABYTE) / MESSY.length);
    const large = server.open("untitled:2", MESSY.repeat(copies));
    assert.ok((await large.formatted()) === TIDY.repeat(copies));
  } finally {
    await server.stop();
  }
});

test("the heap does not grow over 10,000 edits", async () => {
  const space = workspace({
    ".prettierrc.mjs": "export default { tabWidth: 4 };",
    "probe.cjs": `process.on("SIGUSR2", () => {
      gc();
      process.stderr.write(String(process.memoryUsage().heapUsed));
    });`,
  });
  const server = await startServer({
    launch: [
      process.execPath,
      "--expose-gc",
      "--require",
      space.path("probe.cjs"),
      COMMAND,
      "--lsp",
    ],
  });
  const document = server.open(uriOf(space.path("a.jl")), TIDY.repeat(100));

  async function heapAfter(edits) {
    for (let i = 0; i < edits; i += 2) {
      await document.change(range(0, 0), `name${i}=(\n`);
      if (i % 20 === 0) await document.edits();
      await document.change(range(0, 0, 1, 0), "");
      if (i % 20 !== 0) continue;
      const passing = server.open(uriOf(space.path(`${edits}/${i}.jl`)), MESSY.repeat(20));
      assert.is(await passing.formatted(), TIDY.repeat(20));
      await passing.close();
    }
    await document.edits();
    server.child.kill("SIGUSR2");
    return Number((await once(server.child.stderr, "data"))[0]);
  }

  try {
    const warm = await heapAfter(2_000);
    const growth = (await heapAfter(10_000)) - warm;
    // The engine's compiled code accounts for some. Keeping each version would take 70 MB.
    assert.ok(growth < MEGABYTE, `the heap grew by ${growth} bytes`);
  } finally {
    await server.stop();
  }
});

test.run();
