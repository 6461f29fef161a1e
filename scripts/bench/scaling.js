// Time and memory for ten times the input. Each size runs in a process of its own.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { format } from "../../tests/support/format.js";
import { snapshots } from "../../tests/support/snapshots.js";
import { median, milliseconds, row } from "./measure.js";

const repeated = (count, item, separator) =>
  Array.from({ length: count }, (_, i) => item(i)).join(separator);
const ordinary = snapshots
  .filter(({ topic }) => /blocks|breaking|loops|lists|signatures/.test(topic))
  .map(({ input }) => input)
  .join("");
const nest = (depth) => `${"g(a,[".repeat(depth / 2)}x${"])".repeat(depth / 2)}\n`;

const SHAPES = {
  "ordinary code": (scale) => ordinary.repeat(Math.ceil((scale * 2 ** 21) / ordinary.length)),
  "one array": (scale) => `x=[${repeated(scale * 200_000, (i) => i % 1000, ",")}]`,
  "one matrix": (scale) =>
    `x=[${repeated(scale * 10_000, (i) => repeated(10, (j) => (i * j) % 1000, " "), "\n")}]`,
  "one chain": (scale) => `x=${repeated(scale * 200_000, (i) => `a${i % 1000}`, "+")}`,
  "one line": (scale) => repeated(scale * 50_000, (i) => `a=${i % 1000}`, ";"),
  "many comments": (scale) =>
    repeated(scale * 50_000, (i) => `# above\na=${i % 1000} # beside\n`, ""),
  "nests 240 deep": (scale) => nest(240).repeat(scale * 40),
  // The indentation alone makes this output a hundred times as long.
  "nests 24 or 240 deep": (scale) => nest(scale * 24).repeat(400),
};

async function measureHere(shape, scale) {
  const source = SHAPES[shape](scale);
  const idle = process.memoryUsage.rss();
  const times = [];
  for (let i = 0; i < (scale === 1 ? 5 : 3); i++) {
    times.push(await milliseconds(() => format(source)));
  }
  return {
    bytes: source.length,
    time: median(times),
    memory: process.resourceUsage().maxRSS * 1024 - idle,
  };
}

export function reportScaling() {
  const self = fileURLToPath(import.meta.url);
  console.log("Ten times the input");
  for (const shape of Object.keys(SHAPES)) {
    const [small, large] = [1, 10].map((scale) =>
      JSON.parse(execFileSync(process.execPath, [self, shape, scale])),
    );
    const factor = (key) => `${(large[key] / small[key]).toFixed(1)}×`;
    const absolute = `${(large.bytes / 1e6).toFixed(1)} MB in ${(large.time / 1000).toFixed(1)} s and ${(large.memory / 1e6).toFixed(0)} MB`;
    row(shape, `time ${factor("time")}, memory ${factor("memory")} (${absolute})`);
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  console.log(JSON.stringify(await measureHere(process.argv[2], Number(process.argv[3]))));
}
