// Holds our parser and printer against Julia's own parsers, on generated text.
import { format } from "../../tests/support/format.js";
import { treeIfValid } from "../../tests/support/properties.js";
import { compareTrees } from "./compare.js";
import { KNOWN_DIFFERENCES } from "./known-differences.js";

/** The parsers do not agree on which quotes are inert, nor Julia and JavaScript on how to write a value. */
function plain(tree) {
  return JSON.stringify(
    JSON.parse(tree.replaceAll('["inert",', '["quote",'), (key, value) => {
      if (key === "Float32") return Math.fround(Number(value.replace("f", "e")));
      return key === "Float64" ? Number(value) : value;
    }),
  );
}

/** Our tree follows the flisp parser, so it is bound only where that accepts the source. */
function isReadAlike(readings, ours) {
  const isBound = readings.some(({ name }) => name === "flisp");
  return !isBound || readings.some(({ tree }) => plain(tree) === plain(ours));
}

function difference(problem, source, readings) {
  const names = readings.map(({ name }) => name);
  const known = KNOWN_DIFFERENCES.filter((kind) => kind[problem] && kind.pattern.test(source));
  const isExcused = (name) => known.some((kind) => kind[problem].test(name));
  const others = names.filter((name) => !isExcused(name));
  return others.length > 0
    ? { fault: `${problem} (${others.join(", ")})` }
    : { note: `known, ${problem}: ${known.find((kind) => kind[problem].test(names[0])).name}` };
}

async function tryFormat(source, options) {
  try {
    const output = await format(source, options);
    return (await format(output, options)) === output ? { output } : { fault: "not stable" };
  } catch (error) {
    return { fault: error.message.split(/, so |\n/)[0] };
  }
}

/**
 * A `{ note }` or a `{ fault }`. We must accept what any parser accepts, read it as one of them
 * does, and print what each of them reads as it read the source.
 */
export async function verdictOn(julias, source, options, isDamaged) {
  const ours = treeIfValid(source);
  const { output = source, fault } = ours === null ? {} : await tryFormat(source, options);
  const all = await compareTrees(julias, source, [output]);
  const readings = all.filter(({ tree }) => tree !== null);
  if (readings.length === 0) return { note: "not valid" };
  if (ours === null) {
    return isDamaged && readings.length < all.length
      ? { note: "known, refused: damaged text that only some parsers accept" }
      : difference("refused", source, readings);
  }
  if (fault !== undefined) return { fault };
  const changed = readings.filter(({ faults }) => faults[0] !== undefined);
  if (changed.length > 0) return difference("changed", source, changed);
  return isReadAlike(readings, ours)
    ? { note: "same tree" }
    : difference("misread", source, readings);
}
