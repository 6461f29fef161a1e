import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const FOLDER = fileURLToPath(new URL("../../snapshots", import.meta.url));

/** An input may start with `# options: {…}`. */
const topics = readdirSync(FOLDER)
  .filter((file) => file.endsWith(".input.jl"))
  .map((file) => {
    const input = readFileSync(join(FOLDER, file), "utf8");
    return {
      topic: file.replace(".input.jl", ""),
      input,
      options: JSON.parse(/^# options: (.*)/.exec(input)?.[1] ?? "{}"),
      outputPath: join(FOLDER, file.replace(".input.", ".output.")),
    };
  });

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

export const snapshots = [...topics, ...styleSnapshots, ...runicTopics];
