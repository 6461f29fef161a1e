// Outside the plugin, Prettier only measures wide characters: its small build loads at the first.
const STAND_IN = `let loaded;
export const util = {
  getStringWidth: (text) => (loaded ??= require("prettier/standalone")).util.getStringWidth(text),
};`;

/** A plugin for esbuild or Bun. */
export const lazyPrettier = {
  name: "lazy-prettier",
  setup(build) {
    build.onResolve({ filter: /^prettier$/ }, () => ({ path: "prettier", namespace: "lazy" }));
    build.onLoad({ filter: /^/, namespace: "lazy" }, () => ({ contents: STAND_IN, loader: "js" }));
  },
};
