// The package's version, as a constant for a bundler's `define`.
import { readFileSync } from "node:fs";

const manifest = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));

export const VERSION = JSON.stringify(manifest.version);
