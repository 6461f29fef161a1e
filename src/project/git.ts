/** What is read from a Git repository's own data. */
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { isFile, readConfigText } from "./config-text.js";

/** In a submodule or a linked work tree, `.git` is a file that leads to the repository's data. */
function dataFolderOf(repository: string): string {
  let data = join(repository, ".git");
  if (isFile(data)) {
    const link = readConfigText(data).replace(/^gitdir:/, "");
    data = resolve(repository, link.trim());
  }
  const common = join(data, "commondir");
  return existsSync(common) ? resolve(data, readConfigText(common).trim()) : data;
}

export function excludeFileOf(repository: string): string {
  return join(dataFolderOf(repository), "info", "exclude");
}

/** `core.ignorecase`, which Git sets in each repository that it makes on macOS or Windows. */
export function ignoresCase(repository: string): boolean {
  const file = join(dataFolderOf(repository), "config");
  if (!isFile(file)) return false;
  let [section, isOn] = ["", false];
  for (const line of readConfigText(file).toLowerCase().split("\n")) {
    const [, header, entry] = /^\s*(?:\[(.*?)\])?([^#;]*)/.exec(line)!;
    section = header ?? section;
    // A key with no value is true.
    const [key, value = "true"] = entry.split("=").map((part) => part.replaceAll('"', "").trim());
    if (section === "core" && key === "ignorecase") isOn = /^(?:true|yes|on|-?[1-9])/.test(value);
  }
  return isOn;
}
