// Rewrites every snapshots/*.output.jl. Read the diff before you commit it.
import { writeFileSync } from "node:fs";
import { formatChecked } from "../tests/support/format.js";
import { snapshots } from "../tests/support/snapshots.js";

for (const { input, options, outputPath } of snapshots) {
  writeFileSync(outputPath, await formatChecked(input, options));
}
