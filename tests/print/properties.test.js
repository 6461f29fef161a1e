import fc from "fast-check";
import { test } from "uvu";
import { properties } from "../support/properties.js";

for (const [name, property] of Object.entries(properties)) {
  test(name, () => fc.assert(property, { seed: 2026, numRuns: 1000 }));
}

test.run();
