import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const FOLDER = fileURLToPath(new URL("../../snapshots", import.meta.url));

/** An input may start with `# options: {…}`. */
export const snapshots = readdirSync(FOLDER)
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
