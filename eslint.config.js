import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import { createNodeResolver, importX } from "eslint-plugin-import-x";
import globals from "globals";
import typescript from "typescript-eslint";

/** A folder may import only from the rows before its own. docs/architecture.md has the picture. */
const LAYERS = [
  ["syntax"],
  ["expr"],
  ["layout"],
  ["print"],
  ["documents"],
  ["format"],
  ["plugin", "project"],
  ["cli", "server"],
];
/** The rest also runs in a browser. */
const ON_NODE = ["project", "cli", "server"];

/** What a folder or a file may take besides. */
const EXCEPTIONS = {
  "plugin/**": ["prettier"],
  // It loads the project late, and only on Node.
  "plugin/plan.ts": ["project"],
  "layout/width.ts": ["prettier"],
  // Only its types.
  "format/options.ts": ["prettier"],
  // The plugin does not load these two, which the build checks.
  "documents/jupyter.ts": ["jsonc-parser"],
  "format/selection.ts": ["diff"],
  // For `--lsp`.
  "cli/main.ts": ["server"],
};

function importRule(files) {
  const [folder] = files.split("/");
  const allowed = [folder, ...(EXCEPTIONS[files] ?? [])];
  const row = LAYERS.findIndex((folders) => folders.includes(folder));
  const barred = LAYERS.slice(row).flat();
  if (ON_NODE.includes(folder)) barred.push("plugin", "index");
  const later = barred.filter((name) => !allowed.includes(name)).join("|");
  const faults = [[`^(\\.\\./)+(${later})(/|\\.js$)`, "That folder is not below this one."]];
  if (ON_NODE.includes(folder)) faults.push(["^prettier(/|$)", "Only the plugin loads Prettier."]);
  else faults.push([`^(?!\\.|(${allowed.join("|")})$)`, "The plugin loads nothing but Prettier."]);
  return {
    files: [`src/${files}`],
    rules: {
      "no-restricted-imports": [
        "error",
        { patterns: faults.map(([regex, message]) => ({ regex, message })) },
      ],
      // The rule above does not see `import()`.
      "no-restricted-syntax": [
        "error",
        ...faults.map(([regex, message]) => ({
          selector: `ImportExpression[source.value=/${regex.replaceAll("/", "\\u002F")}/]`,
          message,
        })),
      ],
    },
  };
}

const scopes = [...LAYERS.flat().map((folder) => `${folder}/**`), ...Object.keys(EXCEPTIONS)];
const layerRules = [...new Set(scopes)].map(importRule);

const POLICIES = ["default", "juliaformatter", "runic"];

/** Only `print/file.ts` knows the policies, and none of them knows another. */
const policyZones = [
  ...POLICIES.map((name) => ({
    target: `src/print/policies/${name}`,
    from: "src/print/policies",
    except: [`./${name}`],
    message: "A policy knows of no other.",
  })),
  {
    target: ["author", "comments", "pieces", "rules"].map((folder) => `src/print/${folder}`),
    from: "src/print/policies",
    message: "The rules do not know where lines break.",
  },
];

const graphRules = {
  files: ["src/**/*.ts"],
  plugins: { "import-x": importX },
  settings: {
    "import-x/extensions": [".ts"],
    "import-x/resolver-next": [createNodeResolver({ extensionAlias: { ".js": [".ts", ".js"] } })],
  },
  rules: {
    "import-x/no-cycle": ["error", { ignoreExternal: true }],
    "import-x/no-restricted-paths": ["error", { zones: policyZones }],
  },
};

export default defineConfig(
  { ignores: ["**/dist", "build"] },
  js.configs.recommended,
  { files: ["**/*.js"], languageOptions: { globals: globals.node } },
  { files: ["bin/*.js"], languageOptions: { sourceType: "commonjs" } },
  {
    files: ["src/**/*.ts", "playground/*.ts"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": "error",
      // Levels and separators are ordered enums, and characters are compared with plain codes.
      "@typescript-eslint/no-unsafe-enum-comparison": "off",
    },
  },
  { rules: { curly: ["error", "multi-line"] } },
  layerRules,
  graphRules,
  // These two descend the grammar, whose rules call each other, with a file for each part of it.
  { files: ["src/syntax/grammar/*.ts", "src/expr/*.ts"], rules: { "import-x/no-cycle": "off" } },
);
