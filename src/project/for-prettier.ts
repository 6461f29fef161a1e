/** The project, for the plugin. It is built apart, and loaded only where there is a file system. */
import { parseArgs } from "node:util";
import type { Settings } from "../format/text.js";
import { isFile } from "./config-text.js";
import { isDocument } from "./paths.js";
import { Project } from "./project.js";
import { DESCRIPTORS } from "./settings.js";

/** One text that Prettier has handed to the plugin. */
export interface Call {
  path: string;
  /** Whether it is a fence in the page at `path`. */
  isFence: boolean;
  /** Prettier's options, in which flags, files and defaults are already merged. */
  options: Settings;
  /** False for an option that only holds the default that Prettier filled in. */
  isSet: (name: string) => boolean;
}

/** Undefined where the project adds nothing to Prettier's options. */
export type Verdict = Settings | "ignored" | undefined;

interface PrettierCommand {
  /** The names of the settings that have a flag. */
  flagged: string[];
  precedence: unknown;
  project: Project;
}

const NAMES = Object.keys(DESCRIPTORS);

/**
 * Prettier tells a plugin neither which options were flags nor which files it was told to read, so
 * those come from its command line. The experimental command has other flags, and hides them from
 * its threads: it counts as a program that calls the API.
 */
function readPrettierCommand([, script = "", ...args]: string[]): PrettierCommand | undefined {
  const isExperimental =
    args.includes("--experimental-cli") || Boolean(process.env.PRETTIER_EXPERIMENTAL_CLI);
  if (!/[\\/]prettier(?:\.cjs)?$/.test(script) || isExperimental) return undefined;
  const text = { type: "string" } as const;
  const { values } = parseArgs({
    args,
    strict: false,
    options: {
      config: text,
      "config-precedence": text,
      "ignore-path": { ...text, multiple: true },
    },
  });
  const given = Object.keys(values).map((flag) => flag.replace(/^no-|-/g, ""));
  const project = new Project({
    config: "no-config" in values ? false : values.config?.toString(),
    editorconfig: !("no-editorconfig" in values) && values.editorconfig !== "false",
    ignorePaths: values["ignore-path"]?.map(String).filter(isFile),
  });
  const flagged = NAMES.filter((name) => given.includes(name.toLowerCase()));
  return { flagged, precedence: values["config-precedence"], project };
}

const command = readPrettierCommand(process.argv);

/** What the caller set beyond passing on Prettier's files. It ranks as the command's flags do. */
async function ownSettingsOf({ path, options, isSet }: Call, project: Project): Promise<Settings> {
  const inFiles = new Map(Object.entries(await project.prettierSettingsOf(path)));
  const isOwn = ([name, value]: [string, unknown]): boolean => {
    if (!NAMES.includes(name) || value === undefined) return false;
    if (command?.flagged.includes(name)) return true;
    // Prettier has replaced an `endOfLine` of "auto" by what it found.
    return isSet(name) && inFiles.get(name) !== value && inFiles.get(name) !== "auto";
  };
  return Object.fromEntries(Object.entries(options).filter(isOwn));
}

/**
 * The command's settings for a call. A program decides by itself whether Prettier's configuration
 * and ignore files count, so it gets a verdict only where those do not tell the whole story.
 */
export async function verdictOn(call: Call): Promise<Verdict> {
  // A program may run for days, while the files change.
  const project = command?.project ?? new Project({ ignorePaths: [] });
  if (await project.isIgnored(call.path)) return "ignored";
  // A fence is set like the Julia files beside its page, whatever that page's name.
  const path = call.isFence && !isDocument(call.path) ? `${call.path}.jl` : call.path;
  if (!command && !call.isFence && !(await project.followsAnotherFormatter(path))) return undefined;
  const own = await ownSettingsOf(call, project);
  if (command?.precedence === "file-override" || command?.precedence === "prefer-file") {
    const inFiles = await project.settingsOf(path);
    const isAlone = command.precedence === "prefer-file" && Object.keys(inFiles).length > 0;
    return isAlone ? inFiles : { ...own, ...inFiles };
  }
  return project.settingsOf(path, own);
}
