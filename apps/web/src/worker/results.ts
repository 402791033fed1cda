import { type Binning, type Histogram, createHistogram, fillHistogram } from "@stransverse/analysis";

/** An axis that reached the very last event would be mostly empty. */
const REACH_QUANTILE = 0.998;
/** Enough values to place that quantile, and quick to sort. */
const QUANTILE_SAMPLE = 50_000;

/** Every event's MT2 and weight, kept so that other bins or another cut need no second read of the file. */
export class Results {
  private readonly batches: { values: Float64Array; weights: Float64Array | undefined }[] = [];

  get length(): number {
    return this.batches.reduce((sum, { values }) => sum + values.length, 0);
  }

  add(values: Float64Array, weights: Float64Array | undefined): void {
    this.batches.push({ values, weights });
  }

  histogram(binning: Binning): Histogram {
    const histogram = createHistogram(binning, "mt2 [GeV]");
    for (const { values, weights } of this.batches) fillHistogram(histogram, values, weights);
    return histogram;
  }

  reach(): number {
    const stride = Math.ceil(this.length / QUANTILE_SAMPLE);
    const sampled = this.batches.flatMap(({ values }) => [...values.filter((_, index) => index % stride === 0)]);
    const sorted = Float64Array.from(sampled.filter(Number.isFinite)).sort();
    return sorted[Math.floor(sorted.length * REACH_QUANTILE)] ?? 0;
  }
}
