import type { Computation, ResultBatch } from "@stransverse/analysis";
import { type Binning, type Histogram, YieldCounter, createHistogram, fillHistogram } from "@stransverse/histogram";
import type { News, Summary } from "./protocol";
import { inPageWords } from "./wording";

/** An axis that reached the very last event would be mostly empty. */
const REACH_QUANTILE = 0.998;
/** Enough values to place that quantile, and quick to sort. */
const QUANTILE_SAMPLE = 50_000;

export function numbersOf(name: string, { columns }: Computation, batch: ResultBatch): Float64Array | undefined {
  const column = batch.columns[columns.findIndex((info) => info.name === name)];
  return column?.kind === "number" ? column.values : undefined;
}

/** Every event's MT2 and weight, kept so that other bins or another cut need no second read of the file. */
export class Values {
  private readonly batches: [values: Float64Array, weights?: Float64Array, groups?: Float64Array][] = [];
  private readonly counter = new YieldCounter();
  private length = 0;

  /** Runs a computation with a cut flow to its end, and keeps its column `name`. */
  async gather(
    computation: Computation,
    name: string,
    report: (news: News) => void,
    onBatch?: (batch: ResultBatch) => void,
  ): Promise<Summary> {
    const counts = { read: 0, leftOut: 0, cut: 0, bad: 0 };
    const [lacking, warnings] = [{} as Record<string, number>, new Set<string>()];
    this.counter.startFile(computation.steps ?? []);
    for await (const batch of computation.batches) {
      const values = numbersOf(name, computation, batch);
      if (!values) throw new Error("The page shows one value of χ at a time. Give a single number.");
      this.batches.push([values, numbersOf("weight", computation, batch), batch.groups]);
      this.length += batch.length;
      if (batch.cutFlow) this.counter.add(batch.cutFlow);
      onBatch?.(batch);
      batch.warnings.forEach((warning) => warnings.add(warning));
      for (const key of ["read", "leftOut", "cut", "bad"] as const) counts[key] += batch.counts[key];
      for (const [what, count] of Object.entries(batch.lacking ?? {})) lacking[what] = (lacking[what] ?? 0) + count;
      report({ type: "progress", read: counts.read, share: batch.progress });
    }
    return {
      computed: this.length,
      counts,
      lacking,
      notes: computation.notes.map(inPageWords),
      warnings: [...warnings].map(inPageWords),
      weighted: computation.columns.some((column) => column.name === "weight"),
      reach: this.reach(),
    };
  }

  /** With the weights of all the events that were read. */
  histogram(binning: Binning, label: string): Histogram {
    const histogram = createHistogram(binning, label);
    for (const arrays of this.batches) fillHistogram(histogram, ...arrays);
    return { ...histogram, generated: this.counter.generated, cutFlow: this.counter.cutFlow };
  }

  private reach(): number {
    const stride = Math.ceil(this.length / QUANTILE_SAMPLE);
    const sampled = this.batches.flatMap(([values]) => [...values.filter((_, index) => index % stride === 0)]);
    const sorted = Float64Array.from(sampled.filter(Number.isFinite)).sort();
    return sorted[Math.floor(sorted.length * REACH_QUANTILE)] ?? 0;
  }
}
