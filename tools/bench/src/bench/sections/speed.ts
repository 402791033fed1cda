import { mt2, mt2Batch, mt2ExceedsBatch } from "@stransverse/mt2";
import { ALL_SAMPLES, type Columns, HARD_SAMPLES, TYPICAL_SAMPLES } from "@stransverse/testkit";
import { figure, table } from "../../command";
import { sampleColumns, touchedOutput } from "../events";
import type { Peer } from "../peer";
import type { Section } from "../section";
import { type Target, eventsOf, geometricMean, targetTable } from "../targets";
import { race, timer } from "../timing";

const CALLS = ["batch", "scalar", "trigger"] as const;
type Call = (typeof CALLS)[number];
/** Nanoseconds an event, by sample. */
type Costs = Record<string, Record<Call | "peer", number>>;

/** A loop of its own, as a caller would write it: one shared with other functions would not be compiled as well. */
function scalarLoop(columns: Columns, out: Float64Array): void {
  const { mVis1, px1, py1, mVis2, px2, py2, pxMiss, pyMiss, mInvis1, mInvis2 } = columns;
  for (let i = 0; i < out.length; i++) {
    out[i] = mt2(mVis1[i], px1[i], py1[i], mVis2[i], px2[i], py2[i], pxMiss[i], pyMiss[i], mInvis1[i], mInvis2[i]);
  }
}

/** The median of the positive values: a cut at 0, where a sample is mostly zeros, would be no cut. */
function typicalCut(values: Float64Array): number {
  const positive = values.filter((value) => value > 0).sort();
  return positive[positive.length >> 1];
}

function measure(sample: string, peer: Peer): Promise<Costs[string]> {
  const events = eventsOf(sample, peer);
  const columns = sampleColumns(sample, events);
  const [out, passed] = [touchedOutput(events), new Uint8Array(events)];
  const threshold = typicalCut(mt2Batch(columns));
  return race(events, {
    peer: peer.timer(columns),
    batch: timer(() => mt2Batch(columns, { out })),
    scalar: timer(() => scalarLoop(columns, out)),
    trigger: timer(() => mt2ExceedsBatch(threshold, columns, { out: passed })),
  });
}

function targetsOf(costs: Costs): Target[] {
  const ratios = (call: Call, samples: readonly string[]): number[] =>
    samples.map((s) => costs[s].peer / costs[s][call]);
  return [
    ["`mt2Batch`, geometric mean of the typical samples", 12, 25, geometricMean(ratios("batch", TYPICAL_SAMPLES))],
    ["`mt2Batch`, the slowest typical sample", 8, 15, Math.min(...ratios("batch", TYPICAL_SAMPLES))],
    ["`mt2Batch`, `massless`", 25, 40, ratios("batch", ["massless"])[0]],
    ["`mt2` once an event, geometric mean", 3, 5, geometricMean(ratios("scalar", TYPICAL_SAMPLES))],
    ["`mt2Batch`, the slowest hard sample", 0.5, 2, Math.min(...ratios("batch", HARD_SAMPLES))],
    ["`mt2ExceedsBatch`, geometric mean", 20, "", geometricMean(ratios("trigger", TYPICAL_SAMPLES))],
    ["`mt2ExceedsBatch`, the slowest typical sample", 20, "", Math.min(...ratios("trigger", TYPICAL_SAMPLES))],
  ];
}

export const speed: Section = async (peer) => {
  const costs: Costs = {};
  for (const sample of ALL_SAMPLES) costs[sample] = await measure(sample, peer);
  const rows = Object.entries(costs).map(([sample, cost]) => [
    sample,
    figure(cost.peer),
    ...CALLS.map((call) => `${figure(cost[call])} (${figure(cost.peer / cost[call])}×)`),
  ]);
  return [
    "Nanoseconds an event on one thread, best of interleaved repeats. The trigger cuts at the median positive MT2.\n",
    table(["Sample", peer.name, "`mt2Batch`", "`mt2`", "`mt2ExceedsBatch`"], rows),
    targetTable(targetsOf(costs), peer),
  ].join("\n");
};
