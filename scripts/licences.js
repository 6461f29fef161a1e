import { readdirSync, readFileSync } from "node:fs";

/** Prettier's browser build is a bundle itself, and this names what is in it. */
export const prettierNotices = () =>
  readFileSync("node_modules/prettier/THIRD-PARTY-NOTICES.md", "utf8");

/** The licences of the packages in an esbuild bundle, whose paths start from the current folder. */
export function licencesOf({ inputs }) {
  const folders = Object.keys(inputs).map(
    (path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0],
  );
  const notices = [...new Set(folders.filter(Boolean))].sort().map((folder) => {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    return `${folder.split("node_modules/").at(-1)}\n\n${readFileSync(`${folder}/${file}`, "utf8")}`;
  });
  return notices.join("\n\n");
}
