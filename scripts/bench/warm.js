// The plugin in a process that has warmed up, as in prettierd or an editor.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as prettier from "prettier";
import { options } from "prettier-plugin-julia";
import { format, withPlugin } from "../../tests/support/format.js";
import { ROOT } from "../../tests/support/workspace.js";
import { interleaved, medianRatio, milliseconds, row } from "./measure.js";

const SLICES = 8;
const PASSES = 2;

/** The files go in slices, with the baseline between them, so that both meet the same noise. */
export async function reportThroughput(texts) {
  const javascript = readFileSync(join(ROOT, "node_modules/prettier/doc.mjs"), "utf8");
  const styles = options.juliaStyle.choices.map(({ value }) => value);
  const baseline = async () => {
    for (let i = 0; i < 2; i++) await prettier.format(javascript, { parser: "babel" });
  };
  const formatSlice = async (slice, juliaStyle) => {
    for (let i = slice; i < texts.length; i += SLICES) await format(texts[i], { juliaStyle });
  };
  for (let turn = 0; turn < SLICES * PASSES; turn++) {
    for (let i = 0; i < 2; i++) await baseline();
    await formatSlice(turn % SLICES, styles[turn % styles.length]);
  }
  const times = styles.map(() => ({ ours: 0, theirs: 0 }));
  for (let turn = 0; turn < SLICES * PASSES; turn++) {
    for (const [i, style] of styles.entries()) {
      times[i].ours += await milliseconds(() => formatSlice(turn % SLICES, style));
      times[i].theirs += await milliseconds(baseline);
    }
  }
  const ourBytes = Buffer.byteLength(texts.join("")) * PASSES;
  const theirBytes = Buffer.byteLength(javascript) * 2 * SLICES * PASSES;
  console.log("Warm, through prettier.format, against babel on Prettier's doc.mjs");
  times.forEach(({ ours, theirs }, i) => {
    const [julia, babel] = [ourBytes / ours / 1000, theirBytes / theirs / 1000];
    const speeds = `${julia.toFixed(2)} against ${babel.toFixed(2)} MB/s`;
    row(styles[i], `${(julia / babel).toFixed(1)}×, ${speeds}`);
  });
}

export async function reportCursor(text) {
  const places = {
    "in the middle": text.length >> 1,
    "in the last comment": text.lastIndexOf("#") + 1,
    "on the last blank line": text.lastIndexOf("\n\n") + 1,
    "at the end": text.length,
  };
  const withCursor = Object.values(places).map(
    (cursorOffset) => () => prettier.formatWithCursor(text, withPlugin({ cursorOffset })),
  );
  const [plain, ...others] = await interleaved([() => format(text), ...withCursor], {
    warmUps: 10,
    rounds: 40,
  });
  console.log("formatWithCursor against format");
  Object.keys(places).forEach((place, i) =>
    row(place, `${medianRatio(others[i], plain).toFixed(2)}×`),
  );
}
