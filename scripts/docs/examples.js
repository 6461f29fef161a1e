// The examples in the manual. A `julia` fence is divided by comments, which the reader sees too:
//
//     # Before
//     f(x,k=1)
//
//     # After
//     f(x, k=1)
//
//     # After, with { "juliaKeywordSpacing": true }
//     f(x, k = 1)
//
// A fence with no `# Before` shows code that stays as it is, and may start with `# With { … }`.
// One below `<!-- prettier-ignore -->` is no example.
import { format } from "../../tests/support/format.js";

const FENCE = /^(<!-- prettier-ignore -->\n)?(`{3,})(.*)\n([^]*?)^\2$/gm;
const BEFORE = "# Before\n";
const AFTER = /^(# After\b.*\n)/m;
const LABEL = /^# (?:After|(?:After, with|With) (\{.*\}))\n$/;

const isExample = (ignored, language) => ignored === undefined && language === "julia";

function optionsIn(label) {
  const match = LABEL.exec(label);
  if (match === null) throw new Error(`Write "# After" or "# After, with { … }", not: ${label}`);
  return JSON.parse(match[1] ?? "{}");
}

/** The input of an example, and each result with its label and options. */
export function parseExample(code) {
  if (!code.startsWith(BEFORE)) {
    const label = /^# With \{.*\n/.exec(code)?.[0] ?? "";
    const input = code.slice(label.length);
    const options = label === "" ? {} : optionsIn(label);
    return { input, stays: true, results: [{ label, options, output: input }] };
  }
  const [input, ...rest] = code
    .slice(BEFORE.length)
    .split(AFTER)
    .map((part) => `${part.trimEnd()}\n`);
  if (rest.length === 0) throw new Error(`This example has no "# After":\n${code}`);
  const results = rest.flatMap((label, i) =>
    i % 2 === 0 ? [{ label, options: optionsIn(label), output: rest[i + 1] }] : [],
  );
  return { input, stays: false, results };
}

/** Each example on a page, with the number of its line. */
export function examplesIn(page) {
  return [...page.matchAll(FENCE)]
    .filter(([, ignored, , language]) => isExample(ignored, language))
    .map((match) => ({ line: page.slice(0, match.index).split("\n").length, code: match[4] }));
}

async function refreshed(code) {
  const { input, stays, results } = parseExample(code);
  if (stays) return code;
  const parts = [BEFORE + input];
  for (const { label, options } of results) parts.push(label + (await format(input, options)));
  return parts.join("\n");
}

/** The page, with what the formatter writes today below each `# After`. */
export async function refreshExamples(page) {
  const fresh = await Promise.all(examplesIn(page).map(({ code }) => refreshed(code)));
  return page.replace(FENCE, (fence, ignored, ticks, language) =>
    isExample(ignored, language) ? `${ticks}julia\n${fresh.shift()}${ticks}` : fence,
  );
}
