import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as assert from "uvu/assert";
import { ROOT } from "./workspace.js";

/** The first fence below a heading, so that a test runs what a reader would copy. */
export function fenceUnder(page, heading) {
  const sections = readFileSync(join(ROOT, page), "utf8").split(/^#{2,} /m);
  const section = sections.find((text) => text.startsWith(`${heading}\n`));
  const code = /^```\w*\n([^]*?)^```/m.exec(section ?? "")?.[1];
  assert.ok(code, `${page} has no fence under the heading "${heading}"`);
  return code;
}
