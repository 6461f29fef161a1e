/** Runic has no configuration file. A project that uses it shows that in its checks. */
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { isFile, readConfigText } from "./config-text.js";
import type { Assignment } from "./settings.js";

const USES_OF_RUNIC = [
  // uses: fredrikekre/runic-action@v1, or a shared workflow such as …/workflows/runic.yml@v1
  /\buses["']?:\s*\S*\brunic\b[^\s,}]*/i,
  // repo: https://github.com/fredrikekre/runic-pre-commit
  /\brepo["']?:\s*\S*\brunic\b[^\s,}]*/i,
  // julia -m Runic, or julia -e 'using Runic; exit(Runic.main(ARGS))'
  /(?:\s-m|\busing|\bimport) +(?:\w+, *)*Runic\b|\bRunic\.(?:main|format_file)\b/,
  // runic --check src, or a hook's entry: runic
  /\brunic +--?(?:check|diff|inplace|[cdi])\b|\bentry:\s*["']?(?:git[ -])?runic\b|\bgit[ -]runic +\S+/,
];

/** A comment, or a title that may speak of any tool. */
const PROSE = /(?:^|\s)#.*|^[\s-]*(?:name|description):.*/;

function workflowsOf(folder: string): string[] {
  const workflows = join(folder, ".github", "workflows");
  try {
    const names = readdirSync(workflows).filter((name) => /\.ya?ml$/.test(name));
    return names.sort().map((name) => join(workflows, name));
  } catch {
    return [];
  }
}

/** The workflows and the pre-commit file of a repository whose root is `folder`. */
export function checksIn(folder: string): string[] {
  return [...workflowsOf(folder), join(folder, ".pre-commit-config.yaml")].filter(isFile);
}

function textIfReadable(file: string): string {
  try {
    return readConfigText(file);
  } catch {
    // It belongs to another tool, and is no reason to stop.
    return "";
  }
}

/** Runic's style, with the first words in `files` that use Runic as its `key`. */
export function runicEvidenceIn(files: readonly string[]): Assignment | undefined {
  for (const file of files) {
    for (const line of textIfReadable(file).split(/\r?\n/)) {
      if (!/runic/i.test(line)) continue;
      const code = line.replace(PROSE, "");
      const key = USES_OF_RUNIC.map((use) => use.exec(code)?.[0].trim()).find(Boolean);
      if (key !== undefined) return { name: "juliaStyle", value: "runic", file, key };
    }
  }
  return undefined;
}
