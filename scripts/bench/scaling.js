// Time and memory for ten times the input. Each size runs in a process of its own.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { format } from "../../tests/support/format.js";
import { repeated } from "../../tests/support/repeated.js";
import { snapshots } from "../../tests/support/snapshots.js";
import { median, milliseconds, row } from "./measure.js";

const LARGE = 10;

const ordinary = snapshots
  .filter(({ topic }) => /blocks|breaking|loops|lists|signatures/.test(topic))
  .map(({ input }) => input)
  .join("");
const nest = (depth) => `${"g(a,[".repeat(depth / 2)}x${"])".repeat(depth / 2)}\n`;
const entry = (i) =>
  `:key${i}=>solve(model${i},[weight*f(x)+offset for x in samples${i} if x>limit];` +
  `method=isstiff(model${i})&&hasjacobian(model${i}) ? implicit(order,tolerance) : explicit(order))`;

const SHAPES = {
  "ordinary code": (scale) => ordinary.repeat(Math.ceil((scale * 2 ** 21) / ordinary.length)),
  "one array": (scale) => `x=[${repeated(scale * 200_000, (i) => i % 1000, ",")}]`,
  "one matrix": (scale) =>
    `x=[${repeated(scale * 10_000, (i) => repeated(10, (j) => (i * j) % 1000, " "), "\n")}]`,
  "one chain": (scale) => `x=${repeated(scale * 200_000, (i) => `a${i % 1000}`, "+")}`,
  // No entry fits on a line, so the search has choices to make at each level of each.
  "one nested statement": (scale) => `x=Dict(${repeated(scale * 1000, entry, ",")})`,
  "one line": (scale) => repeated(scale * 200_000, (i) => `a=${i % 1000}`, ";"),
  "many comments": (scale) =>
    repeated(scale * 50_000, (i) => `# above\na=${i % 1000} # beside\n`, ""),
  "nests 240 deep": (scale) => nest(240).repeat(scale * 40),
  "depth, on one line": (scale) => nest(scale * 24).repeat(4000),
  // The indentation makes this output grow with the square of the depth.
  "depth, indented": (scale) =>
    `${"if a\n".repeat(scale * 24)}x\n${"end\n".repeat(scale * 24)}`.repeat(400),
};
const OPTIONS = { "depth, on one line": { printWidth: 2000 } };

/** Both sizes are timed on the same amount of input, so that the small one pays for its garbage too. */
async function measureHere(shape, scale, juliaStyle) {
  const options = { juliaStyle, ...OPTIONS[shape] };
  const source = SHAPES[shape](scale);
  await format("x\n");
  const idle = process.memoryUsage.rss();
  const { length: outputBytes } = await format(source, options);
  const memory = process.resourceUsage().maxRSS * 1024 - idle;
  const runs = LARGE / scale;
  const total = await milliseconds(async () => {
    for (let i = 0; i < runs; i++) await format(source, options);
  });
  return { bytes: source.length, outputBytes, time: total / runs, memory };
}

export function reportScaling(style, only, roundCount) {
  const self = fileURLToPath(import.meta.url);
  console.log(`Ten times the input, in the ${style} style`);
  for (const shape of only ?? Object.keys(SHAPES)) {
    const rounds = Array.from({ length: roundCount }, () =>
      [1, LARGE].map((scale) =>
        JSON.parse(execFileSync(process.execPath, [self, shape, scale, style])),
      ),
    );
    const factor = (key) =>
      `${median(rounds.map(([small, large]) => large[key] / small[key])).toFixed(1)}×`;
    const large = (key, unit, digits) =>
      (median(rounds.map((round) => round[1][key])) / unit).toFixed(digits);
    const perByte = median(rounds.map(([, { memory, bytes }]) => memory / bytes)).toFixed(0);
    row(
      shape,
      `time ${factor("time")}, output ${factor("outputBytes")}; ${large("bytes", 1e6, 1)} MB ` +
        `in ${large("time", 1000, 1)} s and ${large("memory", 1e6, 0)} MB (${perByte}× the input)`,
    );
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  console.log(
    JSON.stringify(await measureHere(process.argv[2], Number(process.argv[3]), process.argv[4])),
  );
}
