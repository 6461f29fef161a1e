import * as prettier from "prettier";
import plugin, { parseToExpr } from "prettier-plugin-julia";
import * as assert from "uvu/assert";

export const withPlugin = (options) => ({ parser: "julia", plugins: [plugin], ...options });

export const format = (source, options) => prettier.format(source, withPlugin(options));

export const treeOf = (source) => JSON.stringify(parseToExpr(source));

/** Formats, and asserts both promises: the same tree, and a second pass that changes nothing. */
export async function formatChecked(source, options) {
  const output = await format(source, options);
  assert.is(treeOf(output), treeOf(source), "the tree changed");
  assert.fixture(await format(output, options), output, "a second pass changed the output");
  return output;
}

export async function errorOf(promise) {
  return promise.then(
    (value) => assert.unreachable(`expected an error, got ${JSON.stringify(value)}`),
    (error) => error,
  );
}
