// Whether Julia reads the outputs as it read the input.

const CONTEXT = 60;

function firstDifference(before, after) {
  let at = 0;
  while (before[at] === after[at]) at++;
  const excerpt = (tree) => tree.slice(Math.max(at - CONTEXT, 0), at + CONTEXT);
  return `\n  before: ${excerpt(before)}\n  after:  ${excerpt(after)}`;
}

async function compareIn(julia, input, outputs) {
  const changed = [...new Set(outputs)].filter((output) => output !== input);
  const [before, ...trees] = await Promise.all([input, ...changed].map((text) => julia.read(text)));
  const faults = outputs.map((output) => {
    const after = trees[changed.indexOf(output)];
    if (before === null || output === input || after === before) return undefined;
    return after === null
      ? `Julia ${julia.name} refuses the output`
      : `Julia ${julia.name} reads another tree${firstDifference(before, after)}`;
  });
  return { name: julia.name, tree: before, faults };
}

/**
 * For each Julia: its `name`, its `tree` of the input, and its `faults`, which has a message or
 * undefined for each output. One that refuses the input has a null tree, and finds no fault.
 */
export function compareTrees(julias, input, outputs) {
  return Promise.all(julias.map((julia) => compareIn(julia, input, outputs)));
}

/** Counts what each Julia has judged, so that a run in which one read nothing shows it. */
export class Tally {
  #counts = new Map();

  add(readings, outputCount) {
    for (const { name, tree } of readings) {
      const count = this.#counts.get(name) ?? { inputs: 0, outputs: 0, refused: 0 };
      this.#counts.set(name, count);
      count[tree === null ? "refused" : "inputs"]++;
      if (tree !== null) count.outputs += outputCount;
    }
  }

  print() {
    for (const [name, { inputs, outputs, refused }] of this.#counts) {
      console.log(
        `Julia ${name} compared ${outputs} outputs of ${inputs} inputs, and refused ${refused} inputs`,
      );
    }
  }
}
