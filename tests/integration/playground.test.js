// It needs Chromium, as `chromium` or named by CHROMIUM.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { options } from "../../dist/index.js";
import { launchChromium } from "../support/chromium.js";
import { ROOT, workspace } from "../support/workspace.js";

const FILE = join(ROOT, "build/playground/index.html");
const ADDRESS = pathToFileURL(FILE).href;

const test = suite("playground");
let browser, context, page, errors, requests;

test.before(async () => {
  execFileSync(process.execPath, ["scripts/playground.js"], { cwd: ROOT });
  browser = await launchChromium();
});
test.after(() => browser?.close());

/** Whatever a test does, the page must log no error, and load nothing but itself. */
function pageTest(name, body) {
  test(name, async () => {
    [errors, requests] = [[], []];
    context = await browser.newContext({ permissions: ["clipboard-read", "clipboard-write"] });
    context.on("weberror", (error) => errors.push(error.error().message));
    context.on("console", (entry) => entry.type() === "error" && errors.push(entry.text()));
    context.on(
      "request",
      (request) => request.isNavigationRequest() || requests.push(request.url()),
    );
    try {
      await body();
      assert.equal(errors, []);
      assert.equal(
        requests.filter((url) => !url.startsWith("blob:")),
        [],
      );
    } finally {
      await context.close();
    }
  });
}

const settled = () => page.waitForSelector("[data-state=formatted], [data-state=failed]");
const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
const textsOf = (selector) => page.locator(selector).allTextContents();
const linesOf = async (editor) => (await textsOf(`${editor} .cm-content > .cm-line`)).join("\n");
const packed = (code) => gzipSync(code).toString("base64url");

async function open(address = ADDRESS) {
  page = await context.newPage();
  await page.goto(address);
  await settled();
}

async function paste(code) {
  await page.evaluate((text) => navigator.clipboard.writeText(text), code);
  await page.getByLabel("Your code").focus();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.press("ControlOrMeta+v");
}

async function result() {
  await settled();
  return linesOf("#result");
}

async function copyWith(button) {
  await page.click(button);
  await page.locator(button, { hasText: "Copied" }).waitFor();
  return clipboard();
}

pageTest("opened from a file, it formats and highlights as you type", async () => {
  await open();
  assert.match(await result(), "    x = zero(b)\n");
  await page.getByLabel("Your code").focus();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.type('for θ=角度 g(θ,"s") end');
  assert.is(await result(), 'for θ in 角度\n    g(θ, "s")\nend\n');
  assert.equal(await textsOf("#code .keyword"), ["for", "end"]);
  assert.equal(await textsOf("#result .string"), ['"s"']);
});

