import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const FOLDER = fileURLToPath(new URL("../../snapshots", import.meta.url));

/** An input may start with `# options: {…}`. */
function topicsIn(folder) {
  return readdirSync(join(FOLDER, folder))
    .filter((file) => file.endsWith(".input.jl"))
    .map((file) => {
      const input = readFileSync(join(FOLDER, folder, file), "utf8");
      return {
        topic: `${folder} ${file.replace(".input.jl", "")}`.trim(),
        input,
        options: JSON.parse(/^# options: (.*)/.exec(input)?.[1] ?? "{}"),
        outputPath: join(FOLDER, folder, file.replace(".input.", ".output.")),
      };
    });
}

const sample = readFileSync(join(FOLDER, "styles/input.jl"), "utf8");

/** One input in every style. */
export const styleSnapshots = [
  "default",
  "juliaformatter",
  "blue",
  "yas",
  "sciml",
  "minimal",
  "runic",
].map((juliaStyle) => ({
  topic: `the style ${juliaStyle}`,
  input: sample,
  options: { juliaStyle },
  outputPath: join(FOLDER, `styles/${juliaStyle}.jl`),
}));

/** Runic itself writes these outputs, but for the `return` that it inserts. */
const runicTopics = readdirSync(join(FOLDER, "runic"))
  .filter((file) => file.endsWith(".input.jl"))
  .map((file) => ({
    topic: `runic ${file.replace(".input.jl", "")}`,
    input: readFileSync(join(FOLDER, "runic", file), "utf8"),
    options: { juliaStyle: "runic" },
    outputPath: join(FOLDER, "runic", file.replace(".input.", ".output.")),
  }));

/**
 * JuliaFormatter 2.12 itself writes these outputs, with its keys that change the tree turned off.
 * Those that name no version are what JuliaFormatter 1.0.62 writes, and leaves alone.
 */
const juliaFormatterTopics = topicsIn("juliaformatter");

export const snapshots = [
  ...topicsIn(""),
  ...styleSnapshots,
  ...runicTopics,
  ...juliaFormatterTopics,
];
