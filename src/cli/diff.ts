import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import { isAbsolute, sep } from "node:path";
import { displayPath } from "../project/errors.js";

function colored(line: string, index: number): string {
  const code = index < 2 ? "1" : { "+": "32", "-": "31", "@": "36" }[line[0]];
  return code === undefined ? line : `\x1b[${code}m${line}\x1b[0m`;
}

/** In the form that `git apply` and `patch -p1` take. */
export function unifiedDiff(path: string, before: string, after: string, color: boolean): string {
  const name = (isAbsolute(path) ? displayPath(path) : path)
    .split(sep)
    .join("/")
    .replace(/^\//, "");
  const options = { context: 3, headerOptions: FILE_HEADERS_ONLY };
  let patch = createTwoFilesPatch(
    `a/${name}`,
    `b/${name}`,
    before,
    after,
    undefined,
    undefined,
    options,
  );
  // Without a tab after it, `patch` ends a name at its first space.
  if (name.includes(" ")) patch = patch.replace(/^(.*)\n(.*)\n/, "$1\t\n$2\t\n");
  return color ? patch.split("\n").map(colored).join("\n") : patch;
}