pageTest("it works from a folder of a web server, which gets one request and no code", async () => {
  const served = [];
  const server = createServer(({ url }, response) => {
    served.push(url);
    response.setHeader("content-type", "text/html").end(readFileSync(FILE));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  try {
    await open(`http://127.0.0.1:${server.address().port}/site/#code=${packed("x=1")}`);
    assert.is(await result(), "x = 1\n");
    assert.equal(served, ["/site/"]);
  } finally {
    server.close().closeAllConnections();
  }
});

pageTest("each style gives the command's bytes, at its own width and at a given one", async () => {
  const code = `f(x::T;a=1) where T=g(${Array.from({ length: 12 }, (_, i) => `item[k+${i}]`)})\n`;
  const { command } = workspace();
  await open();
  await paste(code);
  // 92 is also what Prettier fills in, and must count as given for a style that has no width.
  for (const width of ["", "92"]) {
    await page.getByLabel("Width").fill(width);
    for (const { value: style } of options.juliaStyle.choices) {
      await page.getByLabel("Style").selectOption(style);
      const flags = [`--julia-style=${style}`, ...(width ? [`--print-width=${width}`] : [])];
      assert.is(await result(), command(flags, { input: code }).stdout, flags.join(" "));
    }
  }
});

pageTest("a width that is no whole number in range gets a message", async () => {
  await open();
  for (const width of ["0", "8.5", "wide"]) {
    await page.getByLabel("Width").fill(width);
    await settled();
    assert.match(await page.innerText("#failure"), "The width must be a whole number from 1 to");
  }
});

pageTest("the diff marks the lines and the words that change", async () => {
  await open();
  await paste("a = 1\nfor i=xs\n    f(i)\nend\nb = 2.\n");
  await page.getByLabel("Diff").check();
  await settled();
  assert.equal(await textsOf(".cm-deletedLine"), ["for i=xs", "b = 2."]);
  assert.equal(await textsOf(".cm-changedLine"), ["for i in xs", "b = 2.0"]);
  assert.equal(await textsOf(".cm-changedText"), [" in ", "0"]);
  assert.is(await copyWith("#copy-result"), "a = 1\nfor i in xs\n    f(i)\nend\nb = 2.0\n");
  await paste("a = 1\n");
  await settled();
  assert.equal(await textsOf(".cm-deletedLine, .cm-changedLine"), []);
  assert.is(await page.innerText("#status"), "Already formatted");
});

pageTest("a syntax error is marked at its place until it is mended", async () => {
  await open();
  await paste('x = 1\r\ny = "😀" * sum(x,\r\n');
  await settled();
  assert.match(await page.innerText("#failure"), /^Line 2, column \d+\s*This `\(` is never closed/);
  assert.equal(await textsOf(".cm-lintRange-error"), ["("]);
  assert.ok(await page.isDisabled("#copy-result"));
  await page.click("#failure-place");
  await page.keyboard.press("Delete");
  await page.keyboard.type("(2)+");
  await page.keyboard.press("End");
  await page.keyboard.press("Backspace");
  assert.is(await result(), 'x = 1\ny = "😀" * sum(2) + x\n');
  assert.ok(await page.isHidden("#failure"));
  assert.equal(await textsOf(".cm-lintRange-error"), []);
});

pageTest(
  "250 levels of nesting fit a worker's stack, and too many get the usual error",
  async () => {
    const nested = (depth) => `${"f(".repeat(depth)}x${")".repeat(depth)}\n`;
    await open(`${ADDRESS}#code=${packed(nested(250))}`);
    assert.equal(await textsOf("#failure-message"), [""]);
    await open(`${ADDRESS}#code=${packed(nested(5000))}`);
    assert.match(await page.innerText("#failure"), /^Line 1, .*nested/s);
  },
);

pageTest("a link brings back the code, the style, the width and the diff", async () => {
  const code = 'g(α;k="😀 & # % +")\n';
  await open();
  await paste(code);
  await page.getByLabel("Style").selectOption("sciml");
  await page.getByLabel("Width").fill("60");
  await page.getByLabel("Diff").check();
  await open(await copyWith("#copy-link"));
  assert.is(await linesOf("#code"), code);
  assert.is(await result(), 'g(α; k = "😀 & # % +")\n');
  assert.is(await page.inputValue("#width"), "60");
  assert.ok(await page.isChecked("#diff"));
});

pageTest("the address follows the edits, so a reload loses nothing", async () => {
  await open();
  await paste("kept=1");
  await page.waitForURL(/code=/);
  await page.reload();
  assert.is(await result(), "kept = 1\n");
});

pageTest("the link in the manual opens, also in a tab that is open already", async () => {
  await open();
  const manual = readFileSync(join(ROOT, "docs/playground.md"), "utf8");
  await page.goto(ADDRESS + /^index\.html(#.*)/m.exec(manual)[1]);
  await page.locator("#code", { hasText: "x=1" }).waitFor();
  assert.is(await result(), "x = 1\n");
  assert.is(await page.inputValue("#style"), "blue");
  assert.is(await page.inputValue("#width"), "80");
  assert.equal(await textsOf(".cm-deletedLine"), ["x=1"]);
});

pageTest("a damaged link says what is wrong, and the page still works", async () => {
  const code = packed("total = first + second\n");
  const altered = code.slice(0, 20) + (code[20] === "A" ? "B" : "A") + code.slice(21);
  for (const [fragment, reason] of [
    [`code=${code.slice(0, -6)}`, "damaged or cut short"],
    [`code=${altered}`, "damaged or cut short"],
    ["style=blue&wid", "damaged or cut short"],
    ["code=%E0%A4%", "damaged or cut short"],
    [`code=${packed(Buffer.from([0xff]))}`, "damaged or cut short"],
    [`code=${packed("\n".repeat(1_000_001))}`, "at most 1 MB"],
    [`style=constructor&code=${code}`, 'no style named "constructor"'],
    [`width=-3&code=${code}`, "width must be a whole number"],
  ]) {
    await open(`${ADDRESS}#${fragment}`);
    assert.match(await page.innerText("#notice"), "This link cannot be opened.");
    assert.match(await page.innerText("#notice"), reason);
    assert.is(page.url(), `${ADDRESS}#${fragment}`);
  }
  await paste("x=1");
  assert.is(await result(), "x = 1\n");
  assert.ok(await page.isHidden("#notice"));
});

pageTest("HTML in pasted code or in a link stays text", async () => {
  const html = "</script><img src=x><b>bold</b>";
  const hasNoHtml = async () => assert.is(await page.locator("img[src], b").count(), 0);
  await open(`${ADDRESS}#view=diff&code=${packed(`s="${html}"\n`)}`);
  assert.is(await result(), `s = "${html}"\n`);
  assert.equal(await textsOf(".cm-deletedLine"), [`s="${html}"`]);
  await hasNoHtml();
  await paste(`x "${html}"`);
  await settled();
  assert.ok(await page.isVisible("#failure"));
  await hasNoHtml();
  await open(`${ADDRESS}#style=${encodeURIComponent(html)}&code=${packed("x")}`);
  assert.match(await page.innerText("#notice"), html);
  await hasNoHtml();
});

pageTest("a large paste is formatted in a worker, and is too large for a link", async () => {
  const lines = (sign) => Array.from({ length: 60_000 }, (_, i) => `value${i}${sign}f(${i})\n`);
  await open();
  await page.getByLabel("Diff").check();
  await paste(lines("=").join(""));
  await settled();
  assert.is(page.workers().length, 1);
  assert.ok((await copyWith("#copy-result")) === lines(" = ").join(""));
  await page.click("#copy-link");
  await page.locator("#notice", { hasText: "at most 1 MB" }).waitFor();
  assert.is(page.url(), ADDRESS);
});

pageTest("the result keeps its place while you type, and can then get shorter", async () => {
  const code = Array.from({ length: 2000 }, (_, i) => `line${i}=1\n`).join("");
  const topLine = () =>
    page.evaluate(`new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(() => {
      const { x, y } = document.getElementById("result").getBoundingClientRect();
      resolve(document.elementFromPoint(x + 300, y + 30).textContent);
    })))`);
  await open();
  await paste(code);
  await settled();
  await page.locator("#result .cm-scroller").evaluate((scroller) => scroller.scrollTo(0, 20_000));
  await page.locator("#result", { hasText: /line\d{3} / }).waitFor();
  const before = await topLine();
  assert.match(before, /^line\d{3,} = 1$/);
  await page.keyboard.type("last=2");
  await settled();
  assert.is(await topLine(), before);
  await paste("x=1");
  assert.is(await result(), "x = 1\n");
});

pageTest("an edit replaces a job that has not ended", async () => {
  await open();
  const [first] = page.workers();
  await first.evaluate(() => {
    globalThis.onmessage = () => console.log("busy");
  });
  await Promise.all([page.waitForEvent("console"), paste("old=1")]);
  await Promise.all([first.waitForEvent("close"), paste("new=2")]);
  assert.is(await result(), "new = 2\n");
});

pageTest("the panes stand side by side, and on a phone one above the other", async () => {
  const boxes = () => Promise.all(["#code", "#result"].map((id) => page.locator(id).boundingBox()));
  await open();
  const [left, right] = await boxes();
  assert.ok(left.x + left.width <= right.x);
  await page.setViewportSize({ width: 320, height: 640 });
  const [upper, lower] = await boxes();
  assert.ok(upper.y + upper.height <= lower.y && lower.height > 150);
  assert.is(await page.evaluate("document.documentElement.scrollWidth"), 320);
});

pageTest("it shows the licence of each package that it holds", async () => {
  await open();
  await page.getByRole("button", { name: "Licences" }).click();
  const text = await page.getByRole("dialog").innerText();
  for (const name of ["prettier", "diff", "@codemirror/view", "@lezer/highlight", "style-mod"]) {
    const licence = readFileSync(join(ROOT, "node_modules", name, "LICENSE"), "utf8");
    assert.ok(text.includes(`${name}\n\n${licence.replaceAll("\r", "")}`), name);
  }
});

test.run();
