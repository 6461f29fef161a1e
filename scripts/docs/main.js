// npm run docs
// Writes docs/options.md, and the result of every example in the manual. Read the diff afterwards.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../tests/support/workspace.js";
import { refreshExamples } from "./examples.js";
import { OPTIONS_PAGE, optionsPage } from "./options-page.js";
import { PAGES, readPage } from "./pages.js";

for (const page of PAGES) {
  const old = readPage(page);
  const fresh = page === OPTIONS_PAGE ? await optionsPage() : await refreshExamples(old);
  if (fresh === old) continue;
  writeFileSync(join(ROOT, page), fresh);
  console.log(page);
}
