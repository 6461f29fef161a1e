import { readFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { formatChecked } from "../support/format.js";
import { snapshots } from "../support/snapshots.js";

for (const { topic, input, options, outputPath } of snapshots) {
  test(topic, async () => {
    assert.fixture(await formatChecked(input, options), readFileSync(outputPath, "utf8"));
  });

  test(`${topic} keeps its tree and is stable at every width`, async () => {
    for (let printWidth = 10; printWidth <= 120; printWidth += 5) {
      await formatChecked(input, { ...options, printWidth });
    }
  });
}

test.run();
