// Holds our parser and printer against Julia's own parsers.
import { format } from "../tests/support/format.js";
import { treeIfValid } from "../tests/support/properties.js";
import { KNOWN_DIFFERENCES } from "./known-differences.js";

/** For each source, what each parser that accepts it reads. */
function readingsOf(parsers, sources) {
  const readings = sources.map(() => new Map());
  for (const [name, parse] of Object.entries(parsers)) {
    parse(sources).forEach(({ tree }, i) => tree && readings[i].set(name, JSON.stringify(tree)));
  }
  return readings;
}

/** The parsers do not agree on which quotes are inert. */
const plain = (tree) => tree.replaceAll('["inert",', '["quote",');

/** Our tree follows the reference, so it is bound only where that accepts the source. */
function isReadAlike(readings, ours) {
  const trees = [...readings.values()];
  return !readings.has("reference") || trees.some((tree) => plain(tree) === plain(ours));
}

function difference(problem, source, names) {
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
 * For each `[source, options, isDamaged]`, a `{ note }` or a `{ fault }`. We must accept what any parser accepts,
 * read it as one of them does, and print what each of them reads as it read the source.
 */
export async function verdictsOn(parsers, cases) {
  const before = readingsOf(
    parsers,
    cases.map(([source]) => source),
  );
  const verdicts = [];
  const changed = [];
  for (const [i, [source, options, isDamaged]] of cases.entries()) {
    const names = [...before[i].keys()];
    const ours = treeIfValid(source);
    if (names.length === 0) verdicts.push({ note: "not valid" });
    else if (ours === null) {
      const isByOneOnly = !names.includes("reference") || names.length === 1;
      const note = "known, refused: damaged text that only one of the two parsers accepts";
      verdicts.push(isDamaged && isByOneOnly ? { note } : difference("refused", source, names));
    } else {
      const { output = source, fault } = await tryFormat(source, options);
      if (output !== source) changed.push({ i, source, output });
      if (fault !== undefined) verdicts.push({ fault });
      else if (isReadAlike(before[i], ours)) verdicts.push({ note: "same tree" });
      else verdicts.push(difference("misread", source, names));
    }
  }
  const after = readingsOf(
    parsers,
    changed.map(({ output }) => output),
  );
  changed.forEach(({ i, source }, j) => {
    const names = [...before[i].keys()].filter(
      (name) => after[j].get(name) !== before[i].get(name),
    );
    if (names.length > 0 && !verdicts[i].fault) verdicts[i] = difference("changed", source, names);
  });
  return verdicts;
}
