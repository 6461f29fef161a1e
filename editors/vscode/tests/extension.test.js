// The .vsix in VS Code, by keyboard and mouse. It needs Chromium, as `chromium` or named by CHROMIUM.
// SCREENSHOT names a file for the picture in the docs.
import { existsSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { workspace } from "../../../tests/support/workspace.js";
import { startVsCode } from "./code-server.js";

const MESSY = `function (mean_gap(xs::Vector{T};skip = 1)::T) where T<:Real
  gaps=[xs[i + skip]-xs[i] for i=1:length(xs) - skip]
  sum(gaps)/max(length(gaps),1.)
end
`;
const BROKEN = "area(r)=pi*r^2\nvolume(r)=4/3*pi*(r^3\n";
const cell = (source) => ({
  cell_type: "code",
  execution_count: null,
  metadata: {},
  outputs: [],
  source,
});
const NOTEBOOK = JSON.stringify({
  cells: [cell(["a=1\n", "plot( a );"]), cell([";ls -l"]), cell(["if a b end"])],
  metadata: { kernelspec: { language: "julia", name: "julia" }, language_info: { name: "julia" } },
  nbformat: 4,
  nbformat_minor: 2,
});

const plain = workspace({
  "Gaps/gaps.jl": MESSY,
  "Gaps/shapes.jl": BROKEN,
  "Gaps/selection.jl": "a=1\nb=2\nc=3\n",
  "Gaps/windows.jl": 'a="😀";b=2\r\nif a b end\r\n',
});
const configured = workspace({
  "script/a.jl": "if a b end\n",
  "script/.prettierrc.cjs":
    'require("node:fs").writeFileSync(__dirname + "/ran", "");\nmodule.exports = { tabWidth: 6 };',
  "b.jl": "if a b end\n",
  ".JuliaFormatter.toml": "indent = 2\n",
  "page.md": "*  a=1\n\n```julia\na=1\n```\n",
  "cells.ipynb": NOTEBOOK,
});
let vscode;
let page;

const press = (keys) => page.keyboard.press(keys);
const notifications = () => page.locator(".notification-list-item-message");

async function run(command) {
  await press("F1");
  await page.locator(".quick-input-box input").fill(`>${command}`);
  await page
    .locator(".quick-input-list .label-name", { hasText: new RegExp(`^${command}$`) })
    .click();
}

const choose = (name) =>
  page.locator(".explorer-folders-view").getByText(name, { exact: true }).click();

async function edit(name) {
  await choose(name);
  await page.locator(".editor-group-container.active .tab.active", { hasText: name }).waitFor();
  await page.locator(".editor-group-container.active .view-lines").first().click();
}

/** Repeats `action` until `read` gives `expected`: nothing tells when the extension has started. */
async function until(read, expected, action = () => {}) {
  for (let tries = 0; tries < 100 && read() !== expected; tries++) {
    await action();
    await setTimeout(500);
  }
  assert.is(read(), expected);
}

const save = () => press("Control+s");
const saveUntil = (space, name, expected) => until(() => space.read(name), expected, save);

test.before(async () => {
  vscode = await startVsCode();
  page = await vscode.openFolder(plain.path("Gaps"));
});
test.after(() => vscode?.stop());

test("saving formats, in a folder that holds only .jl files, with nothing set up", async () => {
  const expected = plain.command(["Gaps/gaps.jl"]).stdout;
  assert.match(expected, "where {T<:Real}");
  await edit("gaps.jl");
  await saveUntil(plain, "Gaps/gaps.jl", expected);
});

test("saving gives the command's line ends", async () => {
  await edit("windows.jl");
  await saveUntil(plain, "Gaps/windows.jl", 'a = "😀"; b = 2\nif a\n    b\nend\n');
});

test("Format Selection changes only the selection", async () => {
  await edit("selection.jl");
  for (const keys of ["Control+Home", "ArrowDown", "Shift+End"]) await press(keys);
  await run("Format Selection");
  await page.locator(".view-line", { hasText: /b\s=\s2/ }).waitFor();
  await run("File: Save without Formatting");
  await until(() => plain.read("Gaps/selection.jl"), "a=1\nb = 2\nc=3\n");
});

test("a syntax error is in Problems, and saving shows no pop-up", async () => {
  await run("View: Close All Editors");
  await edit("gaps.jl");
  await run("View: New Editor Group Below");
  await edit("shapes.jl");
  await press("Control+End");
  await page.keyboard.type("#");
  await saveUntil(plain, "Gaps/shapes.jl", `${BROKEN}#`);
  await press("Control+Shift+m");
  const problem = { hasText: /never closed.*Ln 2, Col 18/ };
  await page.locator(".markers-panel .monaco-list-row", problem).waitFor();
  assert.equal(await notifications().allInnerTexts(), []);
  if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT });
});

test("an untrusted workspace gets its .JuliaFormatter.toml", async () => {
  await page.close();
  page = await vscode.openFolder(configured.folder);
  await page.locator(".statusbar-item", { hasText: "Restricted Mode" }).waitFor();
  await edit("b.jl");
  await saveUntil(configured, "b.jl", "if a\n  b\nend\n");
});

test("Format Document formats the fences of Markdown", async () => {
  await edit("page.md");
  await run("Format Document");
  await saveUntil(configured, "page.md", "*  a=1\n\n```julia\na = 1\n```\n");
});

test("Format Notebook formats the Julia cells", async () => {
  await choose("cells.ipynb");
  await page.locator(".notebookOverlay .view-line", { hasText: "plot" }).click();
  await run("Notebook: Format Notebook");
  const sources = () =>
    JSON.parse(configured.read("cells.ipynb"))
      .cells.map(({ source }) => source.join(""))
      .join("|");
  await until(sources, "a = 1\nplot(a);|;ls -l|if a\n  b\nend", save);
});

test("JavaScript configuration runs only once the workspace is trusted", async () => {
  await choose("script");
  await edit("a.jl");
  await save();
  await notifications().filter({ hasText: "not trusted" }).waitFor();
  assert.not(existsSync(configured.path("script/ran")));
  assert.is(configured.read("script/a.jl"), "if a b end\n");

  await run("Workspaces: Manage Workspace Trust");
  await page
    .getByRole("button", { name: /^Trust\b/ })
    .first()
    .click();
  await page
    .locator(".statusbar-item", { hasText: "Restricted Mode" })
    .waitFor({ state: "hidden" });
  await edit("a.jl");
  await saveUntil(configured, "script/a.jl", "if a\n      b\nend\n");
});

test.run();
