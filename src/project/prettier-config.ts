/**
 * Prettier's configuration files, read as Prettier reads them. Loading Prettier for it would take
 * longer than formatting a file, and it can neither tell a value's source nor refuse to run code.
 */
import { basename, dirname, extname, join, relative, sep } from "node:path";
import { isFile, isRecord, readConfigText } from "./config-text.js";
import { ConfigError, unreadable } from "./errors.js";
import { type Assignment, assignmentsOf, warningForKey } from "./settings.js";

const MANIFESTS = ["package.json", "package.yaml"];
const SCRIPT_EXTENSIONS = [".js", ".ts", ".mjs", ".mts", ".cjs", ".cts"];
/** In the order of precedence. */
const NAMES = [
  ...MANIFESTS,
  ...["", ".json", ".yml", ".yaml", ".json5"].map((extension) => `.prettierrc${extension}`),
  ...SCRIPT_EXTENSIONS.flatMap((end) => [`.prettierrc${end}`, `prettier.config${end}`]),
  ".prettierrc.toml",
];

export interface PrettierConfig {
  warnings: string[];
  assignmentsFor: (path: string) => Assignment[];
}

type Options = Record<string, unknown>;

interface Override {
  matches: (inner: string) => boolean;
  options: Options;
}

async function parseData(text: string, extension: string): Promise<unknown> {
  if (extension === ".json") return JSON.parse(text);
  if (extension === ".toml") return (await import("smol-toml")).parse(text);
  if (extension === ".json5") return (await import("json5")).default.parse(text);
  if (!["", ".yaml", ".yml"].includes(extension)) {
    throw new Error(`Prettier has no configuration in ${extension} files`);
  }
  try {
    // Most are JSON, which spares loading a YAML parser.
    return JSON.parse(text);
  } catch {
    return (await import("yaml")).default.parse(text, { logLevel: "error" });
  }
}

async function readValue(file: string): Promise<unknown> {
  if (SCRIPT_EXTENSIONS.includes(extname(file))) {
    return (await import("./config-scripts.js")).runScript(file);
  }
  const value = await parseData(readConfigText(file), extname(file));
  return MANIFESTS.includes(basename(file)) && isRecord(value) ? value.prettier : value;
}

async function readOptions(file: string, trusted: boolean): Promise<Options> {
  const refuseCode = (): never => {
    throw new ConfigError(file, "would run JavaScript, and this workspace is not trusted");
  };
  if (!trusted && SCRIPT_EXTENSIONS.includes(extname(file))) refuseCode();
  let value = await readValue(file);
  if (typeof value === "string" && value !== "") {
    if (!trusted) refuseCode();
    const { defaultExportOf, resolveShared } = await import("./config-scripts.js");
    value = defaultExportOf(await readValue(await resolveShared(value, file)));
  }
  if (value && !isRecord(value)) throw new Error("It must hold an object of options");
  return isRecord(value) ? value : {};
}

async function overridesOf(given: unknown): Promise<Override[]> {
  if (!given) return [];
  const isSound = (item: unknown): item is Options => isRecord(item) && item.files !== undefined;
  if (!Array.isArray(given) || !given.every(isSound)) {
    throw new Error("`overrides` must be a list of objects with `files` and `options`");
  }
  const { default: picomatch } = await import("picomatch");
  return given.map(({ files, excludeFiles, options }) => {
    const ignore = excludeFiles as string[] | undefined;
    const tests = ([files].flat() as string[]).map((glob) =>
      picomatch(glob, { ignore, dot: true, basename: !glob.includes("/") }),
    );
    return {
      matches: (inner) => tests.some((test) => test(inner)),
      options: isRecord(options) ? options : {},
    };
  });
}

export async function loadPrettierConfig(file: string, trusted: boolean): Promise<PrettierConfig> {
  try {
    const base = await readOptions(file, trusted);
    const overrides = await overridesOf(base.overrides);
    const tables = [base, ...overrides.map(({ options }) => options)];
    const hasOtherPlugins = tables
      .flatMap(({ plugins }) => plugins ?? [])
      .some((plugin) => typeof plugin !== "string" || !plugin.includes("julia"));
    const keys = new Set(tables.flatMap((table) => Object.keys(table)));
    return {
      warnings: [...keys].flatMap((key) => warningForKey(key, hasOtherPlugins) ?? []),
      assignmentsFor(path): Assignment[] {
        const inner = relative(dirname(file), path).replaceAll(sep, "/");
        const matching = overrides.filter(({ matches }) => matches(inner));
        return [base, ...matching.map(({ options }) => options)].flatMap((options) =>
          assignmentsOf(options, file),
        );
      },
    };
  } catch (error) {
    throw unreadable(file, error);
  }
}

/** A manifest counts only if it can be read and has a `prettier` key. */
export async function prettierConfigIn(folder: string): Promise<string | undefined> {
  for (const name of NAMES) {
    const file = join(folder, name);
    if (!isFile(file)) continue;
    if (!MANIFESTS.includes(name) || (await readValue(file).catch(() => false))) return file;
  }
  return undefined;
}
