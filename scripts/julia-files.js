import { readFileSync } from "node:fs";
import { globSync } from "tinyglobby";

/** Every .jl file in the folders, outside hidden ones. */
export function readJuliaFiles(folders) {
  const paths = folders.flatMap((cwd) =>
    globSync("**/*.jl", {
      cwd,
      absolute: true,
      expandDirectories: false,
      followSymbolicLinks: false,
    }).sort(),
  );
  if (paths.length === 0) throw new Error(`No .jl files in: ${folders.join(", ")}`);
  return paths.map((path) => ({ path, text: readFileSync(path, "utf8") }));
}
