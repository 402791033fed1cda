import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { ALL_SAMPLES, HARD_SAMPLES, TYPICAL_SAMPLES } from "@stransverse/testkit";
import { figure, table } from "../../command";
import { sampleColumns } from "../events";
import type { Peer } from "../peer";
import type { Section } from "../section";
import { eventsOf, geometricMean, targetTable } from "../targets";
import { type TimedProcess, startTimedProcess } from "../timed-process";
import { race } from "../timing";

const COMPILER: string = process.env.CXX ?? "c++";
const SOURCE: string = fileURLToPath(new URL("../calls.cpp", import.meta.url));
const INCLUDE: string = fileURLToPath(new URL("../../../../../packages/cpp/include", import.meta.url));

async function compare(program: TimedProcess, peer: Peer): Promise<string[]> {
  const sets = program.greeting.split(" ");
  const calls = [...sets, "event", "momenta"];
  const costs: Record<string, Record<string, number>> = {};
  for (const sample of ALL_SAMPLES) {
    const columns = sampleColumns(sample, eventsOf(sample, peer));
    const path = program.store(columns);
    const timers = Object.fromEntries(calls.map((call) => [call, () => program.ask(call, path)]));
    costs[sample] = await race<string>(columns.px1.length, { peer: peer.timer(columns), ...timers });
  }

  const rows = Object.entries(costs).map(([sample, cost]) => [
    sample,
    figure(cost.peer),
    ...calls.map((call) => `${figure(cost[call])} (${figure(cost.peer / cost[call])}×)`),
  ]);
  const ratios = (call: string, samples: readonly string[]): number[] =>
    samples.map((s) => costs[s].peer / costs[s][call]);
  const [best] = sets;
  return [
    table(["Sample", peer.name, ...sets.map((set) => `\`mt2Batch\`, ${set}`), "`mt2`", "`mt2SolveBatch`"], rows),
    targetTable(
      [
        ["`mt2Batch`, geometric mean of the typical samples", 25, 45, geometricMean(ratios(best, TYPICAL_SAMPLES))],
        ["`mt2Batch`, `massless`", 45, 70, ratios(best, ["massless"])[0]],
        ["`mt2Batch`, the slowest hard sample", 4, 10, Math.min(...ratios(best, HARD_SAMPLES))],
        ["`mt2` once an event, geometric mean", 4.5, 7, geometricMean(ratios("event", TYPICAL_SAMPLES))],
      ],
      peer,
    ),
  ];
}

export const cpp: Section = async (peer) => {
  const version = spawnSync(COMPILER, ["--version"], { encoding: "utf8" });
  if (version.status !== 0) return `Left out, since there is no ${COMPILER}.\n`;
  const folder = mkdtempSync(join(tmpdir(), "stransverse-bench-"));
  let program: TimedProcess | undefined;
  try {
    execFileSync(COMPILER, ["-std=c++11", "-O2", `-I${INCLUDE}`, SOURCE, "-o", join(folder, "calls")]);
    program = await startTimedProcess(join(folder, "calls"));
    if (!program) throw new Error(`The program built from ${SOURCE} does not start.`);
    const method = `Nanoseconds an event on one thread, best of interleaved repeats. ${version.stdout.split("\n")[0]}, with \`-O2\`.\n`;
    return [method, ...(await compare(program, peer))].join("\n");
  } finally {
    program?.close();
    rmSync(folder, { recursive: true });
  }
};
