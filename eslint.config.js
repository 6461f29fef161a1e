import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

/** Each folder may import only from those before it. docs/architecture.md has the picture. */
const LAYERS = ["syntax", "expr", "layout", "print", "documents", "format", "plugin", "cli"];

const layerRules = LAYERS.slice(0, -1).map((layer, i) => ({
  files: [`src/${layer}/**`],
  rules: {
    "no-restricted-imports": [
      "error",
      {
        patterns: [
          {
            regex: `\\.\\./(${LAYERS.slice(i + 1).join("|")})/`,
            message: "That is a later layer.",
          },
          { regex: "^(?!\\.|prettier$)", message: "The plugin loads nothing but Prettier." },
        ],
      },
    ],
  },
}));

export default defineConfig(
  { ignores: ["dist"] },
  js.configs.recommended,
  { files: ["**/*.js"], languageOptions: { globals: globals.node } },
  {
    files: ["src/**/*.ts"],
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
);
