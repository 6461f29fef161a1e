/** What one call of Prettier's is to do: what the command would, as far as there is a project to ask. */
import { lineEndFor } from "../format/line-ends.js";
import { formatOptionsOf } from "../format/options.js";
import type { PragmaSettings } from "../format/pragma.js";
import type { FormatOptions } from "../print/styles.js";
import type * as ForPrettier from "../project/for-prettier.js";
import { indentationOfFence } from "./fence.js";
import {
  consultConfiguration,
  isEmbedded,
  isSet,
  optionsFromPrettier,
  type PluginOptions,
} from "./options.js";
import { savedTextOf } from "./saved-file.js";

export interface Plan {
  /** Null for a file that is ignored. */
  format: FormatOptions | null;
  pragmas: PragmaSettings;
}

let projectCode: Promise<typeof ForPrettier | undefined> | undefined;

/** The build turns this import into `#project`, which package.json leaves empty for a browser. */
async function loadProjectCode(): Promise<typeof ForPrettier | undefined> {
  try {
    const code: Partial<typeof ForPrettier> = await import("../project/for-prettier.js");
    return code.verdictOn && { verdictOn: code.verdictOn };
  } catch (error) {
    // The plugin's one file also works when it is copied out of its package.
    if ((error as { code?: string }).code === "ERR_PACKAGE_IMPORT_NOT_DEFINED") return undefined;
    throw error;
  }
}

export function planFromOptions(options: PluginOptions): Plan {
  return { format: optionsFromPrettier(options), pragmas: options };
}

async function planFromProject(options: PluginOptions): Promise<Plan> {
  const project =
    options.juliaProjectConfig === false ? undefined : await (projectCode ??= loadProjectCode());
  const verdict = await project?.verdictOn({
    path: options.filepath,
    isFence: isEmbedded(options),
    options,
    isSet: (name) => isSet(options, name),
  });
  if (verdict === undefined) {
    await consultConfiguration(options);
    return planFromOptions(options);
  }
  const settings = verdict === "ignored" ? { endOfLine: "commonest" as const } : verdict;
  const { endOfLine = "lf" } = settings;
  // Prettier has converted the text's line ends by now. Only the saved file still shows them.
  if (endOfLine === "commonest") {
    options.endOfLine = lineEndFor(savedTextOf(options.filepath) ?? "", endOfLine);
  } else if (endOfLine !== "auto") options.endOfLine = endOfLine;
  if (verdict === "ignored") return { format: null, pragmas: {} };
  const format = formatOptionsOf(verdict);
  if (isEmbedded(options)) {
    format.printWidth -= indentationOfFence(options.originalText, options.filepath);
  }
  return { format, pragmas: verdict };
}

/** Calls `proceed` at once where there is no file to look for. It may set `options.endOfLine`. */
export function withPlan<Result>(
  options: PluginOptions,
  proceed: (plan: Plan) => Result,
): Result | Promise<Result> {
  const hasFiles = options.filepath && globalThis.process?.getBuiltinModule !== undefined;
  return hasFiles ? planFromProject(options).then(proceed) : proceed(planFromOptions(options));
}
