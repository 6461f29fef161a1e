/** The paths that a command line leaves out, by `--exclude` or with `!`. */
import { isAbsolute, relative, resolve, sep } from "node:path";

/** The argument that leaves a path out, if one does. */
export type Exclusions = (path: string) => string | undefined;

/** As in Ruff, `a,b` is two patterns. In `{a,b}` the comma is the glob's. */
function splitAtCommas(list: string): string[] {
  return list.split(/,(?![^{]*\})/).filter((pattern) => pattern !== "");
}

function fromHere(path: string): string {
  return relative(".", resolve(path)).replaceAll(sep, "/");
}

/**
 * Patterns start at the current folder, and a folder's takes all that is in it. Only for
 * `--exclude`, one without a slash is a name at any depth.
 */
export async function exclusionsOf(
  excluded: readonly string[],
  negated: readonly string[],
): Promise<Exclusions> {
  if (excluded.length + negated.length === 0) return () => undefined;
  const { default: picomatch } = await import("picomatch");
  const ruleFor = (
    typed: string,
    argument: string,
    isName: boolean,
  ): [string, (path: string) => boolean] => {
    const pattern = (isAbsolute(typed) ? fromHere(typed) : typed).replace(/^(?:\.\/)+|\/+$/g, "");
    if (pattern === "" || pattern === ".") {
      return [argument, (path): boolean => !path.startsWith("..")];
    }
    const matches = picomatch(pattern, { dot: true, nonegate: true, posix: true });
    if (isName) {
      return [argument, (path): boolean => matches(path.slice(path.lastIndexOf("/") + 1))];
    }
    // A `**` does not match `..` by itself.
    const start = pattern.startsWith("**") ? /^(?:\.\.\/)+/ : "";
    return [argument, (path): boolean => matches(path.replace(start, ""))];
  };
  const rules = [
    ...excluded
      .flatMap(splitAtCommas)
      .map((pattern) => ruleFor(pattern, `--exclude ${pattern}`, !/\/./.test(pattern))),
    ...negated.map((pattern) => ruleFor(pattern, `!${pattern}`, false)),
  ];
  return (path) => {
    const names = fromHere(path).split("/");
    const withParents = names.map((_, i) => names.slice(0, i + 1).join("/"));
    return rules.find(([, matches]) => withParents.some((each) => matches(each)))?.[0];
  };
}
