// After a change of style, `npm run docs` rewrites the results. scripts/docs/examples.js has the form.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { examplesIn, parseExample, refreshExamples } from "../../scripts/docs/examples.js";
import { OPTIONS_PAGE, optionsPage } from "../../scripts/docs/options-page.js";
import { PAGES, readPage } from "../../scripts/docs/pages.js";
import { format } from "../support/format.js";

for (const page of PAGES) {
  for (const { line, code } of examplesIn(readPage(page))) {
    test(`the example at ${page}:${line} is what the formatter writes`, async () => {
      const { input, stays, results } = parseExample(code);
      for (const { options, output } of results) {
        assert.fixture(await format(input, options), output);
      }
      const outputs = new Set(results.map(({ output }) => output));
      if (results.length > 1) assert.ok(outputs.size > 1, "the options make no difference");
      else if (!stays) assert.not(outputs.has(input), "the example shows no change");
    });
  }
}

test(`${OPTIONS_PAGE} is what \`npm run docs\` writes`, async () => {
  assert.fixture(readPage(OPTIONS_PAGE), await optionsPage());
});

test("a stale result is rewritten, and other fences are left alone", async () => {
  const others =
    "<!-- prettier-ignore -->\n```julia\ny=1\n```\n\n````markdown\n```julia\nz=1\n```\n````\n";
  const pageWith = (result) =>
    `\`\`\`julia\n# Before\nx=1\n\n# After\n${result}\n\`\`\`\n\n${others}`;
  assert.is(examplesIn(pageWith("stale")).length, 1);
  assert.fixture(await refreshExamples(pageWith("stale")), pageWith("x = 1"));
});

test.run();
