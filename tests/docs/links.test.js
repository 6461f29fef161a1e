import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { PAGES, readPage } from "../../scripts/docs/pages.js";
import { ROOT } from "../support/workspace.js";

const proseOf = (page) => readPage(page).replace(/^(`{3,}).*\n[^]*?^\1$/gm, "");

/** As GitHub makes them. */
function anchorsOf(page) {
  return [...proseOf(page).matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );
}

/** The links and images of a page that stay inside the repository. */
function linksOf(page) {
  const prose = proseOf(page).replace(/`[^`\n]*`/g, "code");
  return [...prose.matchAll(/\]\(([^)\s]+)\)|\bsrc="([^"]+)"/g)]
    .map(([, link, image]) => link ?? image)
    .filter((target) => !/^https?:/.test(target))
    .map((target) => {
      const [path, anchor] = target.split("#");
      return { target, anchor, file: path === "" ? page : posix.join(posix.dirname(page), path) };
    });
}

for (const page of PAGES) {
  test(`every link in ${page} leads to a file and a heading that exist`, () => {
    const isBroken = ({ file, anchor }) =>
      !existsSync(join(ROOT, file)) || (anchor !== undefined && !anchorsOf(file).includes(anchor));
    const broken = linksOf(page).filter(isBroken);
    assert.equal(
      broken.map(({ target }) => target),
      [],
    );
  });
}

test("the README links to every page", () => {
  const linked = ["README.md", ...linksOf("README.md").map(({ file }) => file)];
  assert.equal(
    PAGES.filter((page) => !linked.includes(page)),
    [],
  );
});

test.run();
