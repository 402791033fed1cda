// What the sections on C++ and on Python share: calls in another process, raced against the peer on every sample.
import { ALL_SAMPLES, HARD_SAMPLES, TYPICAL_SAMPLES } from "@stransverse/testkit";
import { figure } from "../command";
import { sampleColumns } from "./events";
import type { Peer } from "./peer";
import { type Target, eventsOf, geometricMean } from "./targets";
import type { TimedProcess } from "./timed-process";
import { race } from "./timing";

export interface Comparison {
  /** For each sample: its name, the peer's cost, and that of each call with its ratio. */
  rows: string[][];
  ratios(call: string, samples: readonly string[]): number[];
}

export async function compareCalls(program: TimedProcess, calls: readonly string[], peer: Peer): Promise<Comparison> {
  const costs: Record<string, Record<string, number>> = {};
  for (const sample of ALL_SAMPLES) {
    const columns = sampleColumns(sample, eventsOf(sample, peer));
    const path = program.store(columns);
    const timers = Object.fromEntries(calls.map((call) => [call, () => program.ask(call, path)]));
    costs[sample] = await race<string>(columns.px1.length, { peer: peer.timer(columns), ...timers });
  }
  return {
    rows: Object.entries(costs).map(([sample, cost]) => [
      sample,
      figure(cost.peer),
      ...calls.map((call) => `${figure(cost[call])} (${figure(cost.peer / cost[call])}×)`),
    ]),
    ratios: (call, samples) => samples.map((sample) => costs[sample].peer / costs[sample][call]),
  };
}

/** The targets for a call on whole arrays. */
export function arrayTargets(label: string, call: string, { ratios }: Comparison): Target[] {
  return [
    [`${label}, geometric mean of the typical samples`, 25, 45, geometricMean(ratios(call, TYPICAL_SAMPLES))],
    [`${label}, \`massless\``, 45, 70, ratios(call, ["massless"])[0]],
    [`${label}, the slowest hard sample`, 4, 10, Math.min(...ratios(call, HARD_SAMPLES))],
  ];
}
