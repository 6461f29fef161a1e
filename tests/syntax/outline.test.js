// In a very long file the parser keeps outlines of statements. A long comment makes any file one.
import { test } from "uvu";
import * as assert from "uvu/assert";
import {
  checkOutput,
  formatOptionsOf,
  parse,
  parseToPrint,
  printOnce,
} from "../support/internals.js";
import { snapshots } from "../support/snapshots.js";

const PADDING = `#= ${"x".repeat(2 ** 20)} =#\n`;

test("the blocks in a long file's statements are not kept", () => {
  const text = `${PADDING}if a\n    b\nend\n`;
  assert.is(parse(text).blocks.length, 2);
  assert.is(parseToPrint(text).blocks.length, 1);
});

for (const { topic, input, options } of snapshots) {
  test(`${topic} is printed from outlines as from its tree`, () => {
    const text = PADDING + input;
    const printed = (file) => {
      const { text, changes } = printOnce(file, formatOptionsOf(options));
      return { text: text.slice(PADDING.length), changes };
    };
    assert.equal(printed(parseToPrint(text)), printed(parse(text)));
  });
}

test("the statements of a long module are read again by the module's grammar", () => {
  const file = parseToPrint(`module M\n${PADDING}public a,b\n"doc"\nf(x)=1\nend\n`);
  const { text } = printOnce(file, formatOptionsOf({}));
  assert.ok(text.endsWith('=#\npublic a, b\n"doc"\nf(x) = 1\nend\n'));
});

test("the self-check finds a change inside an outline, and names its line", () => {
  const code = (last) => `${PADDING}if a\n    b+1\n    ${last}\nend\nf(x)=1\n`;
  const after = (last) => code(last).replace("b+1", "b + 1").replace("=1", " = 1");
  assert.ok(checkOutput(parseToPrint(code("c(d)")), after("c( d )")));
  assert.throws(
    () => checkOutput(parseToPrint(code("c(d)")), after("c(e)")),
    (error) => /syntax tree/.test(error.message) && error.loc.start.line === 4,
  );
});

test.run();
