// Generated programs seldom hold the everyday forms that the shortcuts are for. The snapshots do.
import { options } from "prettier-plugin-julia";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { format } from "../support/format.js";
import { assertShortcutsAgree, fragmentsOf } from "../support/properties.js";
import { snapshots } from "../support/snapshots.js";

const styles = options.juliaStyle.choices.map(({ value }) => value);
const texts = await Promise.all(snapshots.map(({ input }) => format(input)));
const fragments = [
  ...new Set([...texts, ...snapshots.map(({ input }) => input)].flatMap(fragmentsOf)),
];

for (const juliaStyle of styles) {
  test(`the shortcuts agree with the rules in the style ${juliaStyle}`, () => {
    assert.ok(fragments.length > 1000);
    for (const fragment of fragments) assertShortcutsAgree(fragment, { juliaStyle });
  });
}

test.run();
