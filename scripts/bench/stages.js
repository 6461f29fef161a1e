// The time of each stage. The rules and the policy take turns, so a profiler tells them apart.
import { Session } from "node:inspector/promises";
import { format } from "../../tests/support/format.js";
import { row } from "./measure.js";

const ROUNDS = 2;

const STABILITY = "stability";

/** A sample belongs to the innermost of these functions on its stack, but `isStable` runs stages of its own. */
const STAGE_OF = new Map([
  ["parseRoot", "parse"],
  ["printFile", "rules"],
  ["printNext", "rules"],
  ["printByKind", "rules"],
  ["layOut", "line breaks"],
  ["checkOutput", "self-check"],
  ["isStable", STABILITY],
  ["(garbage collector)", "garbage collection"],
]);
const ELSEWHERE = "Prettier itself";

function stageByNode(nodes) {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const stages = new Map();
  const visit = ({ id, callFrame, children = [] }, outer) => {
    const own = outer === STABILITY ? undefined : STAGE_OF.get(callFrame.functionName);
    stages.set(id, own ?? outer);
    for (const child of children) visit(byId.get(child), stages.get(id));
  };
  visit(nodes[0], ELSEWHERE);
  return stages;
}

export async function reportStages(texts) {
  const formatAll = async () => {
    for (let round = 0; round < ROUNDS; round++) for (const text of texts) await format(text);
  };
  await formatAll();
  const session = new Session();
  session.connect();
  await session.post("Profiler.enable");
  await session.post("Profiler.start");
  await formatAll();
  const { profile } = await session.post("Profiler.stop");
  session.disconnect();

  const missing = [...STAGE_OF.keys()].find(
    (name) => !profile.nodes.some(({ callFrame }) => callFrame.functionName === name),
  );
  const stages = stageByNode(profile.nodes);
  const times = new Map([...STAGE_OF.values(), ELSEWHERE].map((stage) => [stage, 0]));
  // The first sample also holds the start of the profiler.
  for (let i = 1; i < profile.samples.length; i++) {
    const stage = stages.get(profile.samples[i]);
    times.set(stage, times.get(stage) + profile.timeDeltas[i] / 1000 / ROUNDS);
  }
  console.log("Stages, under the profiler");
  for (const [stage, time] of times) row(stage, `${time.toFixed(0)} ms`);
  if (missing !== undefined) console.log(`  No sample was in ${missing}: is that still its name?`);
}
