// The search takes a row of hundreds of items a stretch at a time. No seam may show.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { format } from "../support/format.js";

const times = (count, text) => Array(count).fill(text);

test("a thousand numbers are packed evenly", async () => {
  const lines = times(200, "    100, 100, 100, 100, 100,\n").join("");
  const code = `x=[${times(1000, "100").join(",")}]`;
  assert.is(await format(code, { printWidth: 30 }), `x = [\n${lines}]\n`);
});

test("a thousand terms fill their lines evenly", async () => {
  const lines = times(250, "    alpha + alpha + alpha + alpha").join(" +\n");
  const code = `x=${times(1000, "alpha").join("+")}`;
  assert.is(await format(code, { printWidth: 36 }), `x =\n${lines}\n`);
});

test("each of many calls is opened under its own line", async () => {
  const call = "    make(\n        first_one,\n        second_one,\n    ),\n";
  const code = `x=[${times(600, "make(first_one,second_one)").join(",")}]`;
  assert.is(await format(code, { printWidth: 20 }), `x = [\n${call.repeat(600)}]\n`);
});

test.run();
